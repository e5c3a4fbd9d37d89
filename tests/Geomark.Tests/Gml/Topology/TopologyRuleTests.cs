using Geomark.Findings;
using Geomark.Tests.Validation;
using static Geomark.Tests.Gml.Topology.TopoText;

namespace Geomark.Tests.Gml.Topology;

/// <summary>Each rule on topology, with a complex that keeps it and one that breaks it and no other.</summary>
public sealed class TopologyRuleTests
{
    public static TheoryData<string, string, string> Cases => new()
    {
        { "boundary", Squares(Edge("ac")), Squares(Edge("ac").Replace("'-'", "'+'", StringComparison.Ordinal)) },
        { "boundary", Squares(Face("it", "+ab +be +ef +fa")), Squares(Face("it", "+ab +be +ef")) },
        { "boundary", Squares(Face("it", "+ab +be +ef +fa")), Squares(Face("it", "+ab -be +ef +fa")) },
        { "boundary", Map("", Tetrahedron + Solid("it", "-floor +south +slope +west")), Map("", Tetrahedron + Solid("it", "+floor +south +slope +west")) },
        { "coboundary", Squares(Node("p", "1 1", Uses("Edge", "+ap")) + Edge("ap")), Squares(Node("p", "1 1", Uses("Edge", "-ap")) + Edge("ap")) },
        { "coboundary", Diagonal("+it"), Diagonal("-it") },
        { "isolated", Squares(Node("p", "1 1") + Face("it", "+ab +be +ef +fa", Isolates("p"))), Squares(Face("it", "+ab +be +ef +fa", Isolates("a"))) },
        { "isolated", Squares(Well("it")), Squares(Well("east")) },
        { "expression", Map(Expression("Curve", "Edge", "+ab +bc"), TwoSquares), Map(Expression("Curve", "Edge", "+ab -bc"), TwoSquares) },
        { "expression", Map(Expression("Surface", "Face", "+west +east"), TwoSquares), Map(Expression("Surface", "Face", "+west +it"), TwoSquares + Loop("30 0 31 0 31 1 30 0")) },
        { "complex", Map("", TwoSquares, Part("a b ab")), Map("", TwoSquares, Part("a ab")) },
        { "complex", Squares(""), Squares("").Replace("isMaximal='true'", "", StringComparison.Ordinal) },
        { "realisation", Squares(Edge("ac", Along("0 0 9 -9 20 0"))), Squares(Edge("ac", Along("20 0 9 -9 0 0"))) },
        { "realisation", Squares(Loop("30 0 31 0 31 1 30 0")), Squares(Loop("30 0 31 1 31 0 30 0")) },
    };

    [Theory, MemberData(nameof(Cases))]
    public void A_rule_passes_what_keeps_it_and_fails_what_breaks_it(string rule, string kept, string broken)
    {
        Assert.Empty(Faults(kept));
        Assert.Equal($"gml/topo-{rule}", Assert.Single(Faults(broken)).Rule);
    }

    internal static List<Finding> Faults(string xml) => Validated.Validate(xml, new() { Suite = "gml" }).Faults().FindAll(finding => finding.Severity != Severity.Info);

    private static string Squares(string more) => Map("", TwoSquares + more);

    private static string Diagonal(string faces) => Squares(Edge("ea", Uses("Face", faces)) + Face("it", "+ab +be +ea"));

    private static string Isolates(string id) => $"<gml:isolated xlink:href='#{id}'/>";

    private static string Well(string container) => Node("p", "1 1", $"<gml:container xlink:href='#{container}'/>") + Face("it", "+ab +be +ef +fa", Isolates("p"));

    private static string Loop(string positions) => Node("p", "30 0") + Edge("pp", Along(positions)) + Face("it", "+pp");

    private static string Part(string members) => "<gml:subComplex><gml:TopoComplex gml:id='part'><gml:maximalComplex xlink:href='#all'/>"
        + $"{string.Concat(members.Split(' ').Select(id => $"<gml:topoPrimitiveMember xlink:href='#{id}'/>"))}</gml:TopoComplex></gml:subComplex>";
}
