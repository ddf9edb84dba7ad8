<?xml version="1.0" encoding="UTF-8"?>
<!-- Runs the checkout's scripts as a user would. It is outside the reactor, since those scripts need the finished build. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.antochi</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.antochi.product.tests</artifactId>

  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <null-check.skip>true</null-check.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Each class mostly waits for a process that keeps one core busy. -->
          <forkCount>2</forkCount>
          <runOrder>alphabetical</runOrder>
        </configuration>
      </plugin>
      <!-- The settings of the null checker are not for tests. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration combine.self="override"/>
      </plugin>
    </plugins>
  </build>
</project>
