using Geomark.Validation;

namespace Geomark.Gml.Validation;

/// <summary>The rules of <see cref="GmlSuite"/> on topology.</summary>
internal static class TopologySuite
{
    public static readonly ValidationRule Boundary = Rule("boundary", 1, "Boundaries", "13.3.6, 13.3.8 and 13.3.10", "An edge has a start and an end, the edges of a face form cycles, and the faces of a solid close.");
    public static readonly ValidationRule Coboundary = Rule("coboundary", 1, "Coboundaries", "13.3.4, 13.3.6 and 13.3.8", "A coboundary that is given names the primitives that use this one, with the same signs.");
    public static readonly ValidationRule Isolated = Rule("isolated", 1, "Isolated primitives", "13.3.12 and 13.3.13", "isolated and container agree, skip a dimension, and name nothing on the boundary.");
    public static readonly ValidationRule Expression = Rule("expression", 1, "Topological expressions", "13.3.16 to 13.3.20", "The members of a TopoCurve, TopoSurface or TopoVolume hang together.");
    public static readonly ValidationRule Complex = Rule("complex", 1, "Complexes", "13.3.22 and 13.3.23", "A complex holds the boundaries of its members, and agrees with its maximal, super- and subcomplexes.");
    public static readonly ValidationRule Realisation = Rule("realisation", 1, "Realisation", "13.3.6 and 13.3.8", "An edge's curve runs from its start node to its end node, and a face lies on the left of its edges.");

    public static IReadOnlyList<ValidationRule> Rules { get; } = [Boundary, Coboundary, Isolated, Expression, Complex, Realisation];

    private static ValidationRule Rule(string id, int level, string title, string clause, string description) => new($"gml/topo-{id}", level, title, $"OGC GML 3.1, {clause}", description);
}
