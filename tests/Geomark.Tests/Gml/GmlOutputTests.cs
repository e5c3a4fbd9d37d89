using System.Text.Json.Nodes;
using System.Xml.Linq;
using Geomark.Gml;
using static Geomark.Tests.Gml.GmlText;
using static Geomark.Tests.Support.Converted;

namespace Geomark.Tests.Gml;

public sealed class GmlOutputTests : IDisposable
{
    private const string Places = """
        {"type":"FeatureCollection","name":"Places","features":[
        {"type":"Feature","id":"a","properties":{"layer":"Stops","code":"007","n":1,"big":12345678901,"x":1.50,"open":true,"note":"<b> & \"c\""},"geometry":{"type":"Point","coordinates":[7.5,51.25]}},
        {"type":"Feature","id":"b","properties":{"layer":"Stops","x":2,"n":null,"code":"8"},"geometry":{"type":"Point","coordinates":[8,52,10]}},
        {"type":"Feature","id":"c","properties":{"layer":"Ways"},"geometry":{"type":"MultiLineString","coordinates":[[[0,1],[2,3]],[[4,5],[6,7]]]}},
        {"type":"Feature","id":"d","properties":{"layer":"Plots"},"geometry":{"type":"Polygon","coordinates":[[[0,0],[9,0],[9,8],[0,0]],[[5,1],[8,4],[8,1],[5,1]]]}}]}
        """;

    private const string Awkward = """
        {"type":"FeatureCollection","members":"3","features":[
        {"type":"Feature","id":17,"properties":{"first name":"A","":"B","_x0020_":"C","geometry":"D","sourceId":"E","größe":1,"tags":["x"],
          "area":[12.5,3],"area@uom":["m2",null],"owner":null,"owner@href":"#o1","odd":null,"odd@href":"100%",
          "address":{"@id":"o1","@kind":"home","street":"Row","floors":[{"n":1},{"n":2,"m":{"deep":true}}]},"layer":"My layer/FeatureCollection"},"geometry":null},
        {"type":"Feature","id":"twice","properties":{"layer":"Other"},"geometry":{"type":"GeometryCollection","geometries":[{"type":"Point","coordinates":[1,2]},{"type":"LineString","coordinates":[[1,2],[3,4]]}]}},
        {"type":"Feature","id":"twice","properties":{"layer":"Other"},"geometry":null},
        {"type":"Feature","id":"geometry.1","properties":{"layer":"Other"},"geometry":null}]}
        """;

    private const string Knots = "<gml:knot><gml:Knot><gml:value>0</gml:value><gml:multiplicity>3</gml:multiplicity><gml:weight>1</gml:weight></gml:Knot></gml:knot>"
        + "<gml:knot><gml:Knot><gml:value>1</gml:value><gml:multiplicity>3</gml:multiplicity><gml:weight>1</gml:weight></gml:Knot></gml:knot>";

    private readonly Scratch _files = new();

    public static TheoryData<GmlVersion> Versions => [GmlVersion.Gml2, GmlVersion.Gml31, GmlVersion.Gml32];

    public static TheoryData<string, string> Shapes => new()
    {
        { "ArcString", Curve("<gml:Arc><gml:posList>50 7 50.001 7.001 50 7.002</gml:posList></gml:Arc>", LatLon) },
        { "GeodesicString", Curve("<gml:GeodesicString><gml:posList>50 7 50.1 7.1</gml:posList></gml:GeodesicString>", LatLon) },
        { "Bezier", Curve($"<gml:Bezier><gml:posList>0 0 10 10 20 0</gml:posList><gml:degree>2</gml:degree>{Knots}</gml:Bezier>", Utm) },
        { "CubicSpline", Curve("<gml:CubicSpline><gml:posList>5700000 3500000 5700010 3500030</gml:posList><gml:vectorAtStart>1 0</gml:vectorAtStart><gml:vectorAtEnd>0 1</gml:vectorAtEnd></gml:CubicSpline>", "srsName='urn:ogc:def:crs:EPSG::31467'") },
        { "OffsetCurve", Curve($"<gml:OffsetCurve><gml:offsetBase>{Line("0 0 10 0")}</gml:offsetBase><gml:distance uom='m'>2</gml:distance></gml:OffsetCurve>", Utm) },
        {
            "Clothoid", Curve("<gml:Clothoid><gml:refLocation><gml:AffinePlacement><gml:location>10 20</gml:location><gml:refDirection>1 0</gml:refDirection><gml:refDirection>0 1</gml:refDirection>"
                + "</gml:AffinePlacement></gml:refLocation><gml:scaleFactor>50</gml:scaleFactor><gml:startParameter>0</gml:startParameter><gml:endParameter>1</gml:endParameter></gml:Clothoid>", Utm)
        },
        { "Ring", $"<gml:Polygon {Utm}><gml:exterior><gml:Ring><gml:curveMember>{Curve("<gml:Circle><gml:posList>0 0 10 10 20 0</gml:posList></gml:Circle>")}</gml:curveMember></gml:Ring></gml:exterior></gml:Polygon>" },
        { "Solid", $"<gml:Solid {Utm} srsDimension='3'><gml:exterior><gml:Shell><gml:surfaceMember>{Polygon("0 0 1 5 0 1 5 5 1 0 0 1")}</gml:surfaceMember></gml:Shell></gml:exterior></gml:Solid>" },
        {
            "Cylinder", $"<gml:Surface {Utm} srsDimension='3'><gml:patches><gml:Cylinder><gml:rows><gml:Row><gml:posList>0 0 0 1 1 0 2 0 0</gml:posList></gml:Row>"
                + "<gml:Row><gml:posList>0 0 3 1 1 3 2 0 3</gml:posList></gml:Row></gml:rows></gml:Cylinder></gml:patches></gml:Surface>"
        },
    };

    private string Output => _files["out.gml"];

    private XDocument Written => XDocument.Load(Output);

    [Fact]
    public void Gml_to_gml_changes_nothing()
    {
        var text = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- head -->\n<a:Set xmlns:a=\"urn:a\" xmlns:g=\"http://www.opengis.net/gml\">\n\t<?note x?><g:featureMember> <!-- c -->\n"
            + "<a:B fid=\"1\"><a:t><![CDATA[<x>]]></a:t><a:e></a:e><a:p><g:Point><g:coordinates>1.0,2e0</g:coordinates></g:Point></a:p></a:B></g:featureMember><a:z/>tail</a:Set>\n";
        Assert.Equal(1, GeoFile.Convert(_files.Write("in.gml", text), Output).FeatureCount);
        Assert.Equal(text, File.ReadAllText(Output));
        GeoFile.Convert(_files.Write("in.zip", Scratch.Zip(("a.gml", text))), _files["unzipped.gml"]);
        Assert.Equal(text, File.ReadAllText(_files["unzipped.gml"]));
        Assert.DoesNotContain("out.xsd", _files.Names);
    }

    [Theory, MemberData(nameof(Versions))]
    public void Gdal_reads_the_same_features(GmlVersion version)
    {
        Write(Places, new() { GmlVersion = version });
        var read = Judges.GdalFeatures(Output).ToDictionary(feature => (string)(feature["properties"]!["gml_id"] ?? feature["properties"]!["fid"])!);
        foreach (var source in JsonNode.Parse(Places)!["features"]!.AsArray())
        {
            var feature = read[(string)source!["id"]!];
            Assert.Equal((string?)source["geometry"]!["type"], (string?)feature["geometry"]!["type"]);
            // GDAL gives every layer heights if the file starts with some.
            Assert.Equal(Positions(source["geometry"]!["coordinates"]), Positions(feature["geometry"]!["coordinates"]).Select(position => position is [_, _, 0] ? position[..2] : position));
            foreach (var (name, value) in source["properties"]!.AsObject().Where(field => field.Key != "layer"))
                Assert.True(JsonNode.DeepEquals(value, feature["properties"]![name]), $"{name} became {feature["properties"]![name]}");
        }
    }

    [Theory, MemberData(nameof(Versions))]
    public void Awkward_names_ids_and_nesting_come_back_as_they_were(GmlVersion version)
    {
        var findings = Write(Awkward, new() { GmlVersion = version });
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(Awkward), FromFile(Output).Json), FromFile(Output).Text);
        Assert.Equal(["gml/id-replaced", "gml/name-escaped"], findings);
    }

    [Fact]
    public void What_xml_cannot_hold_is_reported_and_the_file_stays_valid() => Assert.Equal(["gml/character-replaced", "gml/mixed-types", "gml/value-reshaped"], Write("""
        {"type":"Feature","id":"a","properties":{"v":1,"grid":[[1,2],[3]],"none":[],"bell":"\u0007"},"geometry":{"type":"MultiPoint","coordinates":[]}}
        {"type":"Feature","id":"b","properties":{"v":{"w":2},"grid":"text"},"geometry":{"type":"Point","coordinates":[1,2]}}
        """));

    [Theory]
    [InlineData(GmlVersion.Gml32, null, "urn:ogc:def:crs:EPSG::4326", "51.25 7.5")]
    [InlineData(GmlVersion.Gml2, null, "http://www.opengis.net/gml/srs/epsg.xml#4326", "7.5,51.25")]
    [InlineData(GmlVersion.Gml31, "EPSG:4258", "urn:ogc:def:crs:EPSG::4258", "51.25 7.5")]
    public void The_axis_order_is_that_of_the_name(GmlVersion version, string? crs, string srsName, string position)
    {
        Write(Places, new() { GmlVersion = version, TargetCrs = crs });
        var point = Written.Descendants().First(element => element.Name.LocalName == "Point");
        Assert.Equal((srsName, position), ((string?)point.Attribute("srsName"), point.Value));
    }

    [Theory, MemberData(nameof(Shapes))]
    public void Curves_and_solids_stay_what_they_are(string element, string shape)
    {
        var source = Collection(Site($"<app:shape>{shape}</app:shape><app:label>{Point("1 2")}</app:label>"));
        foreach (var version in new[] { GmlVersion.Gml31, GmlVersion.Gml32 })
        {
            Assert.Empty(Write(source, new() { GmlVersion = version, Layers = ["Site"] }));
            Assert.Contains(Written.Descendants(), each => each.Name.LocalName == element);
            Assert.True(JsonNode.DeepEquals(FromText(source).Feature, FromFile(Output).Feature), FromFile(Output).Text);
        }
        Assert.Equal([element == "Solid" ? "geometry/solid-as-faces" : "geometry/linearised"], Write(source, new() { GmlVersion = GmlVersion.Gml2 }));
    }

    [Theory]
    [InlineData("500000 5700000 500010 5700010 500020 5700000", true)]
    [InlineData("300000 5700000 500000 5900000 700000 5700000", false)]
    public void An_arc_stays_one_in_another_crs_if_it_keeps_its_shape(string positions, bool stays)
    {
        var findings = Write(Collection(Located(Curve($"<gml:Arc><gml:posList>{positions}</gml:posList></gml:Arc>", Utm))), new() { TargetCrs = "EPSG:32633" });
        Assert.Equal(stays, Written.Descendants().Any(element => element.Name.LocalName == "ArcString"));
        Assert.Equal(!stays, findings.Contains("geometry/linearised"));
    }

    [Fact]
    public void Time_and_style_travel_from_kml_and_back()
    {
        Write("""
            <kml xmlns="http://www.opengis.net/kml/2.2"><Placemark><TimeSpan><begin>2020-01-02T03:04:05Z</begin><end>2021-06-07</end></TimeSpan>
            <Style><LineStyle><color>ff0000ff</color><width>3</width></LineStyle></Style><LineString><coordinates>1,2 3,4</coordinates></LineString></Placemark></kml>
            """);
        Assert.Contains("name=\"begin\" type=\"xs:dateTime\"", File.ReadAllText(_files["out.xsd"]), StringComparison.Ordinal);
        GeoFile.Convert(Output, _files["back.kml"]);
        var values = XDocument.Load(_files["back.kml"]).Descendants().Where(element => element.Name.LocalName is "begin" or "end" or "color" or "width").Select(element => element.Value);
        Assert.Equal(["ff0000ff", "3", "2020-01-02T03:04:05Z", "2021-06-07"], values);
    }

    [Fact]
    public void The_schema_appears_with_the_file_or_not_at_all()
    {
        using var shell = new Cli.Shell();
        shell.Files.Write("in.json", Places);
        shell.Files.Write("cut.json", Places[..^60]);
        shell.Files.Write("old.xsd", "mine");
        Assert.Contains("old.xsd: error file/exists", shell.Run("geomark convert in.json old.gml").Errors, StringComparison.Ordinal);
        Assert.Equal(1, shell.Run("geomark convert cut.json cut.gml").ExitCode);
        Assert.Contains("gml/schema-not-written", shell.Run("geomark convert in.json - --to gml").Errors, StringComparison.Ordinal);
        Assert.Equal(2, shell.Run("geomark convert in.json out.kml --gml-version 2").ExitCode);
        Assert.Equal(["cut.json", "in.json", "old.xsd"], shell.Left.Where(name => name != "samples"));
        Assert.Equal("mine", File.ReadAllText(shell.Files["old.xsd"]));
    }

    public void Dispose() => _files.Dispose();

    /// <summary>Converts to a file that must be valid, and gives the rules that were reported.</summary>
    private string[] Write(string input, ConvertOptions? options = null)
    {
        var result = GeoFile.Convert(_files.Write("input", input), Output, (options ?? new()) with { Overwrite = true });
        Judges.AssertValid(Output, _files["out.xsd"]);
        return [.. result.Findings.Findings.Select(finding => finding.Rule).Distinct().Order(StringComparer.Ordinal)];
    }
}
