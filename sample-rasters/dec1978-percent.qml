<?xml version="1.0" encoding="UTF-8"?>
<qgis version="3.22.0" styleCategories="Symbology|Labeling">
  <pipe>
    <provider>
      <resampling enabled="false" maxOversampling="2" zoomedInResamplingMethod="nearestNeighbour" zoomedOutResamplingMethod="nearestNeighbour"/>
    </provider>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="1" alphaBand="-1">
      <rastershader>
        <colorrampshader colorRampType="DISCRETE" classificationMode="2" clip="0">
          <item color="#b5823d" alpha="255" label="under 20 (%)" value="19.999996"/>
          <item color="#c79b54" alpha="255" label="20 to 30 (%)" value="29.999994"/>
          <item color="#d6b26e" alpha="255" label="30 to 40 (%)" value="39.999992"/>
          <item color="#e3c88b" alpha="255" label="40 to 50 (%)" value="49.99999"/>
          <item color="#eddaac" alpha="255" label="50 to 60 (%)" value="59.999988"/>
          <item color="#f5e9ca" alpha="255" label="60 to 80 (%)" value="79.999984"/>
          <item color="#fbf6e7" alpha="255" label="80 to 100 (%)" value="99.99998"/>
          <item color="#acdfd8" alpha="255" label="100 to 120 (%)" value="119.999976"/>
          <item color="#77c6bc" alpha="255" label="120 to 150 (%)" value="149.99997"/>
          <item color="#3e9ea0" alpha="255" label="150 to 200 (%)" value="199.99996"/>
          <item color="#1a7482" alpha="255" label="200 or more (%)" value="inf"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
    <resamplingStage>provider</resamplingStage>
  </pipe>
</qgis>
