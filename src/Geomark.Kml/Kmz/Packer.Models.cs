using Geomark.Resources;

namespace Geomark.Kml;

// A COLLADA file is packed as it is. Its textures go where it expects them, or else an Alias says where they are (KML 2.3, 10.13).
internal sealed partial class Packer
{
    private readonly Dictionary<string, List<string>> _images = [];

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
        foreach (var href in ImagesOf(collada).Where(href => !mapped.Contains(Uri.UnescapeDataString(href))))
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

    /// <summary>The pictures that a model names: in <c>init_from</c> up to COLLADA 1.4, and in its <c>ref</c> from 1.5.</summary>
    private List<string> ImagesOf(Resource collada)
    {
        if (_images.TryGetValue(collada.Key, out var known))
            return known;
        var images = new List<string>();
        try
        {
            using var reader = _context.PeekXml(collada);
            reader.ReadRoot();
            while (reader.ReadNext(name => name.LocalName == "image") is { } image)
            {
                reader.ReadContent(image);
                images.AddRange(image.Descendants().Where(element => element.Name.LocalName is "init_from" or "ref").Select(element => element.Text.Trim()));
            }
        }
        catch (GeomarkException fault)
        {
            _main.Findings.Add(LinkRules.NotGathered.At(fault.Finding.Location, $"The model is packed, but its textures may be missing: it cannot be read as COLLADA. {fault.Finding.Message}"));
        }
        return _images[collada.Key] = [.. images.Where(href => href.Length > 0 && !href.StartsWith("data:", StringComparison.OrdinalIgnoreCase)).Distinct()];
    }
}
