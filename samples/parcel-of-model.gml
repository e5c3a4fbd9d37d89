<?xml version="1.0" encoding="UTF-8"?>
<cad:Parcel gml:id="parcel.1" xmlns:cad="urn:example:cadastre" xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:example:cadastre model/Cadastre.xsd">
  <cad:extent>
    <gml:Polygon gml:id="parcel.1.extent" srsName="urn:ogc:def:crs:EPSG::25832">
      <gml:exterior><gml:LinearRing><gml:posList>405000 5757000 405040 5757000 405040 5757030 405000 5757000</gml:posList></gml:LinearRing></gml:exterior>
    </gml:Polygon>
  </cad:extent>
  <cad:usage>1</cad:usage>
  <cad:owner><cad:Person gml:id="person.1"><cad:lastName>Example</cad:lastName></cad:Person></cad:owner>
</cad:Parcel>
