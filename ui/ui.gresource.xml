<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/spanwright/Spanwright/ui">
    <file preprocess="xml-stripblanks">dialog.ui</file>
    <file preprocess="xml-stripblanks">menus.ui</file>
    <file preprocess="xml-stripblanks">window.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
