using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>How grids and coverages differ between GML 3.1 and 3.2. Each answer is null where <see cref="GmlVersions"/> has the general one.</summary>
internal static class CoverageVersions
{
    /// <inheritdoc cref="GmlVersions.Has"/>
    public static bool? Has(GmlVersion version, string element) => element switch
    {
        "IndexMap" or "lookUpTable" or "doubleOrNullTupleList" => version == GmlVersion.Gml31,
        "axisLabels" or "fileReference" or "doubleOrNilReasonTupleList" or "CoverageMappingRule" or "ruleDefinition" or "ruleReference" => version >= GmlVersion.Gml32,
        _ => null,
    };

    /// <inheritdoc cref="GmlVersions.HasChild"/>
    public static bool? HasChild(GmlVersion version, ElementDescriptor owner, string child) =>
        version != GmlVersion.Gml31 || !owner.Is(GmlVocabulary.AbstractDiscreteCoverage) ? null
        : GmlVocabulary.AbstractDiscreteCoverage_DomainSet.Names.Contains(child) ? child.Equals(owner.TypeName.Replace("Coverage", "Domain", StringComparison.Ordinal), StringComparison.OrdinalIgnoreCase)
        : child is "location" or "priorityLocation" ? false
        : null;
}
