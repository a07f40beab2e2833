<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>stt</groupId>
    <artifactId>stt-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>stt-bench</artifactId>
  <description>The command line, comparisons, studies, reproductions, figures and reports.</description>

  <dependencies>
    <dependency>
      <groupId>stt</groupId>
      <artifactId>stt-common</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>stt</groupId>
      <artifactId>stt-workbench</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>stt</groupId>
      <artifactId>stt-voronoi-fsd</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>stt</groupId>
      <artifactId>stt-simp</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>stt</groupId>
      <artifactId>stt-stringer-lp</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>stt</groupId>
      <artifactId>stt-baselines</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
      <version>1.5.6</version>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-svggen</artifactId>
      <version>1.19</version>
    </dependency>
    <dependency>
      <groupId>de.rototor.pdfbox</groupId>
      <artifactId>graphics2d</artifactId>
      <version>3.0.3</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-stat</artifactId>
      <version>4.1</version>
    </dependency>
    <dependency>
      <groupId>com.samskivert</groupId>
      <artifactId>jmustache</artifactId>
      <version>1.16</version>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
    </dependency>
    <dependency>
      <groupId>stt</groupId>
      <artifactId>stt-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../papers</directory>
        <targetPath>stt/bench/papers</targetPath>
      </resource>
      <resource>
        <directory>../examples</directory>
        <targetPath>stt/bench/examples</targetPath>
        <includes>
          <include>**/*.json</include>
        </includes>
        <excludes>
          <exclude>layout-generator/**</exclude>
        </excludes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/stt.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <!-- Copies of Apache-2.0, which would pass for the licence of stt. See META-INF/licenses. -->
                    <exclude>META-INF/LICENSE</exclude>
                    <exclude>META-INF/LICENSE.txt</exclude>
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ApacheNoticeResourceTransformer">
                  <addHeader>false</addHeader>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>stt.bench.Main</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- For a fast start, saves the help text and an archive of the classes that one comparison loads.
           The launcher does without the archive if it could not be made. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>prepare-start</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete file="${project.build.directory}/stt.jsa" quiet="true"/>
                <java jar="${project.build.directory}/stt.jar" fork="true" output="${project.build.directory}/help.txt"
                      logError="true" failonerror="true">
                  <arg value="--help"/>
                </java>
                <java jar="${project.build.directory}/stt.jar" fork="true" dir="${project.build.directory}"
                      output="${project.build.directory}/archive.log" resultproperty="listing.status">
                  <jvmarg line="-XX:DumpLoadedClassList=stt.classlist -XX:+UseSerialGC"/>
                  <arg line="compare trapezoidal-corbel --time-limit 120 --out archive-run"/>
                </java>
                <!-- Only a static archive takes classes compiled for Java 5, as picocli's are. -->
                <java jar="${project.build.directory}/stt.jar" fork="true" dir="${project.build.directory}"
                      output="${project.build.directory}/archive.log" append="true" resultproperty="archive.status">
                  <jvmarg line="-Xshare:dump -XX:SharedClassListFile=stt.classlist -XX:SharedArchiveFile=stt.jsa.part"/>
                  <!-- As in the launcher: the size of the heap decides that of pointers, which the archive must match. -->
                  <jvmarg line="-XX:+UseSerialGC -XX:MaxRAMPercentage=70"/>
                </java>
                <move file="${project.build.directory}/stt.jsa.part" tofile="${project.build.directory}/stt.jsa"
                      failonerror="false" quiet="true"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
