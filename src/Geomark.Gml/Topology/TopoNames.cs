using System.Globalization;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>What the tags of topology tell without following a link.</summary>
internal static class TopoNames
{
    private static readonly string[] Kinds = ["node", "edge", "face", "solid"];

    /// <summary>0 for a node up to 3 for a solid.</summary>
    public static int Dimension(this AbstractTopoPrimitive primitive) => primitive switch
    {
        TopoNode => 0,
        TopoEdge => 1,
        TopoFace => 2,
        _ => 3,
    };

    public static string KindOf(int dimension) => Kinds[dimension];

    /// <summary>The directed primitives of one dimension fewer.</summary>
    public static IEnumerable<AbstractDirectedProperty> Boundary(this AbstractTopoPrimitive primitive) => primitive switch
    {
        TopoEdge edge => edge.DirectedNodes,
        TopoFace face => face.DirectedEdges,
        TopoSolid solid => solid.DirectedFaces,
        _ => [],
    };

    /// <summary>The directed primitives of one dimension more, as far as they are written.</summary>
    public static IEnumerable<AbstractDirectedProperty> Coboundary(this AbstractTopoPrimitive primitive) => primitive switch
    {
        TopoNode node => node.DirectedEdges,
        TopoEdge edge => edge.DirectedFaces,
        TopoFace face => face.DirectedSolids,
        _ => [],
    };

    public static bool IsNegative(this AbstractDirectedProperty property) => property.OrientationOrDefault.IsNegative;

    /// <summary>The start and the end. Where the signs do not tell them apart, the first is the start.</summary>
    public static (DirectedNode Start, DirectedNode End)? Ends(this TopoEdge edge) => edge.DirectedNodes.ToList() is [var first, var second]
        ? (second.IsNegative() && !first.IsNegative() ? (second, first) : (first, second))
        : null;

    /// <summary>The id of a property's value, or its whole link if that leaves the document. Null for a value without an id.</summary>
    public static string? Name(this AbstractProperty property) => property.Element.FirstElement is { } value ? value.Id()
        : property.Element.Href() is ['#', .. var fragment] ? GeometryLinks.IdIn(fragment)
        : property.Element.Href();

    /// <summary>What tells a property's value from all others: its name, or else its place in the file.</summary>
    public static string Key(this AbstractProperty property) => property.Name() ?? KeyOf(property.Element.FirstElement ?? property.Element);

    public static string KeyOf(Element element) => element.Id() ?? string.Create(CultureInfo.InvariantCulture, $"at {element.Line}:{element.Column}");

    /// <summary>Whether a start tag is that of a complex, or of a property with one inside.</summary>
    public static bool LeadsToPrimitives(Element element) =>
        element.Name.LocalName is "TopoComplex" or "topoComplexProperty" or "subComplex" or "superComplex" or "maximalComplex" or "topoPrimitiveMember" or "topoPrimitiveMembers"
        && element.Name.IsGml() && element.Href() is null;
}
