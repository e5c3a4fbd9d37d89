using Geomark.Geometries;
using static Geomark.Tests.Gml.GmlShapes;
using static Geomark.Tests.Gml.GmlText;

namespace Geomark.Tests.Gml;

public class GmlCurveTests
{
    private const string Ends = "<gml:vectorAtStart>0 5</gml:vectorAtStart><gml:vectorAtEnd>0 -1</gml:vectorAtEnd>";

    public static TheoryData<string, string> Faulty => new()
    {
        { Spline("0 0 1 1 2 0", 2, (0, 3, 1), (1, 2, 1)), "add up to 6, not 5" },
        { Spline("0 0 1 1 2 0", 2, (1, 3, 1), (0, 3, 1)), "must rise" },
        { Spline("0 0 1 1 2 0", 2, (0, int.MaxValue, 1), (1, int.MaxValue, 1)), "add up to 6" },
        { Spline("0 0 1 1 2 0", 2, (0, 3, 1), (1, 3, 2)), "one knot with a weight" },
        { Spline("0 0 1 1 2 0 3 3", 1, (0, 2, 1), (1, 2, 1), (2, 2, 1)), "breaks" },
        { Spline("0 0 1 1", 2, (0, 3, 1), (1, 2, 1)), "at least 3 positions" },
        { Element("CubicSpline", "1 1 1 1", Ends), "two different positions" },
        { Element("CubicSpline", "1 1 1e300 1", Ends), "out of range" },
        { Clothoid(0, 0, 1), "not zero" },
        { Clothoid(0.001, 0, 1e6), "100 times" },
        { Clothoid(1, 0, 1, "2 0"), "not parallel" },
        { Offset(Line("1 1 1 1"), 1), "has a length" },
        { Offset(Line("1 1 0 1 1 9", "srsDimension='3'"), 1), "reference direction" },
    };

    [Fact]
    public void An_arc_has_the_measures_of_its_circle()
    {
        var arc = Segment(Element("Arc", "100 0 60 80 -100 0"));
        Assert.Equal(100 * Math.PI, arc.Length(), 1e-9);
        AssertNear(new Position(100 * Math.Cos(2), 100 * Math.Sin(2)), arc.PointAt(200));
        AssertNear(new Bounds(-100, 0, 100, 100), arc.Envelope());
        Assert.Equal(arc.EndPoint, arc.PointAt(100 * Math.PI));
        Assert.Throws<ArgumentOutOfRangeException>(() => arc.PointAt(315));
    }

    [Fact]
    public void A_circle_with_heights_lies_in_the_plane_of_its_positions()
    {
        var circle = Segment(Element("Circle", "3 0 0 0 3 0 0 0 3"), $"{Utm} srsDimension='3'");
        Assert.Equal(Math.Tau * Math.Sqrt(6), circle.Length(), 1e-5);
        Assert.All(Straightened(circle), position => Assert.Equal(3, position.X + position.Y + position.Z!.Value, 1e-5));
    }

    [Fact]
    public void A_straight_arc_is_reported() => Assert.Contains("gml/degenerate-arc", Convert(Curve(Element("Arc", "1 1 2 2 3 3"), LonLat)).Rules);

    // The parabola y = x·(2 − x), whose length from 0 to 2 is √5 + asinh(2) / 2.
    [Theory]
    [InlineData(3)]
    [InlineData(2)]
    public void A_quadratic_bezier_is_a_parabola(int multiplicity)
    {
        var curve = Segment(Spline("0 0 1 2 2 0", 2, (0, multiplicity, 1), (1, multiplicity, 1)).Replace("BSpline", "Bezier", StringComparison.Ordinal));
        Assert.Equal(Math.Sqrt(5) + (Math.Asinh(2) / 2), curve.Length(), 1e-9);
        AssertNear(new Position(1, 1), curve.PointAt(curve.Length() / 2));
        AssertNear(new Bounds(0, 0, 2, 1), curve.Envelope());
        Assert.All(Straightened(curve, 1e-4), position => Assert.Equal(position.X * (2 - position.X), position.Y, 1e-5));
    }

    [Fact]
    public void A_rational_spline_can_be_an_exact_half_circle()
    {
        var weight = Math.Sqrt(0.5);
        var curve = Segment(Spline("10 0 10 10 0 10 -10 10 -10 0", 2, (0, 2, 1), (0, 1, weight), (1, 2, 1), (2, 1, weight), (2, 2, 1)));
        Assert.Equal(10 * Math.PI, curve.Length(), 1e-8);
        AssertNear(new Position(10 * Math.Cos(2), 10 * Math.Sin(2)), curve.PointAt(20));
    }

    // A uniform cubic is at (P0 + 4·P1 + P2) / 6 on a knot.
    [Fact]
    public void A_uniform_spline_does_not_reach_its_outer_positions()
    {
        var curve = Segment(Spline("0 0 6 6 12 0 18 6", 3, [.. Enumerable.Range(0, 8).Select(value => ((double)value, 1, 1.0))]));
        AssertNear(new Position(6, 4), curve.StartPoint);
        AssertNear(new Position(12, 2), curve.EndPoint);
    }

    // With chords of 5, symmetry makes the slope at the top level, and 5·(0, 1) + 20·m + 5·(0, −1) = 15·(1.2, 0) makes it 0.9.
    // Hermite's formula then puts the middle of the first piece at (1.5, 2) + 5·((0, 1) − (0.9, 0)) / 8.
    [Fact]
    public void A_cubic_spline_passes_its_positions_with_the_given_directions()
    {
        var curve = Segment(Element("CubicSpline", "0 0 3 4 3 4 6 0", Ends));
        AssertNear(new Position(0.9375, 2.625), curve.Stretches.First().At(0.5));
        AssertNear(new Position(3, 4), curve.PointAt(curve.Length() / 2));
        Assert.Contains(new Position(3, 4), Straightened(curve));
    }

    // Fresnel's integrals C and S, from Abramowitz and Stegun, Handbook of Mathematical Functions, table 7.7.
    [Theory]
    [InlineData(1, 0.7798934, 0.4382591)]
    [InlineData(2, 0.4882534, 0.3434157)]
    [InlineData(-5, -0.5636312, -0.4991914)]
    public void A_clothoid_follows_fresnels_integrals(double x, double c, double s)
    {
        var unit = 100 * Math.Sqrt(Math.PI);
        var curve = Segment(Clothoid(100, 0, x * unit));
        AssertNear(new Position(10 + (c * unit), 20 + (s * unit)), curve.EndPoint, 2e-5);
        Assert.Equal(Math.Abs(x) * unit, curve.Length(), 1e-7);
    }

    [Fact]
    public void Vectors_follow_the_axis_order_of_their_crs()
    {
        var (plain, swapped) = (Segment(Clothoid(100, 0, 80)).EndPoint, Segment(Clothoid(100, 0, 80), "srsName='urn:ogc:def:crs:EPSG::31467'").EndPoint);
        AssertNear(new Position(plain.Y, plain.X), swapped);
    }

    [Theory]
    [InlineData("0 0 10 0 10 10", 2, 16)]
    [InlineData("0 0 10 0 10 10", -2, 20 + Math.PI)]
    [InlineData("0 0 9 0 10 0 10 1 10 10", 2, 16)]
    [InlineData("0 0 10 0 5 0", 2, 15 + (2 * Math.PI))]
    [InlineData("0 0 10 0 10 10 0 10 0 0", 2, 24)]
    [InlineData("0 0 10 0 10 10 0 10 0 0", -2, 40 + (4 * Math.PI))]
    public void An_offset_curve_rounds_outer_corners_and_cuts_inner_ones(string positions, double distance, double length) =>
        Assert.Equal(length, Segment(Offset(Line(positions), distance)).Length(), 1e-6);

    [Fact]
    public void The_offset_of_an_arc_is_an_arc()
    {
        var curve = Segment(Offset(Curve(Element("Arc", "100 0 60 80 -100 0")), 10));
        Assert.Equal(90 * Math.PI, curve.Length(), 1e-6);
        Assert.All(Straightened(curve), position => Assert.Equal(90, double.Hypot(position.X, position.Y), 1e-5));
    }

    [Fact]
    public void A_geodesic_and_its_offset_agree_with_geod()
    {
        var segment = Element("Geodesic", "40.64 -73.78 51.47 -0.45");
        var (curve, way) = (Segment(segment, LatLon), Geod("-I", $"40.64 -73.78 51.47 -0.45"));
        var (along, aside) = (Geod("", $"40.64 -73.78 {way[0]} 2000000"), Geod("", $"40.64 -73.78 {way[0] - 90} 5000"));

        Assert.Equal(way[2], curve.Length(), 1e-3);
        AssertNear(new Position(along[1], along[0]), curve.PointAt(2_000_000), 1e-8);
        AssertNear(new Position(aside[1], aside[0]), Segment(Offset(Curve(segment), 5000), LatLon).StartPoint, 1e-8);
    }

    [Theory]
    [InlineData("ArcString", "500000.1 5000000.7 500031.3 5000017.9 500077.7 4999990.1", Utm)]
    [InlineData("ArcString", "50.1 8.3 50.17 8.41 50.12 8.55", LatLon)]
    [InlineData("GeodesicString", "50.1 8.3 50.9 9.41 50.12 10.55", LatLon)]
    public void Both_directions_give_the_same_positions(string kind, string positions, string srs)
    {
        var backwards = string.Join(' ', positions.Split(' ').Chunk(2).Reverse().SelectMany(pair => pair));
        Assert.Equal(Straightened(Segment(Element(kind, positions), srs)).AsEnumerable().Reverse(), Straightened(Segment(Element(kind, backwards), srs)));
    }

    [Theory]
    [MemberData(nameof(Faulty))]
    public void A_faulty_curve_is_a_finding_on_its_feature(string segment, string cause)
    {
        var result = Converted.FromText(Collection(Located(Curve(segment, Utm)), Located(Point("1 2"), "s2")));
        Assert.Equal([true, false], result.Features.Select(feature => feature["geometry"] is null));
        Assert.Contains(cause, result.Finding("geometry/invalid").Message, StringComparison.Ordinal);
    }

    private static string Spline(string positions, int degree, params (double Value, int Multiplicity, double Weight)[] knots) => Element(
        "BSpline", positions, $"<gml:degree>{degree}</gml:degree>" + string.Concat(knots.Select(knot => FormattableString.Invariant(
            $"<gml:knot><gml:Knot><gml:value>{knot.Value}</gml:value><gml:multiplicity>{knot.Multiplicity}</gml:multiplicity><gml:weight>{knot.Weight}</gml:weight></gml:Knot></gml:knot>"))));

    private static string Clothoid(double scale, double start, double end, string second = "0 1") =>
        $"<gml:Clothoid><gml:refLocation><gml:AffinePlacement><gml:location>10 20</gml:location><gml:refDirection>1 0</gml:refDirection><gml:refDirection>{second}</gml:refDirection></gml:AffinePlacement></gml:refLocation>"
        + FormattableString.Invariant($"<gml:scaleFactor>{scale}</gml:scaleFactor><gml:startParameter>{start}</gml:startParameter><gml:endParameter>{end}</gml:endParameter></gml:Clothoid>");

    private static string Offset(string curve, double metres) =>
        FormattableString.Invariant($"<gml:OffsetCurve><gml:offsetBase>{curve}</gml:offsetBase><gml:distance uom='m'>{metres}</gml:distance></gml:OffsetCurve>");

    private static double[] Geod(string mode, FormattableString line) =>
        Tool.Numbers("geod", $"{mode} +ellps=WGS84 -f %.12f -F %.6f".Trim().Split(' '), FormattableString.Invariant(line) + "\n")[0];
}
