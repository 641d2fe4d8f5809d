<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.kcfa</groupId>
    <artifactId>kcfa</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>reader</artifactId>
  <description>Scheme text to core Scheme: decoding, reading and hygienic expansion</description>

  <dependencies>
    <dependency>
      <groupId>com.github.arvyy</groupId>
      <artifactId>kawa</artifactId>
      <version>3.1.1</version>
    </dependency>
  </dependencies>
</project>
