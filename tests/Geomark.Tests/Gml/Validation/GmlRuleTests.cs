using System.Text;
using Geomark.Findings;
using Geomark.Validation;
using static Geomark.Tests.Gml.GmlText;

namespace Geomark.Tests.Gml.Validation;

/// <summary>Each rule that no XSD can see, with a geometry that keeps it and one that breaks it and no other.</summary>
public sealed class GmlRuleTests
{
    private const string Local = "srsName='urn:example:site-grid'";
    private const string Solid3D = "srsName='urn:ogc:def:crs,crs:EPSG::25832,crs:EPSG::5783' srsDimension='3'";
    private const string Heights = "srsName='urn:ogc:def:crs:EPSG::4979'";
    private const string Square = "0 0 10 0 10 10 0 10 0 0";

    private static readonly string Straight = Segment("LineStringSegment", "0 0 10 0");

    // The faces of a tetrahedron, each anticlockwise from outside.
    private static readonly string[] Faces = ["ACB", "ABD", "BCD", "CAD"];

    public static TheoryData<string, string, string, string> Cases => new()
    {
        { "ring-closed", Polygon(Square, Local), Polygon("0 0 10 0 10 10 0 10", Local), "ends 10 units from its start" },
        { "ring-closed", Polygon("0 0 10 0 10 10 0 0.0009", Local), Polygon("0 0 10 0 10 10 0 0.0011", Local), "0.0011 units" },
        { "ring-closed", Polygon("50 7 50 8 51 8 50.000000005 7", LatLon), Polygon("50 7 50 8 51 8 50.00000002 7", LatLon), "0.0022 m" },
        { "ring-closed", RingOf(Line("0 0 9 0 9 9"), Line("9 9 0 0")), RingOf(Line("0 0 9 0 9 9"), Line("9 9 0 3")), "ends 3 units" },
        { "position-count", Line("0 0 1 1", Local), Line("0 0", Local), "has 1 position, but needs at least 2" },
        { "position-count", Polygon("0 0 1 0 1 1 0 0", Local), Polygon("0 0 1 1 0 0", Local), "needs at least 4" },
        { "position-count", Curve(Segment("ArcString", "0 0 1 1 2 0 3 -1 4 0"), Local), Curve(Segment("ArcString", "0 0 1 1 2 0 3 -1"), Local), "an odd number" },
        { "position-count", Curve(Segment("ArcString", "0 0 1 1 2 0", "numArc='1'"), Local), Curve(Segment("ArcString", "0 0 1 1 2 0", "numArc='2'"), Local), "needs 5" },
        { "position-count", Patch("Triangle", "0 0 1 0 1 1 0 0"), Patch("Triangle", Square), "needs 4" },
        { "position-count", Curve(Segment("LineStringSegment", "0 0 1 1"), Local), Curve("", Local), "has no segments" },
        { "curve-continuous", Curve(Segment("Arc", "0 0 1 1 2 0") + Segment("LineStringSegment", "2 0 5 0"), Local), Curve(Segment("Arc", "0 0 1 1 2 0") + Segment("LineStringSegment", "5 4 9 0"), Local), "starts 5 units" },
        { "curve-continuous", Composite(Line("0 0 1 0"), Reversed(Line("2 0 1 0"))), Composite(Line("0 0 1 0"), Line("2 0 1 0")), "runs backwards" },
        { "arc-points", Curve(Segment("Arc", "0 0 1 0.0001 2 0"), Local), Curve(Segment("Arc", "0 0 1 1 2 2"), Local), "lie in a line" },
        { "arc-points", Curve(Segment("Circle", "0 0 1 1 2 0"), Local), Curve(Segment("Circle", "0 0 1 1 0 0"), Local), "not distinct" },
        { "geometry-defined", Circle("5"), Circle("0"), "radius" },
        { "geometry-defined", Patch("Rectangle", Square), Patch("Rectangle", "0 0 10 0 12 10 2 10 0 0"), "not right angles" },
        { "coordinates", Line("0 0 0 1 1 1", $"{Local} srsDimension='3'"), Line("0 0 1 1", $"{Local} srsDimension='3'"), "not whole positions" },
        { "dimension", Counted(2), Counted(3), "its count is 3" },
        { "dimension", Point("1 2", $"{Local} srsDimension='2'"), Point("1 2 3", $"{Local} srsDimension='2'"), "srsDimension is 2" },
        { "dimension", Point("50 7 100", "srsName='urn:ogc:def:crs:EPSG::4979'"), Point("50 7 100", LatLon), "it has 2 axes" },
        { "dimension", Point("1 2", $"{Local} axisLabels='x y' uomLabels='m m'"), Point("1 2", $"{Local} axisLabels='x y z' uomLabels='m m'"), "3 axisLabels" },
        { "crs", Composite(Line("0 0 1 0")), Line("0 0 1 0"), "without a CRS" },
        { "crs-area", Point("500000 5700000", Utm), Point("5700000 500000", Utm), "axes swapped it would fit" },
        { "crs-area", Point("35 139", LatLon), Point("139 135", LatLon), "past the pole in EPSG:4326. Correct" },
        { "polygon-simple", Polygon(Square, Local), Polygon("0 0 10 10 10 0 0 10 0 0", Local), "crosses or touches itself" },
        { "polygon-simple", Polygon("0 0 9 0 9 9 8 9 8 1 1 1 1 9 0 9 0 0", Local), Polygon("0 10 6 -8 -10 3 10 3 -6 -8 0 10", Local), "crosses or touches itself" },
        { "polygon-simple", Holed("0 5 5 4 5 6 0 5"), Holed("20 5 25 4 25 6 20 5"), "hole outside" },
        { "polygon-simple", Wall("0 0 0 0 5 0 0 5 3 0 0 3 0 0 0"), Wall("0 0 0 0 5 3 0 5 0 0 0 3 0 0 0"), "crosses or touches itself" },
        { "polygon-simple", Polygon("170 0 175 5 -170 0 -170 10 178 12 170 10 170 0", LonLat), Polygon("170 0 -170 10 -170 0 170 10 170 0", LonLat), "crosses or touches itself" },
        { "polygon-planar", Wall("0 0 0 5 0 1 5 5 1 0 5 0 0 0 0"), Wall("0 0 0 5 0 0 5 5 1 0 5 0 0 0 0"), "off its plane" },
        { "surface-connected", Joined(Square, "10 2 20 2 20 8 10 8 10 2"), Joined(Square, "11 2 20 2 20 8 11 8 11 2"), "falls into 2 pieces" },
        { "shell-closed", Solid(Faces), Solid(Faces[1..]), "3 edges lack a second face" },
        { "shell-closed", Solid("ACB", "AMD", "MBD", "BCD", "CAD"), Solid("ACB", "AMD", "BCD", "CAD"), "3 edges lack a second face" },
        { "shell-oriented", Solid(Faces), Solid(["ABC", .. Faces[1..]]), "face opposite ways" },
        { "shell-oriented", Solid(Faces), Solid("ABC", "ADB", "BDC", "CDA"), "face into the solid" },
        { "shell-simple", Solid("ACB", "ABD", "BCD", "CAD"), Solid("ACB", "ABD", "BCE", "CDE", "DBE", "CAD"), "cut through or overlap each other" },
        { "members-disjoint", Joined(Square, "9.995 2 20 2 20 8 9.995 8 10 5 9.995 2"), Joined(Square, "5 5 20 0 10 0 5 5"), "Members 1 and 2" },
        { "curve-smooth", Smooth(Straight, Segment("Arc", "10 0 20 10 10 20", AtStart(1))), Smooth(Straight, Segment("Arc", "10 0 20 10 30 0", AtStart(1))), "at (10, 0) the curve turns by 90°" },
        { "curve-smooth", Smooth(Segment("Arc", "10 0 20 10 10 20", AtStart(2)), Segment("Arc", "10 20 0 10 4 2", AtStart(2))), Smooth(Straight, Segment("Arc", "10 0 20 10 10 20", AtStart(2))), "its curvature jumps" },
        { "curve-smooth", Smooth(Straight, Clothoid(AtStart(2))), Smooth(Segment("LineStringSegment", "0 10 10 0", "numDerivativesAtEnd='1'"), Clothoid("")), "numDerivativesAtEnd=\"1\", but at (10, 0) the curve turns by 45°" },
        { "curve-smooth", Smooth(Segment("LineStringSegment", "0 0 1 1 3 3", Inside(2))), Smooth(Segment("LineStringSegment", "0 0 1 0 1 0 1 3", Inside(1))), "at (1, 0) the curve turns by 90°" },
        { "curve-smooth", Smooth(Segment("ArcString", "0 0 1 1 2 0 3 -1 4 0", Inside(1))), Smooth(Segment("ArcString", "0 0 1 1 2 0 3 -1 4 0", Inside(2))), "at (2, 0) its curvature jumps" },
        { "curve-smooth", Smooth(Spline(1, 2)), Smooth(Spline(2, 2)), "its curvature jumps" },
        { "curve-smooth", Smooth(Spline(1, 2)), Smooth(Spline(1, 3)), "its derivative of order 3 jumps" },
        { "curve-smooth", Smooth(Straight, Segment("LineStringSegment", "10 0 15 0", AtStart(99))), Smooth(Straight, Clothoid(AtStart(3))), "its derivative of order 3 jumps" },
        { "curve-smooth", Smooth(Clothoid("", 0, 40), Clothoid(AtStart(8), 40, 90)), Smooth(Clothoid("", -40, 0, 60), Clothoid(AtStart(8))), "its derivative of order 3 jumps" },
        { "curve-smooth", Smooth(Straight, Quartic(AtStart(3))), Smooth(Straight, Quartic(AtStart(4))), "its derivative of order 4 jumps" },
        { "srs-attributes", Point("1 2", $"{Local} axisLabels='x y' uomLabels='m m'"), Point("1 2", $"{Local} axisLabels='x y'"), "has axisLabels but no uomLabels" },
        { "link-or-content", Multi($"<gml:pointMember>{Point("1 2")}</gml:pointMember>"), Multi($"<gml:pointMember xlink:href='#s1'>{Point("1 2")}</gml:pointMember>"), "both a link and" },
        { "link-or-content", Multi("<gml:pointMember nilReason='withheld'/>"), Multi("<gml:pointMember/>"), "neither a geometry nor a link" },
        { "link-target", Linked("#later"), Linked("#lost"), "nothing in the file has that id" },
        { "link-target", Site("<app:next xlink:href='#/FeatureCollection/member'/>", "s2"), "<app:next xlink:href='#xpointer(id(%22lost%22))'/>", "nothing in the file has that id" },
        { "polygon-planar", Polygon("0 179.99 0 0 -179.99 10 1 -179.98 15 1 179.99 0 0 179.99 0", Heights), Polygon("0 179.99 0 0 -179.99 10 1 -179.98 10 1 179.99 0 0 179.99 0", Heights), "off its plane" },
        { "bounded-by", Envelope("0 0", "1 1"), Envelope("0 2", "1 1"), "lower corner" },
    };

    [Theory, MemberData(nameof(Cases))]
    public void A_rule_passes_what_keeps_it_and_fails_what_breaks_it(string rule, string kept, string broken, string message)
    {
        Assert.Empty(Faults(Collection(Located(kept))));

        var finding = Assert.Single(Faults(Collection(Site("", "s0"), Located(broken))));
        Assert.Equal(($"gml/{rule}", 3, "s1"), (finding.Rule, finding.Location.Line, finding.Feature));
        Assert.Contains(message, finding.Message);
    }

    [Theory]
    [InlineData("<gml:Grid dimension='2'>{0}</gml:Grid>", "")]
    [InlineData("<gml:Grid dimension='2' srsName='EPSG:32632'>{0}</gml:Grid>", "gml/grid-srs")]
    [InlineData("<gml:GridCoverage><gml:domainSet><gml:Grid dimension='2'>{0}</gml:Grid></gml:domainSet></gml:GridCoverage>", "gml/grid-coverage")]
    public void The_class_grids_of_GML_33_forbids_what_GML_32_allows(string xml, string rule)
    {
        const string Limits = "<gml:limits><gml:GridEnvelope><gml:low>0 0</gml:low><gml:high>1 1</gml:high></gml:GridEnvelope></gml:limits><gml:axisLabels>i j</gml:axisLabels>";
        var (older, options) = (Collection(Located(xml.Replace("{0}", Limits, StringComparison.Ordinal))), new ValidationOptions { Rules = ["gml/grid-srs", "gml/grid-coverage"] });
        var newer = older.Replace(" xmlns:app=", " xmlns:rgrid='http://www.opengis.net/gml/3.3/rgrid' xmlns:app=", StringComparison.Ordinal)
            .Replace("<app:shape>", "<rgrid:gridCRS/><app:shape>", StringComparison.Ordinal);

        Assert.Empty(Faults(older, options));
        Assert.Equal(rule, string.Concat(Faults(newer, options).Select(finding => finding.Rule)));
    }

    [Fact]
    public void A_repeated_id_is_found_across_features()
    {
        var faults = Faults(Collection([.. Enumerable.Range(0, 300).Select(number => Site("", $"s{number}")), Site("", "s7")]));

        Assert.Equal([("gml/schema", 302), ("gml/unique-id", 302)], faults.Select(finding => (finding.Rule, finding.Location.Line)).Order());
    }

    [Theory]
    [InlineData("0 0", "2 1", null)]
    [InlineData("0 0", "2 0.9", "outside the <gml:Envelope> on line 2")]
    public void BoundedBy_encloses_the_bend_of_an_arc_and_lends_its_CRS(string lower, string upper, string? message)
    {
        var faults = Faults(Collection(Site($"<gml:boundedBy>{Envelope(lower, upper)}</gml:boundedBy><app:shape>{Curve(Segment("Arc", "0 0 0.4 0.8 2 0"))}</app:shape>")));

        Assert.Equal(message is null ? [] : ["gml/bounded-by"], faults.Select(finding => finding.Rule));
        Assert.All(faults, finding => Assert.Contains(message!, finding.Message));
    }

    [Fact]
    public void The_envelope_of_a_collection_encloses_its_members_also_across_the_antimeridian()
    {
        var members = string.Concat(new[] { "175 5", "-175 5", "-160 5", "-150 5" }.Select((at, index) => $"\n<wfs:member>{Located(Point(at), $"s{index}")}</wfs:member>"));
        var xml = Document($"<wfs:FeatureCollection><wfs:boundedBy>{Envelope("170 0", "-170 10", LonLat)}</wfs:boundedBy>{members}</wfs:FeatureCollection>");

        Assert.Equal([("gml/bounded-by", "s2")], Faults(xml).Select(finding => (finding.Rule, finding.Feature)));
    }

    [Fact]
    public void A_ring_is_followed_through_links_to_other_features()
    {
        var ring = $"<gml:Ring {Local}><gml:curveMember xlink:href='#a'/><gml:curveMember>{Line("9 9 0 4")}</gml:curveMember></gml:Ring>";

        var finding = Assert.Single(Faults(Collection(Located(ring), Located(Line("0 0 9 0 9 9", $"gml:id='a' {Local}"), "s2"))));

        Assert.Equal(("gml/ring-closed", "s1"), (finding.Rule, finding.Feature));
    }

    [Fact]
    public void A_curve_past_the_limit_on_positions_is_not_judged_and_the_next_feature_is()
    {
        var vast = $"<gml:Polygon {Local}><gml:exterior><gml:Ring><gml:curveMember>{Circle("1e13")}</gml:curveMember></gml:Ring></gml:exterior></gml:Polygon>";

        var findings = Validate(Collection(Located(vast), Located(Line("0 0", Local), "s2")), new()).Findings;

        Assert.Contains(findings, finding => finding is { Rule: "gml/geometry-defined", Ran: false } && finding.Message.Contains("--limit points", StringComparison.Ordinal));
        Assert.Contains(findings, finding => finding is { Rule: "gml/position-count", Feature: "s2" });
    }

    [Fact]
    public void Derivatives_above_the_second_are_not_run_on_a_geodesic()
    {
        var result = Validate(Collection(Located(Curve(Segment("GeodesicString", "0 0 0 1 0 2", Inside(3)), LatLon))), new() { Rules = ["gml/curve-smooth"] });

        Assert.Equal(RuleOutcome.NotRun, result.OutcomeOf(result.Rules[0]));
    }

    [Fact]
    public void The_tolerance_is_an_option()
    {
        var xml = Collection(Located(Polygon("0 0 10 0 10 10 0 0.04", Local)));

        Assert.Empty(Faults(xml, new() { Tolerance = 0.05 }));
        Assert.Single(Faults(xml, new() { Tolerance = 0.03 }));
        Assert.Throws<ArgumentException>(() => Faults(xml, new() { Tolerance = -1 }));
    }

    [Fact]
    public void Links_to_other_files_are_followed_and_those_to_the_network_are_not_run()
    {
        using var files = new Scratch();
        files.Write("other.gml", Collection(Site("", "there")));
        string[] links = ["other.gml#there", "other.gml#not-there", "gone.gml#there", "https://example.org/more.gml#there", "https://example.org/codes/road"];
        var path = files.Write("main.gml", Collection([.. links.Select((link, index) => Site($"<app:next xlink:href='{link}'/>", $"s{index}"))]));

        var findings = Validator.Validate(path).Findings.Where(finding => finding.Rule == "gml/link-target");

        Assert.Equal([("s1", true), ("s2", true), ("s3", false)], findings.Select(finding => (finding.Feature, finding.Ran)));
    }

    [Theory]
    [InlineData("<gml:Point srsName='x'/>", "lacks its positions")]
    [InlineData("<gml:Point srsName='x' colour='red'><gml:pos>1 2</gml:pos></gml:Point>", "colour is not allowed")]
    [InlineData("<gml:Point srsName='x' gml:id='1'><gml:pos>1 2</gml:pos></gml:Point>", "starts with a letter")]
    [InlineData("<gml:Point srsName='x'><gml:pos>1 2</gml:pos><gml:name>late</gml:name></gml:Point>", "must come before")]
    [InlineData("<gml:Point srsName='x'><gml:pos>1 two</gml:pos></gml:Point>", "should be numbers")]
    [InlineData("<gml:Polygon srsName='x'><gml:outerBoundaryIs/></gml:Polygon>", "has no <gml:outerBoundaryIs>")]
    [InlineData("<gml:Polygon srsName='x'><gml:exterior/></gml:Polygon>", "lacks its value")]
    [InlineData("<gml:MultiCurve srsName='x'><gml:curveMember><gml:Point><gml:pos>1 2</gml:pos></gml:Point></gml:curveMember></gml:MultiCurve>", "a kind of Curve")]
    [InlineData("<gml:Box srsName='x'><gml:coordinates>0,0 1,1</gml:coordinates></gml:Box>", "has no <gml:Box>")]
    public void Without_a_schema_core_GML_is_held_to_the_descriptors(string geometry, string message)
    {
        var findings = Validate(Collection(Located(geometry)), new() { Rules = ["gml/schema"] }).Findings;

        Assert.Contains("built-in structure of GML 3.2", findings[0].Message);
        Assert.Contains(findings, finding => finding is { Severity: Severity.Error, Location.Line: 2 } && finding.Message.Contains(message, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("<Point srsName='x' gid='p'><coord><X>1</X><Y>2</Y></coord></Point>", "2.1")]
    [InlineData("<MultiCurve srsName='x'><curveMember><LineString><coordinates>0,0 1,1</coordinates></LineString></curveMember></MultiCurve>", "3.1")]
    [InlineData("<Cone><row><posList>0 0 1 1 2 0</posList></row><rows>1</rows></Cone>", "3.1")]
    public void The_descriptors_are_those_of_the_version_that_the_names_show(string xml, string version)
    {
        var result = Validate(xml.Insert(xml.IndexOfAny([' ', '>']), " xmlns='http://www.opengis.net/gml'"), new() { Rules = ["gml/schema"] });

        Assert.EndsWith($"GML {version}.", Assert.Single(result.Findings).Message);
    }

    [Fact]
    public void GML_that_has_no_descriptors_is_not_run_rather_than_passed()
    {
        var result = Validate(Collection(Located("<gml:Polygone/>")), new() { Rules = ["gml/schema"] });

        Assert.Equal(RuleOutcome.NotRun, result.OutcomeOf(result.Rules[0]));
    }

    private static ValidationResult Validate(string xml, ValidationOptions? options = null) =>
        Validator.Validate(new MemoryStream(Encoding.UTF8.GetBytes(xml)), "test.gml", (options ?? new()) with { Access = new() { SchemaCache = null } });

    private static List<Finding> Faults(string xml, ValidationOptions? options = null) => [.. Validate(xml, options).Findings.Where(finding => finding.Severity != Severity.Info)];

    private static string Segment(string kind, string positions, string attributes = "") => $"<gml:{kind} {attributes}><gml:posList>{positions}</gml:posList></gml:{kind}>";

    private static string Smooth(params string[] segments) => Curve(string.Concat(segments), Local);

    private static string AtStart(int order) => $"numDerivativesAtStart='{order}'";

    private static string Inside(int order) => $"numDerivativeInterior='{order}'";

    /// <summary>A spiral that leaves (10, 0) along the x axis, without curvature.</summary>
    private static string Clothoid(string attributes, int start = 0, int end = 40, int scale = 50) => $"<gml:Clothoid {attributes}><gml:refLocation><gml:AffinePlacement><gml:location>10 0</gml:location>"
        + "<gml:refDirection>1 0</gml:refDirection><gml:refDirection>0 1</gml:refDirection><gml:inDimension>2</gml:inDimension><gml:outDimension>2</gml:outDimension>"
        + $"</gml:AffinePlacement></gml:refLocation><gml:scaleFactor>{scale}</gml:scaleFactor><gml:startParameter>{start}</gml:startParameter><gml:endParameter>{end}</gml:endParameter></gml:Clothoid>";

    /// <summary>The Bézier curve (10 + 40t, 30t⁴), whose first three derivatives at its start are those of the x axis.</summary>
    private static string Quartic(string attributes) => $"<gml:Bezier {attributes}><gml:posList>10 0 20 0 30 0 40 0 50 30</gml:posList><gml:degree>4</gml:degree>{Knots(5, 5)}</gml:Bezier>";

    private static string Knots(params int[] multiplicities) => string.Concat(multiplicities.Select((count, value) =>
        $"<gml:knot><gml:Knot><gml:value>{value}</gml:value><gml:multiplicity>{count}</gml:multiplicity><gml:weight>1</gml:weight></gml:Knot></gml:knot>"));

    /// <summary>A cubic B-spline, which has three continuous derivatives at its inner knot, less that knot's multiplicity.</summary>
    private static string Spline(int multiplicity, int claimed) =>
        $"<gml:BSpline {Inside(claimed)}><gml:posList>0 0 10 30 30 40 50 10 70 0{(multiplicity == 2 ? " 90 60" : "")}</gml:posList><gml:degree>3</gml:degree>{Knots(4, multiplicity, 4)}</gml:BSpline>";

    private static string Members(string[] curves) => string.Concat(curves.Select(curve => $"<gml:curveMember>{curve}</gml:curveMember>"));

    private static string RingOf(params string[] curves) => $"<gml:Polygon {Local}><gml:exterior><gml:Ring>{Members(curves)}</gml:Ring></gml:exterior></gml:Polygon>";

    private static string Composite(params string[] curves) => $"<gml:CompositeCurve {Local}>{Members(curves)}</gml:CompositeCurve>";

    private static string Reversed(string curve) => $"<gml:OrientableCurve orientation='-'><gml:baseCurve>{curve}</gml:baseCurve></gml:OrientableCurve>";

    private static string Patch(string kind, string positions) =>
        $"<gml:Surface {Local}><gml:patches><gml:{kind}><gml:exterior>{Ring(positions)}</gml:exterior></gml:{kind}></gml:patches></gml:Surface>";

    private static string Circle(string radius) =>
        Curve($"<gml:CircleByCenterPoint numArc='1'><gml:pos>0 0</gml:pos><gml:radius uom='m'>{radius}</gml:radius></gml:CircleByCenterPoint>", Local);

    private static string Counted(int count) => $"<gml:LineString {Local}><gml:posList srsDimension='2' count='{count}'>0 0 1 1</gml:posList></gml:LineString>";

    private static string Holed(string hole) => $"<gml:Polygon {Local}><gml:exterior>{Ring(Square)}</gml:exterior><gml:interior>{Ring(hole)}</gml:interior></gml:Polygon>";

    private static string Wall(string positions) => Polygon(positions, $"{Local} srsDimension='3'");

    private static string Multi(string members) => $"<gml:MultiPoint>{members}</gml:MultiPoint>";

    private static string Linked(string href) => Multi($"<gml:pointMember xlink:href='{href}'/><gml:pointMember>{Point("1 2", $"gml:id='later' {LonLat}")}</gml:pointMember>");

    private static string Envelope(string lower, string upper, string crs = Local) =>
        $"<gml:Envelope {crs}><gml:lowerCorner>{lower}</gml:lowerCorner><gml:upperCorner>{upper}</gml:upperCorner></gml:Envelope>";

    private static string Joined(params string[] rings) =>
        $"<gml:CompositeSurface {Local}>{string.Concat(rings.Select(ring => $"<gml:surfaceMember>{Polygon(ring)}</gml:surfaceMember>"))}</gml:CompositeSurface>";

    /// <summary>A solid whose faces are spelled by their corners. M is the middle of AB, and E lies outside the face ABD.</summary>
    private static string Solid(params string[] faces)
    {
        static string Corner(char name) => name switch
        {
            'A' => "500000 5700000 0",
            'M' => "500002 5700000 0",
            'E' => "500001 5699999 1",
            'B' => "500004 5700000 0",
            'C' => "500000 5700004 0",
            _ => "500000 5700000 4",
        };
        var members = faces.Select(face => $"<gml:surfaceMember>{Polygon(string.Join(' ', (face + face[0]).Select(Corner)))}</gml:surfaceMember>");
        return $"<gml:Solid {Solid3D}><gml:exterior><gml:Shell>{string.Concat(members)}</gml:Shell></gml:exterior></gml:Solid>";
    }
}
