<?xml version="1.0" encoding="UTF-8"?>
<!-- A plug-in that knows Antochi only through its p2 repository. Copy this folder to start your own. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>org.example.struts</artifactId>
  <version>1.0.0</version>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Outside a checkout, unpack antochi-VERSION-p2.zip and give its folder as a file: URL. -->
    <antochi.repository>${project.baseUri}../releng/product/target/repository</antochi.repository>
  </properties>

  <repositories>
    <repository>
      <id>antochi</id>
      <layout>p2</layout>
      <url>${antochi.repository}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>4.0.13</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <version>4.0.13</version>
        <configuration>
          <skipPomGeneration>true</skipPomGeneration>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
