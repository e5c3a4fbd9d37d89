using Geomark.Crs;
using Geomark.Findings;
using Geomark.Geometries;
using Geomark.Kml;
using static Geomark.Tests.Kml.KmlText;
using static Geomark.Tests.Kml.SceneText;

namespace Geomark.Tests.Kml;

public sealed class InterpolationTests
{
    private const string Absolute = "<altitudeMode>absolute</altitudeMode>";
    private const string Relative = "<altitudeMode>relativeToGround</altitudeMode>";
    private const string Draped = "<tessellate>1</tessellate>";

    private static readonly ConvertOptions Tessellated = new() { Tessellate = true, MaxDeviation = 10 };
    private static readonly Terrain Coast = new() { Ground = (_, _) => 10, SeaFloor = (_, _) => -50 };

    [Theory]
    [InlineData(Absolute)]
    [InlineData(Absolute + Draped)]
    [InlineData(Relative)]
    [InlineData(Relative + Draped)]
    public void A_line_in_the_air_is_straight_in_the_geocentric_CRS_of_PROJ(string mode)
    {
        var line = Converted.Positions(ConvertPlacemark(LineString(mode, "-135,30,500000 -80,30,500000"), Tessellated).Geometry);
        var middles = line.Zip(line.Skip(1), (a, b) => a.Zip(b, (p, q) => (p + q) / 2).ToArray());
        var input = string.Concat(line.Concat(middles).Select(p => FormattableString.Invariant($"{p[1]} {p[0]} {p[2]}\n")));
        var points = Tool.Numbers("cs2cs", ["-f", "%.4f", "EPSG:4979", "EPSG:4978"], input).Select(p => new Vector3D(p[0], p[1], p[2])).ToArray();

        var offsets = Array.ConvertAll(points, point => (point - points[0]).Cross((points[line.Length - 1] - points[0]).Unit).Length);
        Assert.InRange(offsets[..line.Length].Max(), 0, 0.001);
        Assert.InRange(offsets[line.Length..].Max(), 1, 10);
    }

    [Fact]
    public void A_clamped_line_cuts_through_the_earth_between_its_grounded_ends()
    {
        var line = Converted.Positions(ConvertPlacemark(LineString("", "0,0,900 10,0,900"), Tessellated).Geometry);
        Assert.Equal((0, 0), (line[0][2], line[^1][2]));
        Assert.Equal(Radius * (Math.Cos(double.DegreesToRadians(5)) - 1), line.Min(p => p[2]), 0.001);
    }

    [Fact]
    public void A_draped_line_stays_on_the_ground_in_the_plane_through_the_centre()
    {
        static double Tan(double degrees) => Math.Tan(double.DegreesToRadians(degrees));
        var line = Converted.Positions(ConvertPlacemark(LineString(Draped, "-30,45,900 30,45,0"), Tessellated).Geometry);
        Assert.InRange(line.Length, 100, 1000);
        Assert.All(line, p => Assert.Equal(0, p[2]));
        Assert.All(line, p => Assert.Equal(Math.Cos(double.DegreesToRadians(p[0])) / Math.Sqrt(0.75), Tan(p[1]), 1e-9));
    }

    [Theory]
    [InlineData("0,80 180,80")]
    [InlineData("0,0 180,0")]
    public void A_draped_line_may_go_over_the_pole(string coordinates) =>
        Assert.Equal(90, Converted.Positions(ConvertPlacemark(LineString(Draped, coordinates), Tessellated).Geometry).Max(p => p[1]), 1e-4);

    [Fact]
    public void A_draped_line_is_cut_at_the_antimeridian()
    {
        var converted = ConvertPlacemark(LineString(Draped, "170,50 -175,50"), Tessellated);
        Assert.Equal(2, converted.Geometry!["coordinates"]!.AsArray().Count);
        Assert.All(Converted.Positions(converted.Geometry), p => Assert.InRange(Math.Abs(p[0]), 170, 180));
    }

    [Theory]
    [InlineData("")]
    [InlineData(Draped)]
    public void A_clamped_polygon_is_straight_in_longitude_and_latitude(string mode) => Converted.AssertJson(
        "[[[-135,78,0],[-135,12,0],[-45,12,0],[-135,78,0]]]", ConvertPlacemark(Polygon(mode, "-135,78,3 -135,12,3 -45,12,3 -135,78,3"), Tessellated).Geometry!["coordinates"]);

    [Fact]
    public void A_polygon_in_the_air_is_a_plane()
    {
        var polygon = First<Polygon>(Polygon(Absolute, "-1,0,0 0,-1,0 1,0,0 0,1,0 -1,0,0"));
        Assert.Equal(Radius * (Math.Cos(double.DegreesToRadians(1)) - 1), polygon.AltitudeAt(0, 0)!.Value, 7.0);
        Assert.Null(polygon.AltitudeAt(0.9, 0.9));
        Assert.Equal(10, First<Polygon>(Square).AltitudeAt(1, 1, Coast));
    }

    [Fact]
    public void A_draped_line_climbs_a_hill_as_small_as_the_resolution()
    {
        var hill = new Terrain { Ground = (x, _) => Math.Max(0, 100 - (Math.Abs(x - 0.1) * East)), Resolution = 50 };
        var line = (LineGeometry)First<LineString>(LineString(Draped, "0,0 1,0")).ToGeometry(new() { Tessellate = true, Terrain = hill })!;
        Assert.Equal(100, line.Positions.ToArray().Max(p => p.Z!.Value), 0.1);
    }

    [Theory]
    [InlineData("", 10)]
    [InlineData(Relative, 17)]
    [InlineData(Absolute, 7)]
    [InlineData("<gx:altitudeMode>clampToSeaFloor</gx:altitudeMode>", -50)]
    [InlineData(Absolute + "<seaFloorAltitudeMode>relativeToSeaFloor</seaFloorAltitudeMode>", -43)]
    public void Modes_and_offsets_give_heights_above_the_geoid(string mode, double height)
    {
        var converted = ConvertPlacemark(LineString($"<gx:altitudeOffset>2</gx:altitudeOffset>{mode}", "0,0,5 0.0001,0,5"), Tessellated with { Terrain = Coast });
        Assert.All(Converted.Positions(converted.Geometry), p => Assert.Equal(height, p[2]));
        Converted.AssertJson("{'altitudeMode':'absolute'}", converted.Properties);
    }

    [Fact]
    public void The_offset_of_an_outer_ring_lifts_its_holes()
    {
        var polygon = First<Polygon>($"""
            <Polygon>{Absolute}<outerBoundaryIs><LinearRing><coordinates>0,0,1 4,0,1 4,4,1 0,0,1</coordinates><altitudeOffset>20</altitudeOffset></LinearRing></outerBoundaryIs>
            <innerBoundaryIs><LinearRing><coordinates>2,1,1 3,1,1 3,2,1 2,1,1</coordinates></LinearRing></innerBoundaryIs></Polygon>
            """);
        Assert.Equal([21, 21], ((PolygonGeometry)polygon.ToGeometry(new())!).Rings.Select(ring => ring.StartPoint.Z));
        Assert.Equal(1, ((PolygonGeometry)polygon.ToGeometry()!).Rings[0].StartPoint.Z);
    }

    [Fact]
    public void The_geoid_lifts_a_position_off_the_ellipsoid() => Assert.Equal(new(Radius + 47, 0, 0), Geocentric.Of(new(0, 0, 30), new() { Geoid = (_, _) => 17 }));

    [Fact]
    public void The_CRS_of_Annex_B_is_known_by_its_name() =>
        Assert.Equal(CoordinateReferenceSystem.Parse("EPSG:4326+5773").Name, CoordinateReferenceSystem.Parse("http://www.opengis.net/def/crs/OGC/0/LonLat84_5773").Name);

    [Fact]
    public void A_point_is_extruded_towards_the_centre_of_the_earth()
    {
        var line = Converted.Positions(ConvertPlacemark($"<Point><extrude>1</extrude>{Absolute}<coordinates>8,45,1000</coordinates></Point>", new() { Extrude = true }).Geometry);
        // At 45° the way to the centre leaves the vertical by 0.1924°, so the foot lies 3.36 m nearer the pole.
        Assert.Equal(3.358, (line[0][1] - 45) * 111132, 0.01);
        Assert.Equal([8, 0, 8, 45, 1000], new[] { line[0][0], line[0][2] }.Concat(line[1]));
    }

    [Theory]
    [InlineData(Absolute, "0,0,9 1,0,9 1,1,9 0,1,9 0,0,9", 5)]
    [InlineData("", "0,0,9 1,0,9 1,1,9 0,1,9 0,0,9", 1)]
    public void An_extruded_rectangle_has_five_faces_unless_it_is_clamped(string mode, string ring, int faces) =>
        Assert.Equal(faces * 5, Converted.Positions(ConvertPlacemark(Polygon($"<extrude>1</extrude>{mode}", ring), new() { Extrude = true }).Geometry).Length);

    [Fact]
    public void A_wall_is_cut_at_the_antimeridian()
    {
        var walls = ConvertPlacemark(LineString($"<extrude>1</extrude>{Absolute}", "179,0,9 -179,0,9"), new() { Extrude = true }).Geometry!["coordinates"]!;
        Converted.AssertJson("[[[[179,0,0],[180,0,0],[180,0,9],[179,0,9],[179,0,0]]],[[[-180,0,0],[-179,0,0],[-179,0,9],[-180,0,9],[-180,0,0]]]]", walls);
    }

    [Fact]
    public void Too_many_positions_are_refused() => Assert.Equal(
        "limit/points", Converted.Refusal(() => ConvertPlacemark(LineString(Draped, "0,50 90,50"), new() { Tessellate = true, Limits = new() { Points = 100 } })).Rule);

    [Fact]
    public void A_bad_geometry_throws_unless_there_is_a_log()
    {
        var (placemark, findings) = (First<Placemark>($"<Placemark>{LineString("", "0,0 1,95")}</Placemark>"), new FindingLog());
        Assert.Throws<GeomarkException>(() => placemark.ToGeometry());
        Assert.Null(placemark.ToGeometry(findings: findings));
        Assert.Single(findings.Findings);
    }

    private static string LineString(string mode, string coordinates) => $"<LineString>{mode}<coordinates>{coordinates}</coordinates></LineString>";

    private static string Polygon(string mode, string ring) => $"<Polygon>{mode}<outerBoundaryIs><LinearRing><coordinates>{ring}</coordinates></LinearRing></outerBoundaryIs></Polygon>";
}
