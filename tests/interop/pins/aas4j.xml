<?xml version="1.0" encoding="UTF-8"?>
<!-- The install script sets aas4j.version. No dependency below it names a range of versions, so
     Maven always picks the same jars. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.nacre</groupId>
  <artifactId>interop</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>org.eclipse.digitaltwin.aas4j</groupId>
      <artifactId>aas4j-dataformat-aasx</artifactId>
      <version>${aas4j.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.digitaltwin.aas4j</groupId>
      <artifactId>aas4j-dataformat-json</artifactId>
      <version>${aas4j.version}</version>
    </dependency>
    <!-- aas4j names an attachment that it drops only in its log. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <version>2.0.17</version>
    </dependency>
  </dependencies>
</project>
