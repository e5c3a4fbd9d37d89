using static Geomark.Tests.Kml.KmlText;

namespace Geomark.Tests.Kml;

public sealed class GeometryTests
{
    private const string SquareRing = "[[0,0],[4,0],[4,4],[0,4],[0,0]]";

    [Theory]
    [InlineData("<Point><coordinates> 8.5,47.25,400 </coordinates></Point>", "Point", "[8.5,47.25,400]")]
    [InlineData(Line, "LineString", "[[0,0],[1,1]]")]
    [InlineData("<LineString><coordinates>0,0\n\t1,1,5</coordinates></LineString>", "LineString", "[[0,0,0],[1,1,5]]")]
    [InlineData("<LinearRing><coordinates>0,0 4,0 4,4 0,4 0,0</coordinates></LinearRing>", "LineString", SquareRing)]
    [InlineData(Square, "Polygon", $"[{SquareRing}]")]
    [InlineData($"<MultiGeometry>{Point}<MultiGeometry>{Point}</MultiGeometry></MultiGeometry>", "MultiPoint", "[[8,47],[8,47]]")]
    [InlineData($"<GeometryCollection>{Line}</GeometryCollection>", "MultiLineString", "[[[0,0],[1,1]]]")]
    [InlineData($"<MultiGeometry>{Square}</MultiGeometry>", "MultiPolygon", $"[[{SquareRing}]]")]
    [InlineData("<Model><Location><longitude>8</longitude><latitude>47</latitude><altitude>3</altitude></Location></Model>", "Point", "[8,47,3]")]
    public void Each_geometry_converts_without_a_finding(string kml, string type, string coordinates)
    {
        var converted = ConvertPlacemark(kml);
        Converted.AssertJson($"{{'type':'{type}','coordinates':{coordinates}}}", converted.Geometry);
        Assert.Empty(converted.Findings);
    }

    [Fact]
    public void Mixed_members_make_a_collection() => Converted.AssertJson(
        "{'type':'GeometryCollection','geometries':[{'type':'Point','coordinates':[8,47]},{'type':'LineString','coordinates':[[0,0],[1,1]]}]}",
        ConvertPlacemark($"<MultiGeometry>{Point}{Line}</MultiGeometry>").Geometry);

    [Fact]
    public void Digits_stay_as_written() =>
        Assert.Contains("[8.50,47.123456789012345678]", ConvertPlacemark("<Point><coordinates>8.50,47.123456789012345678</coordinates></Point>").Text, StringComparison.Ordinal);

    [Theory]
    [InlineData("8, 47, 1 9, 48, 2", "[[8,47,1],[9,48,2]]")]
    [InlineData("8 ,47 ,1 9 ,48 ,2", "[[8,47,1],[9,48,2]]")]
    [InlineData("8,47 ,1 9,48 ,2", "[[8,47,1],[9,48,2]]")]
    [InlineData("8,47, 9,48,", "[[8,47],[9,48]]")]
    [InlineData("8.5,47,1,9.5,48,2", "[[8.5,47,1],[9.5,48,2]]")]
    public void Stray_commas_and_spaces_are_repaired(string tuples, string expected)
    {
        var converted = ConvertPlacemark($"<LineString><coordinates>{tuples}</coordinates></LineString>");
        Converted.AssertJson(expected, converted.Geometry!["coordinates"]);
        Assert.Equal(["kml/coordinates"], converted.Rules);
    }

    [Theory]
    [InlineData("8,5,47,25,0")]
    [InlineData(",47,0")]
    [InlineData("8,,0")]
    [InlineData("8")]
    [InlineData("47,122")]
    [InlineData("NaN,NaN")]
    [InlineData("1e999,0")]
    public void Unclear_coordinates_are_kept_as_text_and_never_guessed(string tuples)
    {
        var converted = ConvertPlacemark($"<Point><coordinates>{tuples}</coordinates></Point>");
        Assert.Null(converted.Geometry);
        Assert.Equal(tuples, (string?)converted.Properties["Point"]!["coordinates"]);
        Assert.Equal(["geometry/invalid"], converted.Rules);
    }

    [Theory]
    [InlineData("<Point/>")]
    [InlineData("<LineString><coordinates> </coordinates></LineString>")]
    [InlineData("<Polygon><outerBoundaryIs/></Polygon>")]
    [InlineData("<MultiGeometry/>")]
    [InlineData("<gx:Track/>")]
    public void An_empty_geometry_is_null(string kml)
    {
        var converted = ConvertPlacemark(kml);
        Assert.Null(converted.Geometry);
        Assert.Empty(converted.Findings);
    }

    [Theory]
    [InlineData("<Linestring><coordinates>0,0 1,1</coordinates></Linestring>")]
    [InlineData("<LineString><Coordinates>0,0 1,1</Coordinates></LineString>")]
    [InlineData("<LineString><coordinates>5,5 6,6</coordinates><coordinates>0,0 1,1</coordinates></LineString>")]
    [InlineData("<Polygon><LinearRing><coordinates>0,0 1,1 0,1 0,0</coordinates></LinearRing></Polygon>")]
    public void Coordinates_that_give_no_shape_are_reported_and_kept(string kml)
    {
        var converted = ConvertPlacemark(kml);
        Assert.Equal(["geometry/unsupported"], converted.Rules);
        Assert.Contains("0,0 1,1", converted.Properties.ToJsonString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("1,1 1,2 2,2", ",[[1,1],[1,2],[2,2],[1,1]]", "geometry/ring-closed")]
    [InlineData("1,1 2,2 1,1", "", "geometry/invalid")]
    public void A_faulty_hole_does_not_cost_the_polygon(string hole, string expected, string rule)
    {
        var inner = $"<innerBoundaryIs><LinearRing><coordinates>{hole}</coordinates></LinearRing></innerBoundaryIs></Polygon>";
        var converted = ConvertPlacemark(Square.Replace("</Polygon>", inner, StringComparison.Ordinal));
        Converted.AssertJson($"[{SquareRing}{expected}]", converted.Geometry!["coordinates"]);
        Assert.Equal([rule], converted.Rules);
    }

    [Theory]
    [InlineData(Point + Point, "[[8,47],[8,47]]", "kml/structure")]
    [InlineData($"<MultiPolygon>{Square}</MultiPolygon>", $"[[{SquareRing}]]", "kml/structure")]
    [InlineData("<LinearRing><coordinates>0,0 1,1</coordinates></LinearRing>", "[[0,0],[1,1]]", "kml/coordinates")]
    [InlineData("<LineString><coordinates>8,47</coordinates></LineString>", "[8,47]", "kml/coordinates")]
    public void A_geometry_that_is_not_KML_but_is_clear_is_repaired(string kml, string expected, string rule)
    {
        var converted = ConvertPlacemark(kml);
        Converted.AssertJson(expected, converted.Geometry!["coordinates"]);
        Assert.Equal([rule], converted.Rules);
    }

    [Theory]
    [InlineData("Point", "8,47")]
    [InlineData("LineString", "8,47 9,48")]
    public void Details_become_properties_of_one_type(string kind, string tuples) => Converted.AssertJson(
        "{'tessellate':true,'altitudeMode':'absolute'}",
        ConvertPlacemark($"<{kind}><tessellate>1</tessellate><altitudeMode>absolute</altitudeMode><coordinates>{tuples}</coordinates></{kind}>").Properties);

    [Theory]
    [InlineData("<LatLonBox><north>2</north><south>1</south><east>4</east><west>3</west></LatLonBox>", "[[[3,1],[4,1],[4,2],[3,2],[3,1]]]")]
    [InlineData("<LatLonBox><north>1</north><south>-1</south><east>2</east><west>-2</west><rotation>90</rotation></LatLonBox>", "[[[1,-2],[1,2],[-1,2],[-1,-2],[1,-2]]]")]
    [InlineData("<LatLonBox/>", "[[[-180,-90],[180,-90],[180,90],[-180,90],[-180,-90]]]")]
    [InlineData("<gx:LatLonQuad><coordinates>0,0 4,0 4,4 0,4</coordinates></gx:LatLonQuad>", $"[{SquareRing}]")]
    public void A_ground_overlay_is_its_footprint(string extent, string expected)
    {
        var converted = ConvertDocument($"<GroundOverlay><Icon><href>a.png</href></Icon>{extent}</GroundOverlay>");
        Converted.AssertJson(expected, converted.Geometry!["coordinates"]);
        Converted.AssertJson("{'Icon':{'href':'a.png'}}", converted.Properties);
    }

    [Fact]
    public void A_box_whose_east_is_below_its_west_crosses_the_antimeridian()
    {
        var geometry = ConvertDocument("<GroundOverlay><LatLonBox><north>1</north><south>0</south><east>-170</east><west>170</west></LatLonBox></GroundOverlay>").Geometry;
        Assert.Equal([-180, -170, 170, 180], Converted.Positions(geometry).Select(position => position[0]).Distinct().Order());
    }

    [Fact]
    public void A_photo_overlay_is_its_point() => Converted.AssertJson("[8,47]", ConvertDocument($"<PhotoOverlay>{Point}</PhotoOverlay>").Geometry!["coordinates"]);
}
