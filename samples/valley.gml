<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented valley with default styles (GML 3.1, clause 20). -->
<app:ValleyCollection gml:id="valley" xmlns:app="urn:example:valley" xmlns:gml="http://www.opengis.net/gml">
  <gml:boundedBy>
    <gml:Envelope srsName="urn:ogc:def:crs:EPSG::25832"><gml:lowerCorner>420000 5200000</gml:lowerCorner><gml:upperCorner>444000 5211000</gml:upperCorner></gml:Envelope>
  </gml:boundedBy>
  <gml:featureMember>
    <app:Forest gml:id="f1">
      <gml:name>Hochwald</gml:name>
      <app:extent><gml:Polygon gml:id="g1"><gml:exterior><gml:LinearRing><gml:posList>427220 5208560 427110 5208810 426880 5209040 426540 5209260 426090 5209470 425530 5209660 424930 5209820 424290 5209950 423610 5210030 422900 5210070 422250 5210020 421670 5209870 421160 5209620 420720 5209270 420420 5208940 420260 5208620 420240 5208330 420370 5208050 420590 5207800 420920 5207580 421350 5207380 421880 5207200 422400 5207010 422930 5206780 423450 5206530 423970 5206260 424540 5206110 425170 5206090 425850 5206190 426580 5206410 427120 5206670 427450 5206970 427580 5207300 427510 5207660 427420 5207990 427330 5208290 427220 5208560</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></app:extent>
    </app:Forest>
  </gml:featureMember>
  <gml:featureMember>
    <app:Forest gml:id="f2">
      <gml:name>Bois de l’Étang</gml:name>
      <app:extent><gml:Polygon gml:id="g2"><gml:exterior><gml:LinearRing><gml:posList>443070 5202640 442620 5202930 442170 5203210 441730 5203460 441290 5203700 440860 5203910 440350 5204010 439770 5204000 439120 5203880 438390 5203650 437750 5203450 437210 5203280 436770 5203130 436420 5203020 436180 5202860 436030 5202660 435980 5202420 436030 5202150 436170 5201900 436400 5201680 436710 5201490 437120 5201330 437580 5201150 438110 5200960 438690 5200740 439330 5200510 439940 5200400 440510 5200420 441060 5200560 441570 5200830 442040 5201100 442470 5201350 442870 5201600 443220 5201840 443370 5202090 443320 5202360 443070 5202640</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></app:extent>
    </app:Forest>
  </gml:featureMember>
  <gml:featureMember>
    <app:Forest gml:id="f3">
      <gml:name>Tannenberg</gml:name>
      <app:extent><gml:Polygon gml:id="g3"><gml:exterior><gml:LinearRing><gml:posList>440670 5209550 440460 5209780 440160 5209970 439790 5210110 439330 5210200 438790 5210250 438270 5210280 437750 5210290 437250 5210270 436760 5210240 436350 5210180 436030 5210090 435790 5209960 435630 5209800 435450 5209640 435250 5209480 435020 5209310 434760 5209150 434700 5208970 434830 5208790 435170 5208590 435690 5208390 436180 5208230 436620 5208120 437020 5208050 437380 5208030 437760 5208040 438150 5208090 438550 5208180 438980 5208310 439380 5208450 439760 5208600 440130 5208760 440470 5208940 440680 5209130 440740 5209330 440670 5209550</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></app:extent>
    </app:Forest>
  </gml:featureMember>
  <gml:featureMember>
    <app:Lake gml:id="f4">
      <gml:name>Silbersee</gml:name>
      <app:extent><gml:Polygon gml:id="g4"><gml:exterior><gml:LinearRing><gml:posList>434870 5205250 434520 5205420 434180 5205570 433840 5205710 433490 5205830 433140 5205950 432760 5206050 432340 5206130 431900 5206210 431420 5206270 430970 5206290 430560 5206240 430170 5206150 429820 5206000 429470 5205840 429130 5205670 428790 5205490 428450 5205290 428300 5205100 428340 5204920 428560 5204750 428970 5204580 429330 5204410 429650 5204250 429930 5204090 430170 5203940 430470 5203830 430830 5203770 431250 5203760 431730 5203800 432170 5203850 432570 5203920 432940 5204000 433260 5204100 433610 5204220 433980 5204370 434360 5204530 434770 5204720 434990 5204900 435020 5205080 434870 5205250</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></app:extent>
    </app:Lake>
  </gml:featureMember>
  <gml:featureMember>
    <app:River gml:id="f5">
      <gml:name>Aach</gml:name>
      <app:course><gml:LineString gml:id="g5"><gml:posList>420000 5203200 420120 5203270 420380 5203410 420750 5203610 421250 5203890 421750 5204050 422250 5204100 422750 5204040 423250 5203860 423780 5203810 424340 5203890 424940 5204090 425560 5204410 426190 5204660 426830 5204840 427480 5204940 428120 5204960 428300 5205100</gml:posList></gml:LineString></app:course>
    </app:River>
  </gml:featureMember>
  <gml:featureMember>
    <app:River gml:id="f6">
      <gml:name>Aach</gml:name>
      <app:course><gml:LineString gml:id="g6"><gml:posList>435020 5205080 435320 5205600 435820 5205710 436360 5205720 436940 5205640 437560 5205460 438190 5205420 438810 5205510 439440 5205720 440060 5206070 440720 5206310 441410 5206420 442120 5206410 442880 5206290 443440 5206190 443810 5206130 444000 5206100</gml:posList></gml:LineString></app:course>
    </app:River>
  </gml:featureMember>
  <gml:featureMember>
    <app:Road gml:id="f7">
      <app:class>minor</app:class>
      <app:course><gml:LineString gml:id="g7"><gml:posList>427600 5203100 427620 5203250 427670 5203550 427750 5204000 427850 5204600 427910 5205140 427920 5205630 427890 5206060 427810 5206440 427820 5206840 427910 5207260 428070 5207710 428320 5208190 428510 5208540 428640 5208780 428700 5208900</gml:posList></gml:LineString></app:course>
    </app:Road>
  </gml:featureMember>
  <gml:featureMember>
    <app:Road gml:id="f8">
      <app:class>minor</app:class>
      <app:course><gml:LineString gml:id="g8"><gml:posList>428700 5208900 428840 5208920 429130 5208960 429560 5209010 430140 5209090 430710 5209060 431270 5208940 431820 5208710 432380 5208390 432790 5208140 433060 5207980 433200 5207900</gml:posList></gml:LineString></app:course>
    </app:Road>
  </gml:featureMember>
  <gml:featureMember>
    <app:Road gml:id="f9">
      <app:class>minor</app:class>
      <app:course><gml:LineString gml:id="g9"><gml:posList>433200 5207900 433440 5207840 433910 5207730 434620 5207560 435580 5207340 436480 5207190 437320 5207130 438120 5207150 438880 5207250 439560 5207380 440190 5207540 440750 5207740 441250 5207960 441620 5208130 441880 5208240 442000 5208300</gml:posList></gml:LineString></app:course>
    </app:Road>
  </gml:featureMember>
  <gml:featureMember>
    <app:Road gml:id="f10">
      <app:class>main</app:class>
      <app:course><gml:LineString gml:id="g10"><gml:posList>420000 5200800 420090 5200820 420260 5200860 420520 5200910 420870 5200990 421210 5201090 421540 5201230 421850 5201400 422150 5201600 422380 5201750 422530 5201850 422600 5201900</gml:posList></gml:LineString></app:course>
    </app:Road>
  </gml:featureMember>
  <gml:featureMember>
    <app:Road gml:id="f11">
      <app:class>main</app:class>
      <app:course><gml:LineString gml:id="g11"><gml:posList>422600 5201900 422750 5201900 423050 5201900 423500 5201900 424100 5201900 424710 5201970 425340 5202120 425980 5202350 426620 5202650 427110 5202880 427440 5203030 427600 5203100</gml:posList></gml:LineString></app:course>
    </app:Road>
  </gml:featureMember>
  <gml:featureMember>
    <app:Road gml:id="f12">
      <app:class>main</app:class>
      <app:course><gml:LineString gml:id="g12"><gml:posList>427600 5203100 427750 5203080 428050 5203020 428500 5202950 429100 5202850 429710 5202710 430320 5202520 430940 5202290 431560 5202010 432030 5201810 432340 5201670 432500 5201600</gml:posList></gml:LineString></app:course>
    </app:Road>
  </gml:featureMember>
  <gml:featureMember>
    <app:Road gml:id="f13">
      <app:class>main</app:class>
      <app:course><gml:LineString gml:id="g13"><gml:posList>432500 5201600 432630 5201630 432890 5201680 433290 5201750 433810 5201850 434270 5202040 434660 5202330 434980 5202710 435220 5203190 435410 5203540 435540 5203780 435600 5203900</gml:posList></gml:LineString></app:course>
    </app:Road>
  </gml:featureMember>
  <gml:featureMember>
    <app:Road gml:id="f14">
      <app:class>main</app:class>
      <app:course><gml:LineString gml:id="g14"><gml:posList>435600 5203900 435600 5204060 435600 5204370 435600 5204840 435600 5205460 435450 5206020 435150 5206520 434700 5206960 434100 5207340 433650 5207620 433350 5207810 433200 5207900</gml:posList></gml:LineString></app:course>
    </app:Road>
  </gml:featureMember>
  <gml:featureMember>
    <app:Road gml:id="f15">
      <app:class>main</app:class>
      <app:course><gml:LineString gml:id="g15"><gml:posList>433200 5207900 433160 5207990 433090 5208160 432980 5208430 432820 5208780 432760 5209110 432770 5209440 432860 5209750 433040 5210050 433170 5210270 433260 5210420 433300 5210500</gml:posList></gml:LineString></app:course>
    </app:Road>
  </gml:featureMember>
  <gml:featureMember>
    <app:Town gml:id="f16">
      <gml:name>Oberau</gml:name>
      <app:population>2400</app:population>
      <app:centre><gml:Point gml:id="g16"><gml:pos>422600 5201900</gml:pos></gml:Point></app:centre>
    </app:Town>
  </gml:featureMember>
  <gml:featureMember>
    <app:Town gml:id="f17">
      <gml:name>Seebrück</gml:name>
      <app:population>18500</app:population>
      <app:centre><gml:Point gml:id="g17"><gml:pos>427600 5203100</gml:pos></gml:Point></app:centre>
    </app:Town>
  </gml:featureMember>
  <gml:featureMember>
    <app:Town gml:id="f18">
      <gml:name>Altdorf</gml:name>
      <app:population>5200</app:population>
      <app:centre><gml:Point gml:id="g18"><gml:pos>432500 5201600</gml:pos></gml:Point></app:centre>
    </app:Town>
  </gml:featureMember>
  <gml:featureMember>
    <app:Town gml:id="f19">
      <gml:name>Château-Rive</gml:name>
      <app:population>9100</app:population>
      <app:centre><gml:Point gml:id="g19"><gml:pos>435600 5203900</gml:pos></gml:Point></app:centre>
    </app:Town>
  </gml:featureMember>
  <gml:featureMember>
    <app:Town gml:id="f20">
      <gml:name>Mühlen</gml:name>
      <app:population>1500</app:population>
      <app:centre><gml:Point gml:id="g20"><gml:pos>442000 5208300</gml:pos></gml:Point></app:centre>
    </app:Town>
  </gml:featureMember>
  <gml:featureMember>
    <app:Town gml:id="f21">
      <gml:name>Sankt Veit</gml:name>
      <app:population>12800</app:population>
      <app:centre><gml:Point gml:id="g21"><gml:pos>433200 5207900</gml:pos></gml:Point></app:centre>
    </app:Town>
  </gml:featureMember>
  <gml:featureMember>
    <app:Town gml:id="f22">
      <gml:name>Kreuzegg</gml:name>
      <app:population>900</app:population>
      <app:centre><gml:Point gml:id="g22"><gml:pos>428700 5208900</gml:pos></gml:Point></app:centre>
    </app:Town>
  </gml:featureMember>
  <gml:defaultStyle>
    <gml:Style gml:id="style">
      <gml:featureStyle>
        <gml:FeatureStyle gml:id="s3" featureType="app:Forest">
          <gml:geometryStyle><gml:GeometryStyle gml:id="s1"><gml:style>fill: #cfe5c3</gml:style></gml:GeometryStyle></gml:geometryStyle>
          <gml:labelStyle>
            <gml:LabelStyle gml:id="s2">
              <gml:style>font: italic 13px sans-serif; fill: #3f6b35; stroke: none</gml:style>
              <gml:label><gml:LabelExpression>name</gml:LabelExpression></gml:label>
            </gml:LabelStyle>
          </gml:labelStyle>
        </gml:FeatureStyle>
      </gml:featureStyle>
      <gml:featureStyle>
        <gml:FeatureStyle gml:id="s6" featureType="app:Lake">
          <gml:geometryStyle><gml:GeometryStyle gml:id="s4"><gml:style>fill: #b5d9f2; stroke: #5b9fd0</gml:style></gml:GeometryStyle></gml:geometryStyle>
          <gml:labelStyle>
            <gml:LabelStyle gml:id="s5">
              <gml:style>font: italic 16px sans-serif; fill: #1f5f93; stroke: none</gml:style>
              <gml:label><gml:LabelExpression>name</gml:LabelExpression></gml:label>
            </gml:LabelStyle>
          </gml:labelStyle>
        </gml:FeatureStyle>
      </gml:featureStyle>
      <gml:featureStyle>
        <gml:FeatureStyle gml:id="s9" featureType="app:River">
          <gml:geometryStyle><gml:GeometryStyle gml:id="s7"><gml:style>stroke: #5b9fd0; stroke-width: 2.5</gml:style></gml:GeometryStyle></gml:geometryStyle>
          <gml:labelStyle>
            <gml:LabelStyle gml:id="s8">
              <gml:style>font: italic 13px sans-serif; fill: #1f5f93</gml:style>
              <gml:label><gml:LabelExpression>name</gml:LabelExpression></gml:label>
            </gml:LabelStyle>
          </gml:labelStyle>
        </gml:FeatureStyle>
      </gml:featureStyle>
      <gml:featureStyle>
        <gml:FeatureStyle gml:id="s11" featureType="app:Road">
          <gml:geometryStyle><gml:GeometryStyle gml:id="s10"><gml:style>stroke: #8a7a66; stroke-width: 1.5; stroke-dasharray: 6 3</gml:style></gml:GeometryStyle></gml:geometryStyle>
        </gml:FeatureStyle>
      </gml:featureStyle>
      <gml:featureStyle>
        <gml:FeatureStyle gml:id="s14" featureType="app:Road">
          <gml:featureConstraint>class = 'main'</gml:featureConstraint>
          <gml:geometryStyle><gml:GeometryStyle gml:id="s12"><gml:style>stroke: #a8642a; stroke-width: 5</gml:style></gml:GeometryStyle></gml:geometryStyle>
          <gml:geometryStyle><gml:GeometryStyle gml:id="s13"><gml:style>stroke: #fbd38d; stroke-width: 3</gml:style></gml:GeometryStyle></gml:geometryStyle>
        </gml:FeatureStyle>
      </gml:featureStyle>
      <gml:featureStyle>
        <gml:FeatureStyle gml:id="s17" featureType="app:Town">
          <gml:geometryStyle><gml:GeometryStyle gml:id="s15">
            <gml:styleVariation styleProperty="r">3.5 + population div 2500</gml:styleVariation>
            <gml:symbol symbolType="svg"><circle xmlns="http://www.w3.org/2000/svg" r="4" fill="#c53030" stroke="white" stroke-width="1.5"/></gml:symbol>
          </gml:GeometryStyle></gml:geometryStyle>
          <gml:labelStyle>
            <gml:LabelStyle gml:id="s16">
              <gml:styleVariation styleProperty="font-weight" featurePropertyRange="population > 10000">bold</gml:styleVariation>
              <gml:style>font-size: 14px</gml:style>
              <gml:label><gml:LabelExpression>name</gml:LabelExpression></gml:label>
            </gml:LabelStyle>
          </gml:labelStyle>
        </gml:FeatureStyle>
      </gml:featureStyle>
    </gml:Style>
  </gml:defaultStyle>
</app:ValleyCollection>
