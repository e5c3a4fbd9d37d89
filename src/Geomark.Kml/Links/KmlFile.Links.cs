using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Kml;

public sealed partial class KmlFile
{
    /// <summary>
    /// Where the document is, so that <c>new Uri(file.Address, href)</c> is where a link leads. A KMZ counts as a folder, as in
    /// <c>file:///maps/tour.kmz/doc.kml</c> (KML 2.3, C.3), and a file that has no place is in the current folder.
    /// </summary>
    public Uri Address => Addresses.Of(Source);

    /// <summary>Reads what one of the file's links leads to: an entry of its archive, a file or a download, as far as its options allow.</summary>
    /// <exception cref="GeomarkException">It is missing, or may not be reached.</exception>
    public byte[] ReadLinked(string href, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(href);
        using var context = OpenLinks(out var document, cancellation);
        var target = Resolve(context, document, LinkResolver.Split(href).Document);
        using var content = target.Resource?.Open() ?? throw ResourceRules.LinkNotFollowed.Refuse(document.Location, $"{Quote.Of(href)} cannot be read: {target.Refusal}.");
        using var bytes = new MemoryStream();
        content.CopyTo(bytes);
        return bytes.ToArray();
    }

    /// <summary>
    /// Replaces each <c>NetworkLink</c> by a <c>Folder</c> that holds what it links to, at any depth. A link that cannot be
    /// followed stays, and is reported to <see cref="Findings"/>.
    /// </summary>
    /// <param name="destination">Where the file will be saved, which relative links then start from; by default where it is now.</param>
    /// <param name="view">What servers are told that the viewer sees; by default the whole earth.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="GeomarkException">The links form a cycle or pass a limit. The file is then as it was.</exception>
    public void Flatten(string? destination = null, LinkView? view = null, CancellationToken cancellation = default)
    {
        using var context = OpenLinks(out var document, cancellation);
        new Flattener(this, context, destination).Flatten(new LinkedDocuments(context, view ?? new LinkView(), this, document));
    }

    /// <summary>
    /// Keeps the network links alive. It gives a copy of the file as <see cref="Flatten"/> makes it, and then waits to give another each time a
    /// link has refreshed, at most once a second. It ends when no link will refresh again. Save each copy before asking for the next.
    /// </summary>
    /// <inheritdoc cref="Flatten"/>
    public IEnumerable<KmlFile> Watch(string? destination = null, LinkView? view = null, CancellationToken cancellation = default)
    {
        view ??= new LinkView();
        var original = Copy();
        using var live = new LiveLinks(original, view, cancellation);
        while (true)
        {
            live.Refresh();
            var flat = original.Copy();
            using (var context = flat.OpenLinks(out var document, cancellation))
                new Flattener(flat, context, destination) { IsLive = true }.Flatten(new LinkedDocuments(context, view, flat, document, live));
            yield return flat;
            if (live.NextFetch is not { } due)
                yield break;
            do
            {
                cancellation.WaitHandle.WaitOne(TimeSpan.FromSeconds(1));
                cancellation.ThrowIfCancellationRequested();
            }
            while (DateTimeOffset.UtcNow < due);
        }
    }

    /// <summary>The document that a link leads to, read once; or else why it cannot be had, as words that complete a sentence.</summary>
    /// <param name="context">The job.</param>
    /// <param name="from">The document that has the link.</param>
    /// <param name="href">The link, without a fragment.</param>
    /// <param name="loaded">The documents read so far by their keys, which it adds to.</param>
    internal static (KmlFile? File, string Refusal) Follow(ReadContext context, Resource from, string href, Dictionary<string, KmlFile> loaded)
    {
        try
        {
            var target = KmzArchive.Follow(context, from, href);
            if (target.Resource is not { } document)
                return (null, target.Refusal);
            if (loaded.TryGetValue(document.Key, out var known))
                return (known, "");
            if (loaded.Count > context.Limits.Links)
                throw Limits.Exceeded("links", from.Location, $"The links lead to over {context.Limits.Links} documents");
            return (loaded[document.Key] = new KmlFile(DocumentNode.Load(document, context.Limits, context.Findings), document, context.Options, context.Findings), "");
        }
        catch (GeomarkException fault) when (fault.Limit is null)
        {
            return (null, $"it is faulty ({fault.Finding.Location}: {fault.Finding.Message.TrimEnd('.')})");
        }
    }

    /// <summary>Where a link leads, which for the main document may be an entry that was added in code.</summary>
    internal LinkTarget Resolve(ReadContext context, Resource from, string href)
    {
        var path = Uri.UnescapeDataString(href);
        var isMain = Source is null ? from.Address is null && from.Archive is null : from == Source;
        return isMain && !from.EntryPath.Contains('/', StringComparison.Ordinal) && Entries.Contains(path)
            ? new LinkTarget(new Resource(path, from.Archive is null ? Addresses.Resolve(Address, LocalPath.Escape(path)) : from.Address, () => Entries.Open(path)) { Archive = from.Archive, EntryPath = path })
            : context.Links.Resolve(from, href);
    }
}
