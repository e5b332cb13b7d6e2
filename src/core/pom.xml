<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.bloomspell</groupId>
    <artifactId>bloomspell-parent</artifactId>
    <version>1.3.0</version>
  </parent>

  <artifactId>bloomspell-core</artifactId>
  <name>Bloomspell core</name>
  <description>Bloom filters, their files, and a speller for your own dictionary.</description>

  <dependencies>
    <dependency>
      <groupId>com.dynatrace.hash4j</groupId>
      <artifactId>hash4j</artifactId>
      <version>0.31.0</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <!-- It is compiled by itself from a part of the root's source, which proves that nothing in that
       part points outward. -->
  <build>
    <sourceDirectory>${project.build.directory}/sources</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>sources</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.sourceDirectory}</outputDirectory>
              <resources>
                <resource>
                  <directory>src/main/java</directory>
                </resource>
                <resource>
                  <directory>../../src/main/java</directory>
                  <includes>
                    <include>org/bloomspell/advice/**</include>
                    <include>org/bloomspell/failure/**</include>
                    <include>org/bloomspell/filter/**</include>
                    <include>org/bloomspell/format/**</include>
                    <include>org/bloomspell/io/**</include>
                    <include>org/bloomspell/lexicon/**</include>
                    <include>org/bloomspell/spell/**</include>
                    <include>org/bloomspell/suggest/**</include>
                    <include>org/bloomspell/text/**</include>
                  </includes>
                  <excludes>
                    <exclude>**/spell/catalog/**</exclude>
                    <exclude>**/suggest/NumberTable.java</exclude>
                    <exclude>**/suggest/LanguageModel.java</exclude>
                    <exclude>**/suggest/ContextRanking.java</exclude>
                    <exclude>**/suggest/WordContext.java</exclude>
                  </excludes>
                </resource>
              </resources>
            </configuration>
          </execution>
          <execution>
            <id>our-own-tables</id>
            <phase>process-resources</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
              <resources>
                <resource>
                  <directory>../../src/main/resources</directory>
                  <includes>
                    <include>**/suggest/english-sounds.txt</include>
                    <include>**/suggest/never-offered.txt</include>
                  </includes>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Stack traces keep their lines. The names of local variables are left out, for size. -->
          <debuglevel>source,lines</debuglevel>
          <compilerArgs>
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Only the exported packages need their nullness marks. -->
          <excludes>
            <exclude>org/bloomspell/*/*/package-info.class</exclude>
            <exclude>%regex[org/bloomspell/(failure|io|lexicon|suggest|text)/package-info.class]</exclude>
          </excludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
