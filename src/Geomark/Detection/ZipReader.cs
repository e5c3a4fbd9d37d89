using Geomark.Features;
using Geomark.Kml;
using Geomark.Resources;

namespace Geomark;

/// <summary>Reads every data file in a zip archive, one after another.</summary>
internal sealed class ZipReader(ReadContext context, Archive archive, int depth) : FeatureReader(context)
{
    private static readonly Rule OtherEntry = new("archive/other-entry", Severity.Info);

    private readonly int _dataEntries = archive.Entries.Count(MayHoldData);

    // A copy has no place for other entries, which reading reports. Schemas are no data, and need no report.
    internal override FeatureReader? OnlyDocument => archive.Entries.Where(entry => Extension(entry) is not (".XSD" or ".GFS")).Take(2).ToList() is [var only] && MayHoldData(only)
        ? FormatDetector.TryOpen(Context, Gzip.Unwrap(only, Context.Limits), new LinkFollower(Context), depth + 1, out _)?.OnlyDocument
        : null;

    public static bool MayHoldData(Resource entry) => Extension(entry)
        is ".KML" or ".KMZ" or ".GML" or ".XML" or ".CITYGML" or ".AIXM" or ".NAS" or ".GEOJSON" or ".JSON" or ".GEOJSONL" or ".GEOJSONS" or ".GEOJSONSEQ" or ".NDJSON" or ".JSONL"
        or ".ZIP" or ".GZ" or "";

    private protected override IEnumerable<Feature> Read()
    {
        var follower = new LinkFollower(Context);
        var read = new List<(string Path, FeatureReader Reader)>();
        // The main document of a KMZ by another name goes first, so that its links give the others their folders.
        var main = KmzArchive.MainDocument(archive) is { Stem: "doc" } doc ? doc : null;
        foreach (var entry in archive.Entries.OrderBy(entry => entry != main))
        {
            if (follower.HasRead(entry) || Open(entry, follower) is not { } reader)
                continue;
            foreach (var feature in reader)
            {
                // KML outside folders and GeoJSON have no layer of their own, and several files must stay apart.
                feature.Layer ??= _dataEntries > 1 ? entry.Stem : null;
                yield return feature;
            }
            read.Add((entry.EntryPath, reader));
        }
        if (read.Count == 0)
            throw ResourceRules.UnknownFormat.Refuse(archive.Source.Location, "The archive holds no KML, GML or GeoJSON file. Check that it is the right one.");
        Summarise(read);
    }

    private static string Extension(Resource entry) => Path.GetExtension(entry.EntryPath).ToUpperInvariant();

    private FeatureReader? Open(Resource entry, LinkFollower follower)
    {
        var problem = "";
        if (MayHoldData(entry) && FormatDetector.TryOpen(Context, Gzip.Unwrap(entry, Context.Limits), follower, depth + 1, out problem) is { } reader && IsData(reader, entry, ref problem))
            return reader;
        if (MayHoldData(entry) && Extension(entry) is not (".XML" or ".JSON" or ""))
            Findings.Add(ResourceRules.EntrySkipped.At(entry.Location, $"The entry is not converted: {problem}. Unpack it to see what it holds."));
        else if (Extension(entry) is not (".XSD" or ".GFS"))
            Findings.Add(OtherEntry.At(entry.Location, "The entry is not KML, GML or GeoJSON, and is not converted."));
        return null;
    }

    // Deliveries often carry a JSON manifest or an inner archive of documents beside the data.
    private static bool IsData(FeatureReader reader, Resource entry, ref string problem)
    {
        problem = "it holds no KML, GML or GeoJSON";
        return reader switch
        {
            GeoJson.GeoJsonReader json when Extension(entry) is ".JSON" or "" => json.LooksLikeGeoJson(),
            ZipReader inner => inner._dataEntries > 0,
            _ => true,
        };
    }

    private void Summarise(List<(string Path, FeatureReader Reader)> read)
    {
        Format = read.Select(each => each.Reader.Format).Distinct().ToList() is [var format] ? format : "ZIP";
        Version = read.Select(each => each.Reader.Version).Distinct().ToList() is [var version] ? version : null;
        foreach (var (path, reader) in read.Where(each => each.Reader.Properties.Count > 0))
        {
            foreach (var (name, value) in read.Count == 1 ? reader.Properties.Entries : [new(path, PropertyValue.Of(reader.Properties))])
                Properties[name] = value;
        }
    }
}
