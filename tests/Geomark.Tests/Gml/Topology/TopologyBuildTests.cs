using System.Text;
using Geomark.Findings;
using Geomark.Geometries;
using Geomark.Gml;
using NetTopologySuite.IO;
using static Geomark.Tests.Gml.GmlText;
using Nts = NetTopologySuite.Geometries;

namespace Geomark.Tests.Gml.Topology;

/// <summary>Building a complex from shapes.</summary>
public sealed class TopologyBuildTests : IDisposable
{
    private const string West = "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))";

    private readonly Scratch _files = new();

    public void Dispose() => _files.Dispose();

    // Faces include the universal one.
    [Theory]
    [InlineData(1, 1, 2, West)]
    [InlineData(2, 3, 3, West, "POLYGON ((10 0, 20 0, 20 10, 10 10, 10 0))")]
    [InlineData(2, 3, 3, West, "POLYGON ((10 2, 20 2, 20 8, 10 8, 10 2))")]
    [InlineData(2, 4, 4, West, "POLYGON ((5 5, 15 5, 15 15, 5 15, 5 5))")]
    [InlineData(2, 2, 3, "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0), (2 2, 2 4, 4 4, 2 2))", "POLYGON ((2 2, 4 4, 2 4, 2 2))")]
    [InlineData(5, 4, 1, "LINESTRING (0 0, 10 10)", "LINESTRING (0 10, 10 0)")]
    [InlineData(4, 3, 1, "LINESTRING (0 0, 10 0)", "LINESTRING (15 0, 5 0)")]
    [InlineData(2, 1, 2, West, "POINT (5 5)", "POINT (10 5)")]
    [InlineData(6, 5, 1, "LINESTRING (0 0, 10 0, 10 10)", "POINT (7 0)", "POINT (10 4)", "POINT (2 0)", "POINT (5 0)", "POINT (7 0)")]
    public void Shapes_share_their_edges_and_come_back_the_same(int nodes, int edges, int faces, params string[] shapes)
    {
        var source = Array.ConvertAll(shapes, new WKTReader().Read);
        var (file, _) = Build(source);

        Assert.Equal((nodes, edges, faces), (file.Descendants<TopoNode>().Count(), file.Descendants<TopoEdge>().Count(), file.Descendants<TopoFace>().Count()));
        Assert.All(source.Zip(ReadBack()), pair => Assert.True(pair.First.EqualsTopologically(pair.Second), pair.Second.AsText()));
    }

    [Fact]
    public void Random_shapes_give_a_valid_complex_that_satisfies_Eulers_formula()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            Nts.Geometry[] source = [.. Enumerable.Range(0, 8).Select(_ => RandomShape(random))];
            var (file, _) = Build(source, new() { Coboundaries = seed % 2 == 0 });
            var adjacency = new Adjacency(file);
            var (nodes, edges, faces) = (file.Descendants<TopoNode>().Count(), file.Descendants<TopoEdge>().Count(), file.Descendants<TopoFace>().Count());

            Assert.Equal(1 + Pieces(adjacency), nodes - edges + faces);
            Assert.Empty(TopologyRuleTests.Faults(file.ToXml()));
            foreach (var (before, after) in source.Zip(ReadBack()))
            {
                Assert.Equal(before.Area, after.Area, 1e-6);
                Assert.Equal(before.Length, after.Length, 1e-6);
                Assert.Equal(0, before.Centroid.Distance(after.Centroid), 1e-6);
            }
        }
    }

    [Fact]
    public void The_tolerance_closes_a_gap_and_says_so()
    {
        var source = Array.ConvertAll([West, "POLYGON ((10.02 0, 20 0, 20 10, 10.02 10, 10.02 0))"], new WKTReader().Read);

        Assert.Equal(2, Build(source).File.Descendants<TopoEdge>().Count());
        var (file, findings) = Build(source, new() { Tolerance = 0.05 });
        Assert.Equal((3, 1L), (file.Descendants<TopoEdge>().Count(), findings.Count("topology/noded")));
    }

    [Theory]
    [InlineData(GmlVersion.Gml31)]
    [InlineData(GmlVersion.Gml32)]
    public void The_output_is_valid_against_its_schema_and_keeps_the_fields(GmlVersion version)
    {
        var parcels = Path.Combine(Folders.Root, "samples", "parcels.gml");
        using (var reader = GeoFile.Open(parcels))
            reader.BuildTopology(_files["out.gml"], new() { GmlVersion = version }, new() { Coboundaries = true });

        Judges.AssertValid(_files["out.gml"], _files["out.xsd"]);
        Assert.Equal(Fields(parcels), Fields(_files["out.gml"]));
        static IEnumerable<string> Fields(string path) => Converted.FromFile(path).Features.Select(feature => $"{feature["id"]} {feature["properties"]}");
    }

    private static Nts.Geometry RandomShape(Random random)
    {
        // On so coarse a lattice, shapes often touch, overlap and run along each other.
        Nts.Coordinate Any() => new(random.Next(7), random.Next(7));
        Nts.Coordinate[] corners = [Any(), Any(), Any()];
        return random.Next(5) switch
        {
            0 => new Nts.Point(corners[0]),
            1 when !corners[0].Equals(corners[1]) => new Nts.LineString(corners),
            2 => Nts.GeometryFactory.Default.ToGeometry(new(corners[0], corners[1])),
            _ => new Nts.LineString(corners).ConvexHull(),
        };
    }

    private static int Pieces(Adjacency adjacency)
    {
        var (seen, pieces) = (new HashSet<string>(), 0);
        void Visit(AbstractTopoPrimitive node)
        {
            foreach (var next in adjacency.CoboundaryOf(node).SelectMany(edge => adjacency.BoundaryOf(edge.Primitive)).Where(end => seen.Add(end.Primitive.Id!)))
                Visit(next.Primitive);
        }

        foreach (var node in adjacency.Primitives.OfType<TopoNode>().Where(node => seen.Add(node.Id!)))
        {
            pieces++;
            Visit(node);
        }
        return pieces;
    }

    private static string AsGml(Nts.Geometry shape)
    {
        static string Text(Nts.Geometry part) => string.Join(' ', part.Coordinates.Select(each => FormattableString.Invariant($"{each.X} {each.Y}")));
        return shape switch
        {
            Nts.Polygon polygon => $"<gml:Polygon {TopoText.Local}><gml:exterior>{Ring(Text(polygon.Shell))}</gml:exterior>"
                + $"{string.Concat(polygon.Holes.Select(hole => $"<gml:interior>{Ring(Text(hole))}</gml:interior>"))}</gml:Polygon>",
            Nts.Point => Point(Text(shape), TopoText.Local),
            _ => Line(Text(shape), TopoText.Local),
        };
    }

    private (GmlFile File, FindingLog Findings) Build(Nts.Geometry[] shapes, TopologyOptions? options = null)
    {
        using var reader = GeoFile.Open(new MemoryStream(Encoding.UTF8.GetBytes(Collection([.. shapes.Select((shape, number) => Located(AsGml(shape), $"s{number}"))]))), "in.gml");
        using (var output = File.Create(_files["built.gml"]))
            reader.BuildTopology(output, topology: options);
        return (GmlFile.Load(_files["built.gml"]), reader.Findings);
    }

    private List<Nts.Geometry> ReadBack()
    {
        using var reader = GeoFile.Open(_files["built.gml"]);
        return [.. reader.Select(feature => feature.Geometry!.ToNetTopologySuite())];
    }
}
