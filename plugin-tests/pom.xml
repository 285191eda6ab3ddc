<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.rewind</groupId>
    <artifactId>rewind-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>rewind-plugin-tests</artifactId>
  <packaging>pom</packaging>
  <name>Rewind plugin tests</name>
  <description>Real builds of other people's projects, in a local repository of their own.</description>

  <dependencies>
    <dependency>
      <groupId>dev.rewind</groupId>
      <artifactId>rewind-maven-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.rewind</groupId>
      <artifactId>rewind-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.9.1</version>
        <configuration>
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <settingsFile>src/it/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
          <mavenOpts>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</mavenOpts>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <goals>
            <goal>verify</goal>
          </goals>
          <properties>
            <!-- Maven 4 would ask every repository that a dependency's POM mentions for a list of its groups. -->
            <aether.remoteRepositoryFilter.prefixes>false</aether.remoteRepositoryFilter.prefixes>
          </properties>
          <scriptVariables>
            <archive>${project.basedir}/../cli/target/rewind-${project.version}-bin.tar.gz</archive>
            <version>${project.version}</version>
          </scriptVariables>
        </configuration>
        <executions>
          <execution>
            <id>projects</id>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
            <configuration>
              <setupIncludes>
                <setupInclude>parent/pom.xml</setupInclude>
              </setupIncludes>
              <postBuildHookScript>verify</postBuildHookScript>
            </configuration>
          </execution>
          <execution>
            <id>starter</id>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <projectsDirectory>${project.basedir}/../examples</projectsDirectory>
              <pomIncludes>
                <pomInclude>starter/pom.xml</pomInclude>
              </pomIncludes>
              <cloneProjectsTo>${project.build.directory}/starter</cloneProjectsTo>
              <reportsDirectory>${project.build.directory}/starter-reports</reportsDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
