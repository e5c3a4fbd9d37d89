using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>How definitions differ between GML 3.1 and 3.2. Each answer is null where <see cref="GmlVersions"/> or <see cref="Restrictions"/> has the general one.</summary>
internal static class DefinitionVersions
{
    /// <inheritdoc cref="GmlVersions.Has"/>
    public static bool? Has(GmlVersion version, string element) => element switch
    {
        "quantityTypeReference" => version >= GmlVersion.Gml32,
        _ => null,
    };

    /// <inheritdoc cref="GmlVersions.HasChild"/>
    public static bool? HasChild(GmlVersion version, ElementDescriptor owner, string child) => child switch
    {
        "remarks" when owner.Is(GmlVocabulary.Definition) => version >= GmlVersion.Gml32,
        _ => null,
    };

    /// <inheritdoc cref="Restrictions.Occurs"/>
    public static (int Min, int Max)? Occurs(ElementDescriptor owner, MemberDescriptor member, GmlVersion version) => member.Property switch
    {
        _ when !owner.Is(GmlVocabulary.Definition) => null,
        nameof(Definition.Identifier) => (1, 1),
        nameof(Definition.Names) when version == GmlVersion.Gml31 => (1, Restrictions.Unbounded),
        nameof(UnitDefinition.QuantityType) when version == GmlVersion.Gml31 => (1, 1),
        _ => null,
    };
}
