<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/spanwright/Spanwright/ui">
    <file preprocess="xml-stripblanks">dialog.ui</file>
    <file preprocess="xml-stripblanks">manual.ui</file>
    <file preprocess="xml-stripblanks">menus.ui</file>
    <file preprocess="xml-stripblanks">report.ui</file>
    <file preprocess="xml-stripblanks">window.ui</file>
    <file>style.css</file>
    <file alias="icons/scalable/apps/org.spanwright.Spanwright.svg">org.spanwright.Spanwright.svg</file>
  </gresource>
</gresources>
