using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>
/// How the parts of CRS definitions differ between GML 3.1 and 3.2, whose order they are declared in. Each answer is null where
/// <see cref="GmlVersions"/> or <see cref="Restrictions"/> has the general one.
/// </summary>
internal static class CrsVersions
{
    // In GML 3.1 these come first, and the other members follow as they are declared.
    private static readonly string[] OlderOrder =
    [
        nameof(IdentifiedObject.MetaData), nameof(IdentifiedObject.Names), nameof(IdentifiedObject.PrimaryName), nameof(OperationParameter.MinimumOccurs), nameof(IdentifiedObject.Ids),
        nameof(IdentifiedObject.Remarks), nameof(AbstractDatum.Anchor), nameof(AbstractDatum.RealizationEpoch), nameof(Transformation.OperationVersion), nameof(AbstractCrs.ValidArea),
        nameof(AbstractCrs.Scopes), nameof(DerivedCrs.BaseCrs),
    ];

    /// <summary>The place of a member among its siblings.</summary>
    public static int? OrderOf(GmlVersion version, ElementDescriptor owner, MemberDescriptor member) => version != GmlVersion.Gml31 || !owner.Is(GmlVocabulary.IdentifiedObject) ? null
        : Array.IndexOf(OlderOrder, member.Property) is >= 0 and var place ? place : OlderOrder.Length + member.Order;

    /// <inheritdoc cref="GmlVersions.HasAttribute"/>
    public static bool? HasAttribute(GmlVersion version, ElementDescriptor owner, string name) => name switch
    {
        "gml:uom" => version == GmlVersion.Gml31,
        "uom" when owner == GmlVocabulary.CoordinateSystemAxis => version >= GmlVersion.Gml32,
        "uom" when owner == GmlVocabulary.AngleChoice => false,
        _ => null,
    };

    /// <inheritdoc cref="GmlVersions.HasChild"/>
    public static bool? HasChild(GmlVersion version, ElementDescriptor owner, Symbol child) => (owner.MemberOf(child)?.Property, child.LocalName) switch
    {
        // These stand in a property of GML 3.2, which shares its class with what it holds.
        (_, "ParameterValue" or "ParameterValueGroup" or "SecondDefiningParameter") => false,
        (nameof(ParameterValueGroup.Values), var name) when version == GmlVersion.Gml31 && name is "parameterValue" or "usesValue" or "includesValue" =>
            name == (owner == GmlVocabulary.ParameterValueGroup ? "includesValue" : "usesValue"),
        (_, "group") when owner == GmlVocabulary.ParameterValueGroup => version >= GmlVersion.Gml32,
        _ when !owner.Is(GmlVocabulary.IdentifiedObject) => null,
        (nameof(ProjectedCrs.BaseCrs), var name) => (name == "baseCRS") == (version == GmlVersion.Gml31 || owner == GmlVocabulary.DerivedCrs),
        (nameof(Conversion.OperationVersion) or nameof(Conversion.SourceCrs) or nameof(Conversion.TargetCrs), _) => owner != GmlVocabulary.Conversion,
        (nameof(TemporalDatum.Anchor) or nameof(TemporalDatum.RealizationEpoch), _) => owner != GmlVocabulary.TemporalDatum,
        _ when version != GmlVersion.Gml31 => null,
        (nameof(IdentifiedObject.PrimaryName), var name) => name == $"{StemOf(owner)}Name",
        (nameof(IdentifiedObject.Ids), var name) => name == $"{StemOf(owner)}ID",
        (_, "name") => owner == GmlVocabulary.CoordinateSystemAxis,
        (_, "remarks") => owner != GmlVocabulary.TemporalDatum,
        (_, "description" or "domainOfValidity" or "formula") => false,
        (_, "usesCartesianCS" or "usesSphericalCS") => owner != GmlVocabulary.EngineeringCrs,
        (_, "usesOperation" or "usesSingleOperation") => (child.LocalName == "usesOperation") == (owner == GmlVocabulary.PassThroughOperation),
        (_, "usesParameter" or "includesParameter") => (child.LocalName == "usesParameter") == (owner == GmlVocabulary.OperationMethod),
        _ => null,
    };

    /// <inheritdoc cref="Restrictions.Occurs"/>
    public static (int Min, int Max)? Occurs(ElementDescriptor owner, MemberDescriptor member, GmlVersion version) => member.Property switch
    {
        nameof(ParameterValueGroup.Values) when owner == GmlVocabulary.ParameterValueGroup => (2, Restrictions.Unbounded),
        _ when !owner.Is(GmlVocabulary.IdentifiedObject) => null,
        nameof(CompoundCrsDefinition.Components) or nameof(ConcatenatedOperation.Steps) => (2, Restrictions.Unbounded),
        nameof(OperationParameterGroup.Parameters) when owner == GmlVocabulary.OperationParameterGroup => (2, Restrictions.Unbounded),
        nameof(Transformation.OperationVersion) or nameof(Transformation.SourceCrs) or nameof(Transformation.TargetCrs) when owner == GmlVocabulary.Transformation => (1, 1),
        nameof(AbstractCrs.DomainsOfValidity) when !owner.Is(GmlVocabulary.AbstractCrs) => (0, 1),
        nameof(AbstractCrs.Scopes) => version == GmlVersion.Gml31 ? (0, 1) : (1, Restrictions.Unbounded),
        nameof(IdentifiedObject.Names) or nameof(OperationMethod.Formula) or nameof(OperationMethod.SourceDimensions) or nameof(OperationMethod.TargetDimensions) when version == GmlVersion.Gml31 => (1, 1),
        _ => null,
    };

    /// <summary>The one kind of value that a property takes although its member takes several, such as a <c>CartesianCS</c> in <c>usesCartesianCS</c>.</summary>
    public static ElementDescriptor? HeldBy(ElementDescriptor owner, string property) => !owner.Is(GmlVocabulary.AbstractCrs) ? null
        : property is "baseGeodeticCRS" or "baseGeographicCRS" ? GmlVocabulary.GeodeticCrs
        : GmlVocabulary.Instance.Descriptors.FirstOrDefault(kind => kind.Is(GmlVocabulary.AbstractCoordinateSystem)
            && kind.Names.Any(name => property == $"uses{name.LocalName}" || property.Equals(name.LocalName, StringComparison.OrdinalIgnoreCase)));

    /// <summary>What the elements that name and identify a kind of object start with in GML 3.1.</summary>
    private static string StemOf(ElementDescriptor owner) => owner.TypeName switch
    {
        nameof(CoordinateSystemAxis) => "axis",
        nameof(EllipsoidDefinition) => "ellipsoid",
        nameof(PrimeMeridian) => "meridian",
        nameof(OperationMethod) => "method",
        nameof(OperationParameter) => "parameter",
        nameof(OperationParameterGroup) => "group",
        _ => owner.Is(GmlVocabulary.AbstractCrs) ? "srs" : owner.Is(GmlVocabulary.AbstractDatum) ? "datum" : owner.Is(GmlVocabulary.AbstractCoordinateSystem) ? "cs" : "coordinateOperation",
    };
}
