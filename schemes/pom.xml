<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.edgebed</groupId>
    <artifactId>edgebed</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>schemes</artifactId>
  <description>Placement, request routing, delivery and caching decisions, as pure code</description>

  <dependencies>
    <dependency>
      <groupId>io.edgebed</groupId>
      <artifactId>igen-import</artifactId>
    </dependency>
  </dependencies>
</project>
