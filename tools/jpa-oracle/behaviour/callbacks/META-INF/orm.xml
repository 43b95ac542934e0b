<?xml version="1.0" encoding="UTF-8"?>
<entity-mappings xmlns="https://jakarta.ee/xml/ns/persistence/orm" version="3.0">
  <persistence-unit-metadata>
    <persistence-unit-defaults>
      <entity-listeners>
        <entity-listener class="DefaultListener">
          <pre-persist method-name="created"/>
          <pre-update method-name="updated"/>
        </entity-listener>
      </entity-listeners>
    </persistence-unit-defaults>
  </persistence-unit-metadata>
  <entity class="Label">
    <entity-listeners>
      <entity-listener class="SecondListener"/>
    </entity-listeners>
    <pre-persist method-name="mapped"/>
  </entity>
</entity-mappings>
