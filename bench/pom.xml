<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.isolane</groupId>
    <artifactId>isolane-parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>isolane-bench</artifactId>
  <description>JMH benchmarks, and suites that time the peers in the same run.</description>

  <properties>
    <module.name>dev.isolane.bench</module.name>
    <api.none>true</api.none>
    <jmh.version>1.37</jmh.version>
  </properties>

  <dependencies>
    <!-- Left out of bench.jar, so that the same benchmarks can run on another commit's library. -->
    <dependency>
      <groupId>dev.isolane</groupId>
      <artifactId>isolane-simd-kernels</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.isolane</groupId>
      <artifactId>isolane-sparse</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.isolane</groupId>
      <artifactId>isolane-mesh</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.isolane</groupId>
      <artifactId>isolane-io</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/bench.jar</outputFile>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/LICENSE.txt</exclude>
                  </excludes>
                </filter>
              </filters>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
