<?xml version="1.0" encoding="UTF-8"?>
<gml:RectifiedGridCoverage gml:id="june" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:app="urn:example:weather">
  <gml:domainSet>
    <gml:RectifiedGrid gml:id="june.grid" dimension="2" srsName="urn:ogc:def:crs:EPSG::25832">
      <gml:limits>
        <gml:GridEnvelope>
          <gml:low>0 0</gml:low>
          <gml:high>3 2</gml:high>
        </gml:GridEnvelope>
      </gml:limits>
      <gml:axisLabels>column row</gml:axisLabels>
      <gml:origin>
        <gml:Point gml:id="june.origin">
          <gml:pos>404500 5758500</gml:pos>
        </gml:Point>
      </gml:origin>
      <gml:offsetVector>1000 0</gml:offsetVector>
      <gml:offsetVector>0 -1000</gml:offsetVector>
    </gml:RectifiedGrid>
  </gml:domainSet>
  <gml:rangeSet>
    <gml:DataBlock>
      <gml:rangeParameters>
        <app:rain uom="mm">template</app:rain>
      </gml:rangeParameters>
      <gml:doubleOrNilReasonTupleList>
        61 64 70 78
        58 62.5 69 missing
        55 57 63 71
      </gml:doubleOrNilReasonTupleList>
    </gml:DataBlock>
  </gml:rangeSet>
</gml:RectifiedGridCoverage>
