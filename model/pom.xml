<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.rewind</groupId>
    <artifactId>rewind-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>rewind-model</artifactId>
  <name>Rewind model</name>
  <description>Tokens, expressions, ports, parameters, directors and MoML models.</description>

  <dependencies>
    <dependency>
      <groupId>dev.rewind</groupId>
      <artifactId>rewind-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.rewind</groupId>
      <artifactId>rewind-math</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.rewind</groupId>
      <artifactId>rewind-config</artifactId>
    </dependency>
    <dependency>
      <groupId>org.antlr</groupId>
      <artifactId>antlr4-runtime</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.antlr</groupId>
        <artifactId>antlr4-maven-plugin</artifactId>
        <version>${antlr.version}</version>
        <configuration>
          <listener>false</listener>
          <treatWarningsAsErrors>true</treatWarningsAsErrors>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>antlr4</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>dev.rewind</groupId>
        <artifactId>rewind-maven-plugin</artifactId>
        <version>${project.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>transform</goal>
            </goals>
            <configuration>
              <includes>
                <include>dev/rewind/model/internal/state/**</include>
              </includes>
              <!-- The rest is fixed during a run, or scratch; it changes state only by calling the package above. -->
              <excludes>
                <exclude>dev/rewind/model/*.java</exclude>
                <exclude>dev/rewind/model/spi/**</exclude>
                <exclude>dev/rewind/model/internal/directors/**</exclude>
                <exclude>dev/rewind/model/internal/elaboration/**</exclude>
                <exclude>dev/rewind/model/internal/expr/**</exclude>
                <exclude>dev/rewind/model/internal/files/**</exclude>
                <exclude>dev/rewind/model/internal/functions/**</exclude>
                <exclude>dev/rewind/model/internal/graph/**</exclude>
                <exclude>dev/rewind/model/internal/moml/**</exclude>
                <exclude>dev/rewind/model/internal/parameters/**</exclude>
                <exclude>dev/rewind/model/internal/run/**</exclude>
                <exclude>dev/rewind/model/internal/solvers/**</exclude>
                <exclude>dev/rewind/model/internal/token/**</exclude>
                <exclude>dev/rewind/model/internal/wireless/**</exclude>
              </excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
