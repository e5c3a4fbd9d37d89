using Geomark.Findings;
using NetTopologySuite.IO;
using static Geomark.Tests.Gml.GmlText;
using static Geomark.Tests.Gml.Validation.SolidText;

namespace Geomark.Tests.Gml.Validation;

/// <summary>The rules that shells are simple, and that the members of a complex are disjoint.</summary>
public sealed class OverlapTests
{
    private const string Floor = "0 0 0 10 0 0 10 10 0 0 10 0 0 0 0";

    private static readonly string Cube = Solid(Box(0, 0, 0, 10, 10, 10));

    public static TheoryData<string, bool, string, string> Pairs => new()
    {
        { "faces at an edge", false, Polygon(Floor), Polygon("0 0 0 10 0 0 10 5 5 0 0 0") },
        { "a face through a face", true, Polygon(Floor), Polygon("5 2 -1 5 8 -1 5 5 3 5 2 -1") },
        { "a face standing on a face", true, Polygon(Floor), Polygon("5 0 0 5 10 0 5 5 3 5 0 0") },
        { "faces that cross from edge to edge", true, Polygon(Floor), Polygon("5 0 -1 5 10 -1 5 10 1 5 0 1 5 0 -1") },
        { "the same face", true, Polygon(Floor), Polygon(Floor) },
        { "a face above a face", false, Polygon(Floor), Polygon("0 0 0.005 10 0 0.005 10 10 0.005 0 0 0.005") },
        { "a face in a hole", false, Holed(Floor, "2 2 0 2 8 0 8 8 0 2 2 0"), Polygon("2 2 0 8 8 0 2 8 0 2 2 0") },
        { "a face over a hole", true, Holed(Floor, "2 2 0 2 8 0 8 8 0 2 2 0"), Polygon(Floor) },
        { "a face through a hole", false, Holed(Floor, "2 2 0 2 8 0 8 8 0 8 2 0 2 2 0"), Polygon("5 3 -1 5 7 -1 5 5 3 5 3 -1") },
        { "a curve round a face", false, Polygon(Floor), Line(Floor) },
        { "a curve across a face", true, Polygon(Floor), Line("0 0 0 10 10 0") },
        { "a curve through a face", true, Polygon(Floor), Line("5 5 -1 5 5 9") },
        { "a point at a corner", false, Polygon(Floor), Point("10 10 0", "") },
        { "a point in a face", true, Polygon(Floor), Point("3 3 0", "") },
        { "curves at a node", false, Line("0 0 0 5 5 0"), Line("5 5 0 9 0 0") },
        { "curves that cross", true, Line("0 0 0 8 8 0"), Line("0 3 0 9 0 0") },
        { "a curve over a curve", false, Line("0 0 0 8 8 0"), Line("0 3 1 9 0 1") },
        { "the same curve", true, Line("0 0 0 8 8 0"), Line("8 8 0 0 0 0") },
        { "a point at the end of a curve", false, Line("0 0 0 8 8 0"), Point("8 8 0", "") },
        { "a point inside a curve", true, Line("0 0 0 8 8 0 9 0 0"), Point("8 8 0", "") },
        { "the same point", true, Point("1 2 3", ""), Point("1 2 3.0005", "") },
        { "a face of a solid", false, Cube, Polygon(Floor) },
        { "a face across a solid", true, Cube, Polygon("0 0 0 10 10 0 10 10 10 0 0 10 0 0 0") },
        { "the corner of a solid through a face", true, Cube, Polygon("227 -100 -100 -100 227 -100 -10 -10 47 227 -100 -100") },
        { "an edge of a solid", false, Cube, Line("0 0 0 0 0 10") },
        { "a curve through a solid", true, Cube, Line("5 5 -90 5 5 20") },
        { "a point in a solid", true, Cube, Point("5 5 5", "") },
        { "a solid in a cavity", false, Solid(Box(0, 0, 0, 10, 10, 10), Box(2, 2, 2, 8, 8, 8)), Solid(Box(2, 2, 2, 8, 8, 8)) },
        { "solids that cross", true, Solid(Box(0, 40, 0, 100, 41, 1)), Solid(Box(10, 0, 0, 11, 100, 1)) },
    };

    [Theory, MemberData(nameof(Pairs))]
    public void The_elements_of_a_complex_share_only_their_boundaries(string what, bool overlaps, string one, string other)
    {
        Assert.True(overlaps == Overlaps(Of("GeometricComplex", "element", one, other)), what);
        Assert.True(overlaps == Overlaps(Of("GeometricComplex", "element", other, one)), $"{what}, in the other order");
    }

    [Fact]
    public void Boxes_overlap_if_their_ranges_do_on_each_axis()
    {
        var random = new Random(11);
        (int Low, int High) Range() => random.Next(3) is var low ? (low, random.Next(low + 1, 4)) : default;
        for (var i = 0; i < 300; i++)
        {
            var (x, y, z, u, v, w) = (Range(), Range(), Range(), Range(), Range(), Range());
            var expected = new[] { (x, u), (y, v), (z, w) }.All(pair => pair.Item1.Low < pair.Item2.High && pair.Item2.Low < pair.Item1.High);
            var turn = i % 2 == 0 ? 0 : random.NextDouble();

            var solids = Of("CompositeSolid", "solidMember", Solid(Box(x.Low, y.Low, z.Low, x.High, y.High, z.High, turn)), Solid(Box(u.Low, v.Low, w.Low, u.High, v.High, w.High, turn)));

            Assert.True(expected == Overlaps(solids), $"{(x, y, z)} and {(u, v, w)}, turned by {turn}");
        }
    }

    [Fact]
    public void Polygons_overlap_if_NetTopologySuite_finds_that_their_interiors_meet()
    {
        var random = new Random(7);
        (string Gml, NetTopologySuite.Geometries.Geometry Judge) Next()
        {
            while (true)
            {
                var corners = Enumerable.Range(0, random.Next(3, 6)).Select(_ => $"{random.Next(4)} {random.Next(4)}").ToList();
                corners.Add(corners[0]);
                if (new WKTReader().Read($"POLYGON(({string.Join(',', corners)}))") is { IsValid: true } polygon)
                    return (Polygon(string.Join(' ', corners.Select(corner => $"{corner} 0"))), polygon);
            }
        }

        for (var i = 0; i < 500; i++)
        {
            var (one, other) = (Next(), Next());

            Assert.True(one.Judge.Relate(other.Judge, "T********") == Overlaps(Of("CompositeSurface", "surfaceMember", one.Gml, other.Gml)), $"{one.Judge} and {other.Judge}");
        }
    }

    [Theory]
    [InlineData(5, 9, null)]
    [InlineData(3, 9, "Interior shells 1 and 2 of <gml:Solid> overlap")]
    [InlineData(2, 3, "Interior shells 1 and 2 of <gml:Solid> overlap")]
    [InlineData(5, 11, "Interior shell 2 of <gml:Solid> reaches outside")]
    [InlineData(20, 21, "Interior shell 2 of <gml:Solid> reaches outside")]
    public void Cavities_lie_apart_inside_the_exterior(int low, int high, string? message)
    {
        var findings = FindingsIn(Solid(Box(0, 0, 0, 10, 10, 10), Box(1, 1, 1, 4, 4, 4), Box(low, low, low, high, high, high)), "gml/shell-simple");

        Assert.Equal(message is null ? 0 : 1, findings.Count);
        Assert.All(findings, finding => Assert.StartsWith(message!, finding.Message));
    }

    [Fact]
    public void A_shell_with_thousands_of_corners_on_edges_is_closed_and_simple()
    {
        // The front of a long box is cut into strips, whose corners lie on the edges of its floor and roof.
        const int Length = 5000;
        var strips = Enumerable.Range(0, Length).Select(x => Box(x, 0, 0, x + 1, 1, 1)[2]);

        Assert.Empty(FindingsIn(Solid([.. Box(0, 0, 0, Length, 1, 1).Where((_, index) => index != 2), .. strips]), "gml/shell-closed", "gml/shell-oriented", "gml/shell-simple"));
    }

    [Fact]
    public void A_fan_of_too_many_faces_is_not_run()
    {
        const int Count = 10_000;
        static string Rim(int index) => FormattableString.Invariant($"{1e4 * double.CosPi(2.0 * index / Count)} {1e4 * double.SinPi(2.0 * index / Count)} 0");
        var fan = Of("CompositeSurface", "surfaceMember", [.. Enumerable.Range(0, Count).Select(index => Polygon($"0 0 0 {Rim(index)} {Rim(index + 1)} 0 0 0"))]);

        Assert.Contains("Not run: too many long edges", Assert.Single(FindingsIn(fan, "gml/members-disjoint")).Message);
    }

    [Theory]
    [InlineData(4, false)]
    [InlineData(-4, true)]
    public void A_face_that_is_not_planar_is_judged_by_its_triangles(int sag, bool crosses)
    {
        // The roof of a box has a notch, whose tip lies above or below the floor.
        var (roof, front) = (Polygon($"0 0 5 5 5 {sag} 10 0 5 10 10 5 0 10 5 0 0 5"), Polygon($"0 0 5 10 0 5 5 5 {sag} 0 0 5"));

        var findings = FindingsIn(Solid([.. Box(0, 0, 0, 10, 10, 5).Where((_, index) => index != 1), roof, front]), "gml/shell-closed", "gml/shell-simple");

        Assert.Equal(crosses ? ["gml/shell-simple"] : [], findings.Select(finding => finding.Rule));
    }

    [Theory]
    [InlineData("8 8 0.3 8 8 9", true)]
    [InlineData("8 8 1.1 8 8 9", false)]
    [InlineData("5 4 -9 5 4 9", false)]
    public void An_overlap_with_a_face_that_is_not_planar_is_a_warning(string line, bool overlaps)
    {
        // By any triangles, the face is from 0.6 to 1 high at (8, 8).
        var face = Holed("0 0 0 10 0 0 10 10 1 0 10 0 0 0 0", "4 3 0.2 5 6 0.3 6 3 0.2 4 3 0.2");

        Assert.Equal(overlaps ? [Severity.Warning] : [], FindingsIn(Of("GeometricComplex", "element", face, Line(line)), "gml/members-disjoint").Select(finding => finding.Severity));
    }

    [Theory]
    [InlineData("0 0 5 0 10 5 10 10 7 10 0 5 0 0 5")]
    [InlineData("10 0 5 0 0 5 0 10 5 10 10 7 10 0 5")]
    public void Solids_may_share_a_face_that_is_not_planar(string ceiling)
    {
        string[] Storey(int bottom, int top) => [.. Box(0, 0, bottom, 10, 10, top).Select(face => face.Replace("10 10 5", "10 10 7", StringComparison.Ordinal))];

        var solids = Of("CompositeSolid", "solidMember", Solid(Storey(0, 5)), Solid([Polygon(ceiling), .. Storey(5, 9)[1..]]));

        Assert.Empty(FindingsIn(solids, "gml/shell-closed", "gml/shell-simple", "gml/members-disjoint", "gml/solid-connected"));
    }

    [Fact]
    public void A_face_that_is_neither_planar_nor_simple_is_not_run() => Assert.StartsWith("Not run: a face is not planar, and its rings cross",
        Assert.Single(FindingsIn(Of("CompositeSurface", "surfaceMember", Polygon(Floor), Polygon("0 0 0 9 9 1 9 0 0 0 4 0 0 0 0")), "gml/members-disjoint")).Message);

    private static bool Overlaps(string complex)
    {
        var findings = FindingsIn(complex, "gml/members-disjoint");
        Assert.All(findings, finding => Assert.StartsWith("Members 1 and 2 of", finding.Message));
        return findings.Count > 0;
    }
}
