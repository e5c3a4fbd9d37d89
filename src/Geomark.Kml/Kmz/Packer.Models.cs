using Geomark.Resources;

namespace Geomark.Kml;

// A COLLADA file is packed as it is. Its textures go where it expects them, or else an Alias says where they are (KML 2.3, 10.13).
internal sealed partial class Packer
{
    private readonly Dictionary<string, List<string>> _textures = [];

    private void GatherTextures(Model model, Resource collada, string path, Part from)
    {
        var mapped = new HashSet<string>();
        foreach (var alias in model.ResourceMap?.Aliases ?? Enumerable.Empty<Alias>())
        {
            if (alias.TargetHref?.Trim() is not { Length: > 0 } href)
                continue;
            mapped.Add(Uri.UnescapeDataString(alias.SourceHref?.Trim() ?? ""));
            // The standard starts this link from the document (C.3), but SketchUp starts it from the model.
            var target = _main.Resolve(_context, from.Source, href);
            if (target.Resource is { } texture)
                alias.TargetHref = LinkTo(Add(texture), href, from);
            else if (_context.Links.Resolve(collada, href).Resource is not { } beside)
                Report(new LinkSite(alias.Element, href, LinkKind.Texture), href, from, target.Refusal);
            else if (Add(beside, wanted: EntryPaths.Resolve(path, href)) is var entry && entry != EntryPaths.Resolve(path, href))
                alias.TargetHref = EntryPaths.Href(from.Path, entry);
            from.HasChanged |= alias.TargetHref.Trim() != href;
        }
        foreach (var href in TexturesOf(collada).Where(href => !mapped.Contains(Uri.UnescapeDataString(href))))
        {
            var target = _context.Links.Resolve(collada, href);
            if (target.Resource is not { } texture)
            {
                Report(new LinkSite(model.Element, href, LinkKind.Texture), href, from, target.Refusal);
            }
            else if (Add(texture, wanted: EntryPaths.Resolve(path, href)) is var entry && entry != EntryPaths.Resolve(path, href))
            {
                (model.ResourceMap ??= new ResourceMap()).Aliases.Add(new Alias { TargetHref = EntryPaths.Href(from.Path, entry), SourceHref = href });
                from.HasChanged = true;
            }
        }
    }

    private List<string> TexturesOf(Resource model)
    {
        if (_textures.TryGetValue(model.Key, out var known))
            return known;
        var (location, cause) = (model.Location, "It is another kind of XML.");
        try
        {
            if (Collada.TexturesOf(model, _context) is { } textures)
                return _textures[model.Key] = textures;
        }
        catch (GeomarkException fault)
        {
            (location, cause) = (fault.Finding.Location, fault.Finding.Message);
        }
        _main.Findings.Add(LinkRules.NotGathered.At(location, $"The model is packed, but its textures may be missing: it cannot be read as COLLADA. {cause}"));
        return _textures[model.Key] = [];
    }
}
