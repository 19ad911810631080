<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-spanwright">
    <comment>Spanwright project</comment>
    <comment xml:lang="ru">Проект Spanwright</comment>
    <sub-class-of type="application/xml"/>
    <icon name="org.spanwright.Spanwright"/>
    <glob pattern="*.span"/>
    <magic priority="60">
      <match type="string" offset="0:256" value="&lt;spanwright"/>
    </magic>
  </mime-type>
</mime-info>
