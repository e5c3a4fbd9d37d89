using System.Text.Json.Nodes;
using System.Xml.Linq;
using Geomark.Findings;
using Geomark.Gml;
using Geomark.Tests.Gml.Schemas;
using static Geomark.Tests.Gml.GmlText;
using static Geomark.Tests.Support.Converted;

namespace Geomark.Tests.Gml;

/// <summary>The schema that a conversion writes keeps the rules for application schemas (GML 3.1, A.4.2).</summary>
public sealed class GeneratedSchemaTests : IDisposable
{
    private const string Nested = """
        {"type":"FeatureCollection","@made":"today","owner":{"name":"Town","since":1990},"features":[
        {"type":"Feature","id":"a","properties":{"@class":"x","@descriptionFormat":"mine","geometryName":"mine","descriptionFormat":"html","Object":1,
          "address":{"@id":"o1","@href":"#a","street":"Row","floors":[{"n":1},{"n":2,"m":{}}]},"part":{"Wall":{"@id":"w1","height":2.5,"door":{"Door":{"@open":true}}}},
          "one":{"Object":{"n":1}},"other":{"List":{"item":1}},"grid":[[1,2],[],[3]],"deep":[[[1],[2]],[[3]]],"rows":[[{"n":1}]],
          "next":null,"next@href":"#b","next@nilReason":"unknown","last":null,"last@href":"#b","last@nilReason":"100%","layer":"Houses"},"geometry":{"type":"Point","coordinates":[7,51]}},
        {"type":"Feature","id":"b","properties":{"address":{"street":"Lane"},"part":{"Roof":{"pitch":30}},"layer":"Houses"},"geometry":{"type":"Point","coordinates":[8,52]}},
        {"type":"Feature","id":"c","properties":{"lanes":2,"layer":"Roads"},"geometry":{"type":"LineString","coordinates":[[7,51],[8,52]]}}]}
        """;

    private const string Described = """
        <kml xmlns="http://www.opengis.net/kml/2.2"><Placemark><description><![CDATA[<b>Mill</b>]]></description>
        <ExtendedData><Data name="code"><value>12</value></Data></ExtendedData><Point><coordinates>7,51</coordinates></Point></Placemark></kml>
        """;

    private readonly Scratch _files = new();

    private string Output => _files["out.gml"];

    public void Dispose() => _files.Dispose();

    [Theory, MemberData(nameof(GmlOutputTests.Versions), MemberType = typeof(GmlOutputTests))]
    public void Objects_attributes_and_lists_of_lists_come_back_as_they_were(GmlVersion version)
    {
        Write(_files.Write("in.json", Nested), version);

        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(Nested), FromFile(Output).Json), FromFile(Output).Text);
    }

    [Theory]
    [InlineData("trails.kml", GmlVersion.Gml32)]
    [InlineData("trails.kml", GmlVersion.Gml31)]
    [InlineData("trails.kml", GmlVersion.Gml2)]
    [InlineData("parcels.gml", GmlVersion.Gml31)]
    [InlineData("ferry.gml", GmlVersion.Gml32)]
    [InlineData("valley.gml", GmlVersion.Gml32)]
    public void Gdal_shows_every_layer_of_a_sample(string sample, GmlVersion version) => AssertGdalCounts(Path.Combine(Folders.Root, "samples", sample), version);

    [Theory]
    [InlineData("gml/aixm-donlon/digitalNOTAM/DN_NAV.UNS_all_components.xml")]
    [InlineData("gml/citygml3/Building/Building_CityGML3.0_LOD2_with_several_attributes.gml")]
    [InlineData("gml/gdal/gml/citygml_lod2_713_5322.xml")]
    public void Gdal_shows_every_layer_of_a_real_file(string path) => AssertGdalCounts(Folders.Shared($"corpus/{path}"), GmlVersion.Gml32);

    [Theory]
    [InlineData("<app:area uom='m2'>12</app:area>")]
    [InlineData("<app:address><app:street>Row</app:street><app:number>1</app:number></app:address>")]
    [InlineData($"<app:body><gml:Solid {Utm} srsDimension='3'><gml:exterior><gml:Shell><gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>"
        + "<gml:posList>0 0 1 5 0 1 5 5 1 0 0 1</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember></gml:Shell></gml:exterior></gml:Solid></app:body>")]
    public void A_layer_that_is_not_flat_hides_no_other(string property) =>
        AssertGdalCounts(_files.Write("in.gml", Collection(Site(property), $"<app:Well gml:id='w'><app:at>{Point("1 2", Utm)}</app:at></app:Well>")), GmlVersion.Gml32);

    [Fact]
    public void Gdal_names_a_nested_field_as_the_source_does()
    {
        Write(_files.Write("in.json", Nested), GmlVersion.Gml32);

        var house = Judges.GdalFeatures(Output, "Houses")[0]["properties"]!;
        Assert.Equal(("Row", 2.5), ((string?)house["street"], (double?)house["height"]));
    }

    [Fact]
    public void Html_is_marked_by_a_property_and_gdal_keeps_the_types()
    {
        Write(_files.Write("in.kml", Described), GmlVersion.Gml32);

        AssertJson("'12'", Judges.GdalFeatures(Output)[0]["properties"]!["code"]);
        using var reader = GeoFile.Open(Output);
        var feature = Assert.Single(reader);
        Assert.True(feature.HasHtmlDescription);
        Assert.Equal(["description", "code"], feature.Properties.Select(field => field.Key));
    }

    [Fact]
    public void An_object_that_has_a_name_gets_no_other_around_it()
    {
        Write(_files.Write("in.json", Nested), GmlVersion.Gml32);

        string[] ValuesOf(string property) => [.. XDocument.Load(Output).Descendants().Where(each => each.Name.LocalName == property).Elements().Select(each => each.Name.LocalName)];
        Assert.Equal(["Wall", "Roof"], ValuesOf("part"));
        Assert.Equal(["Object", "Object"], ValuesOf("address"));
    }

    [Theory]
    [InlineData("3.1")]
    [InlineData("3.2")]
    public void The_schema_of_a_topology_has_no_findings(string version)
    {
        using var shell = new Cli.Shell();

        shell.Output($"geomark gml topology samples/parcels.gml net.gml --gml-version {version}");

        Judges.AssertValid(shell.Files["net.gml"], shell.Files["net.xsd"]);
        Assert.Empty(SchemaTools.Check(shell.Files["net.xsd"]).Findings);
    }

    [Fact]
    public void The_first_form_of_generated_gml_still_opens_whole()
    {
        var path = _files.Write("old.gml", $"""
            <app:FeatureCollection gml:id="collection" xmlns:app="urn:geomark:1:features" xmlns:gml="http://www.opengis.net/gml/3.2"><app:featureMember>
            <app:My_x0020_layer gml:id="feature.1" geometryName="axis" descriptionFormat="html" kind="k"><app:geometry>{Point("1 2")}</app:geometry><app:sourceId>a b</app:sourceId>
            <app:geometryName>mine</app:geometryName><app:descriptionFormat>html</app:descriptionFormat><app:a><app:Object><app:n>1</app:n></app:Object></app:a>
            </app:My_x0020_layer></app:featureMember></app:FeatureCollection>
            """);

        using var reader = GeoFile.Open(path);
        var feature = Assert.Single(reader);
        Assert.Equal(("a b", "axis", true), (feature.Id.Text, feature.GeometryName, feature.HasHtmlDescription));
        AssertJson("{'@kind':'k','geometryName':'mine','descriptionFormat':'html','a':{'Object':{'n':'1'}},'layer':'My layer'}", FromFile(path).Properties);
    }

    private void AssertGdalCounts(string input, GmlVersion version)
    {
        Write(input, version);

        using var source = GeoFile.Open(input);
        var layers = JsonNode.Parse(Tool.Output("ogrinfo", ["-json", "-so", "-al", Output]))!["layers"]!.AsArray();
        Assert.Equal(source.CountBy(feature => feature.Layer ?? "").Select(layer => layer.Value).Order(), layers.Select(layer => (int)layer!["featureCount"]!).Order());
    }

    /// <summary>Converts to a file that is valid, with a schema that breaks no rule. The names of the source's fields may break a convention.</summary>
    private void Write(string input, GmlVersion version)
    {
        // With a filter, GML passes through features as any other format does.
        GeoFile.Convert(input, Output, new() { GmlVersion = version, SplitDescription = input.EndsWith(".gml", StringComparison.Ordinal) || input.EndsWith(".xml", StringComparison.Ordinal) });
        Judges.AssertValid(Output, _files["out.xsd"]);
        Assert.DoesNotContain(SchemaTools.Check(_files["out.xsd"]).Findings, finding => finding.Rule != "schema/name" || finding.Severity == Severity.Error);
    }
}
