using System.Globalization;
using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A point, line or polygon of a feature, as the primitives that it is made of.</summary>
/// <param name="Dimension">0 for a TopoPoint, 1 for a TopoCurve and 2 for a TopoSurface.</param>
/// <param name="Members">The number of each primitive, and whether it is used backwards.</param>
internal readonly record struct Expression(int Dimension, (int Number, bool IsNegative)[] Members);

/// <summary>Writes a built complex, and the expressions by which features refer to it (GML 3.1, clause 13).</summary>
internal sealed class ComplexWriter(Linework linework, EdgeGraph graph, PlanarFaces faces, CoordinateReferenceSystem? crs, GmlVersion version, bool writesCoboundaries)
{
    public const string Property = "topoComplexProperty";

    private const string ComplexId = "complex";

    private static readonly string[] PrimitiveNames = ["Node", "Edge", "Face"];
    private static readonly string[] DirectedNames = ["directedNode", "directedEdge", "directedFace"];
    private static readonly XmlName Orientation = new("orientation");

    private readonly Dictionary<string, XmlName> _names = [];

    public static IReadOnlyList<string> ExpressionNames { get; } = ["TopoPoint", "TopoCurve", "TopoSurface"];

    /// <summary>What stands in place of each feature's main geometry.</summary>
    public Dictionary<Feature, List<Expression>> Expressions { get; } = [];

    // GML 3.1 has no way to say that a face is the universal one.
    private int FirstFace => version >= GmlVersion.Gml32 && graph.Edges.Count > 0 ? PlanarFaces.Universal : PlanarFaces.Universal + 1;

    public IEnumerable<string> Ids => Enumerable.Range(0, graph.Nodes.Length).Select(node => IdOf(0, node))
        .Concat(Enumerable.Range(0, graph.Edges.Count).Select(edge => IdOf(1, edge)))
        .Concat(Enumerable.Range(0, faces.Boundaries.Count).Select(face => IdOf(2, face)))
        .Append(ComplexId);

    public void WriteExpressions(TagWriter output, Feature feature, GmlIds ids)
    {
        foreach (var (dimension, members) in Expressions[feature])
        {
            output.Start(Gml(ExpressionNames[dimension])).Attribute(Gml("id"), version >= GmlVersion.Gml32 ? ids.NextGeometry() : null);
            foreach (var (number, isNegative) in members)
                WriteDirected(output, dimension, number, isNegative);
            output.End();
        }
    }

    /// <param name="output">Stands in the collection.</param>
    /// <param name="writeGeometry">Writes a point or a line to it.</param>
    /// <param name="afterEach">Is called when a primitive is whole.</param>
    public void WriteComplex(TagWriter output, Action<Geometry> writeGeometry, Action afterEach)
    {
        void WritePrimitives(int dimension, int first, int end, Action<int> writeContent)
        {
            for (var number = first; number < end; number++)
            {
                output.Line(Gml(PrimitiveNames[dimension])).Attribute(Gml("id"), IdOf(dimension, number));
                writeContent(number);
                output.End();
                afterEach();
            }
        }

        output.Line(Gml(Property)).Line(Gml("TopoComplex")).Attribute(Gml("id"), ComplexId).Attribute(new("isMaximal"), "true");
        output.Line(Gml("maximalComplex")).Attribute(XmlName.XLinkHref, $"#{ComplexId}").End();
        output.Line(Gml("topoPrimitiveMembers"));
        var leaving = Enumerable.Range(0, writesCoboundaries ? 2 * graph.Edges.Count : 0).Select(number => new HalfEdge(number)).ToLookup(half => graph.VertexOf(half));
        var isolated = faces.Containers.ToLookup(node => node.Value, node => graph.NodeAt(node.Key));
        WritePrimitives(0, 0, graph.Nodes.Length, node => WriteNode(output, graph.Nodes[node], leaving[graph.Nodes[node]], writeGeometry));
        WritePrimitives(1, 0, graph.Edges.Count, edge => WriteEdge(output, new HalfEdge(2 * edge), writeGeometry));
        WritePrimitives(2, FirstFace, faces.Boundaries.Count, face => WriteFace(output, face, isolated[face]));
        output.End(3);
    }

    // Faces count from 0, which is the universal one.
    private static string IdOf(int dimension, int number) => string.Create(CultureInfo.InvariantCulture, $"{TopoNames.KindOf(dimension)}.{(dimension == 2 ? number : number + 1)}");

    private XmlName Gml(string localName) => _names.TryGetValue(localName, out var name) ? name : _names[localName] = new(localName, version.Namespace(), "gml");

    private PositionList PositionsOf(int[] vertices) => PositionList.Of(Array.ConvertAll(vertices, vertex => linework.Vertices[vertex]), crs);

    private void WriteLink(TagWriter output, string property, int dimension, int number, bool isNegative = false) =>
        output.Start(Gml(property)).Attribute(Orientation, isNegative ? "-" : null).Attribute(XmlName.XLinkHref, $"#{IdOf(dimension, number)}").End();

    private void WriteDirected(TagWriter output, int dimension, int number, bool isNegative) => WriteLink(output, DirectedNames[dimension], dimension, number, isNegative);

    private void WriteNode(TagWriter output, int vertex, IEnumerable<HalfEdge> leaving, Action<Geometry> writeGeometry)
    {
        if (writesCoboundaries && faces.Containers.TryGetValue(vertex, out var face) && face >= FirstFace)
            WriteLink(output, "container", 2, face);
        foreach (var half in leaving)
            WriteDirected(output, 1, half.Edge, isNegative: !half.IsBackwards);
        output.Start(Gml("pointProperty"));
        writeGeometry(new PointGeometry(PositionsOf([vertex])));
        output.End();
    }

    private void WriteEdge(TagWriter output, HalfEdge forwards, Action<Geometry> writeGeometry)
    {
        WriteDirected(output, 0, graph.NodeAt(graph.VertexOf(forwards)), isNegative: true);
        WriteDirected(output, 0, graph.NodeAt(graph.VertexOf(forwards.Twin)), isNegative: false);
        foreach (var side in writesCoboundaries ? [forwards, forwards.Twin] : Array.Empty<HalfEdge>())
        {
            if (faces.LeftOf(side) >= FirstFace)
                WriteDirected(output, 2, faces.LeftOf(side), side.IsBackwards);
        }
        output.Start(Gml("curveProperty"));
        writeGeometry(new LineGeometry(PositionsOf(graph.Edges[forwards.Edge])));
        output.End();
    }

    private void WriteFace(TagWriter output, int face, IEnumerable<int> isolated)
    {
        output.Attribute(new("universal"), face == PlanarFaces.Universal ? "true" : null);
        foreach (var node in isolated)
            WriteLink(output, "isolated", 0, node);
        foreach (var half in faces.Boundaries[face])
            WriteDirected(output, 1, half.Edge, half.IsBackwards);
    }
}
