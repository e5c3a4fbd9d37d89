using Geomark.Features;
using Geomark.Geometries;
using Geomark.Gml;
using static Geomark.Tests.Gml.AppSchema;

namespace Geomark.Tests.Gml;

/// <summary>An application schema overrules what names suggest. GML's own schemas are not at hand in any of these.</summary>
public sealed class GmlRecognitionTests : IDisposable
{
    private const string Loop = $"<app:Loop {GmlText.LonLat}><gml:curveMember><gml:LineString><gml:posList>0 0 1 0</gml:posList></gml:LineString></gml:curveMember>"
        + "<gml:curveMember><gml:LineString><gml:posList>1 0 1 1</gml:posList></gml:LineString></gml:curveMember></app:Loop>";

    private static readonly string Schema = Of(
        Derived("Register", Property("holds", "gml:FeaturePropertyType", "unbounded")),
        Derived("Thing", Property("count", "xs:int") + Property("course", "gml:CurvePropertyType")),
        Derived("Owner", Property("crewMember", "xs:string", "unbounded"), "app:ThingType", "app:Thing"),
        Derived("WasteCollection", Property("day", "xs:string")),
        Derived("CheckPoint", "<xs:element ref='gml:pos'/>"),
        Derived("Loop", "", "gml:CompositeCurveType", "gml:AbstractCurve"));

    private readonly Scratch _files = new();

    public void Dispose() => _files.Dispose();

    [Fact]
    public void Features_need_no_id_geometry_or_member_name_and_collections_may_nest()
    {
        var features = Read("<app:Register gml:id='r'><app:holds><app:Owner><app:count>7</app:count></app:Owner></app:holds>"
            + "<app:holds><app:Register gml:id='inner'><app:holds><app:Thing/></app:holds></app:Register></app:holds></app:Register>");

        Assert.Equal(["Owner", "Thing"], features.Select(feature => feature.Layer));
        Assert.Equal(PropertyKind.Integer, features[0].Properties["count"].Kind);
    }

    [Theory]
    [InlineData("<app:Owner gml:id='o'><app:crewMember>Ann</app:crewMember></app:Owner>", "Owner", "crewMember")]
    [InlineData("<app:WasteCollection><app:day>Monday</app:day></app:WasteCollection>", "WasteCollection", "day")]
    [InlineData("<app:CheckPoint gml:id='c'><gml:pos>1 2</gml:pos></app:CheckPoint>", "CheckPoint", "pos")]
    public void A_feature_is_not_taken_for_the_collection_or_geometry_that_it_looks_like(string xml, string layer, string property)
    {
        var feature = Assert.Single(Read(xml));

        Assert.Equal((layer, null), (feature.Layer, feature.Geometry));
        Assert.EndsWith(property, Assert.Single(feature.Properties).Key);
    }

    [Fact]
    public void A_derived_geometry_is_read_as_its_base()
    {
        // By its children alone it would be a MultiCurve.
        var feature = Assert.Single(Read($"<app:Thing gml:id='t'><app:course>{Loop}</app:course></app:Thing>"));

        Assert.Equal(new Position(1, 1), Assert.IsAssignableFrom<CurveGeometry>(feature.Geometry).EndPoint);
    }

    [Fact]
    public void A_loaded_file_knows_its_features_geometries_and_types()
    {
        var file = GmlFile.Load(Write($"<app:Register gml:id='r'><app:holds><app:Owner><app:count>7</app:count><app:course>{Loop}</app:course></app:Owner></app:holds></app:Register>"));

        var owner = Assert.Single(((AbstractFeatureCollection)file.Root).Features);
        Assert.Equal(["Register", "Owner"], file.Descendants<AbstractFeature>().Select(feature => feature.Element.Name.LocalName));
        Assert.Equal(2, Assert.Single(file.Descendants<CompositeCurve>()).Members.Count);
        Assert.Equal([("count", PropertyKind.Integer)], file.PropertiesOf(owner).Select(property => (property.Key, property.Value.Kind)));
    }

    [Fact]
    public void Types_that_derive_from_each_other_do_not_hang()
    {
        var path = Write("<app:A gml:id='a'><app:next>1</app:next></app:A>");
        _files.Write("data.xsd", Of(Derived("A", "<xs:element ref='app:B'/>", "app:BType", "app:B"), Derived("B", "<xs:element ref='app:A'/>", "app:AType", "app:A")));

        using var reader = GmlReader.Open(path);
        Assert.Equal("A", Assert.Single(reader).Layer);
    }

    private string Write(string xml)
    {
        _files.Write("data.xsd", Schema);
        return _files.Write("data.gml", GmlText.Document(xml));
    }

    private List<Feature> Read(string xml)
    {
        using var reader = GmlReader.Open(Write(xml));
        return [.. reader];
    }
}
