using System.Text.RegularExpressions;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>The geometry that a link leads to, with the context that it has where it is written (GML 3.1, clause 8).</summary>
internal readonly record struct LinkedShape(ElementView Shape, SrsContext Srs, Resource Document, string Id);

/// <summary>Follows <c>xlink:href</c> to geometries, forward and back, within the limits (GML 3.1, clause 7).</summary>
internal sealed partial class GeometryLinks(ReadContext context, Resource document, TargetIndex index)
{
    private readonly Dictionary<(string From, string Href), LinkTarget> _documents = [];
    private readonly List<LinkedShape> _chain = [];
    private Element _feature = null!;
    private SrsContext _srs;
    private Dictionary<string, LinkedShape>? _inFeature;
    private long _followed;
    private long _positions;

    /// <summary>The id in a link's fragment, which may be spelled as an XPointer.</summary>
    public static string IdIn(string fragment) =>
        fragment.Contains('(', StringComparison.Ordinal) && XPointerId().Match(fragment) is { Success: true } match ? match.Groups["id"].Value : Uri.UnescapeDataString(fragment);

    /// <summary>Begins a feature, whose own geometries are found without an index.</summary>
    public void Start(Element feature, SrsContext srs) => (_feature, _srs, _inFeature, _followed, _positions) = (feature, srs, null, 0, 0);

    /// <summary>The geometry that a feature's property links to; null if it links to anything else. Nothing is fetched for this.</summary>
    public LinkedShape? Probe(string href) =>
        href.Contains('#', StringComparison.Ordinal) && !LinkResolver.IsAbsolute(LinkResolver.Split(href).Document) ? Find(href, out _) : null;

    /// <exception cref="GeometryException">The link leads to no geometry.</exception>
    public LinkedShape Require(Element link) => Find(link.Href()!, out var problem)
        ?? throw new GeometryException(link, $"the link {Quote.Of(link.Href())} was not followed, as {problem}", ResourceRules.LinkNotFollowed);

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

    [GeneratedRegex("""^(xpointer\(\s*(id\(|//[^\[]*\[@(\w+:)?id\s*=)\s*["'](?<id>[^"']+)["']|element\((?<id>[^/)]+)\))""", RegexOptions.ExplicitCapture)]
    private static partial Regex XPointerId();

    private LinkedShape? Find(string href, out string problem)
    {
        var (path, fragment) = LinkResolver.Split(href);
        var (from, id) = (_chain.Count > 0 ? _chain[^1].Document : document, IdIn(fragment));
        var target = path.Length == 0 ? new LinkTarget(from) : Open(from, path);
        problem = target.Refusal;
        if (target.Resource is not { } holder)
            return null;
        problem = "no geometry has that id";
        if (holder == document && InFeature().TryGetValue(id, out var near))
            return near;
        if (id.Length == 0)
        {
            using var reader = context.PeekXml(holder);
            var root = reader.ReadRoot();
            if (!Shapes.MayStart(root))
                return null;
            reader.ReadContent(root);
            return Shapes.ViewOf(root) is { } whole ? new(whole, default, holder, id) : null;
        }
        return index.FindGeometry(holder, id) is var (element, srs) ? new(Shapes.ViewOf(element)!, srs, holder, id) : null;
    }

    private LinkTarget Open(Resource from, string path)
    {
        if (path.StartsWith("urn:", StringComparison.OrdinalIgnoreCase))
            return LinkTarget.Refused("links to a gml:identifier are not supported yet; link to #id instead");
        if (_documents.TryGetValue((from.Key, path), out var known))
            return known;
        var target = context.Links.Resolve(from, path);
        if (target.Resource is { } packed && Gzip.Unwrap(packed, context.Limits) is var resource)
        {
            target = resource.Key == document.Key ? new LinkTarget(document)
                : ContentSniffer.SyntaxOf(resource) == Syntax.Xml && GmlOutline.Of(context, resource).IsGml ? new LinkTarget(resource)
                : LinkTarget.Refused("it is not GML");
        }
        if (_documents.Count < context.Limits.Links)
            _documents[(from.Key, path)] = target;
        return target;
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
