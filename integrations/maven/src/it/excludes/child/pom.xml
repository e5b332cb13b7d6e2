<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>excludes</artifactId>
    <version>1</version>
  </parent>
  <artifactId>child</artifactId>
  <packaging>pom</packaging>
</project>
