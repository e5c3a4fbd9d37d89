<?xml version="1.0" encoding="UTF-8"?>
<gml:Dictionary gml:id="old-units" xmlns:gml="http://www.opengis.net/gml/3.2">
  <gml:identifier codeSpace="urn:example:units">old-units</gml:identifier>
  <gml:dictionaryEntry>
    <gml:ConventionalUnit gml:id="rute">
      <gml:identifier codeSpace="urn:example:units">rute</gml:identifier>
      <gml:name>Prussian rod</gml:name>
      <gml:conversionToPreferredUnit uom="m"><gml:factor>3.7662</gml:factor></gml:conversionToPreferredUnit>
    </gml:ConventionalUnit>
  </gml:dictionaryEntry>
  <gml:dictionaryEntry>
    <gml:DerivedUnit gml:id="quadratrute">
      <gml:identifier codeSpace="urn:example:units">quadratrute</gml:identifier>
      <gml:derivationUnitTerm uom="#rute" exponent="2"/>
    </gml:DerivedUnit>
  </gml:dictionaryEntry>
</gml:Dictionary>
