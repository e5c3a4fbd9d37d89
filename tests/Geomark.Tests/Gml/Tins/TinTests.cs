using Geomark.Findings;
using Geomark.Geometries;
using Geomark.Gml;
using Geomark.Validation;

namespace Geomark.Tests.Gml;

/// <summary>Most tests shape a square of 100 m whose corners lie at a height of 0. Values are worked out by hand.</summary>
public class TinTests
{
    private const string Inner = "40 40 8 60 40 8 60 60 8 40 60 8 40 40 8";

    [Theory]
    [InlineData("breakline")]
    [InlineData("softBreak")]
    [InlineData("controlContour")]
    public void The_heights_of_a_line_hold_all_along_it(string type)
    {
        var tin = Read(Tin(Part(type, GmlText.Line("10 50 9 90 50 9")), Part("groupSpot", Points("50 45 0 50 55 0"))));

        Assert.Equal(9, tin.HeightAt(50, 50));
        Assert.Equal(4.5, tin.HeightAt(50, 52.5)!.Value, 1e-9);
    }

    [Theory]
    [InlineData("breakVoid", TriangleKind.Void, 4)]
    [InlineData("void", TriangleKind.Void, 4)]
    [InlineData("drapeVoid", TriangleKind.Void, 0)]
    [InlineData("hole", TriangleKind.Hole, 0)]
    public void An_area_hides_its_triangles_and_has_its_own_heights_or_the_surfaces(string type, TriangleKind kind, double halfWay)
    {
        var tin = Read(Tin(Part(type, GmlText.Polygon(Inner))));

        Assert.Equal((kind, null), (tin.KindAt(50, 50), tin.HeightAt(50, 50)));
        Assert.Equal(halfWay, tin.HeightAt(20, 20)!.Value, 1e-9);
        Assert.Equal(9600, tin.ToGeometry()!.ToNetTopologySuite().Area, 1e-6);
    }

    [Fact]
    public void A_boundary_a_stop_line_and_a_longest_side_take_triangles_away()
    {
        Assert.Equal(400, Read(Tin(Part("boundary", GmlText.Polygon(Inner)))).ToGeometry()!.ToNetTopologySuite().Area, 1e-6);

        var stopped = Read(Tin(Part("groupSpot", Points("50 50 1")), Part("stopLine", GmlText.Line("45 10 0 55 10 0"))));
        Assert.Null(stopped.HeightAt(50, 10));
        Assert.Equal(0.2, stopped.HeightAt(50, 90)!.Value, 1e-9);

        var near = Read(Tin(Part("groupSpot", Points("10 0 0 0 10 0")), "<tin:maxLength uom='m'>20</tin:maxLength>"));
        Assert.Equal(50, near.ToGeometry()!.ToNetTopologySuite().Area, 1e-6);
    }

    [Fact]
    public void Crossing_break_lines_are_named_in_a_conversion_and_in_validation()
    {
        using var files = new Scratch();
        var path = files.Write("a.gml", Tin(Part("breakline", GmlText.Line("10 50 9 90 50 9"), "ridge"), Part("breakline", GmlText.Line("50 10 1 50 90 1"), "ditch")));

        Assert.Matches("ditch.*ridge|ridge.*ditch", Converted.FromFile(path, GmlText.InUtm).Finding("tin/crossing").Message);
        Assert.Matches("ditch.*ridge|ridge.*ditch", Assert.Single(Validator.Validate(path).Findings, finding => finding.Rule == "gml/tin").Message);
    }

    [Fact]
    public void A_Tin_of_GML_31_gets_valid_triangles()
    {
        using var files = new Scratch();
        var text = $"<gml:Tin xmlns:gml='http://www.opengis.net/gml' {GmlText.Utm} srsDimension='3'><gml:trianglePatches/><gml:breakLines><gml:LineStringSegment><gml:posList>0 0 0 100 100 10</gml:posList></gml:LineStringSegment></gml:breakLines>"
            + "<gml:maxLength uom='m'>500</gml:maxLength><gml:controlPoint><gml:posList>0 0 0 100 0 0 100 100 10 0 100 0</gml:posList></gml:controlPoint></gml:Tin>";
        using (var reader = GeoFile.Open(files.Write("a.gml", text)))
            Assert.Equal(1, reader.Triangulate(files["b.gml"]));

        Judges.AssertValid(files["b.gml"], Folders.Shared("schemas/schemas.opengis.net/gml/3.1.1/base/gml.xsd"));
        Assert.Equal(2, GmlFile.Load(files["b.gml"]).Descendants<Triangle>().Count());
        Assert.Equal(5, new Sampler(GmlFile.Load(files["b.gml"])).At(new(50, 50))[0].Properties["height"].Number);
    }

    [Theory]
    [InlineData("hole", TriangleKind.Hole)]
    [InlineData("void", TriangleKind.Void)]
    public void A_triangulated_file_still_tells_a_hole_from_a_void_and_a_soft_break_from_a_break_line(string type, TriangleKind kind)
    {
        using var files = new Scratch();
        using (var reader = GeoFile.Open(files.Write("a.gml", Tin(Part(type, GmlText.Polygon(Inner)), Part("softBreak", GmlText.Line("10 10 1 90 10 1"))))))
            reader.Triangulate(files["b.gml"]);
        var written = File.ReadAllText(files["b.gml"]);

        Assert.Equal(kind, Read(written).KindAt(50, 50));
        Assert.Contains(">softBreak<", written, StringComparison.Ordinal);
    }

    [Fact]
    public void A_table_of_heights_becomes_a_valid_TIN()
    {
        using var files = new Scratch();
        using (var reader = GeoFile.Open(files.Write("a.csv", "x,y,level\n500000,5700000,0\n500100,5700000,10\n500000,5700100,20\n"), new() { SourceCrs = "EPSG:32632" }))
            reader.Triangulate(files["b.gml"], heightField: "level");

        Judges.AssertValid(files["b.gml"], Folders.Shared("schemas/schemas.opengis.net/gml/3.3/tin.xsd"));
        Assert.Equal(7.5, Read(File.ReadAllText(files["b.gml"])).HeightAt(500025, 5700025)!.Value, 1e-9);
    }

    [Fact]
    public void Points_in_one_line_are_refused() =>
        Assert.Equal("tin/empty", Assert.Throws<GeomarkException>(() => Triangulation.Of([new(TinPartKind.Breakline, new LineGeometry(new([0, 0, 0, 1, 1, 0, 2, 2, 0], 3, null)))])).Finding.Rule);

    [Fact]
    public void Triangulations_keep_their_constraints_fill_the_hull_and_are_otherwise_Delaunay()
    {
        var random = new Random(8);
        for (var round = 0; round < 60; round++)
        {
            // Whole numbers give many points in a line and on a circle.
            double Next() => round % 2 == 0 ? random.Next(20) : random.NextDouble() * 20;
            var points = new AggregateGeometry(AggregateKind.MultiPoint, Enumerable.Range(0, 60).Select(_ => new PointGeometry(new([Next(), Next(), 0], 3, null))));
            List<LineGeometry> lines = [.. Enumerable.Range(0, round % 4).Select(_ => new LineGeometry(new([Next(), -1, 0, Next(), 21, 0], 3, null)))];
            var tin = Triangulation.Of([new(TinPartKind.RandomPoints, points), .. lines.Select(line => new TinPart(TinPartKind.Breakline, line))]);
            var triangles = tin.ToGeometry()!.Members.Select(triangle => triangle.ToNetTopologySuite()).ToList();

            Assert.Equal(tin.ToGeometry()!.ToNetTopologySuite().ConvexHull().Area, triangles.Sum(triangle => triangle.Area), 1e-6);
            Assert.All(lines, line => Assert.DoesNotContain(triangles, triangle => triangle.Intersects(line.ToNetTopologySuite()) && triangle.Buffer(-1e-6).Intersects(line.ToNetTopologySuite())));
            foreach (var corners in lines.Count > 0 ? [] : triangles.Select(triangle => triangle.Coordinates))
            {
                var centre = NetTopologySuite.Geometries.Triangle.Circumcentre(corners[0], corners[1], corners[2]);
                Assert.DoesNotContain(points.ToNetTopologySuite().Coordinates, point => point.Distance(centre) < corners[0].Distance(centre) - 1e-6);
            }
        }
    }

    [Fact]
    public void A_dense_straight_row_between_two_far_points_makes_two_fans_and_no_slivers()
    {
        // Tenths are not exact in binary, so the positions miss their line by a nanometre.
        const int Count = 5000;
        double[][] points = [[100_000, 6_400_000, 1], [700_000, 5_000_000, 1], .. Enumerable.Range(0, Count).Select(i => new[] { 400_000 + (0.7 * i), 5_700_000 + (0.3 * i), 0 })];
        var tin = Triangulation.Of(points.Select(point => new TinPart(TinPartKind.RandomPoints, new PointGeometry(new(point, 3, null)))));

        Assert.Equal(2 * (Count - 1), tin.Triangles.Count(triangle => tin.Vertices[triangle.A].Z + tin.Vertices[triangle.B].Z + tin.Vertices[triangle.C].Z == 1));
    }

    [Fact]
    public void A_long_straight_break_line_keeps_each_of_its_positions()
    {
        const int Count = 15_000;
        var line = new LineGeometry(new([.. Enumerable.Range(0, Count).SelectMany(i => new[] { 400_000 + (0.7 * i), 5_700_000 + (0.3 * i), 9 })], 3, null));
        var rim = new PolygonGeometry(new LineGeometry(new([3e5, 56e5, 0, 7e5, 56e5, 0, 7e5, 59e5, 0, 3e5, 59e5, 0, 3e5, 56e5, 0], 3, null)));

        // By Euler's formula, each vertex inside the hull adds two triangles.
        Assert.Equal(2 + (2 * Count), Triangulation.Of([new(TinPartKind.Boundary, rim), new(TinPartKind.Breakline, line)]).Triangles.Count);
    }

    [Fact]
    public void A_given_triangle_whose_area_overflows_has_no_height()
    {
        var patch = "<gml:patches><tin:SimpleTrianglePatch><gml:posList>0 0 0 1e200 1e200 0 1e200 2e200 0</gml:posList></tin:SimpleTrianglePatch></gml:patches>";

        Assert.Null(Read(Tin().Replace("<gml:patches/>", patch, StringComparison.Ordinal)).HeightAt(1, 1));
    }

    private static string Points(string positions) => $"<ce:SimpleMultiPoint><gml:posList>{positions}</gml:posList></ce:SimpleMultiPoint>";

    private static string Part(string type, string geometry, string? id = null) =>
        $"<tin:tinElement><tin:TINElement gml:id='{id ?? type}'><tin:elementType>{type}</tin:elementType><tin:elementGeometry>{geometry}</tin:elementGeometry></tin:TINElement></tin:tinElement>";

    private static string Tin(params string[] parts) => GmlText.Document(
        $"<tin:TIN xmlns:tin='http://www.opengis.net/gml/3.3/tin' xmlns:ce='http://www.opengis.net/gml/3.3/ce' gml:id='t' {GmlText.Utm} srsDimension='3'><gml:patches/>{Part("randomPoints", Points("0 0 0 100 0 0 100 100 0 0 100 0"))}{string.Concat(parts)}</tin:TIN>");

    private static Triangulation Read(string text) => Assert.Single(GmlFile.Parse(text).Tins()).Triangulation;
}
