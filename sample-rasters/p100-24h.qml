<?xml version="1.0" encoding="UTF-8"?>
<qgis version="3.22.0" styleCategories="Symbology|Labeling">
  <pipe>
    <provider>
      <resampling enabled="true" maxOversampling="2" zoomedInResamplingMethod="bilinear" zoomedOutResamplingMethod="nearestNeighbour"/>
    </provider>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="1" alphaBand="-1">
      <rastershader>
        <colorrampshader colorRampType="DISCRETE" classificationMode="2" clip="0">
          <item color="#fdfecf" alpha="255" label="under 3.5 (in)" value="3.4999993"/>
          <item color="#e0f3b9" alpha="255" label="3.5 to 4 (in)" value="3.9999992"/>
          <item color="#b3e1bb" alpha="255" label="4 to 4.5 (in)" value="4.4999991"/>
          <item color="#7dccc2" alpha="255" label="4.5 to 5 (in)" value="4.999999"/>
          <item color="#48b0ca" alpha="255" label="5 to 5.5 (in)" value="5.4999989"/>
          <item color="#2c86c0" alpha="255" label="5.5 to 6 (in)" value="5.9999988"/>
          <item color="#2b56a7" alpha="255" label="6 to 6.5 (in)" value="6.4999987"/>
          <item color="#402083" alpha="255" label="6.5 or more (in)" value="inf"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
    <resamplingStage>provider</resamplingStage>
  </pipe>
</qgis>
