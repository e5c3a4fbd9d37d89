using Geomark.Crs;
using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Settles the CRS of positions: the user's, else the one they name or inherit, else the only one that the file names anywhere.</summary>
internal sealed class CrsChooser(ReadContext context, Resource document, FindingLog findings)
{
    private readonly SrsName? _given = context.Options.SourceCrs is { } name ? SrsName.Parse(name) : null;
    private readonly HashSet<CoordinateReferenceSystem> _replaced = [];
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
        if (_given is { } given && given.Crs != stated.Crs)
        {
            if (stated.Crs.IsKnown && _replaced.Add(stated.Crs))
                findings.Add(FeatureRules.SourceCrsReplaced.At(at.Location, $"The file names {stated.Crs.Name}; --source-crs replaced it with {given.Crs.Name}."));
            stated = given;
        }
        return (_last = (srsName, stated)).Name;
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
