namespace Geomark.Tests.Core.GeoJson;

public sealed class GeoJsonReaderTests
{
    private const string Point = "{'type':'Point','coordinates':[8,47]}";
    private const string Feature = $"{{'type':'Feature','properties':{{}},'geometry':{Point}}}";
    private const string Ring = "[[0,0],[4,0],[4,4],[0,0]]";

    [Theory]
    [InlineData("{'type':'Point','coordinates':[8,47,400]}")]
    [InlineData("{'type':'MultiPoint','coordinates':[[8,47]]}")]
    [InlineData("{'type':'LineString','coordinates':[[0,0],[1,1]]}")]
    [InlineData("{'type':'MultiLineString','coordinates':[[[0,0],[1,1]]]}")]
    [InlineData($"{{'type':'Polygon','coordinates':[{Ring},[[2,1],[3,2],[3,1],[2,1]]]}}")]
    [InlineData($"{{'type':'MultiPolygon','coordinates':[[{Ring}]]}}")]
    [InlineData($"{{'type':'GeometryCollection','geometries':[{Point}]}}")]
    [InlineData("null")]
    public void A_collection_passes_through_unchanged(string geometry)
    {
        var json = $"{{'type':'FeatureCollection','name':'N','features':[{{'type':'Feature','id':7,'title':'T','properties':{{'a':[1,{{'b':null}}],'layer':'L','t':true}},'geometry':{geometry}}}]}}";
        var converted = Convert(json);
        Converted.AssertJson(json, converted.Json);
        Assert.Empty(converted.Findings);
    }

    [Fact]
    public void Numbers_keep_their_digits() => Assert.Contains(
        """{"n":12345678901234567890123,"x":1.10},"geometry":{"type":"Point","coordinates":[8.10,47]}""",
        Convert("{'type':'Feature','properties':{'n':12345678901234567890123,'x':1.10},'geometry':{'type':'Point','coordinates':[8.10,47]}}").Text,
        StringComparison.Ordinal);

    [Theory]
    [InlineData(Point, 1)]
    [InlineData($"\uFEFF{Feature}\r\n\r\n{Feature}", 2)]
    [InlineData($"\u001e{Feature}\n\u001e{Point}\n", 2)]
    [InlineData($"{{'features':[{Feature},],'type':'FeatureCollection'}}\n{{'type':'FeatureCollection','features':[{Feature}]}}", 2)]
    [InlineData("{'type':'Point','coordinates':[8, /* 1 east */ 47]}", 1)]
    public void Sequences_and_loose_spellings_are_read(string json, int count)
    {
        var features = Convert(json).Features;
        Assert.Equal(count, features.Length);
        Assert.All(features, feature => Converted.AssertJson(Point, feature["geometry"]));
    }

    // One degree along the equator of web Mercator's sphere is 6378137 m × π / 180.
    [Fact]
    public void A_crs_member_counts_even_after_the_features() => Assert.Equal(
        [1, 0],
        Converted.Positions(Convert("{'features':[{'type':'Point','coordinates':[111319.49079327,0]}],'crs':{'type':'name','properties':{'name':'EPSG:3857'}}}").Geometry)[0]);

    [Fact]
    public void NaN_and_Infinity_are_null_wherever_a_buffer_ends()
    {
        const int Count = 5000;
        var converted = Convert(string.Concat(Enumerable.Range(0, Count).Select(index =>
            $"{{'type':'Feature','id':{index},'properties':{{'a':NaN,'b':[-Infinity,Infinity],'c':'\\\\','d':'NaN'}}}}\n")));
        Assert.Equal(Count, converted.Features.Length);
        Assert.All(converted.Features, feature => Converted.AssertJson(@"{'a':null,'b':[null,null],'c':'\\','d':'NaN'}", feature["properties"]));
        Assert.Equal(("geojson/non-finite", new("input", 1, 44)), (converted.Findings[0].Rule, converted.Findings[0].Location));
    }

    [Theory]
    [InlineData("Polygon", "[[[0,0],[4,0],[4,4]]]", $"[{Ring}]", "geometry/ring-closed")]
    [InlineData("Polygon", $"[{Ring},[[1,1],[1,1]]]", $"[{Ring}]", "geometry/invalid")]
    [InlineData("MultiPolygon", $"[[[[1,1],[1,1]]],[],[{Ring}]]", $"[[{Ring}]]", "geometry/invalid")]
    [InlineData("MultiLineString", $"[[[1,1]],{Ring}]", $"[{Ring}]", "geometry/invalid")]
    [InlineData("Point", "[8,47,1,99]", "[8,47,1]", "geometry/extra-ordinates")]
    public void A_faulty_part_does_not_cost_the_geometry(string type, string coordinates, string expected, string rule)
    {
        var converted = Convert($"{{'type':'{type}','coordinates':{coordinates}}}");
        Converted.AssertJson(expected, converted.Geometry!["coordinates"]);
        Assert.Equal([rule], converted.Rules);
    }

    [Theory]
    [InlineData("{'type':'Circle','coordinates':[8,47]}")]
    [InlineData("{'type':'Point','coordinates':['8','47']}")]
    [InlineData("{'type':'Polygon','coordinates':[[0,0],[1,1]]}")]
    [InlineData("{'type':'MultiLineString','coordinates':[[[0,0]]]}")]
    [InlineData("'POINT(8 47)'")]
    public void An_unreadable_geometry_is_kept_among_the_properties(string geometry)
    {
        var converted = Convert($"{{'type':'Feature','geometry':{geometry}}}");
        Assert.Null(converted.Geometry);
        Converted.AssertJson(geometry, converted.Properties["geometry"]);
        Assert.Equal(["geometry/invalid"], converted.Rules);
    }

    [Theory]
    [InlineData("{'type':'Polygon','coordinates':[]}")]
    [InlineData("{'type':'GeometryCollection','geometries':[{'type':'Point','coordinates':[]}]}")]
    public void An_empty_geometry_is_null(string geometry) => Assert.Null(Convert(geometry).Geometry);

    [Theory]
    [InlineData("{'type':'Topology','objects':{}}", "geojson/structure", 1, 1)]
    [InlineData("{'features':[\n  null]}", "geojson/structure", 2, 3)]
    [InlineData($"{Feature}\n{{'type':Feature}}", "geojson/syntax", 2, 9)]
    [InlineData("\n{'type':'Point','coordinates':[500000,5400000]}", "crs/out-of-range", 2, 1)]
    public void What_cannot_be_read_is_refused_at_its_place(string json, string rule, int line, int column)
    {
        var refusal = Converted.Refusal(() => Convert(json));
        Assert.Equal((rule, line, column), (refusal.Rule, refusal.Location.Line, refusal.Location.Column));
    }

    private static Converted Convert(string json) => Converted.FromText(json.Replace('\'', '"'));
}
