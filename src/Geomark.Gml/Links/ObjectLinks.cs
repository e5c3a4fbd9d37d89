using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>The element that an address in a document leads to; else null, and why as words that complete a sentence.</summary>
internal delegate Element? FollowLink(Element from, string href, out string problem);

/// <summary>Follows links to objects of any kind while a document streams by. One that stays inside its feature needs no index.</summary>
internal sealed class ObjectLinks(ReadContext context, Resource document, TargetIndex index)
{
    private readonly LinkFinder _finder = new(context, document);
    private Element? _feature;
    private Dictionary<string, Element>? _inFeature;

    /// <summary>Begins a feature, or another part of the document that is whole.</summary>
    public void Start(Element feature) => (_feature, _inFeature) = (feature, null);

    /// <inheritdoc cref="FollowLink"/>
    public Element? Follow(Element from, string href, out string problem)
    {
        problem = "";
        return href is ['#', .. var id] && _feature is not null && from.Location.File == _feature.Location.File && InFeature(_feature).TryGetValue(id, out var near)
            ? near
            : Find(from, href, out problem)?.Element;
    }

    /// <summary>A copy of the target, and the context that it stands in.</summary>
    public (Element Element, SrsContext Srs)? Find(Element from, string href, out string problem)
    {
        var file = from.Location.File;
        var holder = index.Documents.Concat(Others).FirstOrDefault(each => each.Name == file) ?? document;
        return _finder.Find<(Element, SrsContext)>(holder, href, index.Find, out problem);
    }

    /// <summary>Further documents that links may start in.</summary>
    public IReadOnlyList<Resource> Others { get; init; } = [];

    private Dictionary<string, Element> InFeature(Element feature)
    {
        if (_inFeature is not null)
            return _inFeature;
        _inFeature = [];
        foreach (var element in feature.Descendants().Prepend(feature))
        {
            if (element.Id() is { } id)
                _inFeature.TryAdd(id, element);
        }
        return _inFeature;
    }
}
