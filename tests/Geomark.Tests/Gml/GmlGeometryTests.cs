using static Geomark.Tests.Gml.GmlText;
using static Geomark.Tests.Support.Converted;

namespace Geomark.Tests.Gml;

public class GmlGeometryTests
{
    private const string Triangle = "0 0 1 0 1 1 0 0";
    private const string TriangleJson = "[[[0,0],[1,0],[1,1],[0,0]]]";
    private const string Exterior = $"<gml:exterior><gml:LinearRing><gml:posList>{Triangle}</gml:posList></gml:LinearRing></gml:exterior>";
    private const string Face = $"<gml:Polygon>{Exterior}</gml:Polygon>";
    private const string Origin = "<gml:Point><gml:pos>0 0</gml:pos></gml:Point>";
    private const string First = "<gml:LineString><gml:posList>0 0 1 1</gml:posList></gml:LineString>";
    private const string Second = "<gml:LineString><gml:posList>1 1 2 0</gml:posList></gml:LineString>";

    [Theory]
    [InlineData("Point", "<gml:pos>1 2 3</gml:pos>", "Point", "[1,2,3]")]
    [InlineData("Point", "<gml:coordinates>1,2</gml:coordinates>", "Point", "[1,2]")]
    [InlineData("Point", "<gml:coord><gml:X>1</gml:X><gml:Y>2</gml:Y><gml:Z>3</gml:Z></gml:coord>", "Point", "[1,2,3]")]
    [InlineData("LineString", $"<gml:pos>1 2</gml:pos><gml:pointProperty>{Origin}</gml:pointProperty><gml:pos>3 4</gml:pos>", "LineString", "[[1,2],[0,0],[3,4]]")]
    [InlineData("LineString", "<gml:coordinates decimal=',' cs=' ' ts=';'>1,5 2;3 4,5</gml:coordinates>", "LineString", "[[1.5,2],[3,4.5]]")]
    [InlineData("LineString", "<gml:posList count='2'>1 2 3 4 5 6</gml:posList>", "LineString", "[[1,2,3],[4,5,6]]")]
    [InlineData("LineString", "<gml:posList>\n\t+1e0 .5\n\t2. -0.25\n</gml:posList>", "LineString", "[[1,0.5],[2,-0.25]]")]
    [InlineData("Polygon", "<gml:outerBoundaryIs><gml:LinearRing><gml:coordinates>0,0 9,0 9,9 0,0</gml:coordinates></gml:LinearRing></gml:outerBoundaryIs>"
        + "<gml:innerBoundaryIs><gml:LinearRing><gml:coordinates>5,1 7,3 7,1 5,1</gml:coordinates></gml:LinearRing></gml:innerBoundaryIs>",
        "Polygon", "[[[0,0],[9,0],[9,9],[0,0]],[[5,1],[7,3],[7,1],[5,1]]]")]
    [InlineData("Polygon", $"<gml:exterior><gml:Ring><gml:curveMember>{First}</gml:curveMember><gml:curveMember>{Second}</gml:curveMember>"
        + "<gml:curveMember><gml:LineString><gml:posList>2 0 0 0</gml:posList></gml:LineString></gml:curveMember></gml:Ring></gml:exterior>", "Polygon", "[[[0,0],[2,0],[1,1],[0,0]]]")]
    [InlineData("Surface", $"<gml:patches><gml:PolygonPatch>{Exterior}</gml:PolygonPatch></gml:patches>", "Polygon", TriangleJson)]
    [InlineData("TriangulatedSurface", $"<gml:trianglePatches><gml:Triangle>{Exterior}</gml:Triangle><gml:Triangle>{Exterior}</gml:Triangle></gml:trianglePatches>", "MultiPolygon", $"[{TriangleJson},{TriangleJson}]")]
    [InlineData("OrientableCurve orientation='-'", $"<gml:baseCurve>{First}</gml:baseCurve>", "LineString", "[[1,1],[0,0]]")]
    [InlineData("OrientableSurface", $"<gml:baseSurface>{Face}</gml:baseSurface>", "Polygon", TriangleJson)]
    [InlineData("CompositeCurve", $"<gml:curveMember>{First}</gml:curveMember><gml:curveMember>{Second}</gml:curveMember>", "LineString", "[[0,0],[1,1],[2,0]]")]
    [InlineData("CompositeSurface", $"<gml:surfaceMember>{Face}</gml:surfaceMember>", "MultiPolygon", $"[{TriangleJson}]")]
    [InlineData("MultiPoint", $"<gml:pointMember>{Origin}</gml:pointMember><gml:pointMembers>{Origin}{Origin}</gml:pointMembers>", "MultiPoint", "[[0,0],[0,0],[0,0]]")]
    [InlineData("MultiLineString", $"<gml:lineStringMember>{First}</gml:lineStringMember>", "MultiLineString", "[[[0,0],[1,1]]]")]
    [InlineData("MultiCurve", $"<gml:curveMembers>{First}{Second}</gml:curveMembers>", "MultiLineString", "[[[0,0],[1,1]],[[1,1],[2,0]]]")]
    [InlineData("MultiSurface", $"<gml:surfaceMember><gml:CompositeSurface><gml:surfaceMember>{Face}</gml:surfaceMember></gml:CompositeSurface></gml:surfaceMember>", "MultiPolygon", $"[{TriangleJson}]")]
    [InlineData("Envelope", "<gml:lowerCorner>1 2</gml:lowerCorner><gml:upperCorner>3 4</gml:upperCorner>", "Polygon", "[[[1,2],[3,2],[3,4],[1,4],[1,2]]]")]
    [InlineData("Box", "<gml:coordinates>-170,0 170,1</gml:coordinates>", "Polygon", "[[[-170,0],[0,0],[170,0],[170,1],[0,1],[-170,1],[-170,0]]]")]
    public void Each_kind_converts_without_a_finding(string tag, string content, string type, string coordinates)
    {
        var result = Convert($"<gml:{tag} {LonLat}>{content}</gml:{tag.Split(' ')[0]}>");
        AssertJson($"{{'type':'{type}','coordinates':{coordinates}}}", result.Geometry);
        Assert.Empty(result.Findings);
    }

    [Fact]
    public void Mixed_members_give_a_geometry_collection() => AssertJson(
        "{'type':'GeometryCollection','geometries':[{'type':'Point','coordinates':[0,0]},{'type':'LineString','coordinates':[[0,0],[1,1]]}]}",
        Convert($"<gml:MultiGeometry {LonLat}><gml:geometryMember>{Origin}</gml:geometryMember><gml:geometryMember>{First}</gml:geometryMember></gml:MultiGeometry>").Geometry);

    [Fact]
    public void A_solid_becomes_the_faces_of_all_its_shells_and_says_so()
    {
        const string shell = $"<gml:Shell><gml:surfaceMember>{Face}</gml:surfaceMember></gml:Shell>";
        var result = Convert($"<gml:MultiSolid {LonLat}><gml:solidMember><gml:Solid><gml:exterior>{shell}</gml:exterior><gml:interior>{shell}</gml:interior></gml:Solid></gml:solidMember></gml:MultiSolid>");
        AssertJson($"{{'type':'MultiPolygon','coordinates':[{TriangleJson},{TriangleJson}]}}", result.Geometry);
        Assert.Equal(["geometry/solid-as-faces"], result.Rules);
    }

    [Fact]
    public void Untransformed_digits_pass_through() => Assert.Contains("[7.10,50.123456789012345678]", Convert(Point("50.123456789012345678 7.10", LatLon)).Text, StringComparison.Ordinal);

    [Fact]
    public void A_derived_geometry_keeps_what_it_adds()
    {
        var result = Convert($"<app:ElevatedPoint {LonLat}><gml:pos>1 2</gml:pos><app:elevation uom='FT'>30</app:elevation></app:ElevatedPoint>");
        AssertJson("{'type':'Point','coordinates':[1,2]}", result.Geometry);
        AssertJson("{'elevation':'30','elevation@uom':'FT'}", result.Properties["shape"]);
    }

    [Theory]
    [InlineData("<gml:posList>1.5,2 3,4</gml:posList>", "[[1.5,2],[3,4]]", "gml/coordinates")]
    [InlineData("<gml:coordinates>1, 2 3 ,4</gml:coordinates>", "[[1,2],[3,4]]", "gml/coordinates")]
    [InlineData("<gml:coordinates>1 2,3 4</gml:coordinates>", "[[1,2],[3,4]]", "gml/coordinates")]
    [InlineData("<gml:coordinates>1 2 3 4</gml:coordinates>", "[[1,2],[3,4]]", "gml/coordinates")]
    [InlineData("<gml:coordinates>1,2 3,4,5</gml:coordinates>", "[[1,2,0],[3,4,5]]", "gml/coordinates")]
    [InlineData("<gml:posList>1 2 3 4 5 6 7 8 9</gml:posList>", "[[1,2,3],[4,5,6],[7,8,9]]", "gml/dimension")]
    [InlineData("<gml:posList srsDimension='4'>1 2 3 4 5 6 7 8</gml:posList>", "[[1,2,3],[5,6,7]]", "geometry/extra-ordinates")]
    [InlineData("<gml:posList>1 90.0001 2 89</gml:posList>", "[[1,90],[2,89]]", "geometry/past-pole")]
    public void Clear_faults_in_positions_are_put_right_and_reported(string positions, string coordinates, string rule)
    {
        var result = Convert($"<gml:LineString {LonLat}>{positions}</gml:LineString>");
        AssertJson(coordinates, result.Geometry!["coordinates"]);
        Assert.Equal([rule], result.Rules);
        Assert.Equal(2, result.Finding(rule).Location.Line);
    }

    [Fact]
    public void An_open_ring_is_closed_once()
    {
        var result = Convert(Polygon("0 0 1 0 1 1", LonLat));
        AssertJson(TriangleJson, result.Geometry!["coordinates"]);
        Assert.Contains("(1, 1)", result.Finding("geometry/ring-closed").Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("2 0 1 1", "LineString", "[[0,0],[1,1],[2,0]]")]
    [InlineData("5 5 6 6", "MultiLineString", "[[[0,0],[1,1]],[[5,5],[6,6]]]")]
    public void Members_that_do_not_follow_on_are_reported(string second, string type, string coordinates)
    {
        var result = Convert($"<gml:CompositeCurve {LonLat}><gml:curveMember>{First}</gml:curveMember><gml:curveMember>{Line(second)}</gml:curveMember></gml:CompositeCurve>");
        AssertJson($"{{'type':'{type}','coordinates':{coordinates}}}", result.Geometry);
        Assert.Equal(["gml/curve-gap"], result.Rules);
    }

    [Theory]
    [InlineData("LineString", "<gml:posList>1,5 2,5 3,5 4,5</gml:posList>", "geometry/invalid", "'1,5'")]
    [InlineData("LineString", "<gml:posList>1 2 NaN 4</gml:posList>", "geometry/invalid", "'NaN'")]
    [InlineData("LineString", "<gml:posList srsDimension='3'>1 2 3 4</gml:posList>", "geometry/invalid", "4 numbers")]
    [InlineData("LineString", "<gml:posList>1 2</gml:posList>", "geometry/invalid", "two positions")]
    [InlineData("LineString", "<app:posList>1 2 3 4</app:posList>", "geometry/invalid", "namespace")]
    [InlineData("Polygon", $"{Exterior}{Exterior}", "geometry/invalid", "has 2")]
    [InlineData("Polygon", "<gml:exterior><gml:LinearRing><gml:posList>1 2 3 4 1 2</gml:posList></gml:LinearRing></gml:exterior>", "geometry/invalid", "three corners")]
    [InlineData("Curve", "<gml:segments><gml:Arc><gml:posList>1 2 3 4</gml:posList></gml:Arc></gml:segments>", "geometry/invalid", "odd number")]
    [InlineData("Curve", "<gml:segments><gml:Circle><gml:posList>1 1 2 2 3 3</gml:posList></gml:Circle></gml:segments>", "geometry/invalid", "in a line")]
    [InlineData("Curve", "<gml:segments><gml:CubicSpline><gml:posList>1 2 3 4 5 6</gml:posList></gml:CubicSpline></gml:segments>", "geometry/invalid", "vectorAtStart")]
    public void A_geometry_that_cannot_be_read_keeps_its_feature_and_its_xml(string tag, string content, string rule, string cause)
    {
        var result = FromText(Collection(Located($"<gml:{tag} {LonLat}>{content}</gml:{tag}>"), Located(Point("1 2"), "s2")));
        Assert.Null(result.Features[0]["geometry"]);
        Assert.NotNull(result.Features[0]["properties"]!["shape"]![tag]);
        Assert.NotNull(result.Features[1]["geometry"]);
        Assert.Contains(cause, result.Finding(rule).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void One_faulty_member_does_not_cost_the_others()
    {
        var result = Convert($"<gml:MultiCurve {LonLat}><gml:curveMember>{Line("7 8")}</gml:curveMember><gml:curveMember>{First}</gml:curveMember></gml:MultiCurve>");
        AssertJson("[[[0,0],[1,1]]]", result.Geometry!["coordinates"]);
        AssertJson("{'LineString':{'posList':'7 8'}}", result.Properties["shape"]);
        Assert.Equal(["geometry/invalid"], result.Rules);
    }
}
