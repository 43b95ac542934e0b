<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
  <persistence-unit name="model">
    <properties>
      <property name="hibernate.validator.apply_to_ddl" value="false"/>
    </properties>
  </persistence-unit>
</persistence>
