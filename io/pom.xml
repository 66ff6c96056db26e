<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.isolane</groupId>
    <artifactId>isolane-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>isolane-io</artifactId>
  <description>Volumes and meshes from and to files, and pictures of meshes.</description>

  <properties>
    <module.name>dev.isolane.io</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.isolane</groupId>
      <artifactId>isolane-mesh</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
    </dependency>
  </dependencies>
</project>
