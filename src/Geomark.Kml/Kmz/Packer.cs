using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Gathers what a file links to into its entries, and points the links there (KML 2.3, Annex C).</summary>
internal sealed partial class Packer
{
    private readonly KmlFile _main;
    private readonly string _mainPath;
    private readonly ReadContext _context;
    private readonly EntryPaths _paths;
    private readonly Dictionary<string, string> _gathered = [];
    private readonly Dictionary<string, KmlFile> _loaded = [];
    private readonly Queue<Part> _pending = [];
    private readonly HashSet<(string From, string Href)> _reported = [];

    public Packer(KmlFile main, Resource source, ReadContext context)
    {
        var path = _mainPath = source.EntryPath.Length > 0 ? source.EntryPath : KmzWriter.MainPath;
        (_main, _context, _paths) = (main, context, new EntryPaths(source, main.Entries.Prepend(path)));
        (_gathered[source.Key], _loaded[source.Key]) = (path, main);
        _pending.Enqueue(new Part(main, source, path, Depth: 0));
    }

    public void Pack()
    {
        while (_pending.TryDequeue(out var part))
        {
            var hasNewLinks = LinkSites.Rewrite(part.File.Tree.Root, site => Rewrite(site, part));
            if (!(hasNewLinks || part.HasChanged) || part.File == _main)
                continue;
            using var changed = new MemoryStream();
            part.File.Tree.Save(changed, _context.Options.Cancellation);
            var bytes = changed.ToArray();
            _main.Entries.Set(part.Path, new Resource(part.Path, null, () => new MemoryStream(bytes, writable: false)));
        }
    }

    private string? Rewrite(LinkSite site, Part from)
    {
        _context.Options.Cancellation.ThrowIfCancellationRequested();
        var (href, fragment) = site.Kind is LinkKind.Style or LinkKind.Schema ? LinkedDefinitions.Split(site.Href) : LinkResolver.Split(site.Href);
        var address = Addresses.Resolve(Addresses.Of(from.Source), href);
        var isOwnContent = href.Length == 0 || href.StartsWith("data:", StringComparison.OrdinalIgnoreCase) || href.StartsWith("root:", StringComparison.OrdinalIgnoreCase);
        // Textures are gathered with their model.
        if (isOwnContent || site.Kind == LinkKind.Texture)
            return null;
        // Web pages are where they belong.
        var isPage = site.Kind == LinkKind.Anchor && (!Addresses.IsRelative(href) || (Addresses.IsWeb(address) && from.Source.Archive is null) || href.Contains("$[", StringComparison.Ordinal));
        if ((isPage ? null : Gather(site, href, from, Addresses.IsWeb(address))) is { } gathered)
            return gathered + (fragment.Length > 0 ? $"#{fragment}" : "");
        return Addresses.IsWeb(address) && Addresses.IsRelative(href) ? Addresses.Resolve(Addresses.Of(from.Source), site.Href)?.AbsoluteUri : null;
    }

    /// <summary>The link to the gathered file; null if it was not gathered.</summary>
    private string? Gather(LinkSite site, string href, Part from, bool isOnWeb)
    {
        var link = site.Element is { Name.LocalName: "href", Parent: Element parent } ? KmlVocabulary.Instance.View(parent) as Link : null;
        if (link is not null && isOnWeb && (from.Source.Archive is null || !Addresses.IsRelative(href)) && LinkQuery.Refreshes(link))
        {
            _main.Findings.Add(LinkRules.Live.At(site.Element.Location, $"{Quote.Of(href)} refreshes from its server, so it stays a link."));
            return null;
        }
        if (href.Contains("$[", StringComparison.Ordinal))
            return link?.Parent is PhotoOverlay { ImagePyramid: { } pyramid } ? GatherTiles(site, pyramid, from) : Report(site, href, from, "it is a template that each feature fills in");

        var request = link is null ? href : LinkQuery.Request(link, Addresses.Of(from.Source), new LinkView());
        var isKml = site.Kind is LinkKind.Document or LinkKind.Style or LinkKind.Schema or LinkKind.UpdateTarget || Path.GetExtension(href).ToUpperInvariant() is ".KML";
        var (file, problem) = isKml ? KmlFile.Follow(_context, from.Source, request, _loaded) : (null, "");
        if (file == _main)
            return LinkTo(_mainPath, href, from);
        var target = isKml ? new LinkTarget(file?.Source, problem) : _main.Resolve(_context, from.Source, request);
        if (target.Resource is not { } resource)
            return EntryPaths.Resolve(from.Path, href) is { } added && from.File == _main && _main.Entries.Contains(added) ? href : Report(site, href, from, target.Refusal);

        var isNew = !_gathered.ContainsKey(resource.Key);
        var path = Add(resource, isKml);
        if (file is not null && isNew)
        {
            if (from.Depth >= _context.Limits.LinkDepth)
                throw Limits.Exceeded("link-depth", site.Element.Location, $"A chain of links is over {_context.Limits.LinkDepth} documents long");
            _pending.Enqueue(new Part(file, resource, path, from.Depth + 1));
        }
        if (site.Kind == LinkKind.Model && link?.Parent is Model model)
            GatherTextures(model, resource, path, from);
        return LinkTo(path, href, from);
    }

    // A link that is right as it is keeps its spelling.
    private static string LinkTo(string path, string href, Part from) =>
        EntryPaths.Resolve(from.Path, href) == path && !href.AsSpan().ContainsAny('\\', '?') ? href : EntryPaths.Href(from.Path, path);

    /// <summary>The path of a file in the archive, where it is put the first time.</summary>
    private string Add(Resource resource, bool isKml = false, string? wanted = null)
    {
        if (_gathered.TryGetValue(resource.Key, out var path))
            return path;
        if (resource.Archive == _main.Source?.Archive && _main.Entries.Contains(resource.EntryPath))
            return _gathered[resource.Key] = resource.EntryPath;
        if (_gathered.Count > _context.Limits.Links)
            throw Limits.Exceeded("links", resource.Location, $"The links lead to over {_context.Limits.Links} files");
        _main.Entries.Set(path = _paths.Choose(resource, isKml, wanted), resource);
        return _gathered[resource.Key] = path;
    }

    private string? Report(LinkSite site, string href, Part from, string reason)
    {
        if (_reported.Add((from.Path, href)))
            _main.Findings.Add(LinkRules.NotGathered.At(site.Element.Location, $"{Quote.Of(href)} is not in the archive: {reason}."));
        return null;
    }

    /// <summary>A document, where it came from, and where it goes in the archive.</summary>
    private sealed record Part(KmlFile File, Resource Source, string Path, int Depth)
    {
        public bool HasChanged { get; set; }
    }
}
