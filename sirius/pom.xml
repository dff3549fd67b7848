<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.conifer</groupId>
    <artifactId>conifer-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>conifer-sirius</artifactId>
  <packaging>pom</packaging>
  <description>All that needs Sirius to build. Only these modules see the p2 repository.</description>

  <modules>
    <module>org.conifer.sirius.ui</module>
    <module>org.conifer.sirius.feature</module>
    <module>org.conifer.sirius.tests</module>
  </modules>

  <repositories>
    <repository>
      <id>sirius</id>
      <layout>p2</layout>
      <url>${sirius.repository}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <filters>
            <!-- Eclipse's site also has the next version, which needs Java 21. -->
            <filter>
              <type>eclipse-plugin</type>
              <id>org.eclipse.swt.svg</id>
              <restrictTo><versionRange>[3.131.0,3.132.0)</versionRange></restrictTo>
            </filter>
          </filters>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
