using System.Text;
using Geomark.Geometries;
using Geomark.Gml;
using static Geomark.Tests.Gml.Topology.TopoText;

namespace Geomark.Tests.Gml.Topology;

/// <summary>Topology as geometry (GML 3.1, clause 13).</summary>
public sealed class RealisationTests
{
    private static readonly string Island = Node("p", "2 2") + Edge("pp", Along("2 2 4 2 4 4 2 4 2 2"));

    [Theory]
    [InlineData("Point", "Node", "-e", "POINT (10 10)")]
    [InlineData("Curve", "Edge", "+ab +be -de", "LINESTRING (0 0, 10 0, 10 10, 20 10)")]
    [InlineData("Surface", "Face", "+west", "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))")]
    [InlineData("Surface", "Face", "-west", "POLYGON ((0 0, 0 10, 10 10, 10 0, 0 0))")]
    [InlineData("Surface", "Face", "+west +east", "POLYGON ((0 0, 10 0, 20 0, 20 10, 10 10, 0 10, 0 0))")]
    public void An_expression_is_the_shape_of_its_primitives(string name, string kind, string uses, string expected) =>
        Assert.Equal(expected, Shape(Map(Expression(name, kind, uses), TwoSquares))!.ToNetTopologySuite().AsText());

    [Theory]
    [InlineData("+ab +be +ef +fa -pp", 96, 2)]
    [InlineData("-pp +ef +ab +fa +be", 96, 2)]
    [InlineData("+ab +be +ef +fa +ap -pp -ap", 96, 2)]
    [InlineData("+ab +be +ef +fa +ap -ap", 100, 1)]
    public void A_face_has_holes_and_dangling_edges_in_any_order(string edges, double area, int rings)
    {
        var polygon = Assert.IsType<PolygonGeometry>(Shape(Map(Expression("Surface", "Face", "+it"), TwoSquares + Island + Edge("ap") + Face("it", edges))));

        Assert.Equal((area, rings), (polygon.Area(), polygon.Rings.Count));
    }

    [Fact]
    public void An_edge_keeps_its_arc()
    {
        var arc = $"<gml:curveProperty>{GmlText.Curve("<gml:Arc><gml:posList>10 0 5 5 0 0</gml:posList></gml:Arc>", Local)}</gml:curveProperty>";

        Assert.Equal(12.5 * Math.PI, Shape(Map(Expression("Surface", "Face", "+half"), TwoSquares + Edge("ba", arc) + Face("half", "+ab +ba")))!.Area(), 1e-9);
    }

    [Fact]
    public void A_volume_is_what_its_faces_enclose() =>
        Assert.Equal(36, Shape(Map(Expression("Volume", "TopoSolid", "+body"), Tetrahedron + Solid("body", "-floor +south +slope +west")))!.Volume()!.Value, 1e-9);

    [Theory]
    [InlineData("+ab +be +ef", "geometry/invalid", "do not close")]
    [InlineData("+ab +be +ef +lost", "link/not-followed", "#lost")]
    [InlineData("+ab +be +ef +a", "geometry/invalid", "not of the kind")]
    [InlineData("+ab +bz +za", "topology/not-realised", "node \"z\"")]
    public void A_face_that_has_no_shape_is_reported_and_its_feature_kept(string edges, string rule, string cause)
    {
        using var reader = Open(Map(Expression("Surface", "Face", "+it"), TwoSquares + "<gml:Node gml:id='z'/>" + Edges("bz za") + Face("it", edges)));

        Assert.Null(Assert.Single(reader).Geometry);
        Assert.Contains(cause, Assert.Single(reader.Findings.Findings, finding => finding.Rule == rule).Message.Replace('\'', '"'));
    }

    [Theory]
    [InlineData("gml311-topology.gml")]
    [InlineData("gml32-topology.gml")]
    public void A_complex_alone_gives_its_primitives_with_their_relations(string name)
    {
        var features = Converted.FromFile(Folders.Shared($"corpus/gml/written-here/{name}"), new() { TargetCrs = "EPSG:25832" }).Features;

        Assert.Equal(["Point", "Point", "Point", "LineString", "LineString", "LineString", "Polygon"], features.Select(feature => (string?)feature["geometry"]!["type"]));
        Converted.AssertJson("{'layer':'Edge','start':'n0','end':'n2'}", features[5]["properties"]);
        Converted.AssertJson("[[[500000,5700000],[500100,5700000],[500000,5700100],[500000,5700000]]]", features[6]["geometry"]!["coordinates"]);
    }

    [Fact]
    public void Adjacency_gives_both_directions_of_each_relation()
    {
        using var scratch = new Scratch();
        var file = GmlFile.Load(scratch.Write("map.gml", Map("", TwoSquares + Node("well", "5 5", "<gml:container xlink:href='#west'/>"))));
        var adjacency = new Adjacency(file);
        AbstractTopoPrimitive Named(string id) => adjacency.Primitives.Single(primitive => primitive.Id == id);
        static string Spelled(IEnumerable<DirectedPrimitive> uses) => string.Join(' ', uses.Select(use => $"{(use.IsNegative ? '-' : '+')}{use.Primitive.Id}"));

        Assert.Equal("-b +e", Spelled(adjacency.BoundaryOf(Named("be"))));
        Assert.Equal("+west -east", Spelled(adjacency.CoboundaryOf(Named("be"))));
        Assert.Equal("+ab -bc -be", Spelled(adjacency.CoboundaryOf(Named("b"))));
        Assert.Equal(("well", "west"), (Assert.Single(adjacency.IsolatedIn(Named("west"))).Id, adjacency.ContainerOf(Named("well"))!.Id));
        Assert.Equal(16, adjacency.MembersOf(file.Descendants<TopoComplex>().Single()).Count);
    }

    private static Features.FeatureReader Open(string xml) => GeoFile.Open(new MemoryStream(Encoding.UTF8.GetBytes(xml)), "map.gml");

    private static Geometry? Shape(string xml)
    {
        using var reader = Open(xml);
        return Assert.Single(reader).Geometry;
    }
}
