<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>stt</groupId>
    <artifactId>stt-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>stt-baselines</artifactId>
  <description>The plain methods that a new one must beat: a ground structure, BESO, and unoptimised densities.</description>

  <dependencies>
    <dependency>
      <groupId>stt</groupId>
      <artifactId>stt-common</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>stt</groupId>
      <artifactId>stt-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
