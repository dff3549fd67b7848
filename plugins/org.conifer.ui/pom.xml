<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.conifer</groupId>
    <artifactId>conifer-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.conifer.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <resources>
      <!-- The first start copies these into the workspace. -->
      <resource>
        <directory>${conifer.root}/examples</directory>
        <targetPath>examples</targetPath>
      </resource>
    </resources>
  </build>
</project>
