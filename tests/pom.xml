<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lc</groupId>
    <artifactId>lc-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>lc-tests</artifactId>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <lc.root>${project.basedir}/..</lc.root>
    <lc.launcher>${lc.root}/native/target/lc/bin/lc</lc.launcher>
    <lc.image>false</lc.image>
  </properties>

  <dependencies>
    <dependency>
      <groupId>lc</groupId>
      <artifactId>lc-native</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>org.graalvm.compiler</groupId>
          <artifactId>compiler</artifactId>
        </exclusion>
        <exclusion>
          <groupId>lc</groupId>
          <artifactId>lc-server</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.build.testSourceDirectory}</root>
                <root>${project.basedir}/../frontend/src/fixtures/java</root>
                <root>${project.basedir}/../language/src/fixtures/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <useModulePath>true</useModulePath>
          <!-- With less inlining, the JVM spends less of a short run on compiling. -->
          <argLine>
            -XX:+UnlockExperimentalVMOptions -XX:+EnableJVMCI -XX:+UseSerialGC -Xmx4g
            -XX:TieredStopAtLevel=${test.compilers} -XX:ReservedCodeCacheSize=240m
            -XX:MaxInlineLevel=6 -XX:InlineSmallCode=1000 -XX:FreqInlineSize=150
            "--upgrade-module-path=${lc.root}/native/target/lc/lib/compiler.jar"
            --enable-native-access=org.graalvm.truffle --sun-misc-unsafe-memory-access=allow
          </argLine>
          <systemPropertyVariables>
            <lc.root>${lc.root}</lc.root>
            <lc.launcher>${lc.launcher}</lc.launcher>
            <lc.image>${lc.image}</lc.image>
            <lc.version>${project.version}</lc.version>
            <!-- This JVM has Graal, and a context that wants it says so. -->
            <polyglot.lc.Jit>bytecode</polyglot.lc.Jit>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>native</id>
      <properties>
        <lc.launcher>${lc.root}/native/target/image/lc/bin/lc</lc.launcher>
        <lc.image>true</lc.image>
        <!-- These never run the command. -->
        <surefire.excludes>CallbackTest,EmbeddingTest,JvmOptionsTest,LongLivedHostTest,PlaygroundTest,ThreadsTest</surefire.excludes>
      </properties>
    </profile>
  </profiles>
</project>
