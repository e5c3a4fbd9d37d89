# Writes valid files that each have about n of one thing into a folder.

function start(name, text) { file = folder "/" name; put(text) }
function put(text) { printf "%s", text > file }
function place(i, between) { return sprintf("%.5f%s%.5f", 8 + i % 317 / 500, between, 50 + int(i / 317) / 500) }
function point(i) { return "<Point><coordinates>" place(i, ",") "</coordinates></Point>" }
function at(i) { return sprintf("<gml:Point gml:id='p%d' %s><gml:pos>%s</gml:pos></gml:Point>", i, crs, place(i, " ")) }
function hole(i, between,    x, y) {
    x = 8 + i % 317 / 500; y = 50 + int(i / 317) / 500
    return place(i, between) " " x between (y + 0.001) " " (x + 0.001) between y " " place(i, between)
}
function ring(count, between,    i, angle) {
    for (i = 0; i <= count; i++) {
        angle = i % count / count * 6.283185307
        put(sprintf("%.8f%s%.8f\n", 8 + cos(angle), between, 50 + sin(angle)))
    }
}

function kml_files(    head, tail, i, depth) {
    head = "<kml xmlns='http://www.opengis.net/kml/2.2' xmlns:gx='http://www.google.com/kml/ext/2.2'><Document>\n"
    tail = "</Document></kml>\n"

    start("ring.kml", head "<Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>")
    ring(10 * n, ",")
    put("</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>" tail)

    start("holes.kml", head "<Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>")
    ring(n, ",")
    put("</coordinates></LinearRing></outerBoundaryIs>")
    for (i = 0; i < n; i++) put("<innerBoundaryIs><LinearRing><coordinates>" hole(i, ",") "</coordinates></LinearRing></innerBoundaryIs>\n")
    put("</Polygon></Placemark>" tail)

    start("parts.kml", head "<Placemark><MultiGeometry>")
    for (i = 0; i < n; i++) put(i % 2 ? point(i) "\n" : "<LineString><coordinates>" place(i, ",") " " place(i + 1, ",") "</coordinates></LineString>\n")
    put("</MultiGeometry></Placemark>" tail)

    start("track.kml", head "<Placemark><gx:Track>")
    for (i = 0; i < n; i++) put(sprintf("<when>2024-01-%02dT%02d:%02d:%02dZ</when>\n", 1 + i / 86400, i / 3600 % 24, i / 60 % 60, i % 60))
    for (i = 0; i < n; i++) put("<gx:coord>" place(i, " ") " 0</gx:coord>\n")
    put("</gx:Track></Placemark>" tail)

    start("styles.kml", head)
    for (i = 0; i < n; i++) put(sprintf("<Style id='s%d'><IconStyle><color>ff%06x</color></IconStyle></Style>\n", i, i))
    for (i = 0; i < n; i++) put("<Placemark><styleUrl>#s" i "</styleUrl>" point(i) "</Placemark>\n")
    put(tail)

    start("columns.kml", head "<Schema id='s' name='s'>")
    for (i = 0; i < n; i++) put("<SimpleField type='int' name='c" i "'/>\n")
    put("</Schema><Placemark><ExtendedData><SchemaData schemaUrl='#s'>")
    for (i = 0; i < n; i++) put("<SimpleData name='c" i "'>" i "</SimpleData>\n")
    put("</SchemaData></ExtendedData>" point(0) "</Placemark>" tail)

    start("fields.kml", head)
    for (i = 0; i < n; i++) put("<Placemark><ExtendedData><Data name='c" i "'><value>1</value></Data></ExtendedData>" point(i) "</Placemark>\n")
    put(tail)

    start("folders.kml", head)
    for (i = 0; i < n; i++) put("<Folder><name>f" i "</name><Placemark>" point(i) "</Placemark></Folder>\n")
    put(tail)

    depth = int(n / 250)
    start("deep.kml", head)
    for (i = 0; i < n; i++) put((i % 250 || i / 250 >= depth ? "" : "<Folder><name>f</name>") "<Placemark>" point(i) "</Placemark>\n")
    for (i = 0; i < depth; i++) put("</Folder>")
    put(tail)

    start("tour.kml", head "<gx:Tour><gx:Playlist>")
    for (i = 0; i < n; i++) put(sprintf("<gx:FlyTo><gx:duration>1</gx:duration><gx:flyToMode>smooth</gx:flyToMode><Camera><longitude>%.5f</longitude><latitude>50</latitude><altitude>900</altitude><altitudeMode>absolute</altitudeMode></Camera></gx:FlyTo>\n", i / n))
    put("</gx:Playlist></gx:Tour>" tail)

    start("updates.kml.base", head)
    for (i = 0; i < n; i++) put("<Placemark id='p" i "'>" point(i) "</Placemark>\n")
    put(tail)
    start("updates.kml", "<kml xmlns='http://www.opengis.net/kml/2.2'><NetworkLinkControl><Update><targetHref>updates.kml.base</targetHref>")
    for (i = 0; i < n; i++) put(i % 2 ? "<Delete><Placemark targetId='p" i "'/></Delete>\n" : "<Change><Placemark targetId='p" i "'><name>a</name></Placemark></Change>\n")
    put("</Update></NetworkLinkControl></kml>\n")

    start("change.kml.base", head "<Placemark id='p'><ExtendedData>")
    for (i = 0; i < n; i++) put("<Data name='f" i "'><value>1</value></Data>\n")
    put("</ExtendedData></Placemark>" tail)
    start("change.kml", "<kml xmlns='http://www.opengis.net/kml/2.2'><NetworkLinkControl><Update><targetHref>change.kml.base</targetHref><Change><Placemark targetId='p'><ExtendedData>")
    for (i = 10; i < n + 10; i++) put("<Data name='f" i "'><value>2</value></Data>\n")
    put("</ExtendedData></Placemark></Change></Update></NetworkLinkControl></kml>\n")
}

function gml_files(    head, tail, i) {
    crs = "srsName='urn:ogc:def:crs:OGC:1.3:CRS84'"
    head = "<Sites gml:id='all' xmlns:gml='http://www.opengis.net/gml/3.2' xmlns:xlink='http://www.w3.org/1999/xlink' xmlns='urn:a'><members>\n"
    tail = "</members></Sites>\n"

    start("ring.gml", head "<Site gml:id='f'><at><gml:LineString gml:id='g' " crs "><gml:posList>")
    ring(10 * n, " ")
    put("</gml:posList></gml:LineString></at></Site>" tail)

    start("holes.gml", head "<Site gml:id='f'><at><gml:Polygon gml:id='g' " crs "><gml:exterior><gml:LinearRing><gml:posList>")
    ring(n, " ")
    put("</gml:posList></gml:LinearRing></gml:exterior>")
    for (i = 0; i < n; i++) put("<gml:interior><gml:LinearRing><gml:posList>" hole(i, " ") "</gml:posList></gml:LinearRing></gml:interior>\n")
    put("</gml:Polygon></at></Site>" tail)

    start("segments.gml", head "<Site gml:id='f'><at><gml:Curve gml:id='g' srsName='urn:ogc:def:crs:EPSG::25832'><gml:segments>")
    for (i = 0; i < n; i++) put(sprintf("<gml:Arc><gml:posList>%d 5700000 %d 5700000.1 %d 5700000</gml:posList></gml:Arc>\n", 400000 + 2 * i, 400001 + 2 * i, 400002 + 2 * i))
    put("</gml:segments></gml:Curve></at></Site>" tail)

    start("breakline.gml", "<TIN gml:id='t' xmlns:gml='http://www.opengis.net/gml/3.2' xmlns='http://www.opengis.net/gml/3.3/tin' srsName='EPSG:25832' srsDimension='3'><gml:patches/>")
    put("<tinElement><TINElement gml:id='e1'><elementType>boundary</elementType><elementGeometry><gml:Polygon gml:id='g1'><gml:exterior><gml:LinearRing>")
    put("<gml:posList>3e5 56e5 0 7e5 56e5 0 7e5 59e5 0 3e5 59e5 0 3e5 56e5 0</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></elementGeometry></TINElement></tinElement>")
    put("<tinElement><TINElement gml:id='e2'><elementType>breakline</elementType><elementGeometry><gml:LineString gml:id='g2'><gml:posList>")
    for (i = 0; i < n; i++) put(sprintf("%.1f %.1f 9\n", 400000 + 0.7 * i, 5700000 + 0.3 * i))
    put("</gml:posList></gml:LineString></elementGeometry></TINElement></tinElement></TIN>\n")

    start("stations.gml", head "<Site gml:id='f'><at><gml:LineString gml:id='g' " crs "><gml:posList>")
    for (i = 0; i <= n; i++) put(sprintf("%.5f %.5f\n", 8 + i / 50000, 50 + i % 2 / 50000))
    put("</gml:posList></gml:LineString></at></Site>")
    for (i = 0; i < n; i += 10) put(sprintf("<Site gml:id='f%d'><at><gml:Point gml:id='p%d' %s><gml:pos>%.5f 50.00001</gml:pos></gml:Point></at></Site>\n", i, i, crs, 8.00001 + i / 50000))
    put(tail)

    start("nested.gml", head)
    for (i = 1; i <= n; i++) {
        put("<Site gml:id='f" i "'><at><gml:LineString gml:id='g" i "' srsName='urn:ogc:def:crs:EPSG::25832'><gml:posList>")
        put(sprintf("%d 5700000 500000 %d %d 5700000 500000 %d %d 5700000</gml:posList></gml:LineString></at></Site>\n", 500000 + i, 5700000 + i, 500000 - i, 5700000 - i, 500000 + i))
    }
    put(tail)

    start("columns.gml", head "<Site gml:id='f'>")
    for (i = 0; i < n; i++) put("<c" i " uom='m'>" i "</c" i "><again>" i "</again>\n")
    put("<at>" at(0) "</at></Site>" tail)

    start("types.gml", head)
    for (i = 0; i < n; i++) put("<T" i " gml:id='f" i "'><at>" at(i) "</at></T" i ">\n")
    put(tail)

    start("links.gml", head)
    for (i = 0; i < n; i++) put("<Site gml:id='f" i "'><at xlink:href='#p" (n - 1 - i) "'/></Site>\n")
    for (i = 0; i < n; i++) put("<Mark gml:id='m" i "'><at>" at(i) "</at></Mark>\n")
    put(tail)

    start("classes.xsd", "<schema xmlns='http://www.w3.org/2001/XMLSchema' xmlns:gml='http://www.opengis.net/gml/3.2' xmlns:a='urn:a' targetNamespace='urn:a' elementFormDefault='qualified' version='1'>")
    put("<import namespace='http://www.opengis.net/gml/3.2' schemaLocation='http://schemas.opengis.net/gml/3.2.1/gml.xsd'/>\n")
    for (i = 0; i < n / 10; i++) {
        put("<element name='T" i "' type='a:T" i "Type' substitutionGroup='gml:AbstractFeature'/><complexType name='T" i "Type'><complexContent><extension base='gml:AbstractFeatureType'>")
        put("<sequence><element name='size" i "' type='double'/></sequence></extension></complexContent></complexType>\n")
    }
    put("</schema>\n")
}

function other_files(    i) {
    start("columns.geojson", "{\"type\":\"Feature\",\"geometry\":{\"type\":\"Point\",\"coordinates\":[8,50]},\"properties\":{\"a\":1")
    for (i = 0; i < n; i++) put(",\n\"c " i "\":" i)
    put("}}\n")

    start("columns.csv", "lon,lat")
    for (i = 0; i < n; i++) put(",c" i)
    put("\n8,50")
    for (i = 0; i < n; i++) put("," i)
    put("\n")

    start("notes.jsonld", "{\"@context\":\"http://www.w3.org/ns/anno.jsonld\",\"id\":\"urn:a\",\"type\":\"AnnotationPage\",\"items\":[")
    for (i = 0; i < n / 10; i++) put((i ? ",\n" : "") "{\"id\":\"urn:a:" i "\",\"type\":\"Annotation\",\"bodyValue\":\"note " i "\",\"target\":\"geo:" sprintf("50,%.5f", i / n) "\"}")
    put("]}\n")
}

BEGIN { kml_files(); gml_files(); other_files() }
