using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>A network link that was followed.</summary>
/// <param name="Link">The link.</param>
/// <param name="Target">What it leads to.</param>
/// <param name="IsRepeat">Whether an earlier link leads there too.</param>
internal readonly record struct FollowedLink(NetworkLink Link, KmlFile Target, bool IsRepeat);

/// <summary>All that a file's network links lead to, read without changing anything, by the same rules as a conversion.</summary>
internal sealed class LinkedDocuments
{
    private readonly ReadContext _context;
    private readonly LinkView _view;
    private readonly LiveLinks? _live;
    private readonly Dictionary<string, KmlFile> _loaded = [];
    private readonly Dictionary<string, KmlFile> _byAddress = [];
    private readonly HashSet<KmlFile> _chain = [];

    public LinkedDocuments(ReadContext context, LinkView view, KmlFile main, Resource source, LiveLinks? live = null)
    {
        (_context, _view, _live, _loaded[source.Key]) = (context, view, live, main);
        Visit(main, source, depth: 0);
    }

    /// <summary>The main document, then the others in the order they were reached.</summary>
    public List<KmlFile> Files { get; } = [];

    public List<FollowedLink> Links { get; } = [];

    /// <summary>The document that is at an address, or was asked for by it.</summary>
    public KmlFile? At(Uri? address) => address is null ? null : _byAddress.GetValueOrDefault(KeyOf(address));

    private static string KeyOf(Uri address) => Uri.UnescapeDataString(address.GetLeftPart(UriPartial.Query));

    private void Visit(KmlFile file, Resource source, int depth)
    {
        Files.Add(file);
        _chain.Add(file);
        _byAddress.TryAdd(KeyOf(file.Address), file);
        if (source.Archive is { } archive && KmzArchive.MainDocument(archive) == source)
            _byAddress.TryAdd(KeyOf(Addresses.Of(archive.Source)), file);
        foreach (var link in file.Descendants<NetworkLink>().Where(link => !link.Ancestors<Update>().Any()))
            Follow(link, source, depth + link.Ancestors<ElementView>().Count() + 1);
        _chain.Remove(file);
    }

    private void Follow(NetworkLink link, Resource from, int depth)
    {
        _context.Options.Cancellation.ThrowIfCancellationRequested();
        var (location, limits, known) = (link.Element.Location, _context.Limits, _loaded.Count);
        var href = link.Link is null ? "" : LinkQuery.Request(link.Link, Addresses.Of(from), _view);
        var (target, refusal) = href.Length == 0 ? (null, "it names no document; give it a <Link> with an <href>")
            : _live?.Follow(link.Link!, from, _loaded) ?? KmlFile.Follow(_context, from, href, _loaded);
        if (target is null)
        {
            _context.Findings.Add(ResourceRules.LinkNotFollowed.At(location, $"The link {Quote.Of(href)} stays a link: {refusal}."));
            return;
        }
        if (_chain.Contains(target))
            throw ResourceRules.LinkCycle.Refuse(location, $"The link {Quote.Of(href)} leads back to {target.Tree.File}, so the links form a cycle. Remove one of them.");
        Links.Add(new(link, target, IsRepeat: _loaded.Count == known));
        if (Addresses.Resolve(Addresses.Of(from), link.Link!.Href!) is { } asked)
            _byAddress.TryAdd(KeyOf(asked), target);
        if (Links[^1].IsRepeat)
        {
            _context.Findings.Add(KmlRules.LinkRepeated.At(location, $"{Quote.Of(href)} was linked before; its features are given once."));
            return;
        }
        if (_chain.Count > limits.LinkDepth)
            throw Limits.Exceeded("link-depth", location, $"A chain of links is over {limits.LinkDepth} documents long");
        if (depth > limits.Depth)
            throw Limits.Exceeded("depth", location, $"The linked documents together nest over {limits.Depth} elements deep");
        Visit(target, target.Source!, depth);
    }
}
