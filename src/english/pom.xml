<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.bloomspell</groupId>
    <artifactId>bloomspell-parent</artifactId>
    <version>3.0.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>bloomspell-english</artifactId>
  <name>Bloomspell English</name>
  <description>The bundled English dictionaries and tables.</description>
  <licenses>
    <!-- One entry, since Maven reads several as a choice. -->
    <license>
      <name>Apache-2.0 AND BSD-2-Clause AND MIT AND LicenseRef-SCOWL AND LicenseRef-WordNet</name>
      <comments>The code is Apache-2.0. NOTICE gives the terms of each bundled data file.</comments>
    </license>
  </licenses>

  <dependencies>
    <dependency>
      <groupId>org.bloomspell</groupId>
      <artifactId>bloomspell-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${checkout}/filters</directory>
        <targetPath>org/bloomspell/english</targetPath>
      </resource>
      <resource>
        <directory>${checkout}</directory>
        <targetPath>META-INF/${project.artifactId}</targetPath>
        <includes>
          <include>LICENSE</include>
          <include>NOTICE</include>
          <include>dictionaries/licenses/*</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
