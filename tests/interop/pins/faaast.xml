<?xml version="1.0" encoding="UTF-8"?>
<!-- FA3ST Service, for adapters/FaaastServer.java. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.nacre</groupId>
  <artifactId>interop</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>de.fraunhofer.iosb.ilt.faaast.service</groupId>
      <artifactId>starter</artifactId>
      <version>1.3.0</version>
    </dependency>
  </dependencies>
</project>
