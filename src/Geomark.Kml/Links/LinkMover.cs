using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Rewrites the links of documents that are joined into one, so that from there each leads where it did.</summary>
internal sealed class LinkMover
{
    private static readonly XmlName TargetId = new("targetId");

    private readonly KmlFile _main;
    private readonly ReadContext _context;
    private readonly LinkedDocuments _documents;
    private readonly HashSet<KmlFile> _joined;
    private readonly JoinedIds _ids;
    private readonly Uri _home;
    private readonly Uri? _keptArchive;
    private readonly Dictionary<string, KmlFile> _styleFiles = [];
    private readonly Dictionary<Element, string> _importedIds = [];
    private readonly List<(Element Copy, KmlFile Owner)> _imported = [];
    private readonly HashSet<string> _linkedEntries = [];

    public LinkMover(KmlFile main, ReadContext context, LinkedDocuments documents, JoinedIds ids, string? destination)
    {
        (_main, _context, _documents, _joined, _ids) = (main, context, documents, [.. documents.Files], ids);
        var entry = main.Source is { EntryPath: { Length: > 0 } path } ? path : null;
        if (destination is null)
            (_home, _keptArchive) = (main.Address, OwnArchive is null ? null : Addresses.Of(OwnArchive.Source));
        else if (KmzWriter.IsKmzPath(destination))
            (_home, _keptArchive) = (Addresses.Inside(Addresses.OfPath(destination), entry ?? KmzWriter.MainPath), Addresses.OfPath(destination));
        else
            _home = Addresses.OfPath(destination);
    }

    private Archive? OwnArchive => _main.Source?.Archive;

    public void Rewrite(KmlFile file)
    {
        foreach (var update in file.Descendants<Update>())
        {
            var target = string.IsNullOrWhiteSpace(update.TargetHref) ? file : _documents.At(Addresses.Resolve(file.Address, update.TargetHref));
            foreach (var element in update.Element.Descendants())
            {
                if (target is not null && element.Attribute(TargetId.LocalName) is { } id)
                    element.SetAttribute(TargetId, _ids.Of(target, id.Trim()));
            }
        }
        LinkSites.Rewrite(file.Tree.Root, site => Rewrite(site, file));
    }

    /// <summary>Copies of the styles and schemas that were linked to in other entries of an archive, and of those that they link to.</summary>
    public List<(Element Definition, KmlVersion Version)> ImportDefinitions()
    {
        for (var i = 0; i < _imported.Count; i++)
        {
            var (copy, owner) = _imported[i];
            LinkSites.Rewrite(copy, site => Rewrite(site, owner));
        }
        return _imported.ConvertAll(each => (each.Copy, each.Owner.Version));
    }

    /// <summary>The entries of the main archive whose features are now in the main document, and that nothing links to any more.</summary>
    public IEnumerable<string> JoinedEntries() =>
        _documents.Files.Skip(1).Select(file => file.Source!).Where(source => source.Archive is not null && source.Archive == OwnArchive)
            .Select(source => source.EntryPath).Except(_linkedEntries);

    private string? Rewrite(LinkSite site, KmlFile from)
    {
        var isDefinition = site.Kind is LinkKind.Style or LinkKind.Schema;
        var (href, fragment) = isDefinition ? LinkedDefinitions.Split(site.Href) : LinkResolver.Split(site.Href);
        var entry = href.Length == 0 ? null : EntryAt(href, from);
        var address = entry is null ? Addresses.Resolve(from.Address, href) : Addresses.Of(entry);
        var target = href.Length == 0 ? from : _documents.At(address);
        var isJoined = target is not null && _joined.Contains(target);

        if (isDefinition && isJoined)
            return Local(site, href, fragment, IdOfDefinition(site.Kind, fragment, target!));
        if (isDefinition && (target ?? StyleFile(entry, href, from)) is { } owner && Import(site.Kind, fragment, owner) is { } imported)
            return $"#{imported}";
        // What follows a semicolon says what to do with the feature (KML 2.3, 9.1.3.11).
        if (site.Kind == LinkKind.Anchor && isJoined && fragment.Split(';', 2) is [{ Length: > 0 } id, .. var directive])
            return $"#{string.Join(';', [_ids.Of(target!, id), .. directive])}";
        if (site.Kind == LinkKind.UpdateTarget && isJoined)
            return "";
        if (site.Kind == LinkKind.Document && isJoined)
            return null;
        return Moved(site, from, entry, address) is { } moved ? moved + (site.Href.Contains('#', StringComparison.Ordinal) ? $"#{fragment}" : "") : null;
    }

    private static string? Local(LinkSite site, string href, string fragment, string id) => href.Length == 0 && id == fragment ? site.Href : $"#{id}";

    // A schema may be linked to by its name, which another document's schema may have too.
    private string IdOfDefinition(LinkKind kind, string id, KmlFile owner) =>
        _ids.Of(owner, kind == LinkKind.Schema && owner != _main && LinkedDefinitions.Find(IdKind.Schema, id, owner) is { } schema ? IdIndex.IdOf(schema) ?? id : id);

    private string? Moved(LinkSite site, KmlFile from, Resource? entry, Uri? address)
    {
        var href = LinkResolver.Split(site.Href).Document;
        if (Addresses.IsWeb(from.Address) && address is { IsFile: true })
        {
            _main.Findings.Add(ResourceRules.LinkNotFollowed.At(site.Element.Location, $"The link {Quote.Of(href)} is left out: a document from the network may not name local files."));
            return "";
        }
        var isAddedEntry = from == _main && OwnArchive is null && _main.Entries.Contains(Uri.UnescapeDataString(href));
        // A texture's path may also start from its model, and then stays right as it is.
        if (!Addresses.IsRelative(href) || isAddedEntry || (href[0] == '/' && from.Address.IsFile) || (site.Kind == LinkKind.Texture && !Exists(href, from)))
            return null;
        var archive = entry?.Archive ?? (href.Contains("$[", StringComparison.Ordinal) && !href.StartsWith("../", StringComparison.Ordinal) ? from.Source?.Archive : null);
        if (archive is not null && archive == OwnArchive && _keptArchive is not null)
        {
            _linkedEntries.Add(entry?.EntryPath ?? "");
            address = entry is not null ? Addresses.Inside(_keptArchive, entry.EntryPath) : Addresses.Resolve(Addresses.Inside(_keptArchive, from.Source!.EntryPath), href);
        }
        else if (archive is not null && archive.Source.Address is var at && (at is not { Query: "" } || !KmzWriter.IsKmzPath(at.AbsolutePath)))
        {
            _main.Findings.Add(LinkRules.NotGathered.At(site.Element.Location, $"{Quote.Of(href)} is in an archive that no link can reach into. Run kml pack first, and flatten that to a .kmz."));
        }
        return Addresses.Resolve(_home, href)?.AbsoluteUri == address?.AbsoluteUri ? null : Addresses.Relative(_home, address);
    }

    private bool Exists(string href, KmlFile from) =>
        EntryAt(href, from) is not null || (from.Source?.Archive is null && (Addresses.IsWeb(from.Address) || File.Exists(Addresses.Resolve(from.Address, href)?.LocalPath)));

    /// <summary>What a link from inside an archive leads to, which is not always what its text says. Nothing is downloaded for it.</summary>
    private Resource? EntryAt(string href, KmlFile from)
    {
        if (from.Source is not { Archive: { } archive } source || !Addresses.IsRelative(href) || href[0] is '/' or '\\')
            return null;
        var staysInside = Addresses.Resolve(from.Address, href)?.AbsoluteUri.StartsWith(Addresses.Inside(Addresses.Of(archive.Source), "").AbsoluteUri, StringComparison.Ordinal) is true;
        return staysInside ? _context.Links.Resolve(source, href).Resource : null;
    }

    private KmlFile? StyleFile(Resource? entry, string href, KmlFile from) => entry?.Archive is null ? null : KmlFile.Follow(_context, from.Source!, href, _styleFiles).File;

    private string? Import(LinkKind kind, string id, KmlFile owner)
    {
        if (LinkedDefinitions.Find(kind == LinkKind.Style ? IdKind.Style : IdKind.Schema, id, owner) is not { } definition)
            return null;
        if (_importedIds.TryGetValue(definition, out var known))
            return known;
        var copy = definition.Clone();
        copy.Parent = definition.Parent;
        foreach (var element in copy.Descendants().Prepend(copy))
        {
            if ((IdIndex.IdOf(element) ?? (element == copy ? id : null)) is { } own)
                element.SetAttribute(IdIndex.IdAttribute(element)?.Name ?? new XmlName("id"), _ids.Fresh(own));
        }
        _imported.Add((copy, owner));
        return _importedIds[definition] = IdIndex.IdOf(copy)!;
    }
}
