<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>jpabridge</groupId>
  <artifactId>jpa-oracle</artifactId>
  <version>0.1.0</version>

  <!-- The oracle's code uses the JPA API alone. Each profile adds one provider to its class path. -->

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <jpa.version>3.2.0</jpa.version>
    <oracle.output>${project.basedir}/target</oracle.output>
  </properties>

  <dependencies>
    <dependency><groupId>jakarta.persistence</groupId><artifactId>jakarta.persistence-api</artifactId><version>${jpa.version}</version></dependency>
    <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId><version>2.15.0</version></dependency>
    <dependency><groupId>org.postgresql</groupId><artifactId>postgresql</artifactId><version>42.7.15</version></dependency>
    <dependency><groupId>org.mariadb.jdbc</groupId><artifactId>mariadb-java-client</artifactId><version>3.5.11</version></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>2.0.20</version></dependency>
    <!-- Libraries that the models use. -->
    <dependency><groupId>org.projectlombok</groupId><artifactId>lombok</artifactId><version>1.18.48</version></dependency>
    <dependency><groupId>org.springframework.data</groupId><artifactId>spring-data-jpa</artifactId><version>4.2.0</version></dependency>
    <dependency><groupId>org.springframework</groupId><artifactId>spring-aspects</artifactId><version>7.1.0</version></dependency>
    <dependency><groupId>org.hibernate.validator</groupId><artifactId>hibernate-validator</artifactId><version>9.2.0.Final</version></dependency>
    <dependency><groupId>org.glassfish.expressly</groupId><artifactId>expressly</artifactId><version>6.0.0</version></dependency>
  </dependencies>

  <build>
    <directory>${oracle.output}</directory>
    <plugins>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version>
        <configuration><proc>none</proc></configuration>
      </plugin>
      <plugin><artifactId>maven-dependency-plugin</artifactId><version>3.11.0</version></plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>hibernate</id>
      <dependencies>
        <dependency><groupId>org.hibernate.orm</groupId><artifactId>hibernate-core</artifactId><version>7.4.17.Final</version></dependency>
        <!-- Hibernate needs a JSON mapper for JSON columns; the other jar holds Spring Boot's naming strategy. -->
        <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId><version>2.23.0</version></dependency>
        <dependency>
          <groupId>org.springframework.boot</groupId><artifactId>spring-boot-hibernate</artifactId><version>4.2.0</version>
          <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>hibernate5</id>
      <properties><jpa.version>3.0.0</jpa.version></properties>
      <dependencies>
        <dependency><groupId>org.hibernate</groupId><artifactId>hibernate-core-jakarta</artifactId><version>5.6.15.Final</version></dependency>
        <dependency>
          <groupId>org.springframework.boot</groupId><artifactId>spring-boot</artifactId><version>2.7.18</version>
          <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>eclipselink</id>
      <dependencies>
        <dependency><groupId>org.eclipse.persistence</groupId><artifactId>org.eclipse.persistence.jpa</artifactId><version>5.0.1</version></dependency>
      </dependencies>
    </profile>
    <profile>
      <id>openjpa</id>
      <properties><jpa.version>3.1.0</jpa.version></properties>
      <dependencies>
        <dependency><groupId>org.apache.openjpa</groupId><artifactId>openjpa</artifactId><version>4.1.1</version></dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
