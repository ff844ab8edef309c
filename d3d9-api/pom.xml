<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.d3d4j</groupId>
    <artifactId>d3d4j</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>d3d9-api</artifactId>
  <description>What a program compiles against: the interfaces, constants and structs of Direct3D 8 and 9</description>

  <properties>
    <module.name>org.d3d4j.api</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna-jpms</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
