using Geomark.Crs;
using Geomark.CrsText;
using Geomark.Tables;

namespace Geomark.WellKnown;

/// <summary>The CRS of a table, for the formats that need its whole definition and have no place for a bare code.</summary>
internal static class CrsDefinitions
{
    /// <summary>The definition in the first dialect that can spell it; null if none can, which is reported.</summary>
    public static string? Of(Table table, FindingLog findings, params CrsDialect[] dialects)
    {
        if (table.Crs is not { } crs)
            return null;
        var definition = dialects.Select(dialect => CrsTexts.Spell(crs, dialect)).FirstOrDefault(text => text is not null);
        // One that has not even a code was reported with the table's first geometry.
        if (definition is null && crs.EpsgCode is not null)
            findings.Add(TableRules.NoCrs.At(table.FirstUse, $"No definition of {crs.Name} is at hand, so the output names no CRS. Install PROJ, or choose another CRS with --target-crs."));
        return definition;
    }
}
