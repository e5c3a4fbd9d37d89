<?xml version="1.0" encoding="UTF-8"?>
<land:FeatureCollection gml:id="parcels"
    xmlns:land="http://example.org/land"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://example.org/land parcels.xsd">
  <gml:boundedBy>
    <gml:Envelope srsName="urn:ogc:def:crs:EPSG::25832">
      <gml:lowerCorner>405000 5757000</gml:lowerCorner>
      <gml:upperCorner>405115 5757030</gml:upperCorner>
    </gml:Envelope>
  </gml:boundedBy>
  <!-- Invented data. -->
  <land:member>
    <land:Parcel gml:id="parcel.1">
      <land:number>0041</land:number>
      <land:use>housing</land:use>
      <land:area>1200</land:area>
      <land:outline>
        <gml:Polygon gml:id="parcel.1.outline" srsName="urn:ogc:def:crs:EPSG::25832">
          <gml:exterior>
            <gml:LinearRing>
              <gml:posList>405000 5757000 405040 5757000 405040 5757030 405000 5757030 405000 5757000</gml:posList>
            </gml:LinearRing>
          </gml:exterior>
        </gml:Polygon>
      </land:outline>
    </land:Parcel>
  </land:member>
  <land:member>
    <land:Parcel gml:id="parcel.2">
      <land:number>0042</land:number>
      <land:use>orchard</land:use>
      <land:area>1800</land:area>
      <land:outline>
        <gml:Polygon gml:id="parcel.2.outline" srsName="urn:ogc:def:crs:EPSG::25832">
          <gml:exterior>
            <gml:LinearRing>
              <gml:posList>405040 5757000 405100 5757000 405100 5757030 405040 5757030 405040 5757000</gml:posList>
            </gml:LinearRing>
          </gml:exterior>
        </gml:Polygon>
      </land:outline>
    </land:Parcel>
  </land:member>
  <land:member>
    <land:Parcel gml:id="parcel.3">
      <land:number>0043</land:number>
      <land:use>pond</land:use>
      <land:area>353.4</land:area>
      <land:outline>
        <gml:Polygon gml:id="parcel.3.outline" srsName="urn:ogc:def:crs:EPSG::25832">
          <gml:exterior>
            <gml:Ring>
              <gml:curveMember>
                <gml:Curve gml:id="parcel.3.bank">
                  <gml:segments>
                    <gml:Arc><gml:posList>405100 5757000 405115 5757015 405100 5757030</gml:posList></gml:Arc>
                    <gml:LineStringSegment><gml:posList>405100 5757030 405100 5757000</gml:posList></gml:LineStringSegment>
                  </gml:segments>
                </gml:Curve>
              </gml:curveMember>
            </gml:Ring>
          </gml:exterior>
        </gml:Polygon>
      </land:outline>
    </land:Parcel>
  </land:member>
</land:FeatureCollection>
