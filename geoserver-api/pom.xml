<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.isohyet</groupId>
    <artifactId>isohyet</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>geoserver-api</artifactId>
  <name>Isohyet declarations of GeoServer types</name>
  <description>
    Only the types and members that the plugin calls, to compile against. Never shipped and never run: "native" marks
    a method whose body GeoServer supplies. The plugin's linkage check holds them against a real GeoServer.
  </description>

  <dependencies>
    <dependency>
      <groupId>org.datasyslab</groupId>
      <artifactId>geotools-wrapper</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
