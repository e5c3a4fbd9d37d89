using Geomark.Crs;
using Geomark.Features;
using Geomark.GeoJson;
using Geomark.Gml;
using Geomark.Images;
using Geomark.Kml;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Annotations;

/// <summary>What is known of an annotated feature.</summary>
/// <param name="Crs">Its CRS, if it was found and has one.</param>
/// <param name="Problem">Why it was not found, as words that complete a sentence.</param>
/// <param name="IsBroken">Whether it is certain that it is not there.</param>
internal readonly record struct AnnotatedFeature(CoordinateReferenceSystem? Crs, string? Problem = null, bool IsBroken = false);

/// <summary>Looks up what annotations refer to. Each document is read once.</summary>
internal sealed class AnnotatedFeatures(AnnotationStore own, ReadContext job)
{
    private readonly ReadContext _quiet = job.ReportingTo(new FindingLog());
    private readonly Dictionary<string, (Dictionary<string, CoordinateReferenceSystem?>? Ids, CoordinateReferenceSystem? Whole)> _documents = [];

    private readonly HashSet<string?>? _entries = own switch
    {
        AtomStore atom => [.. atom.Entries.Select(entry => entry.Child("id")?.Text.Trim())],
        OwcJsonStore json => [.. json.File.Root.Member("features").Items.Select(feature => feature.Member("id").Text)],
        Jp2Store image => [.. image.Gml.Tree.Descendants().Select(element => element.Id())],
        _ => null,
    };

    public AnnotatedFeature Find(string href)
    {
        var (path, fragment) = LinkResolver.Split(href);
        // An entry's id is an IRI, which requirement 7 puts after the #, and others write by itself.
        if (_entries is not null && (_entries.Contains(href) || (path.Length == 0 && _entries.Contains(fragment))) is var isHere && (isHere || path.Length == 0))
            return isHere ? new(own.Image?.Crs) : new(null, "nothing in this file has that id", IsBroken: true);
        var main = job.Access.AsArchive(job.Input) is { } archive ? KmzArchive.MainDocument(archive) ?? job.Input : job.Input;
        var target = path.Length == 0 ? new LinkTarget(job.Input) : job.Links.Resolve(main, path);
        if (target.Resource is not { } document)
            return new(null, target.Refusal, target.IsBroken);
        try
        {
            if (!_documents.TryGetValue(document.Key, out var known))
                _documents[document.Key] = known = Index(Gzip.Unwrap(document, job.Limits));
            return fragment.Length == 0 || known.Ids is null ? new(known.Whole)
                : known.Ids.TryGetValue(Uri.UnescapeDataString(GeometryLinks.IdIn(fragment)), out var crs) ? new(crs) : new(null, "nothing in that document has that id", IsBroken: true);
        }
        catch (GeomarkException refusal)
        {
            return new(null, $"its document cannot be read ({refusal.Finding.Message.TrimEnd('.')})");
        }
    }

    private (Dictionary<string, CoordinateReferenceSystem?>? Ids, CoordinateReferenceSystem? Whole) Index(Resource document)
    {
        if (Jp2File.IsOne(document))
            return (null, new Jp2File(document, _quiet).Placement?.Crs);
        var syntax = job.Access.AsArchive(document) is null ? ContentSniffer.SyntaxOf(document) : (Syntax?)null;
        FeatureReader? reader = syntax switch
        {
            Syntax.Json => new GeoJsonReader(_quiet, document),
            Syntax.Xml when ContentSniffer.IsHtml(document) => null,
            Syntax.Xml when !KmlReader.IsKml(_quiet.PeekRoot(document)) => GmlReader.TryOpen(_quiet, document),
            Syntax.Xml or null => new KmlReader(_quiet, document),
            _ => null,
        };
        if (reader is null)
        {
            using var stream = document.Open();
            return (null, stream.CanSeek ? GeoTiffTags.Read(stream)?.Placement?.Crs : null);
        }
        var ids = new Dictionary<string, CoordinateReferenceSystem?>();
        foreach (var feature in reader.Where(feature => feature.Id.Text is not null))
            ids.TryAdd(feature.Id.Text!, feature.Geometry?.Crs);
        // A geometry, a folder or a part of a feature may be annotated too.
        using var tags = syntax == Syntax.Xml ? _quiet.PeekXml(document) : null;
        for (var element = tags?.ReadRoot(); element is not null; element = tags!.ReadNext(static _ => true))
        {
            if ((element.Id() ?? element.Attribute("id")) is { } id)
                ids.TryAdd(id, element.Attribute("srsName") is { } name ? CoordinateReferenceSystem.Parse(name) : null);
        }
        return (ids, null);
    }
}
