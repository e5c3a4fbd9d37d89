using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Geomark.Findings;
using Geomark.Kml;
using static Geomark.Tests.Support.Converted;

namespace Geomark.Tests.Kml;

/// <summary>KML made from features.</summary>
public sealed class OutputTests : IDisposable
{
    private const string Origin = "{'type':'Point','coordinates':[1,2]}";
    private const string Square = "{'type':'Polygon','coordinates':[[[0,0],[1,0],[1,1],[0,0]]]}";

    private readonly Scratch _scratch = new();
    private string[] _rules = [];

    private string Output => _scratch["out.kml"];

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Fields_are_typed_by_a_schema_that_gdal_understands()
    {
        Write(Feature("{'name':'A','code':'007','count':3,'share':1,'open':true,'big':3000000000,'huge':12345678901234567890,'mixed':1,'none':null}"), Feature("{'share':0.5,'mixed':'x'}"));
        Assert.Equal(
            ["code string", "count int", "share double", "open boolean", "big double", "huge string", "mixed string", "none string"],
            KmlFile.Load(Output).Descendants<SimpleField>().Select(field => $"{field.Name} {field.Type}"));
        var read = Judges.GdalFeatures(Output)[0]["properties"]!;
        AssertJson("['A','007',3,1.0,true,'12345678901234567890']", new JsonArray([.. "Name code count share open huge".Split(' ').Select(name => read[name]!.DeepClone())]));
    }

    [Fact]
    public void Layers_become_nested_folders_however_their_features_are_mixed()
    {
        Write([.. Enumerable.Range(0, 30_000).Select(i => Feature($"{{'name':'{i}','layer':'{(i % 3) switch { 0 => "A/B", 1 => "A", _ => "http://x/y" }}'}}"))]);
        var file = KmlFile.Load(Output);
        Assert.Equal(["A", "B", "http://x/y"], file.Descendants<Folder>().Select(folder => folder.Name));
        Assert.Equal(Enumerable.Range(0, 10_000).Select(i => $"{3 * i}"), file.Descendants<Folder>().ElementAt(1).Features.Select(feature => feature.Name));
    }

    [Fact]
    public void Simplestyle_becomes_shared_styles_and_the_rest_stays_fields()
    {
        const string style = "{'stroke':'#1166cc','stroke-width':3,'fill':'#f00','fill-opacity':0.5,'marker-color':'#00ff00'}";
        Write(Feature(style, Square), Feature(style, Square), Feature("{'fill':'gravel'}", Square));
        var file = KmlFile.Load(Output);
        var shared = Assert.Single(file.Descendants<Style>());
        Assert.Equal(("ffcc6611", 3, "800000ff"), (shared.LineStyle!.Color.ToString(), shared.LineStyle.Width, shared.PolyStyle!.Color.ToString()));
        Assert.Equal([$"#{shared.Id}", $"#{shared.Id}", null], file.Descendants<Placemark>().Select(placemark => placemark.StyleUrl));
        Assert.Equal(["marker-color", "fill"], file.Descendants<SimpleField>().Select(field => field.Name));
    }

    [Fact]
    public void Nested_values_become_dotted_names_and_json_text()
    {
        Write(Feature("{'a':{'b':1,'c':{'d':'x'}},'a.b':2,'list':[1,'two']}"));
        Assert.Equal(["_a.b=1", "a.c.d=x", "a.b=2", "list=[1,\"two\"]"], KmlFile.Load(Output).Descendants<SimpleData>().Select(data => $"{data.Name}={data.Value}"));
        Assert.Equal(["kml/flattened"], _rules);
    }

    [Fact]
    public void A_plain_description_shows_as_text_and_comes_back_as_it_was()
    {
        const string text = "<script>x()</script> a & b ]]>";
        Write(Feature($"{{'name':'{text}','description':'{text}','{text}':'{text}','layer':'<b>'}}"));
        var placemark = KmlFile.Load(Output).Descendants<Placemark>().Single();
        Assert.Equal((text, "&lt;script&gt;x()&lt;/script&gt; a &amp; b ]]&gt;"), (placemark.Name, placemark.Description));
        AssertJson($"{{'name':'{text}','description':'{text}','{text}':'{text}','layer':'<b>'}}", FromFile(Output).Properties);
        Assert.Equal(["kml/description-escaped"], _rules);

        Write(new ConvertOptions { HtmlDescriptions = true }, Feature("{'description':'<b>bold</b>'}"));
        Assert.Equal("<b>bold</b>", KmlFile.Load(Output).Descendants<Placemark>().Single().Description);
    }

    [Fact]
    public void A_control_character_is_replaced_and_reported()
    {
        Write(Feature("{'name':'a\\u0001b'}"));
        Assert.Equal("a\uFFFDb", KmlFile.Load(Output).Descendants<Placemark>().Single().Name);
        Assert.Equal(["kml/character"], _rules);
    }

    [Fact]
    public void Ids_that_xml_cannot_hold_come_back_too()
    {
        string[] ids = ["'a'", "'a'", "7", "'7 b'", "'geomark-style-1'"];
        Write([.. ids.Select(id => Feature("{'stroke':'#000'}", Square).Insert(1, $"'id':{id},"))]);
        AssertJson($"[{string.Join(',', ids)}]", new JsonArray([.. FromFile(Output).Features.Select(feature => feature["id"]!.DeepClone())]));
    }

    [Fact]
    public void The_name_field_names_the_placemarks_and_a_wrong_one_is_refused()
    {
        var feature = Feature("{'name':'own','site':{'number':7}}");
        Write(new ConvertOptions { NameField = "Site.Number" }, feature);
        var file = KmlFile.Load(Output);
        Assert.Equal("7", file.Descendants<Placemark>().Single().Name);
        Assert.Equal(["own", "7"], file.Descendants<SimpleData>().Select(data => data.Value));
        Assert.Contains("'site'", Assert.Throws<GeomarkException>(() => Write(new ConvertOptions { NameField = "title" }, feature)).Message, StringComparison.Ordinal);
        Assert.Contains("'site.number'", Assert.Throws<GeomarkException>(() => Write(new ConvertOptions { NameField = "number" }, feature)).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("{'timestamp':'2024-03-31T14:30Z'}", "<TimeStamp><when>2024-03-31T14:30:00Z</when></TimeStamp>")]
    [InlineData("{'begin':'2024'}", "<TimeSpan><begin>2024</begin></TimeSpan>")]
    [InlineData("{'begin':'2025','end':'2024'}", "<SimpleData name=\"begin\">2025</SimpleData><SimpleData name=\"end\">2024</SimpleData>")]
    public void Time_is_written_as_the_schema_allows(string properties, string expected)
    {
        Write(Feature(properties));
        Assert.Contains(expected, File.ReadAllText(Output), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("{'type':'Point','coordinates':[1e-7,2.50E1]}", "0.0000001,25")]
    [InlineData("{'type':'Polygon','coordinates':[[[0,0],[1,1],[1,0],[0,0]]]}", "0,0 1,0 1,1 0,0")]
    [InlineData("{'type':'LineString','coordinates':[[-150,0],[150,3]]}", "-150,0 -50,1 50,2 150,3")]
    public void Coordinates_are_decimals_that_mean_the_same_in_kml(string geometry, string expected)
    {
        Write(Feature("{}", geometry));
        Assert.Equal(expected, KmlFile.Load(Output).Descendants<Coordinates>().Single().Tuples);
    }

    [Theory]
    [InlineData("gml/de-nrw/Lod2existingbuilding.gml")]
    [InlineData("gml/es-parcels/parcelas.gml")]
    [InlineData("gml/aixm-donlon/EA_EADD_OBS_DS_AREA_2_3_4_FULL_20191205.xml")]
    [InlineData("gml/de-xplanung/bp_plan1.gml")]
    public void Gdal_reads_the_same_features_from_converted_gml(string name)
    {
        var input = Folders.Shared($"corpus/{name}");
        GeoFile.Convert(input, Output);
        Judges.AssertValidKml22(Output);
        static IEnumerable<string> Places(IEnumerable<JsonNode> features) =>
            features.Select(feature => string.Join(' ', Positions(feature["geometry"]).Select(at => FormattableString.Invariant($"{Math.Round(at[0] * 1e9)},{Math.Round(at[1] * 1e9)}")).Distinct().Order(StringComparer.Ordinal))).Order(StringComparer.Ordinal);
        Assert.Equal(Places(FromFile(input).Features), Places(Judges.GdalFeatures(Output)));
    }

    [Fact]
    public void A_surveyed_building_stands_at_its_height()
    {
        GeoFile.Convert(Folders.Shared("corpus/gml/de-nrw/Lod2existingbuilding.gml"), Output);
        Assert.All(KmlFile.Load(Output).Descendants<Polygon>(), polygon => Assert.Equal(AltitudeMode.Absolute, polygon.AltitudeMode));
    }

    [Theory]
    [InlineData(KmlVersion.Kml22)]
    [InlineData(KmlVersion.Kml23)]
    public void Kml_to_geojson_to_kml_keeps_names_fields_folders_time_and_colours(KmlVersion version)
    {
        var first = FromText("""
            <kml xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="http://www.google.com/kml/ext/2.2"><Document><name>All</name>
            <Style id="s"><IconStyle><color>7f0000ff</color><scale>2</scale><Icon><href>a.png</href></Icon></IconStyle><LineStyle><color>01020304</color></LineStyle><PolyStyle><fill>0</fill></PolyStyle></Style>
            <ExtendedData><Data name="licence"><value>CC0</value></Data></ExtendedData>
            <Schema id="t"><SimpleField name="n" type="int"/><gx:SimpleArrayField name="pulse" type="int"/></Schema>
            <Folder><name>Outer</name><Folder><name>Inner</name>
              <Placemark id="p"><name>P</name><visibility>0</visibility><description><![CDATA[<b>HTML</b> &amp; more]]></description><TimeSpan><begin>2020</begin><end>2021-05</end></TimeSpan><styleUrl>#s</styleUrl>
                <ExtendedData><Data name="name"><value>field</value></Data><Data name="layer"><value>mine</value></Data><SchemaData schemaUrl="#t"><SimpleData name="n">4</SimpleData></SchemaData></ExtendedData>
                <Point><extrude>1</extrude><altitudeMode>absolute</altitudeMode><coordinates>1.50,2,3</coordinates></Point></Placemark></Folder></Folder>
            <Folder><name>Other</name>
              <Placemark><styleUrl>#s</styleUrl><Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 1,0 1,1 0,0</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>
              <Placemark><gx:Track><when>2020-01-01T00:00:00Z</when><when>2020-01-01T00:01:00Z</when><gx:coord>1 2 3</gx:coord><gx:coord>4 5 6</gx:coord><gx:angles>1</gx:angles><gx:angles>2</gx:angles>
                <ExtendedData><SchemaData schemaUrl="#t"><gx:SimpleArrayData name="pulse"><gx:value>60</gx:value><gx:value>70</gx:value></gx:SimpleArrayData></SchemaData></ExtendedData></gx:Track></Placemark>
              <GroundOverlay><color>80ffffff</color><Icon><href>map.png</href></Icon><LatLonBox><north>2</north><south>1</south><east>4</east><west>3</west></LatLonBox></GroundOverlay>
            </Folder></Document></kml>
            """);
        GeoFile.Convert(_scratch.Write("in.geojson", first.Text), Output, new() { KmlVersion = version, Strict = true });
        var second = FromFile(Output);
        Assert.True(JsonNode.DeepEquals(first.Json, second.Json), $"{first.Text}\n{second.Text}");
        var kinds = XDocument.Load(Output).Descendants().Select(element => element.Name).ToList();
        Assert.Contains(XName.Get("Track", version == KmlVersion.Kml22 ? KmlVersions.GxNamespace : KmlVersions.Namespace), kinds);
        Assert.Contains(XName.Get("GroundOverlay", KmlVersions.Namespace), kinds);
        if (version == KmlVersion.Kml22)
            Judges.AssertValidKml22(Output);
    }

    [Fact]
    public void A_filtered_kmz_keeps_its_pictures()
    {
        var input = _scratch.Write("in.kmz", Scratch.Zip(("doc.kml", File.ReadAllText(Path.Combine(Folders.Root, "samples", "trails.kml"))), ("files/a.png", "picture")));
        Assert.Equal(2, GeoFile.Convert(input, _scratch["out.kmz"], new() { Layers = ["Places"] }).FeatureCount);
        using var zip = ZipFile.OpenRead(_scratch["out.kmz"]);
        Assert.Equal(["doc.kml", "files/a.png"], zip.Entries.Select(entry => entry.FullName));
    }

    [Theory]
    [InlineData(KmlVersion.Kml22)]
    [InlineData(KmlVersion.Kml23)]
    public void An_empty_feature_and_a_tilted_track_pass_our_validator_and_come_back(KmlVersion version)
    {
        const string samples = "'times':['2020','2021'],'angles':['1 2 3','4 5 6']";
        var input = _scratch.Write("in.geojsonl", $"{Feature("{}", "null")}\n{Feature($"{{{samples}}}", "{'type':'LineString','coordinates':[[1,2,3],[4,5,6]]}")}".Replace('\'', '"'));
        GeoFile.Convert(input, Output, new() { KmlVersion = version });
        Assert.DoesNotContain(Geomark.Validation.Validator.Validate(Output).Findings, finding => finding.Severity == Severity.Error);
        AssertJson("{'type':'Feature','properties':{},'geometry':null}", FromFile(Output).Features[0]);
        AssertJson($"{{{samples},'begin':'2020','end':'2021'}}", FromFile(Output).Features[1]["properties"]);
    }

    [Fact]
    public void Another_crs_is_refused() =>
        Assert.Equal("kml/target-crs", Assert.Throws<GeomarkException>(() => Write(new ConvertOptions { TargetCrs = "EPSG:25832" }, Feature("{}"))).Finding.Rule);

    private static string Feature(string properties, string geometry = Origin) => $"{{'type':'Feature','properties':{properties},'geometry':{geometry}}}";

    private void Write(params string[] features) => Write(new ConvertOptions(), features);

    private void Write(ConvertOptions options, params string[] features)
    {
        var input = _scratch.Write("in.geojsonl", string.Join('\n', features).Replace('\'', '"'));
        _rules = [.. GeoFile.Convert(input, Output, options with { Overwrite = true }).Findings.Findings.Select(finding => finding.Rule).Distinct()];
        Judges.AssertValidKml22(Output);
    }
}
