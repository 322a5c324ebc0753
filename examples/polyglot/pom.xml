<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lc</groupId>
    <artifactId>lc-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>lc-polyglot-examples</artifactId>
  <description>The examples' dependencies; the run script picks a profile by the file's ending</description>

  <properties>
    <nullaway>-Xep:NullAway:OFF</nullaway>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.graalvm.truffle</groupId>
      <artifactId>truffle-runtime</artifactId>
      <version>${graalvm.version}</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>${project.basedir}</sourceDirectory>
  </build>

  <profiles>
    <profile>
      <id>js</id>
      <activation>
        <property>
          <name>guest</name>
          <value>js</value>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.graalvm.js</groupId>
          <artifactId>js-language</artifactId>
          <version>${graalvm.version}</version>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>python</id>
      <activation>
        <property>
          <name>guest</name>
          <value>python</value>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.graalvm.python</groupId>
          <artifactId>python-language</artifactId>
          <version>${graalvm.version}</version>
        </dependency>
        <dependency>
          <groupId>org.graalvm.python</groupId>
          <artifactId>python-resources</artifactId>
          <version>${graalvm.version}</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
