<?xml version="1.0" encoding="UTF-8"?>
<app:Road xmlns:app="urn:example:roads" xmlns:gml="http://www.opengis.net/gml/3.2" gml:id="road.1">
  <gml:name>Mill Lane</gml:name>
  <app:axis>
    <gml:Curve gml:id="axis.1" srsName="urn:ogc:def:crs:EPSG::25832">
      <gml:segments>
        <!-- A quarter circle of radius 100 m. -->
        <gml:Arc>
          <gml:posList>404900 5757100 404920 5757040 405000 5757000</gml:posList>
        </gml:Arc>
        <!-- 50 m in which a straight eases into a radius of 200 m. -->
        <gml:Clothoid>
          <gml:refLocation>
            <gml:AffinePlacement>
              <gml:location>405000 5757000</gml:location>
              <gml:refDirection>1 0</gml:refDirection>
              <gml:refDirection>0 1</gml:refDirection>
              <gml:inDimension>2</gml:inDimension>
              <gml:outDimension>2</gml:outDimension>
            </gml:AffinePlacement>
          </gml:refLocation>
          <gml:scaleFactor>100</gml:scaleFactor>
          <gml:startParameter>0</gml:startParameter>
          <gml:endParameter>50</gml:endParameter>
        </gml:Clothoid>
      </gml:segments>
    </gml:Curve>
  </app:axis>
</app:Road>
