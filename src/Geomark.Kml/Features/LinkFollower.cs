using Geomark.Features;
using Geomark.Resources;

namespace Geomark.Kml;

/// <summary>Reads a KML document and, in place of each <c>NetworkLink</c>, the document that it leads to (KML 2.3, 9.15).</summary>
internal sealed class LinkFollower(ReadContext context)
{
    private readonly DefinitionLibrary _library = new(context);
    private readonly HashSet<string> _read = [];
    private readonly List<Resource> _chain = [];

    /// <summary>Whether a document has given its features.</summary>
    public bool HasRead(Resource document) => _read.Contains(document.Key);

    /// <summary>Whether a document has given its features, styles or schemas.</summary>
    public bool HasUsed(Resource document) => HasRead(document) || _library.WasConsulted(document);

    public IEnumerable<Feature> Read(Resource document, Inherited inherited, PropertyMap? fileProperties)
    {
        _read.Add(document.Key);
        _chain.Add(document);
        foreach (var feature in new DocumentWalker(document, _library, Follow, fileProperties).Walk(inherited))
            yield return feature;
        _chain.RemoveAt(_chain.Count - 1);
    }

    private IEnumerable<Feature> Follow(NetworkLink link, Inherited outer)
    {
        var location = link.Element.Location;
        var href = LinkResolver.Split(link.Link?.Href ?? "").Document;
        if (href.Length == 0)
        {
            context.Findings.Add(ResourceRules.LinkNotFollowed.At(location, "A <NetworkLink> names no document, so it gives no features. Give it a <Link> with an <href>."));
            return [];
        }
        var target = KmzArchive.Follow(context, _chain[^1], href);
        if (target.Resource is not { } document)
        {
            context.Findings.Add(ResourceRules.LinkNotFollowed.At(location, $"The features behind the link {Quote.Of(href)} are missing: {target.Refusal}."));
            return [];
        }
        if (_chain.Exists(open => open.Key == document.Key))
            throw ResourceRules.LinkCycle.Refuse(location, $"The link {Quote.Of(href)} leads back to {document.Name}, so the links form a cycle. Remove one of them.");
        if (HasRead(document))
        {
            context.Findings.Add(KmlRules.LinkRepeated.At(location, $"{Quote.Of(href)} was linked before; its features are given once."));
            return [];
        }
        if (_chain.Count > context.Limits.LinkDepth)
            throw Limits.Exceeded("link-depth", location, $"A chain of links is over {context.Limits.LinkDepth} documents long");
        if (_read.Count > context.Limits.Links)
            throw Limits.Exceeded("links", location, $"The links lead to over {context.Limits.Links} documents");
        foreach (var child in link.Element.Elements)
        {
            if (child.Name.LocalName is "description" or "ExtendedData")
                context.Findings.Add(KmlRules.NotConverted.At(child.Location, $"{child} in <NetworkLink> is not converted; the link gives way to its features."));
        }
        var inner = DocumentWalker.Within(outer, link.Name, link.TimePrimitive, link.Visibility);
        // The link takes the region of its folder unless it has its own, and either decides whether the document is loaded at all.
        return Read(document, (link.Region ?? outer.Region) is { } region ? inner with { Region = null, Links = new(region, outer.Links) } : inner, null);
    }
}
