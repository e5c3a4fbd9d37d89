using static Geomark.Tests.Validation.Validated;

namespace Geomark.Tests.Validation;

public sealed class RingTests
{
    private const string Across = "170,0 -170,0 -170,10 170,10 170,0";
    private const string Arctic = "0,70 90,70 180,70 -90,70 0,70";
    private const string Wall = "8,47,0 8.001,47.001,0 8.001,47.001,9 8,47,9 8,47,0";

    // Case 117 is about holes, 301 about crossings and directions, and 302 about simple rings.
    [Theory]
    [InlineData("absolute", Across, "179,4 179,6 -179,6 -179,4 179,4", "")]
    [InlineData("absolute", Across, "-175,4 -175,6 -172,6 -175,4", "")]
    [InlineData("absolute", Across, "0,4 0,6 2,6 0,4", "117")]
    [InlineData("absolute", Across, "179,4 179,6 -160,6 179,4", "117 301")]
    [InlineData("absolute", "170,0 170,10 -170,10 -170,0 170,0", null, "301")]
    [InlineData("absolute", "170,0 -170,10 -170,0 170,10 170,0", null, "302")]
    [InlineData("absolute", "170,0 -170,0 -160,5 -170,10 170,10 175,5 170,0", null, "")]
    [InlineData("clampToGround", Across, "179,4 179,6 -179,6 -179,4 179,4", "")]
    [InlineData("clampToGround", "-170,0 170,0 170,10 -170,10 -170,0", "0,4 0,6 2,6 0,4", "")]
    [InlineData("clampToGround", Across, "0,40 0,42 2,42 0,40", "117")]
    [InlineData("clampToGround", "-180,-90 180,-90 180,-60 0,-70 -180,-60 -180,-90", null, "")]
    [InlineData("clampToGround", Arctic, "0,85 -120,85 120,85 0,85", "")]
    [InlineData("clampToGround", Arctic, "44,71 44,72 46,72 44,71", "")]
    [InlineData("absolute", Arctic, "44,71 44,72 46,72 44,71", "117")]
    [InlineData("absolute", "0,-70 -90,-70 180,-70 90,-70 0,-70", null, "")]
    [InlineData("absolute", "0,-70 90,-70 180,-70 -90,-70 0,-70", null, "301")]
    [InlineData("absolute", Wall, "8.0004,47.0004,3 8.0004,47.0004,5 8.0006,47.0006,5 8.0004,47.0004,3", "")]
    [InlineData("absolute", Wall, "8.0004,47.0004,13 8.0004,47.0004,15 8.0006,47.0006,15 8.0004,47.0004,13", "117")]
    [InlineData("absolute", "8,47,0 8.001,47,9 8.001,47,0 8,47,9 8,47,0", null, "302")]
    [InlineData("clampToGround", Wall, null, "302")]
    [InlineData("absolute", "0,0,100 0.01,0,150 0.02,0,100 0.02,0.00003,100 0.01,0.00003,150 0,0.00003,100 0,0,100", null, "")]
    [InlineData("absolute", "170,0 180,0 -180,0 -170,0 -170,10 -180,10 180,10 170,10 170,0", null, "")]
    [InlineData("clampToGround", "170,0 180,0 -180,0 -170,0 -170,10 -180,10 180,10 170,10 170,0", null, "")]
    [InlineData("clampToGround", "-180,-80 -180,80 180,80 180,-80 -180,-80", null, "301")]
    public void Rings_are_judged_as_they_lie_on_the_earth(string mode, string shell, string? hole, string failed)
    {
        static string Ring(string name, string? tuples) => tuples is null ? "" : $"<{name}><LinearRing><coordinates>{tuples}</coordinates></LinearRing></{name}>";

        Assert.Equal(failed, Failed($"<Placemark><Polygon><altitudeMode>{mode}</altitudeMode>{Ring("outerBoundaryIs", shell)}{Ring("innerBoundaryIs", hole)}</Polygon></Placemark>", 117, 301, 302));
    }

    [Theory]
    [InlineData("170,0 -170,0 -170,10 170,10", "")]
    [InlineData("170,0 -170,10 -170,0 170,10", "149")]
    public void A_quadrilateral_may_cross_the_antimeridian(string corners, string failed) =>
        Assert.Equal(failed, Failed($"<GroundOverlay><LatLonQuad><coordinates>{corners}</coordinates></LatLonQuad></GroundOverlay>", 149));

    [Fact]
    public void A_crossing_is_named_by_its_longitude_and_latitude() => Assert.Contains(
        "at -175,5.", Validate(InKml("<LinearRing><coordinates>170,0 -160,10 -160,0 170,10 170,0</coordinates></LinearRing>"), new() { Rules = ["kml-2.2/ATC-70"] }).Faults().Single().Message, StringComparison.Ordinal);

    private static string Failed(string content, params int[] cases) =>
        string.Join(' ', Validate(InKml(content, "version='2.3'"), new() { Rules = [.. cases.Select(number => $"kml-2.3/ATC-{number}")] }).Faults().Select(fault => fault.Rule[^3..]).Distinct().Order(StringComparer.Ordinal));
}
