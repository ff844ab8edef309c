<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.d3d4j</groupId>
    <artifactId>d3d4j</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>translator</artifactId>
  <description>What Direct3D means: objects, validation, state, formats, shaders and generated GLSL</description>

  <properties>
    <module.name>org.d3d4j.translator</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.d3d4j</groupId>
      <artifactId>d3d9-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
