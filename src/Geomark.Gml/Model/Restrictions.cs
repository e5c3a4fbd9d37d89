using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>What the schemas demand beyond the declarations: the counts, choices and fixed values that differ between related types.</summary>
internal static class Restrictions
{
    public const int Unbounded = int.MaxValue;

    /// <summary>How many positions an element has, whether they are single or in one <c>posList</c> or <c>coordinates</c>. Those two stand alone.</summary>
    public static (int Min, int Max) PositionCount(ElementDescriptor owner) => owner.TypeName switch
    {
        nameof(Point) or nameof(ArcByCenterPoint) or nameof(CircleByCenterPoint) or nameof(SimpleArcByCenterPoint) or nameof(SimpleCircleByCenterPoint) => (1, 1),
        nameof(Envelope) or nameof(EnvelopeWithTimePeriod) or nameof(ArcByBulge) or nameof(SimpleArcByBulge) => (2, 2),
        nameof(Arc) or nameof(Circle) or nameof(SimpleArc) or nameof(SimpleCircle) or nameof(SimpleTriangle) or nameof(SimpleTrianglePatch) => (3, 3),
        nameof(SimpleRectangle) => (4, 4),
        nameof(BSpline) or nameof(Bezier) or nameof(SimpleMultiPoint) => (0, Unbounded),
        nameof(Row) or nameof(ReferenceableGridByArray) => (1, Unbounded),
        nameof(ArcString) or nameof(SimpleArcString) or nameof(SimplePolygon) or nameof(ControlPoints) => (3, Unbounded),
        nameof(LinearRing) => (4, Unbounded),
        _ => (2, Unbounded),
    };

    /// <summary>Whether an element may give its positions in this form.</summary>
    public static bool AllowsPositions(ElementDescriptor owner, string form, GmlVersion version)
    {
        var isSingle = owner == GmlVocabulary.Point || owner.Is(GmlVocabulary.Envelope);
        var hasOldForms = owner.Names is [{ } name, ..] && name.Family == GmlVocabulary.Instance.Default && owner != GmlVocabulary.Row && !owner.Is(GmlVocabulary.GeodesicString);
        return form switch
        {
            "pos" => owner != GmlVocabulary.SimpleMultiPoint,
            "posList" => !isSingle,
            "pointProperty" => !isSingle && version > GmlVersion.Gml2 && owner != GmlVocabulary.SimpleMultiPoint,
            "pointRep" => !isSingle && hasOldForms,
            "coord" => isSingle || owner == GmlVocabulary.LineString || owner == GmlVocabulary.LinearRing,
            _ => hasOldForms,
        };
    }

    /// <summary>How often a child other than positions occurs in an element of a version.</summary>
    public static (int Min, int Max) Occurs(ElementDescriptor owner, MemberDescriptor member, GmlVersion version) => member.Property switch
    {
        _ when member.Symbols.Count > 0 && version.NameOf(owner, member) is null => (0, 0),
        _ when CrsVersions.Occurs(owner, member, version) is { } count => count,
        _ when DefinitionVersions.Occurs(owner, member, version) is { } count => count,
        _ when TimeVersions.Occurs(owner, member, version) is { } count => count,
        nameof(Grid.AxisNames) when version == GmlVersion.Gml31 => (1, Unbounded),
        nameof(VectorOffsetLinearSrs.OffsetVectors) when owner == GmlVocabulary.VectorOffsetLinearSrs => (1, 3),
        nameof(BSpline.Knots) => (2, owner == GmlVocabulary.Bezier ? 2 : Unbounded),
        nameof(TopoEdge.DirectedNodes) when owner == GmlVocabulary.TopoEdge => (2, 2),
        nameof(TopoFace.DirectedSolids) when owner == GmlVocabulary.TopoFace => (0, 2),
        nameof(EnvelopeWithTimePeriod.TimePositions) => (2, 2),
        nameof(ArcByBulge.Bulges) or nameof(ArcByBulge.Normals) when owner == GmlVocabulary.ArcByBulge => (1, 1),
        nameof(AbstractGriddedSurface.RowArray) when version == GmlVersion.Gml31 => (0, 1),
        nameof(Polygon.Exterior) when version == GmlVersion.Gml2 => (1, 1),
        nameof(AbstractGml.Names) when version == GmlVersion.Gml2 => (0, 1),
        nameof(MultiPoint.Members) when version == GmlVersion.Gml2 && owner.Is(GmlVocabulary.AbstractGeometry) => (1, Unbounded),
        _ => (member.IsRequired ? 1 : 0, member.IsRepeated ? Unbounded : 1),
    };

    /// <summary>The one value that an attribute may have; null if it is free.</summary>
    public static string? FixedValue(ElementDescriptor owner, MemberDescriptor attribute) => attribute.Names[0] switch
    {
        "numArc" => owner.TypeName.Contains("String", StringComparison.Ordinal) ? null : "1",
        "isPolynomial" => owner == GmlVocabulary.Bezier ? "true" : null,
        "interpolation" when owner == GmlVocabulary.BSpline => null,
        "interpolation" when owner.Is(GmlVocabulary.AbstractSimpleArcByBulge) => "circularArc2PointWithBulge",
        "interpolation" when owner.Is(GmlVocabulary.AbstractSimpleArcByCenterPoint) => "circularArcCenterPointWithRadius",
        "interpolation" when owner.Is(GmlVocabulary.AbstractSimpleArcString) => "circularArc3Points",
        "interpolation" or "degree" or "horizontalCurveType" or "verticalCurveType" or "xlink:type" => ((IValueMember)attribute).DefaultText,
        _ => null,
    };

    public static bool IsRequired(ElementDescriptor owner, MemberDescriptor attribute, GmlVersion version) => attribute.IsRequired
        || (attribute.Names[0] == "gml:id" && owner.Is(GmlVocabulary.Definition))
        || (attribute.Names[0] == "numArc" && owner.Is(GmlVocabulary.AbstractSimpleArcByCenterPoint))
        || (attribute.Names[0] == "srsName" && version == GmlVersion.Gml2 && owner.Is(GmlVocabulary.AbstractGeometricAggregate));

    /// <summary>Whether a property of this name holds any number of values, and no link.</summary>
    public static bool IsArray(string property) => property is "members" or "segments" or "patches" or "polygonPatches" or "trianglePatches" or "stopLines" or "breakLines" or "rows"
        || property is "valueComponents" or "history" or "track"
        || property.EndsWith("Members", StringComparison.Ordinal) || property.EndsWith("ArrayProperty", StringComparison.Ordinal);

    /// <summary>Whether a property of this name may link to its value. If it may not and is no array, it holds exactly one.</summary>
    public static bool MayLink(ElementDescriptor owner, string property, GmlVersion version) => property switch
    {
        "exterior" or "interior" => owner == GmlVocabulary.Solid && version == GmlVersion.Gml31,
        "outerBoundaryIs" or "innerBoundaryIs" => version == GmlVersion.Gml2,
        "topoPointProperty" or "topoCurveProperty" or "topoSurfaceProperty" or "topoVolumeProperty" => false,
        "dynamicMembers" => true,
        "knot" or "refLocation" => false,
        "indirectEntry" => false,
        _ => !IsArray(property),
    };
}
