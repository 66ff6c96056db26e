<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.isolane</groupId>
    <artifactId>isolane-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>isolane-sparse</artifactId>
  <description>Assembly and solvers on EJML matrices.</description>

  <properties>
    <module.name>dev.isolane.sparse</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.isolane</groupId>
      <artifactId>isolane-simd-kernels</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-dsparse</artifactId>
      <version>0.46.1</version>
    </dependency>
  </dependencies>
</project>
