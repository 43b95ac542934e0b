<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
  <persistence-unit name="model">
    <properties>
      <property name="hibernate.type.preferred_instant_jdbc_type" value="TIMESTAMP"/>
      <property name="hibernate.timezone.default_storage" value="NORMALIZE"/>
      <property name="hibernate.type.preferred_uuid_jdbc_type" value="CHAR"/>
      <property name="hibernate.type.preferred_boolean_jdbc_type" value="TINYINT"/>
      <property name="hibernate.type.preferred_duration_jdbc_type" value="BIGINT"/>
    </properties>
  </persistence-unit>
</persistence>
