<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.isolane</groupId>
    <artifactId>isolane-parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>isolane-cli</artifactId>
  <description>The command line: flags in, library calls, summary out.</description>

  <properties>
    <module.name>dev.isolane.cli</module.name>
    <api.none>true</api.none>
    <!-- The launcher builds under another name and renames, so that nobody runs half a jar. -->
    <runnable.jar>isolane.jar</runnable.jar>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.isolane</groupId>
      <artifactId>isolane-simd-kernels</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.isolane</groupId>
      <artifactId>isolane-mesh</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.isolane</groupId>
      <artifactId>isolane-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-core</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/${runnable.jar}</outputFile>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.isolane.cli.Main</mainClass>
                  <manifestEntries>
                    <!-- Lets the kernels load the Vector API when a job is large enough for it. -->
                    <Add-Exports>java.base/jdk.internal.module</Add-Exports>
                  </manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ApacheNoticeResourceTransformer"/>
              </transformers>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/*.SF</exclude>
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
