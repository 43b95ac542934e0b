<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
  <persistence-unit name="model">
    <properties>
      <property name="hibernate.resource.beans.container" value="Auditing"/>
      <property name="hibernate.session_factory_observer" value="Auditing"/>
    </properties>
  </persistence-unit>
</persistence>
