<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
  <persistence-unit name="default">
    <properties>
      <!-- So that only the validator can refuse a value. -->
      <property name="hibernate.validator.apply_to_ddl" value="false"/>
      <property name="jakarta.persistence.validation.group.pre-update" value="behaviour.valuerules.Revising"/>
      <property name="jakarta.persistence.validation.group.pre-remove" value="behaviour.valuerules.Leaving"/>
    </properties>
  </persistence-unit>
</persistence>
