using Geomark.Findings;
using NetTopologySuite.IO;
using static Geomark.Tests.Gml.GmlText;
using static Geomark.Tests.Gml.Validation.SolidText;

namespace Geomark.Tests.Gml.Validation;

/// <summary>The rules that a complex holds its boundaries, that a composite is one piece, and that a composite curve does not cross itself.</summary>
public sealed class ComplexTests
{
    private const string Floor = "0 0 0 10 0 0 10 10 0 0 10 0 0 0 0";

    private static readonly string[] Sides = Box(0, 0, 0, 10, 10, 10);

    public static TheoryData<string?, string[]> Complexes => new()
    {
        { null, [Line("0 0 0 5 5 0"), Point("0 0 0", ""), Point("5 5 0", "")] },
        { "an end at (5, 5, 0)", [Line("0 0 0 5 5 0"), Point("0 0 0", "")] },
        { null, [Polygon(Floor), Line(Floor)] },
        { null, [Polygon(Floor), Composite("0 0 0 4 0 0", "4 0 0 10 0 0 10 10 0 0 10 0 0 0 0")] },
        { "an edge at (2, 0, 0)", [Polygon(Floor), Composite("4 0 0 10 0 0 10 10 0 0 10 0 0 0 0")] },
        { "an edge at (2, 5, 0)", [Holed(Floor, "2 2 0 2 8 0 8 8 0 2 2 0"), Line(Floor)] },
        { null, [$"<gml:Surface><gml:patches>{Patch("0 0 0 10 0 0 10 10 0 0 0 0")}{Patch("0 0 0 10 10 0 0 10 0 0 0 0")}</gml:patches></gml:Surface>", Line(Floor)] },
        { null, [Of("CompositeSurface", "surfaceMember", Polygon(Floor)), Line("10 10 0 20 20 0"), Point("20 20 0", "")] },
        { null, [Solid(Sides), Of("CompositeSurface", "surfaceMember", Sides)] },
        { "a face at", [Solid(Sides), Of("CompositeSurface", "surfaceMember", Sides[1..])] },
        { null, [Solid(Sides), Of("CompositeSurface", "surfaceMember", [.. Sides[1..], Holed(Floor, "2 2 0 2 3 0 3 3 0 2 2 0"), Polygon("2 2 0 2 3 0 3 3 0 2 2 0")])] },
        { "a face at (2.", [Solid(Sides), Of("CompositeSurface", "surfaceMember", [.. Sides[1..], Holed(Floor, "2 2 0 2 3 0 3 3 0 2 2 0")])] },
        { null, [Of("CompositeSolid", "solidMember", Solid(Sides))] },
        { "a face at", [Solid(Sides)] },
    };

    [Theory, MemberData(nameof(Complexes))]
    public void A_complex_holds_the_boundaries_of_its_primitives(string? lack, string[] elements)
    {
        var findings = FindingsIn(Of("GeometricComplex", "element", elements), "gml/members-disjoint", "gml/complex-closed");

        Assert.Equal(lack is null ? [] : [("gml/complex-closed", Severity.Warning)], findings.Select(finding => (finding.Rule, finding.Severity)));
        Assert.All(findings, finding => Assert.StartsWith($"Member 1 of <gml:GeometricComplex> has {lack}", finding.Message));
    }

    [Fact]
    public void Boxes_are_one_piece_if_they_meet_on_one_axis_and_overlap_on_the_others()
    {
        var random = new Random(5);
        for (var i = 0; i < 200; i++)
        {
            // The first box runs from 0 to 2 on each axis, and the second starts at its side or beyond.
            var (x, y, z, size, turn) = (2 + (random.Next(5) / 4), random.Next(-2, 3), random.Next(-2, 3), random.Next(1, 5), i % 2 == 0 ? 0 : random.NextDouble());
            var isJoined = x == 2 && y < 2 && y + size > 0 && z < 2 && z + size > 0;

            var solids = Of("CompositeSolid", "solidMember", Solid(Box(0, 0, 0, 2, 2, 2, turn)), Solid(Box(x, y, z, x + 1, y + size, z + size, turn)));

            Assert.True(isJoined == (FindingsIn(solids, "gml/solid-connected").Count == 0), $"{(x, y, z, size)}, turned by {turn}");
        }
    }

    [Fact]
    public void Solids_are_joined_through_others()
    {
        string Row(params int[] starts) => Of("CompositeSolid", "solidMember", [.. starts.Select(x => Solid(Box(x, 0, 0, x + 1, 1, 1)))]);

        Assert.Empty(FindingsIn(Row(0, 2, 1), "gml/solid-connected"));
        Assert.Contains("2 pieces that share no face, of which the second starts with member 3", Assert.Single(FindingsIn(Row(0, 1, 3, 4), "gml/solid-connected")).Message);
    }

    [Theory]
    [InlineData("10 10 0 20 10 0 20 20 0 10 10 0", false)]
    [InlineData("10 5 0 20 0 0 20 10 0 10 5 0", false)]
    [InlineData("10 5 0 20 5 0 10 15 0 10 5 0", true)]
    public void The_members_of_a_composite_surface_join_along_an_edge(string other, bool isJoined) => Assert.Equal(
        isJoined ? 0 : 1, FindingsIn(Of("CompositeSurface", "surfaceMember", Polygon(Floor), Polygon(other)), "gml/surface-connected").Count);

    [Theory]
    [InlineData(null, "0 0 0 9 0 0", "9 0 0 9 9 0 0 0 0")]
    [InlineData(null, "0 0 0 5 0 0", "5 0 0 9 0 0 9 9 0 5 0 0", "5 0 0 5 -5 0")]
    [InlineData(null, "0 0 0 9 0 0", "9 0 0 5 5 1 5 -5 1")]
    [InlineData("(5, 0, 0)", "0 0 0 9 0 0", "9 0 0 5 5 0 5 -5 0")]
    [InlineData("(5, 0, 0)", "0 0 0 9 0 0 9 9 0 5 0 0")]
    [InlineData("(4, 0, 0)", "0 0 0 8 0 0", "8 0 0 4 0 0")]
    public void A_composite_curve_may_pass_a_place_twice_only_at_the_ends_of_members(string? place, params string[] lines)
    {
        var findings = FindingsIn(Composite(lines), "gml/members-disjoint");

        Assert.Equal(place is null ? [] : [Severity.Warning], findings.Select(finding => finding.Severity));
        Assert.All(findings, finding => Assert.Contains($"crosses or touches itself at {place}", finding.Message));
    }

    [Fact]
    public void A_curve_in_a_complex_is_simple_if_NetTopologySuite_finds_it_so()
    {
        var random = new Random(3);
        for (var i = 0; i < 400; i++)
        {
            var corners = Enumerable.Range(0, random.Next(3, 7)).Select(_ => $"{random.Next(4)} {random.Next(4)}").ToList();
            var line = Line(string.Join(' ', corners.Select(corner => $"{corner} 0")));

            var isSimple = FindingsIn(Of("GeometricComplex", "element", line), "gml/members-disjoint").Count == 0;

            // The judge takes a position that is repeated at once for a touch.
            var distinct = corners.Where((corner, index) => index == 0 || corner != corners[index - 1]).ToList();
            Assert.True((distinct.Count == 1 || new WKTReader().Read($"LINESTRING({string.Join(',', distinct)})").IsSimple) == isSimple, line);
        }
    }

    private static string Composite(params string[] lines) => Of("CompositeCurve", "curveMember", [.. lines.Select(line => Line(line))]);

    private static string Patch(string ring) => $"<gml:PolygonPatch><gml:exterior>{Ring(ring)}</gml:exterior></gml:PolygonPatch>";
}
