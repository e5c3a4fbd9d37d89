using Geomark.Crs;
using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Settles the CRS of positions: the user's, else the one they name or inherit, else the only one that the file names anywhere.</summary>
internal sealed class CrsChooser(ReadContext context, Resource document, GeometryLinks? links, FindingLog findings)
{
    private readonly SrsName? _given = context.Options.SourceCrs is { } name ? SrsName.Parse(name) : null;
    private readonly HashSet<CoordinateReferenceSystem> _replaced = [];
    private readonly Dictionary<string, SrsName?> _defined = [];
    private (string? Text, SrsName? Name) _last;
    private (bool IsSettled, SrsName? Name) _only;

    /// <summary>Null if there is none.</summary>
    public SrsName? Choose(string? srsName, Element at)
    {
        if (srsName is null)
            return _given ?? OnlyOne(at);
        if (srsName == _last.Text)
            return _last.Name;
        var stated = SrsName.Parse(srsName);
        // For pixels, the user's CRS is that of their image's world file.
        var replacement = context.Options.KeepsNamedCrs || stated.Crs.IsOfPixels ? null : _given;
        stated = stated.Crs.IsKnown || replacement is not null ? stated : Defined(srsName, at) ?? stated;
        if (replacement is { } given && given.Crs != stated.Crs)
        {
            if (stated.Crs.IsKnown && _replaced.Add(stated.Crs))
                findings.Add(FeatureRules.SourceCrsReplaced.At(at.Location, $"The file names {stated.Crs.Name}; --source-crs replaced it with {given.Crs.Name}."));
            stated = given;
        }
        return (_last = (srsName, stated)).Name;
    }

    /// <summary>The CRS whose definition a name links to (GML 3.1, clause 12); null if there is none that can be used.</summary>
    private SrsName? Defined(string name, Element at)
    {
        if (_defined.TryGetValue(name, out var known) || links is null || _defined.Count >= context.Limits.Links)
            return known;
        try
        {
            // Looking for an object costs a pass over the file, which a CRS that is merely unknown must not.
            if ((name.Contains('#', StringComparison.Ordinal) || WordSearch.Mentions(document, WordSearch.Window, "ProjectedCRS", "DerivedCRS", "GeodeticCRS", "GeographicCRS"))
                && links.Objects.Follow(at, name.Trim(), out _) is { } target && target.Is(GmlVocabulary.AbstractCrs) && links.Systems.Read(target).Crs is { IsKnown: true } crs)
            {
                known = new(crs, AxisConvention.Authority);
            }
        }
        catch (GeomarkException refusal) when (refusal.IsOfDefinition())
        {
            findings.Add(refusal.Finding with { Severity = Severity.Warning });
        }
        return _defined[name] = known;
    }

    private SrsName? OnlyOne(Element at)
    {
        if (_only.IsSettled)
            return _only.Name;
        _only = (true, NamesInFile().Distinct().Take(2).ToList() is [{ Crs.IsKnown: true } only] ? only : null);
        if (_only.Name is { } name)
        {
            findings.Add(GmlRules.CrsAssumed.At(at.Location,
                $"Some geometries name no CRS; they were read in {name.Crs.Name}, the only one that the file names. If that is wrong, give each its srsName."));
        }
        return _only.Name;
    }

    private IEnumerable<SrsName> NamesInFile()
    {
        using var reader = context.PeekXml(document);
        for (var element = reader.ReadRoot(); element is not null; element = reader.ReadNext(static _ => true))
        {
            // The spelling matters only where it decides the order of the axes.
            if (default(SrsContext).At(element).Name is { } text && SrsName.Parse(text) is var name)
                yield return name.Crs.IsNorthFirst ? name : name with { Convention = AxisConvention.EastFirst };
        }
    }
}
