<!-- Fetches the table formats for the engine tests. The versions come from engine.ts. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>spark-schema-drift</groupId>
  <artifactId>engine-jars</artifactId>
  <version>0</version>
  <packaging>pom</packaging>
  <dependencies>
    <dependency>
      <groupId>io.delta</groupId>
      <artifactId>${delta.artifact}</artifactId>
      <version>${delta.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.iceberg</groupId>
      <artifactId>${iceberg.artifact}</artifactId>
      <version>${iceberg.version}</version>
    </dependency>
  </dependencies>
</project>
