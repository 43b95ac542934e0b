<?xml version="1.0" encoding="UTF-8"?>
<entity-mappings xmlns="https://jakarta.ee/xml/ns/persistence/orm" version="3.0">
  <package>model.xmlonly</package>
  <access>FIELD</access>
  <entity class="Weblog">
    <attributes>
      <id name="id"><generated-value strategy="IDENTITY"/></id>
      <basic name="handle"><column length="40" nullable="false" unique="true"/></basic>
      <version name="version"/>
      <one-to-many name="entries" mapped-by="weblog" orphan-removal="true"><cascade><cascade-all/></cascade></one-to-many>
      <element-collection name="tags"/>
      <embedded name="contact"/>
      <transient name="scratch"/>
    </attributes>
  </entity>
  <entity class="WeblogEntry">
    <table name="entry"/>
    <attributes>
      <id name="id"/>
      <basic name="stage"><enumerated>STRING</enumerated></basic>
      <many-to-one name="weblog"><join-column name="websiteid" nullable="false"/></many-to-one>
    </attributes>
  </entity>
  <embeddable class="Contact"/>
</entity-mappings>
