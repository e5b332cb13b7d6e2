<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.bloomspell</groupId>
    <artifactId>bloomspell-parent</artifactId>
    <version>2.0.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>bloomspell-all</artifactId>
  <name>Bloomspell library</name>
  <description>Word lists, bundled and installed dictionaries, and the checking of documents and projects.</description>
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
      <groupId>commons-io</groupId>
      <artifactId>commons-io</artifactId>
      <version>2.22.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
    </dependency>
    <dependency>
      <groupId>org.tukaani</groupId>
      <artifactId>xz</artifactId>
      <version>1.12</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>${jackson.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-toml</artifactId>
      <version>${jackson.version}</version>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark</artifactId>
      <version>0.33.0</version>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>1.24.1</version>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <version>3.2</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${top}/filters</directory>
        <targetPath>org/bloomspell/english</targetPath>
      </resource>
      <resource>
        <directory>${top}</directory>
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
