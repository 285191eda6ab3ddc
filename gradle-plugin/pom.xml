<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.rewind</groupId>
    <artifactId>rewind-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>rewind-gradle-plugin</artifactId>
  <name>Rewind Gradle plugin</name>
  <description>Makes a Gradle project's classes reversible.</description>

  <properties>
    <module.name>dev.rewind.gradle</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.rewind</groupId>
      <artifactId>rewind-transformer</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.rewind</groupId>
      <artifactId>rewind-config</artifactId>
    </dependency>
    <!-- Gradle publishes no API jar to Maven Central. This is a copy of it, and is only compiled against. -->
    <dependency>
      <groupId>dev.gradleplugins</groupId>
      <artifactId>gradle-api</artifactId>
      <version>8.11.1</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.codehaus.groovy</groupId>
      <artifactId>groovy</artifactId>
      <version>3.0.22</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
