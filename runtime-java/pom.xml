<!-- Names the jars that the build fetches: scala-library for the package, and scalac for tests and benchmarks. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>inlay</groupId>
  <artifactId>inlay-runtime</artifactId>
  <version>0.1.0</version>

  <properties>
    <scala.version>3.9.0</scala.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.scala-lang</groupId>
      <artifactId>scala-library</artifactId>
      <version>${scala.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>scalac</id>
      <dependencies>
        <dependency>
          <groupId>org.scala-lang</groupId>
          <artifactId>scala3-compiler_3</artifactId>
          <version>${scala.version}</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
