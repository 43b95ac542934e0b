<?xml version="1.0" encoding="UTF-8"?>
<entity-mappings xmlns="https://jakarta.ee/xml/ns/persistence/orm" version="3.0">
  <entity class="model.xmloverride.Page">
    <table name="xml_page"/>
    <attributes>
      <basic name="title"><column name="xml_title"/></basic>
    </attributes>
  </entity>
  <entity class="model.xmloverride.Redirect" access="FIELD" metadata-complete="true">
    <attributes>
      <id name="id"/>
    </attributes>
  </entity>
</entity-mappings>
