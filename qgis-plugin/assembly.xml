<?xml version="1.0" encoding="UTF-8"?>
<!-- The zip that QGIS installs. The standalone module builds it, so paths start there. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>qgis-plugin</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>isohyet</baseDirectory>
  <files>
    <file>
      <source>../qgis-plugin/isohyet/metadata.txt</source>
      <filtered>true</filtered>
    </file>
    <file>
      <source>../LICENSE</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>../qgis-plugin/isohyet</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>*.py</include>
        <include>*.svg</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
