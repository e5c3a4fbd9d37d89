using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Tells the children that describe a shape from those that only say something about it.</summary>
internal static class ShapeParts
{
    private static readonly int StandardProperties = GmlVocabulary.AbstractGeometry.Members.Count;

    public static bool Describes(ElementView shape, Element child) => shape switch
    {
        // Coordinates cannot say what these do.
        Grid or PositionExpression => false,
        Surface => GmlVocabulary.Surface_Patches.Matches(child),
        Envelope => Shapes.IsCorner(child) || child.Is(GmlVocabulary.AbstractPositions),
        AbstractTopology => shape.Descriptor.MemberOf(child)?.Order >= GmlVocabulary.AbstractGml.Members.Count,
        _ when shape.Descriptor.MemberOf(child) is { } member => shape is not AbstractGeometry || member.Order >= StandardProperties,
        // Producers mix up the members of the aggregates, and give holes to triangles.
        AbstractGeometricAggregate or Ring or Shell or CompositeCurve or CompositeSurface or CompositeSolid or GeometricComplex => IsGeometryMember(child.Name),
        Triangle or Rectangle => GmlVocabulary.Polygon_Interiors.Matches(child),
        OrientableCurve or OrientableSurface => child.Name.IsGml() && child.Name.LocalName is "baseCurve" or "baseSurface",
        _ => false,
    };

    private static bool IsGeometryMember(XmlName name) => name.IsGml() && name.LocalName
        is "pointMember" or "pointMembers" or "curveMember" or "curveMembers" or "lineStringMember" or "surfaceMember" or "surfaceMembers" or "polygonMember"
        or "solidMember" or "solidMembers" or "geometryMember" or "geometryMembers" or "element";
}
