<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>stt</groupId>
    <artifactId>stt-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>stt-workbench</artifactId>
  <description>The local server of stt serve, and its page.</description>

  <properties>
    <!-- It has no public API. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>stt</groupId>
      <artifactId>stt-common</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- package.json names the same version, for its types. -->
      <groupId>org.webjars.npm</groupId>
      <artifactId>lit-html</artifactId>
      <version>3.2.1</version>
      <scope>runtime</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <excludes>
          <exclude>**/*.d.ts</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>../schemas</directory>
        <targetPath>stt/workbench</targetPath>
        <includes>
          <include>problem.schema.json</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
