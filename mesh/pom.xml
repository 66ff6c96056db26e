<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.isolane</groupId>
    <artifactId>isolane-parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>isolane-mesh</artifactId>
  <description>The mesh, and all that makes or changes one.</description>

  <properties>
    <module.name>dev.isolane.mesh</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.isolane</groupId>
      <artifactId>isolane-simd-kernels</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.isolane</groupId>
      <artifactId>isolane-sparse</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-dsparse</artifactId>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil-core</artifactId>
    </dependency>
  </dependencies>
</project>
