using Geomark.Features;
using Geomark.Geometries;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>The geometry that a link leads to, with the context that it has where it is written (GML 3.1, clause 8).</summary>
internal readonly record struct LinkedShape(ElementView Shape, SrsContext Srs, Resource Document, string Id)
{
    /// <summary>Whether the link named a feature, whose geometry this is.</summary>
    public bool IsOfFeature { get; init; }
}

/// <summary>Follows <c>xlink:href</c> to geometries, forward and back, within the limits (GML 3.1, clause 7).</summary>
internal sealed partial class GeometryLinks(ReadContext context, Resource document, TargetIndex index)
{
    private static readonly string[] GeometryWords = ["geom", "position", "location", "shape", "extent", "point", "curve", "surface", "solid"];

    private readonly LinkFinder _finder = new(context, document);
    private readonly List<LinkedShape> _chain = [];
    private Element _feature = null!;
    private SrsContext _srs;
    private Dictionary<string, LinkedShape>? _inFeature;
    private Search<LinkedShape>? _search;
    private long _followed;
    private long _positions;

    /// <summary>The lines that this feature's links have taken from other features.</summary>
    public Borders Borders { get; } = new();

    /// <summary>The id in a link's fragment, which may be spelled as an XPointer.</summary>
    public static string IdIn(string fragment) => XPointer.Parse(fragment) is [{ IsPlain: true, Key: not ['=', ..] } pointer, ..] ? pointer.Key : fragment;

    /// <summary>Begins a feature, whose own geometries are found without an index.</summary>
    public void Start(Element feature, SrsContext srs)
    {
        (_feature, _srs, _inFeature, _followed, _positions) = (feature, srs, null, 0, 0);
        Borders.Clear();
    }

    /// <summary>The geometry that a feature's property links to; null if it links to anything else. Nothing is fetched for this.</summary>
    public LinkedShape? Probe(Element property, string href) => !LinkResolver.IsAbsolute(href)
        ? (href.Contains('#', StringComparison.Ordinal) ? Find(href, out _) : null)
        : SuggestsGeometry(property.Name) ? XPointer.OfIdentifier(href).Select(pointer => Search(document, pointer)).FirstOrDefault(found => found is not null)
        : null;

    /// <summary>The geometry that a part of a geometry links to, or that of the feature that it links to.</summary>
    /// <exception cref="GeometryException">The link leads to no geometry.</exception>
    public LinkedShape Require(Element link)
    {
        var href = link.Href()!;
        if (Find(href, out var problem) is { } shape)
            return shape;
        (Element Element, SrsContext Srs, Resource Holder)? Any(Resource holder, XPointer pointer) => index.Find(holder, pointer) is var (element, srs) ? (element, srs, holder) : null;
        if (_finder.Find<(Element, SrsContext, Resource)>(Current, href, Any, out _) is var (feature, around, holder))
        {
            if (Linked(FeatureShapes.Only(feature, around, link), holder) is { } only)
                return only with { IsOfFeature = true };
            problem = $"it leads to {feature}, which has not exactly one geometry of the kind that {link} takes";
        }
        throw new GeometryException(link, $"the link {Quote.Of(href)} was not followed, as {problem}", ResourceRules.LinkNotFollowed);
    }

    /// <summary>Marks a target as being read, until the step is disposed.</summary>
    public Step Enter(LinkedShape target, Element link)
    {
        var limits = context.Limits;
        foreach (var open in _chain)
        {
            if (open.Id == target.Id && open.Document.Key == target.Document.Key)
                throw ResourceRules.LinkCycle.Refuse(link.Location, $"The link {Quote.Of(link.Href())} leads back to a geometry that contains it, so the links form a cycle. Remove one of them.");
        }
        if (_chain.Count >= limits.LinkDepth)
            throw Limits.Exceeded("link-depth", link.Location, $"A chain of links is over {limits.LinkDepth} geometries long");
        if (++_followed > limits.Links)
            throw Limits.Exceeded("links", _feature.Location, $"One feature follows over {limits.Links} links");
        _chain.Add(target);
        return new Step(_chain);
    }

    /// <summary>Counts the positions that a link has brought in.</summary>
    public void Count(Geometry? geometry, Element link)
    {
        var total = _positions + (geometry?.PositionCount ?? 0);
        if (total > context.Limits.Points)
            throw Limits.Exceeded("points", link.Location, $"Links bring over {context.Limits.Points} positions into one feature");
        // A link inside a linked geometry is counted again as a part of that.
        if (_chain.Count == 1)
            _positions = total;
    }

    // NAS and AIXM have millions of links to features by identifier, and looking for geometries behind those would cost a pass.
    private static bool SuggestsGeometry(XmlName property) =>
        property.IsGml() || Array.Exists(GeometryWords, word => property.LocalName.Contains(word, StringComparison.OrdinalIgnoreCase));

    private static LinkedShape? Linked((Element Element, SrsContext Srs)? found, Resource holder) =>
        found is var (element, srs) && Shapes.ViewOf(element) is { } shape ? new(shape, srs, holder, element.Id() ?? $"{element.Line}:{element.Column}") : null;

    private LinkedShape? Find(string href, out string problem) =>
        _finder.Find(Current, href, _search ??= Search, out problem);

    private LinkedShape? Search(Resource holder, XPointer pointer)
    {
        if (pointer.IsPlain)
            return holder == document && InFeature().TryGetValue(pointer.Key, out var near) ? near : Linked(index.FindGeometry(holder, pointer.Key), holder);
        // A link to a whole document needs no index to tell that it is no geometry.
        return pointer is { Index: TargetKeys.Paths, Steps: [] } && !Shapes.MayStart(context.PeekRoot(holder)) ? null : Linked(index.Find(holder, pointer), holder);
    }

    private Dictionary<string, LinkedShape> InFeature()
    {
        if (_inFeature is null)
            Gather(_feature, _srs, _inFeature = []);
        return _inFeature;
    }

    private void Gather(Element element, SrsContext srs, Dictionary<string, LinkedShape> found)
    {
        if (element.Id() is { } id && Shapes.ViewOf(element) is { } shape)
            found.TryAdd(id, new(shape, srs, document, id));
        srs = srs.Within(element);
        foreach (var child in element.Elements)
        {
            if (child.FirstElement is not null)
                Gather(child, srs, found);
        }
    }

    public readonly struct Step(List<LinkedShape> chain) : IDisposable
    {
        public void Dispose() => chain.RemoveAt(chain.Count - 1);
    }
}
