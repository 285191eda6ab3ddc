<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.rewind</groupId>
    <artifactId>rewind-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>rewind-actors</artifactId>
  <name>Rewind actors</name>
  <description>The actor library.</description>

  <dependencies>
    <dependency>
      <groupId>dev.rewind</groupId>
      <artifactId>rewind-model</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.rewind</groupId>
      <artifactId>rewind-report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <!-- Only its cern packages are used, whose licence is permissive. -->
    <dependency>
      <groupId>colt</groupId>
      <artifactId>colt</artifactId>
      <version>1.2.0</version>
      <exclusions>
        <exclusion>
          <groupId>concurrent</groupId>
          <artifactId>concurrent</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.rewind</groupId>
        <artifactId>rewind-maven-plugin</artifactId>
        <version>${project.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>transform</goal>
            </goals>
          </execution>
          <execution>
            <id>backtracking-library</id>
            <goals>
              <goal>library</goal>
            </goals>
            <configuration>
              <libraryName>Backtracking</libraryName>
              <classList>src/main/resources/dev/rewind/actors/internal/classes.txt</classList>
              <prefix>ptolemy.backtrack.automatic</prefix>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
