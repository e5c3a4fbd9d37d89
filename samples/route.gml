<?xml version="1.0" encoding="UTF-8"?>
<gml:FeatureCollection gml:id="route" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:lr="http://www.opengis.net/gml/3.3/lr"
    xmlns:lro="http://www.opengis.net/gml/3.3/lro" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:app="urn:example:roads">
  <gml:featureMember>
    <app:Road gml:id="road.1">
      <app:reference>
        <lro:LateralOffsetLinearSRS gml:id="along-L12">
          <gml:identifier codeSpace="urn:example:roads">along-L12</gml:identifier>
          <lro:linearElement>
            <lr:LinearElement gml:id="L12">
              <lr:curve>
                <gml:LineString gml:id="L12.axis" srsName="urn:ogc:def:crs:EPSG::25832">
                  <gml:posList>405000 5757000 406000 5757000 406000 5758000</gml:posList>
                </gml:LineString>
              </lr:curve>
              <lr:defaultLRM xlink:href="#metres"/>
              <lr:measure uom="m">2000</lr:measure>
            </lr:LinearElement>
          </lro:linearElement>
          <lro:lrm>
            <lro:LRMWithOffset gml:id="metres">
              <lr:name>chainage</lr:name>
              <lr:type>absolute</lr:type>
              <lr:units>m</lr:units>
              <lro:offsetUnits>m</lro:offsetUnits>
            </lro:LRMWithOffset>
          </lro:lrm>
        </lro:LateralOffsetLinearSRS>
      </app:reference>
    </app:Road>
  </gml:featureMember>
  <gml:featureMember>
    <app:Fence gml:id="fence.1">
      <app:course>
        <gml:LineString gml:id="fence.1.course" srsName="#along-L12">
          <gml:pos>900 8</gml:pos>
          <gml:pos>1100 8</gml:pos>
        </gml:LineString>
      </app:course>
    </app:Fence>
  </gml:featureMember>
</gml:FeatureCollection>
