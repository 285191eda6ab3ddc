<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.rewind</groupId>
    <artifactId>rewind-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>rewind-experiments</artifactId>
  <name>Rewind experiments</name>
  <description>Sweeps over parameters, with replications.</description>

  <dependencies>
    <dependency>
      <groupId>dev.rewind</groupId>
      <artifactId>rewind-model</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.rewind</groupId>
      <artifactId>rewind-activities</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.rewind</groupId>
      <artifactId>rewind-report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <dependency>
      <groupId>dev.rewind</groupId>
      <artifactId>rewind-actors</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
