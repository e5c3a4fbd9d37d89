using Geomark.Geometries;
using static Geomark.Tests.Gml.GmlShapes;
using static Geomark.Tests.Gml.GmlText;

namespace Geomark.Tests.Gml;

public class GmlSurfaceTests
{
    private const string Space = $"{Utm} srsDimension='3'";

    [Fact]
    public void A_polygon_has_the_area_inside_its_curves_less_its_holes()
    {
        var circle = $"<gml:Ring><gml:curveMember>{Curve(Element("Circle", "500010 5e6 5e5 5000010 499990 5e6"))}</gml:curveMember></gml:Ring>";
        var polygon = Read($"<gml:Polygon {Utm}><gml:exterior>{circle}</gml:exterior><gml:interior>{Ring("5e5 5e6 500002 5e6 500002 5000003 5e5 5e6")}</gml:interior></gml:Polygon>");
        Assert.Equal((100 * Math.PI) - 3, polygon.Area(), 1e-6);
        Assert.Equal(0, polygon.Length());
    }

    [Fact]
    public void A_slope_is_larger_than_its_plan()
    {
        var roof = Read(Polygon("0 0 0 2 0 0 2 4 3 0 4 3 0 0 0", Space));
        Assert.Equal((10, 8), (roof.Area(), roof.Area(horizontal: true)));
    }

    // The zone from the equator to φ has the area π·b²·(sin φ / (1 − e²·sin²φ) + atanh(e·sin φ) / e).
    [Theory]
    [InlineData("8 50 9 50 9 51 8 51 8 50", 50, 51, 1)]
    [InlineData("179 -10 179 20 -178 20 -178 -10 179 -10", -10, 20, 3)]
    [InlineData("0 80 120 80 -120 80 0 80", 80, 90, 360)]
    [InlineData("-180 -90 180 -90 180 90 -180 90 -180 -90", -90, 90, 360)]
    public void An_area_in_degrees_is_on_the_ellipsoid(string ring, double south, double north, double width)
    {
        const double B = 6356752.314245, E = 0.0818191908426;
        static double Zone(double latitude) => double.SinPi(latitude / 180) is var sin ? Math.PI * B * B * ((sin / (1 - (E * E * sin * sin))) + (Math.Atanh(E * sin) / E)) : 0;
        Assert.Equal(1, Read(Polygon(ring, LonLat)).Area() / ((Zone(north) - Zone(south)) * width / 360), 1e-9);
    }

    [Fact]
    public void A_sphere_has_its_area_volume_and_extent()
    {
        var solid = Read(Solid(Sphere(5)));
        Assert.Equal(100 * Math.PI, solid.Area(), 1e-5);
        Assert.Equal(500 * Math.PI / 3, solid.Volume()!.Value, 1e-5);
        AssertNear(new Bounds(-5, -5, 5, 5), solid.Envelope());
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.02)]
    public void The_faces_of_a_sphere_stay_within_the_deviation_and_close(double deviation)
    {
        var faces = (AggregateGeometry)Read(Solid(Sphere(5))).Linearise(deviation);
        foreach (var corners in faces.Members.Select(face => face.PositionLists.Single().ToArray().Select(corner => Vector3D.Between(new(0, 0, 0), corner)).ToArray()))
        {
            // The distance of the face's plane from the centre, which is positive if it faces outwards.
            Assert.InRange((corners[1] - corners[0]).Cross(corners[2] - corners[0]).Unit.Dot(corners[0]), 5 - deviation, 5);
            Assert.All(corners, corner => Assert.Equal(5, corner.Length, 1e-5));
        }
        Assert.InRange(faces.Volume()!.Value, 4 * Math.PI / 3 * Math.Pow(5 - deviation, 3), 500 * Math.PI / 3);
    }

    [Theory]
    [InlineData("Cylinder", 3, 24 * Math.PI, 36 * Math.PI)]
    [InlineData("Cone", 0, 15 * Math.PI, 12 * Math.PI)]
    public void Cones_and_cylinders_have_their_mantle_and_volume(string kind, int top, double mantle, double volume)
    {
        static string Lid(string row) =>
            $"<gml:PolygonPatch><gml:exterior><gml:Ring><gml:curveMember>{Curve(Element("ArcString", row))}</gml:curveMember></gml:Ring></gml:exterior></gml:PolygonPatch>";
        var grid = $"<gml:{kind}>{Element("row", Round(3, 0))}{Element("row", Round(top, 4))}</gml:{kind}>";

        Assert.Equal(mantle, Read(Surface(grid, Space)).Area(), 1e-6);
        Assert.Equal(volume, Read(Solid(Surface(grid + Lid(Round(3, 0, -1)) + (top > 0 ? Lid(Round(top, 4)) : "")))).Volume()!.Value, 1e-6);
        AssertNear(new Position(0, (3 + top) / 2.0, 2), ((GriddedSurfaceGeometry)Read(Surface(grid, Space))).PointAt(1, 0.5));
    }

    [Fact]
    public void A_cavity_stays_apart_and_is_taken_from_the_volume()
    {
        var solid = (AggregateGeometry)Read(Solid(Surface(string.Concat(Cube(10))), Sphere(1)));
        var straight = (AggregateGeometry)solid.Linearise();

        Assert.Equal(1000 - (4 * Math.PI / 3), solid.Volume()!.Value, 1e-6);
        Assert.Equal((6, 1), (straight.Solids.Single().Exterior.Count, straight.Solids.Single().Interiors.Count));
    }

    [Fact]
    public void Measures_become_fields_and_a_faulty_shell_has_no_volume()
    {
        var (faces, flipped) = (Cube(2), Cube(2, flipsLids: true));
        string[] solids = [.. new[] { faces, faces[1..], flipped }.Select((shell, i) => Located(Solid(Surface(string.Concat(shell))), $"s{i}"))];
        var result = Converted.FromText(Collection(solids), InUtm with { Measures = true });

        Assert.Equal([(24, 8), (20, null), (24, null)], result.Features.Select(feature => ((double)feature["properties"]!["area"]!, (double?)feature["properties"]!["volume"])));
        Assert.Equal(2, result.Findings.Count(finding => finding.Rule == "measures/not-measured"));
    }

    [Fact]
    public void A_grid_with_uneven_rows_is_a_finding() => Assert.Contains(
        "same odd number", Convert(Surface($"<gml:Cone>{Element("row", Round(3, 0))}{Element("row", "0 0 1")}</gml:Cone>", Space)).Finding("geometry/invalid").Message, StringComparison.Ordinal);

    private static string Round(int radius, int z, int sense = 1) => $"{radius} 0 {z} 0 {radius * sense} {z} {-radius} 0 {z} 0 {-radius * sense} {z} {radius} 0 {z}";

    private static string Surface(string patches, string srs = "") => $"<gml:Surface {srs}><gml:patches>{patches}</gml:patches></gml:Surface>";

    private static string Sphere(int radius) =>
        Surface($"<gml:Sphere><gml:rows>{Element("Row", Round(0, -radius))}{Element("Row", Round(radius, 0))}{Element("Row", Round(0, radius))}</gml:rows></gml:Sphere>");

    private static string Solid(string exterior, string? cavity = null) =>
        $"<gml:Solid {Space}><gml:exterior>{exterior}</gml:exterior>{(cavity is null ? "" : $"<gml:interior>{cavity}</gml:interior>")}</gml:Solid>";

    /// <summary>The faces of a cube around the origin, as the bits of their corners.</summary>
    private static string[] Cube(int side, bool flipsLids = false) => Array.ConvertAll(
        [flipsLids ? "01320" : "02310", flipsLids ? "46754" : "45764", "01540", "26732", "04620", "13751"],
        face => $"<gml:PolygonPatch><gml:exterior>{Ring(string.Join(' ', face.SelectMany(corner => new[] { 1, 2, 4 }.Select(bit => ((corner - '0') & bit) == 0 ? -side / 2 : side / 2))))}</gml:exterior></gml:PolygonPatch>");
}
