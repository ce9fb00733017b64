<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>cz.vzpk</groupId>
    <artifactId>vzpk</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>vzpk-testbench</artifactId>
  <description>All that is pretend: simulated station, embedded broker, scenario runner</description>

  <dependencies>
    <dependency>
      <groupId>cz.vzpk</groupId>
      <artifactId>vzpk-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>cz.vzpk</groupId>
      <artifactId>vzpk-radio</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>cz.vzpk</groupId>
      <artifactId>crossing-tables</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.moquette</groupId>
      <artifactId>moquette-broker</artifactId>
      <version>0.17</version>
      <exclusions>
        <exclusion>
          <groupId>org.slf4j</groupId>
          <artifactId>slf4j-reload4j</artifactId>
        </exclusion>
        <exclusion>
          <groupId>com.bugsnag</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>com.librato.metrics</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>io.dropwizard.metrics</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>com.zaxxer</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
