<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <!-- The values are those of AdwColorScheme and SwLanguage. -->
  <enum id="org.spanwright.Spanwright.Style">
    <value nick="system" value="0"/>
    <value nick="light" value="1"/>
    <value nick="dark" value="4"/>
  </enum>
  <enum id="org.spanwright.Spanwright.Language">
    <value nick="system" value="0"/>
    <value nick="en" value="1"/>
    <value nick="ru" value="2"/>
  </enum>
  <schema id="org.spanwright.Spanwright" path="/org/spanwright/Spanwright/">
    <key name="window-size" type="(ii)">
      <default>(1366, 768)</default>
      <summary>Size of the window</summary>
    </key>
    <key name="maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximized</summary>
    </key>
    <key name="style" enum="org.spanwright.Spanwright.Style">
      <default>'system'</default>
      <summary>Light or dark style</summary>
    </key>
    <key name="tonnes" type="b">
      <default>false</default>
      <summary>Whether forces are shown in tonnes-force</summary>
    </key>
    <key name="report-language" enum="org.spanwright.Spanwright.Language">
      <default>'system'</default>
      <summary>Language of reports</summary>
    </key>
    <key name="report-brief" type="b">
      <default>false</default>
      <summary>Whether reports are brief</summary>
    </key>
    <key name="report-plain" type="b">
      <default>false</default>
      <summary>Whether reports have no frame</summary>
    </key>
  </schema>
</schemalist>
