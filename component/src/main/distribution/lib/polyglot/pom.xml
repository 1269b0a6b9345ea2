<?xml version="1.0" encoding="UTF-8"?>
<!-- The languages that bin/diesel fetches for its polyglot flag. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.trufflececil</groupId>
  <artifactId>other-languages</artifactId>
  <version>%{project.version}</version>
  <packaging>pom</packaging>

  <properties>
    <!-- The runtime has these already. -->
    <excludeArtifactIds>truffle-api,polyglot,collections,nativeimage,word</excludeArtifactIds>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.graalvm.js</groupId>
      <artifactId>js-language</artifactId>
      <version>%{graal.version}</version>
    </dependency>
    <dependency>
      <groupId>org.graalvm.python</groupId>
      <artifactId>python-language</artifactId>
      <version>%{graal.version}</version>
    </dependency>
    <dependency>
      <groupId>org.graalvm.python</groupId>
      <artifactId>python-resources</artifactId>
      <version>%{graal.version}</version>
    </dependency>
  </dependencies>

  <build>
    <defaultGoal>org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies</defaultGoal>
  </build>
</project>
