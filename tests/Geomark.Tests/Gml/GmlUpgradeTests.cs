using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Geomark.Findings;
using Geomark.Gml;
using static Geomark.Tests.Support.Converted;

namespace Geomark.Tests.Gml;

public sealed partial class GmlUpgradeTests : IDisposable
{
    private const string Prefixes = "xmlns:gml='http://www.opengis.net/gml' xmlns:a='urn:a' xmlns:xlink='http://www.w3.org/1999/xlink'";

    private readonly Scratch _files = new();

    [Theory]
    [InlineData("<Point srsName='EPSG:4326'><coordinates>7.50,51</coordinates></Point>", "<Point srsName='EPSG:4326'><pos>7.50 51</pos></Point>")]
    [InlineData("<LineString><coordinates decimal=',' cs=';' ts='|'>1,5;2;3|4;5;6</coordinates></LineString>", "<LineString><posList srsDimension='3'>1.5 2 3 4 5 6</posList></LineString>")]
    [InlineData("<LineString><!-- c --><coord><X>1</X><Y>2</Y></coord><coord><X>3</X><Y>4</Y></coord></LineString>", "<LineString><!-- c --><posList>1 2 3 4</posList></LineString>")]
    [InlineData("<Box><coordinates>1,2 3,4</coordinates></Box>", "<Envelope><lowerCorner>1 2</lowerCorner><upperCorner>3 4</upperCorner></Envelope>")]
    [InlineData("<Point><coordinates>1,2,3,4</coordinates></Point>", "<Point><coordinates>1,2,3,4</coordinates></Point>")]
    [InlineData(
        "<MultiPolygon><polygonMember><Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 1,0 1,1 0,0</coordinates></LinearRing></outerBoundaryIs></Polygon></polygonMember></MultiPolygon>",
        "<MultiSurface><surfaceMember><Polygon><exterior><LinearRing><posList>0 0 1 0 1 1 0 0</posList></LinearRing></exterior></Polygon></surfaceMember></MultiSurface>")]
    [InlineData("<MultiGeometry><pointMember><Point><pos>1 2</pos></Point></pointMember></MultiGeometry>", "<MultiGeometry><geometryMember><Point><pos>1 2</pos></Point></geometryMember></MultiGeometry>")]
    [InlineData("<Solid><exterior><CompositeSurface><surfaceMember/></CompositeSurface></exterior></Solid>", "<Solid><exterior><Shell><surfaceMember/></Shell></exterior></Solid>")]
    [InlineData("<TriangulatedSurface><trianglePatches/></TriangulatedSurface>", "<TriangulatedSurface><patches/></TriangulatedSurface>")]
    [InlineData("<Definition><name codeSpace='urn:c'>A</name></Definition>", "<Definition><identifier codeSpace='urn:c'>A</identifier><name codeSpace='urn:c'>A</name></Definition>")]
    public void Old_forms_become_those_of_gml_32(string old, string expected)
    {
        Upgrade(old.Insert(old.IndexOfAny([' ', '>']), " xmlns='http://www.opengis.net/gml'"));
        Assert.Equal(expected, Declarations().Replace(File.ReadAllText(_files["out.gml"]), "").Replace('"', '\'').Trim());
        Judges.AssertValid(_files["out.gml"], Folders.Shared("schemas/schemas.opengis.net/gml/3.2.1/gml.xsd"));
    }

    [Fact]
    public void Ids_become_unique_names_and_links_follow_them()
    {
        var findings = Upgrade($"""
            <a:Collection {Prefixes}><gml:featureMember><a:B fid="1"><a:p><gml:Point gid="2"><gml:coordinates>1,2</gml:coordinates></gml:Point></a:p></a:B></gml:featureMember>
            <gml:featureMember><a:B fid="1"><a:p xlink:href="#2"/></a:B></gml:featureMember><gml:featureMember><a:B fid="Collection.n1"/></gml:featureMember></a:Collection>
            """);
        var file = GmlFile.Load(_files["out.gml"]);
        Assert.Equal(["Collection.n2", "id.1", "id.2", "id.1.n3", "Collection.n1"], file.Descendants<AbstractGml>().Select(each => each.Id));
        Assert.Contains("href=\"#id.2\"", file.ToXml(), StringComparison.Ordinal);
        Assert.Equal(3, findings.Count("gml/id-replaced"));
    }

    [Theory]
    [InlineData("GML2")]
    [InlineData("GML3")]
    public void What_gdal_wrote_stays_valid_and_keeps_its_features(string format)
    {
        Tool.Output("ogr2ogr", ["-f", "GML", "-dsco", $"FORMAT={format}", _files["in.gml"], _files.Write("in.json", """
            {"type":"FeatureCollection","features":[{"type":"Feature","properties":{"n":5},"geometry":{"type":"MultiPolygon","coordinates":[[[[7,50],[8,50],[8,51],[7,50]]]]}}]}
            """)]);
        GeoFile.Convert(_files["in.gml"], _files["out.gml"], new() { GmlVersion = GmlVersion.Gml32 });
        Judges.AssertValid(_files["out.gml"], _files["out.xsd"]);
        var feature = Assert.Single(Judges.GdalFeatures(_files["out.gml"]));
        Assert.Equal([[7, 50], [8, 50], [8, 51], [7, 50]], Positions(feature["geometry"]!["coordinates"]));
        Assert.Equal(5, (int)feature["properties"]!["n"]!);
        Assert.True(JsonNode.DeepEquals(FromFile(_files["in.gml"]).Feature, FromFile(_files["out.gml"]).Feature));
    }

    [Fact]
    public void A_wfs_response_becomes_one_of_wfs_2()
    {
        Upgrade($"<w:FeatureCollection xmlns:w='http://www.opengis.net/wfs' {Prefixes} numberOfFeatures='2'><gml:boundedBy><gml:Null>unknown</gml:Null></gml:boundedBy>"
            + "<gml:featureMembers><a:B gml:id='x'/><a:B/></gml:featureMembers></w:FeatureCollection>");
        Judges.AssertValid(_files["out.gml"], _files.Write("both.xsd", """
            <schema xmlns="http://www.w3.org/2001/XMLSchema">
              <import namespace="http://www.opengis.net/wfs/2.0" schemaLocation="http://schemas.opengis.net/wfs/2.0/wfs.xsd"/>
              <import namespace="http://www.opengis.net/gml/3.2" schemaLocation="http://schemas.opengis.net/gml/3.2.1/gml.xsd"/>
            </schema>
            """));
        Assert.Equal(2, FromFile(_files["out.gml"]).Features.Length);
        Assert.Contains("numberReturned=\"2\"", File.ReadAllText(_files["out.gml"]), StringComparison.Ordinal);
    }

    [Fact]
    public void A_schema_that_is_not_at_hand_is_reported() => Assert.Equal(1, Upgrade(
        $"<a:B {Prefixes} xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='urn:a gone.xsd' fid='b'/>").Count("gml/not-upgraded"));

    [Fact]
    public void A_space_in_the_address_of_a_service_does_not_part_the_next_namespace_from_its_schema()
    {
        Upgrade($"<a:B {Prefixes} xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' fid='b' "
            + "xsi:schemaLocation='urn:a https://example.org/wfs?format=text/xml; subtype=gml/3.1.1 http://www.opengis.net/gml feature.xsd odd'/>");

        Assert.Contains(
            "=\"urn:a https://example.org/wfs?format=text/xml;%20subtype=gml/3.1.1 http://www.opengis.net/gml/3.2 http://schemas.opengis.net/gml/3.2.1/gml.xsd odd\"",
            File.ReadAllText(_files["out.gml"]), StringComparison.Ordinal);
    }

    [Fact]
    public void The_members_of_a_union_are_renamed_in_the_schema()
    {
        _files.Write("in.xsd", $"""
            <schema xmlns='http://www.w3.org/2001/XMLSchema' {Prefixes} targetNamespace='urn:a'>
            <import namespace='http://www.opengis.net/gml' schemaLocation='http://schemas.opengis.net/gml/3.1.1/base/gml.xsd'/>
            <simpleType name='Height'><union memberTypes='gml:NullEnumeration double'/></simpleType>
            <element name='B'><complexType><simpleContent><extension base='a:Height'><attribute ref='gml:id'/></extension></simpleContent></complexType></element>
            </schema>
            """);

        Upgrade($"<a:B {Prefixes} gml:id='b'>unknown</a:B>");

        Judges.AssertValid(_files["out.gml"], _files["out.xsd"]);
    }

    [Fact]
    public void Other_formats_are_refused() => Assert.Equal("file/format", Assert.Throws<GeomarkException>(() => Upgrade("""{"type":"Point","coordinates":[1,2]}""")).Finding.Rule);

    public void Dispose() => _files.Dispose();

    [GeneratedRegex(" (xmlns(:gml)?|gml:id|ns1:id|xmlns:ns1)=\"[^\"]*\"")]
    private static partial Regex Declarations();

    private FindingLog Upgrade(string text)
    {
        using var reader = GeoFile.Open(_files.Write("in.gml", text));
        reader.UpgradeTo(_files["out.gml"]);
        return reader.Findings;
    }
}
