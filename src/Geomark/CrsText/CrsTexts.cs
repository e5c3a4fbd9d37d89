using System.Collections.Concurrent;
using Geomark.Crs;
using Geomark.Crs.Epsg;
using Geomark.Crs.Proj;
using Geomark.Features;
using Geomark.Gml;
using Geomark.Resources;

namespace Geomark.CrsText;

/// <summary>The definitions of CRSs that tables carry, read and written without PROJ wherever the embedded table has them.</summary>
internal static class CrsTexts
{
    private const int MostRemembered = 256;

    private static readonly Rule Own = new("crs/own-definition", Severity.Info);

    // Hundreds of files with one definition must give one CRS.
    private static readonly ConcurrentDictionary<string, CoordinateReferenceSystem?> Remembered = new();

    /// <summary>The CRS of well-known text, or of a name such as <c>EPSG:25832</c>. One that cannot be used is reported, and not known.</summary>
    public static CoordinateReferenceSystem? Read(string text, Location location, FindingLog findings)
    {
        if (text.Length == 0)
            return null;
        if (Remembered.Count >= MostRemembered)
            Remembered.Clear();
        var crs = Remembered.GetOrAdd(text, Interpret);
        if (crs is { IsKnown: true, Code.IsRegistered: false })
            findings.Add(Own.At(location, $"{Quote.Of(crs.Title)} matches no CRS of the EPSG Dataset, and is used as it is defined here."));
        else if (crs is not { IsKnown: true })
            findings.Add(CrsDefinitionRules.Faulty.At(location, $"{Quote.Of(crs?.Name ?? text)} is not a CRS that can be placed on the earth from this definition. Name it, as in --source-crs EPSG:25832."));
        return crs;
    }

    /// <summary>The CRS that the user named, else that of the <c>.prj</c> file; null if there is neither.</summary>
    public static CoordinateReferenceSystem? Beside(ReadContext context, Resource file) =>
        context.Options.SourceCrs is { } name ? CoordinateReferenceSystem.Parse(name)
        : Sidecars.Find(context, file, ".prj") is { } definition ? Read(Sidecars.TextOf(definition), definition.Location, context.Findings)
        : null;

    /// <summary>Null if only its name is known, or only a GML file defines it.</summary>
    public static string? Spell(CoordinateReferenceSystem crs, CrsDialect dialect)
    {
        if (crs.Horizontal is not { } horizontal)
            return null;
        var description = horizontal.Text is { } text ? CrsWktReader.Describe(CrsWktReader.Parts(WktNode.Parse(text)!).Horizontal!)
            : horizontal.Code.EpsgNumber is { } code ? EpsgDescriptions.Horizontal(code) : null;
        if (description is null)
            return horizontal.Code.IsRegistered ? ProjDefinitions.Spell(crs.Code!.Value, dialect) : null;
        var whole = new Named(crs.Title!, Code: crs.Code == horizontal.Code ? null : crs.EpsgCode);
        var heights = EpsgDescriptions.Vertical(crs.Vertical);
        return dialect == CrsDialect.ProjJson ? ProjJsonWriter.Spell(description, heights, whole) : CrsWktWriter.Spell(description, heights, whole, dialect == CrsDialect.Esri);
    }

    /// <summary>The EPSG code that says all of it; null for a pair of codes too.</summary>
    public static int? WholeCode(CoordinateReferenceSystem crs) => crs.Code == crs.Horizontal?.Code && EpsgDescriptions.Vertical(crs.Vertical) is not null ? null : crs.EpsgCode;

    private static CoordinateReferenceSystem? Interpret(string text)
    {
        if (WktNode.Parse(text) is not { } root)
            return CoordinateReferenceSystem.Parse(text) is { Code: not null } named ? named : null;
        var (whole, horizontal, vertical) = CrsWktReader.Parts(root);
        if (whole?.EpsgCode is { } code && CrsRegistry.Find(CrsCode.Epsg(code)) is { } coded)
            return coded;
        var crs = horizontal is null ? null
            : (horizontal.EpsgCode is { } part ? CrsRegistry.Find(CrsCode.Epsg(part)) : null) ?? (CrsWktReader.Describe(horizontal) is { } description ? CrsIdentifier.Identify(description, text) : null);
        if (crs is null)
            return new((horizontal ?? root.Children[0]).Name, horizontal?.EpsgCode is { } unknown ? CrsCode.Epsg(unknown) : null);
        var heights = vertical is null ? null : vertical.EpsgCode ?? EpsgDescriptions.SystemsCalled(vertical.Name).Cast<int?>().FirstOrDefault(each => EpsgTable.Embedded.Find(each!.Value) is VerticalCrs);
        return vertical is null ? crs : CrsRegistry.WithHeights(crs, heights is { } known ? CrsCode.Epsg(known) : null);
    }
}
