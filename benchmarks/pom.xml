<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lc</groupId>
    <artifactId>lc-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>lc-benchmarks</artifactId>

  <dependencies>
    <dependency>
      <groupId>lc</groupId>
      <artifactId>lc-language</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
