<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis styleCategories="Symbology|CustomProperties" version="3.22.16-Białowieża">
 <customproperties>
  <Option type="Map">
   <Option value="Distance (km)" type="QString" name="geodesy_toolbox/heading"/>
   <Option value="fb10df8bdfce65e32c78eced92a9f1c13ec9becd57db62b79bb1eaaffb5b8b20" type="QString" name="geodesy_toolbox/style"/>
   <Option value="Value" type="QString" name="identify/format"/>
  </Option>
 </customproperties>
 <pipe-data-defined-properties>
  <Option type="Map">
   <Option value="" type="QString" name="name"/>
   <Option name="properties"/>
   <Option value="collection" type="QString" name="type"/>
  </Option>
 </pipe-data-defined-properties>
 <pipe>
  <provider>
   <resampling zoomedInResamplingMethod="nearestNeighbour" zoomedOutResamplingMethod="nearestNeighbour" maxOversampling="2" enabled="false"/>
  </provider>
  <rasterrenderer classificationMax="351.77224731445" nodataColor="" type="singlebandpseudocolor" band="1" alphaBand="-1" classificationMin="0" opacity="1">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader classificationMode="1" colorRampType="DISCRETE" clip="0" minimumValue="0" maximumValue="351.77224731445" labelPrecision="6">
     <colorramp type="gradient" name="[source]">
      <Option type="Map">
       <Option value="208,208,208,255" type="QString" name="color1"/>
       <Option value="28,47,112,255" type="QString" name="color2"/>
       <Option value="0" type="QString" name="discrete"/>
       <Option value="gradient" type="QString" name="rampType"/>
       <Option value="0.142137;251,240,168,255:0.284275;190,220,167,255:0.426412;129,199,166,255:0.56855;68,179,165,255:0.710687;52,148,153,255:0.852825;44,114,140,255:0.994962;36,81,126,255" type="QString" name="stops"/>
      </Option>
      <prop v="208,208,208,255" k="color1"/>
      <prop v="28,47,112,255" k="color2"/>
      <prop v="0" k="discrete"/>
      <prop v="gradient" k="rampType"/>
      <prop v="0.142137;251,240,168,255:0.284275;190,220,167,255:0.426412;129,199,166,255:0.56855;68,179,165,255:0.710687;52,148,153,255:0.852825;44,114,140,255:0.994962;36,81,126,255" k="stops"/>
     </colorramp>
     <item value="0" label="0 km" alpha="255" color="#d0d0d0"/>
     <item value="50" label="0 – 50 km" alpha="255" color="#fbf0a8"/>
     <item value="100" label="50 – 100 km" alpha="255" color="#bedca7"/>
     <item value="150" label="100 – 150 km" alpha="255" color="#81c7a6"/>
     <item value="200" label="150 – 200 km" alpha="255" color="#44b3a5"/>
     <item value="250" label="200 – 250 km" alpha="255" color="#349499"/>
     <item value="300" label="250 – 300 km" alpha="255" color="#2c728c"/>
     <item value="350" label="300 – 350 km" alpha="255" color="#24517e"/>
     <item value="inf" label="350 – 400 km" alpha="255" color="#1c2f70"/>
     <rampLegendSettings minimumLabel="" suffix="" prefix="" direction="0" orientation="2" maximumLabel="" useContinuousLegend="1">
      <numericFormat id="basic">
       <Option type="Map">
        <Option value="" type="QChar" name="decimal_separator"/>
        <Option value="6" type="int" name="decimals"/>
        <Option value="0" type="int" name="rounding_type"/>
        <Option value="false" type="bool" name="show_plus"/>
        <Option value="true" type="bool" name="show_thousand_separator"/>
        <Option value="false" type="bool" name="show_trailing_zeros"/>
        <Option value="" type="QChar" name="thousand_separator"/>
       </Option>
      </numericFormat>
     </rampLegendSettings>
    </colorrampshader>
   </rastershader>
  </rasterrenderer>
  <brightnesscontrast gamma="1" contrast="0" brightness="0"/>
  <huesaturation grayscaleMode="0" saturation="0" colorizeGreen="128" invertColors="0" colorizeRed="255" colorizeStrength="100" colorizeOn="0" colorizeBlue="128"/>
  <rasterresampler maxOversampling="2"/>
  <resamplingStage>resamplingFilter</resamplingStage>
 </pipe>
 <blendMode>0</blendMode>
</qgis>
<?geodesy-toolbox for=".tif" look="dbcf25bddb35e95c" checksum="3f80e7f1c078f8ea"?>
