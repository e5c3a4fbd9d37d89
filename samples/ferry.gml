<?xml version="1.0" encoding="UTF-8"?>
<app:Ferry gml:id="ferry.1" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:app="urn:example:harbour">
  <gml:name>Morning ferry</gml:name>
  <gml:history>
    <gml:MovingObjectStatus gml:id="status.1">
      <gml:validTime><gml:TimeInstant gml:id="leaves"><gml:timePosition>2025-06-14T07:00:00Z</gml:timePosition></gml:TimeInstant></gml:validTime>
      <gml:pos srsName="urn:ogc:def:crs:EPSG::4326">53.62 7.16</gml:pos>
      <gml:speed uom="[kn_i]">6</gml:speed>
      <gml:status>loaded</gml:status>
    </gml:MovingObjectStatus>
    <gml:MovingObjectStatus gml:id="status.2">
      <gml:validTime><gml:TimeInstant gml:id="turns"><gml:timePosition>2025-06-14T07:20:00Z</gml:timePosition></gml:TimeInstant></gml:validTime>
      <gml:pos srsName="urn:ogc:def:crs:EPSG::4326">53.67 7.13</gml:pos>
      <gml:speed uom="[kn_i]">11</gml:speed>
    </gml:MovingObjectStatus>
    <gml:MovingObjectStatus gml:id="status.3">
      <gml:validTime><gml:TimeInstant gml:id="arrives"><gml:timePosition>2025-06-14T07:50:00Z</gml:timePosition></gml:TimeInstant></gml:validTime>
      <gml:pos srsName="urn:ogc:def:crs:EPSG::4326">53.7 7.16</gml:pos>
      <gml:speed uom="[kn_i]">0</gml:speed>
    </gml:MovingObjectStatus>
  </gml:history>
</app:Ferry>
