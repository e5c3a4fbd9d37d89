using Geomark.Features;
using Geomark.GeoJson;
using Geomark.Gml;
using Geomark.Kml;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Annotations;

/// <summary>Tells the encoding of annotations by a file's content.</summary>
internal static class StoreDetector
{
    private const int MostMembersSeen = 30;

    /// <summary>Whether a file is of a kind that holds nothing but annotations, or that no other reader opens.</summary>
    public static bool IsOnlyForAnnotations(Element root) => root.Name.Namespace is GmlAnnotationReader.Namespace or AtomStore.Namespace;

    /// <summary>Whether a file may hold annotations among other things, as far as a search for words tells.</summary>
    public static bool MayHold(Resource resource, ReadContext context, long window = WordSearch.Window) =>
        (context.Access.AsArchive(resource) is { } archive ? KmzArchive.MainDocument(archive) : resource) is { } document && WordSearch.Mentions(
            document, window, GmlAnnotationReader.Namespace, "/spec/annotation", "geomark:annotation", "#anchor", "id=\"anchor", "{\\\"location\\\":");

    /// <summary>Whether JSON starts as Web Annotations do, and not as GeoJSON.</summary>
    public static bool IsWebAnnotation(Resource resource, ReadContext context)
    {
        using var source = new JsonSource(resource, context.Limits, new FindingLog());
        if (source.Take('[') && source.Peek() == ']')
            return true;
        var isLikely = false;
        for (var count = 0; count < MostMembersSeen && (count == 0 ? source.Take('{') && source.Peek() == '"' : source.NextItem('}', isFirst: false)); count++)
        {
            var name = source.ReadName();
            if (name is "features" or "geometry" or "coordinates" or "geometries")
                return false;
            if (name is "target" or "bodyValue")
                return true;
            using var value = source.ReadValue();
            isLikely |= name is "type" or "@context" && value.RootElement.GetRawText() is var text && (text.Contains("\"Annotation", StringComparison.Ordinal) || text.Contains("anno.jsonld", StringComparison.Ordinal));
        }
        return isLikely;
    }

    /// <summary>Null if the file is in no encoding of annotations.</summary>
    public static AnnotationStore? Open(Resource resource, ReadContext context)
    {
        var (options, findings) = (context.Options with { Progress = null, Cancellation = default }, context.Findings);
        if (Jp2File.IsOne(resource))
            return new Jp2Store(resource, context, Reopener(resource, options.Limits));
        if (context.Access.AsArchive(resource) is { } archive)
            return KmzArchive.MainDocument(archive) is null ? null : new KmlStore(KmlFile.Load(context, resource), isKmz: true, options, findings);
        switch (ContentSniffer.SyntaxOf(resource))
        {
            case Syntax.Json when IsWebAnnotation(resource, context):
                return new WebStore(JsonFile.Load(resource, context), options, findings);
            case Syntax.Json:
                return JsonFile.Load(resource, context) is var json && json.Root.Member("features").List is not null ? new OwcJsonStore(json, options, findings) : null;
            case Syntax.Xml when !ContentSniffer.IsHtml(resource):
                var root = context.PeekRoot(resource);
                DocumentNode Tree() => DocumentNode.Load(resource, context.Limits, findings);
                return KmlReader.IsKml(root) ? new KmlStore(KmlFile.Load(context, resource), isKmz: false, options, findings)
                    : root.Name.Namespace == AtomStore.Namespace ? new AtomStore(Tree(), options, findings)
                    : GmlJp2Grid.IsVersion2(root) ? Placed(new(Tree(), options, findings))
                    : GmlReader.TryOpen(context, resource) is not null || IsOnlyForAnnotations(root) ? new GmlStore(Tree(), options, findings) : null;
            default:
                return null;
        }
    }

    private static CoverageStore Placed(CoverageStore store)
    {
        store.Image = GmlJp2Grid.PlacementIn(store.Tree.Root);
        return store;
    }

    // An image is too large to keep in memory, unless there is no file to read again.
    private static Func<Resource> Reopener(Resource resource, Limits limits)
    {
        if (resource is { Address.IsFile: true, Archive: null } && new Resource(resource.Name, resource.Address, () => File.OpenRead(resource.Address.LocalPath)) is var file)
            return () => Gzip.Unwrap(file, limits);
        using var copy = new MemoryStream();
        using (var stream = resource.Open())
            stream.CopyTo(copy);
        var bytes = copy.ToArray();
        return () => new(resource.Name, null, () => new MemoryStream(bytes));
    }
}
