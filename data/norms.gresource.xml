<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/spanwright/Spanwright">
    <file>norms/composite.ini</file>
    <file>norms/materials.ini</file>
    <file>norms/rating.ini</file>
    <file>norms/traffic.ini</file>
    <file>norms/design-loads.ini</file>
    <file>norms/ice.ini</file>
    <file>norms/embankment.ini</file>
    <file>norms/truss.ini</file>
    <file>norms/angles.txt</file>
  </gresource>
</gresources>
