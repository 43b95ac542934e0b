<?xml version="1.0" encoding="UTF-8"?>
<entity-mappings xmlns="https://jakarta.ee/xml/ns/persistence/orm" version="3.0">
  <entity class="model.xmloverrideparts.Post" access="FIELD">
    <table name="xml_post"/>
    <attributes>
      <id name="id"/>
      <basic name="title"><column name="xml_title"/></basic>
      <basic name="teaser"/>
      <basic name="byline"/>
      <basic name="stage"/>
      <basic name="body"/>
      <basic name="revived"/>
      <many-to-one name="blog"/>
      <many-to-one name="origin"><join-column name="xml_origin"/></many-to-one>
      <many-to-many name="mirrors"><join-table name="xml_mirrors"/></many-to-many>
      <element-collection name="tags"/>
      <embedded name="place">
        <attribute-override name="country"><column name="xml_country"/></attribute-override>
      </embedded>
      <transient name="dropped"/>
    </attributes>
  </entity>
</entity-mappings>
