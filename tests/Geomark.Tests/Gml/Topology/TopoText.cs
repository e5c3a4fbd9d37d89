using static Geomark.Tests.Gml.GmlText;

namespace Geomark.Tests.Gml.Topology;

/// <summary>Primitives for tests. A use is a sign and an id, such as <c>-ab</c>; the edge <c>ab</c> runs from the node <c>a</c> to <c>b</c>.</summary>
internal static class TopoText
{
    public const string Local = "srsName='urn:example:site-grid'";

    /// <summary>The squares <c>west</c> (a b e f) and <c>east</c> (b c d e), each with sides of 10.</summary>
    public static readonly string TwoSquares = Node("a", "0 0") + Node("b", "10 0") + Node("c", "20 0") + Node("d", "20 10") + Node("e", "10 10") + Node("f", "0 10")
        + Edges("ab bc cd de ef fa be") + Face("west", "+ab +be +ef +fa") + Face("east", "+bc +cd +de -be");

    /// <summary>The faces of the tetrahedron between the origin and 6 on each axis. All but <c>floor</c> look outwards.</summary>
    public static readonly string Tetrahedron = Node("a", "0 0 0") + Node("b", "6 0 0") + Node("c", "0 6 0") + Node("d", "0 0 6")
        + Edges("ab bc ca ad bd cd") + Face("floor", "+ab +bc +ca") + Face("south", "+ab +bd -ad") + Face("slope", "+bc +cd -bd") + Face("west", "+ca +ad -cd");

    public static string Uses(string kind, string uses) =>
        string.Concat(uses.Split(' ').Select(use => $"<gml:directed{kind} orientation='{use[0]}' xlink:href='#{use[1..]}'/>"));

    public static string Node(string id, string position, string before = "") => $"<gml:Node gml:id='{id}'>{before}<gml:pointProperty>{Point(position, Local)}</gml:pointProperty></gml:Node>";

    public static string Edge(string id, string after = "") => $"<gml:Edge gml:id='{id}'>{Uses("Node", $"-{id[0]} +{id[1]}")}{after}</gml:Edge>";

    public static string Edges(string ids) => string.Concat(ids.Split(' ').Select(id => Edge(id)));

    public static string Along(string positions) => $"<gml:curveProperty>{Line(positions, Local)}</gml:curveProperty>";

    public static string Face(string id, string edges, string before = "") => $"<gml:Face gml:id='{id}'>{before}{Uses("Edge", edges)}</gml:Face>";

    public static string Solid(string id, string faces) => $"<gml:TopoSolid gml:id='{id}'>{Uses("Face", faces)}</gml:TopoSolid>";

    public static string Expression(string name, string kind, string uses) => $"<gml:Topo{name}>{Uses(kind, uses)}</gml:Topo{name}>";

    public static string Complex(string primitives, string relations = "") =>
        $"<gml:TopoComplex gml:id='all' isMaximal='true'><gml:maximalComplex xlink:href='#all'/>{relations}<gml:topoPrimitiveMembers>{primitives}</gml:topoPrimitiveMembers></gml:TopoComplex>";

    /// <summary>One feature with an expression, and after it the complex.</summary>
    public static string Map(string expression, string primitives, string relations = "") => Document(
        $"<app:FeatureCollection><app:member>{Located(expression)}</app:member><gml:topoComplexProperty>{Complex(primitives, relations)}</gml:topoComplexProperty></app:FeatureCollection>");
}
