using Geomark.Crs;
using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Puts a copy of each link's target in the link's place, a feature at a time (GML 3.1, clause 7).</summary>
internal sealed class LinkInliner : IDisposable
{
    // Below this many characters no growth counts as a bomb.
    private const long FreeGrowth = 32 << 20;

    private readonly ReadContext _context;
    private readonly Resource _document;
    private readonly long _depth;
    private readonly TargetIndex _index;
    private readonly LinkFinder _finder;
    private readonly FreshIds _ids;
    private readonly Search<(Element Element, SrsContext Srs, Resource Document)> _search;
    private readonly Dictionary<string, AttributeValue[]> _prefixes = [];
    private readonly HashSet<string> _measured = [];

    // The elements around the one at hand, each known by where it stands in its own document.
    private readonly HashSet<(Resource Document, int Line, int Column)> _open = new(new SamePlace());
    private Element _piece = null!;
    private long _followed;
    private long _inPiece;
    private long _inAll;
    private long _budget = FreeGrowth;

    public LinkInliner(ReadContext context, Resource document, ResolveOptions options)
    {
        (_context, _document, _depth) = (context, document, options.Depth ?? long.MaxValue);
        (_index, _ids) = (new TargetIndex(context), new FreshIds(context, document));
        _finder = new LinkFinder(context, document) { Others = [.. options.Targets.Select(OpenTargets)] };
        _search = (holder, pointer) => _index.Find(holder, pointer) is var (element, srs) ? (element, srs, holder) : null;
    }

    public IEnumerable<Part> Inline(IEnumerable<Part> parts) => parts.Select(part =>
    {
        if (part is not { Kind: PartKind.Whole, Node: Element element })
            return part;
        (_piece, _followed, _inPiece) = (element, 0, 0);
        Visit(element, _document, part.Srs, links: 0, depth: 0);
        return part with { Weight = part.Weight + (4 * _inPiece) };
    });

    public void Dispose() => _index.Dispose();

    // Beside content a link is a note on where that came from. GML's references take no content at all.
    private static string? BareLink(Element element) => element.Href() is { } href && element.FirstElement is null && string.IsNullOrWhiteSpace(element.Text)
        && !(element.Name.IsGml() && element.Name.LocalName is "description" or "descriptionReference" or "locationReference" or "LocationString") ? href : null;

    /// <summary>States on each outermost geometry of a copy what it inherited where it was written, if that differs from here.</summary>
    private static void KeepCrs(Element element, SrsContext there, SrsContext here)
    {
        if (there == here)
            return;
        if (Shapes.ViewOf(element) is not (AbstractGeometry or Envelope))
        {
            foreach (var child in element.Elements)
                KeepCrs(child, there.Within(element), here.Within(element));
            return;
        }
        there = there.At(element);
        if (there.Name is not null && there.Name != here.At(element).Name)
            element.SetAttribute(new XmlName("srsName"), there.Name);
        here = here.At(element);
        var dimension = there.Dimension > 0 ? there.Dimension : there.Name is { } name ? CoordinateReferenceSystem.Parse(name).Dimension : 2;
        if (there.Dimension != here.Dimension && dimension != here.Dimension && element.Descendants().Any(part => part.Name.LocalName == "posList" && part.Attribute("srsDimension") is null))
            element.SetAttribute(new XmlName("srsDimension"), dimension.ToString(System.Globalization.CultureInfo.InvariantCulture));
    }

    private Resource OpenTargets(string path)
    {
        var resource = Gzip.Unwrap(_context.Access.OpenLinked(Path.GetFullPath(path), path), _context.Limits);
        GmlReader.Require(_context, resource);
        return resource;
    }

    private void Visit(Element element, Resource document, SrsContext srs, int links, int depth)
    {
        if (depth > _context.Limits.Depth)
            throw Limits.Exceeded("depth", _piece.Location, $"With its links in place, this is nested more than {_context.Limits.Depth} deep; --depth follows fewer");
        if (links > 0)
            Adopt(element);
        if (element.FirstElement is not null)
        {
            var isNew = _open.Add((document, element.Line, element.Column));
            srs = srs.Within(element);
            foreach (var child in element.Elements)
                Visit(child, document, srs, links, depth + 1);
            if (isNew)
                _open.Remove((document, element.Line, element.Column));
        }
        else if (element.Href() is { } href && (links >= _depth || BareLink(element) is null || !Replace(element, href, document, srs.At(element), links, depth)) && document != _document)
        {
            element.SetAttribute(XmlName.XLinkHref, Rebased(href, document));
        }
    }

    private bool Replace(Element link, string href, Resource from, SrsContext here, int links, int depth)
    {
        if (_finder.Find(from, href, _search, out var problem) is not var (target, there, holder))
            return Keep(GmlOutputRules.LinkUnresolved, link, href, problem);
        if (_open.Contains((holder, target.Line, target.Column)))
            return Keep(GmlOutputRules.LinkKept, link, href, "it leads back to an object that contains it");
        if (FeatureShapes.TakesShape(link) && Shapes.ViewOf(target) is null)
        {
            if (link.Name.LocalName == "curveMember")
                return Keep(GmlOutputRules.LinkKept, link, href, "it stands for only a stretch of a feature's line, which convert works out");
            if (FeatureShapes.Only(target, there, link) is not { } only)
                return Keep(GmlOutputRules.LinkUnresolved, link, href, $"{target} has not exactly one geometry of the kind that {link} takes");
            (target, there) = only;
        }
        var limits = _context.Limits;
        if (links >= limits.LinkDepth)
            throw Limits.Exceeded("link-depth", link.Location, $"A chain of links is over {limits.LinkDepth} long; --depth follows fewer");
        if (++_followed > limits.Links)
            throw Limits.Exceeded("links", _piece.Location, $"One feature follows over {limits.Links} links; --depth follows fewer");
        if (target.IsAttached)
            target.Parent!.Remove(target);
        // The copy joins the link only afterwards, so that findings inside it name its own file.
        Visit(target, holder, there, links + 1, depth + 1);
        KeepCrs(target, there, here);
        link.SetAttribute(XmlName.XLinkHref, null);
        link.SetAttribute(new XmlName("nil", XmlName.XsiNamespace), null);
        if (holder != _document)
            DeclarePrefixes(target, holder);
        link.Add(target);
        return true;
    }

    private bool Keep(Rule rule, Element link, string href, string reason)
    {
        _context.Findings.Add(rule.At(link.Location, $"The link {Quote.Of(href)} stays a link, as {reason}."));
        return false;
    }

    /// <summary>Gives an element of a copy an id of its own, and counts its size.</summary>
    private void Adopt(Element element)
    {
        var size = (2L * element.Name.LocalName.Length) + 8 + (element.FirstElement is null ? element.Text.Length : 0);
        for (var i = 0; i < element.Attributes.Length; i++)
        {
            var (name, value) = element.Attributes[i];
            size += name.LocalName.Length + value.Length;
            if (name.IsId())
                element.SetAttribute(name, _ids.Next(value));
        }
        if ((_inPiece += size) > _context.Limits.Text)
            throw Limits.Exceeded("text", _piece.Location, $"Links bring over {_context.Limits.Text} characters into one feature; --depth follows fewer");
        if ((_inAll += size) > _budget)
            Measure(element.Location);
    }

    // The size of the input matters only to a job that has grown this far.
    private void Measure(Location at)
    {
        foreach (var document in _index.Documents.Append(_document).Where(document => _measured.Add(document.Key)))
        {
            using var stream = document.Open();
            var (buffer, length) = (new byte[1 << 16], 0L);
            for (int count; (count = stream.Read(buffer)) > 0;)
                length += count;
            _budget = (long)Math.Min(long.MaxValue / 2, _budget + ((double)length * _context.Limits.ZipRatio));
        }
        if (_inAll > _budget)
            throw Limits.Exceeded("zip-ratio", at, $"With its links in place the file is over {_context.Limits.ZipRatio} times as large; --depth follows fewer");
    }

    /// <summary>A link of another document, as seen from the main one.</summary>
    private string Rebased(string href, Resource from)
    {
        if (LinkResolver.IsAbsolute(href) || from.Address is null || !Uri.TryCreate(from.Address, LinkResolver.Split(href).Document, out var address))
            return href;
        var fragment = href.IndexOf('#', StringComparison.Ordinal) is >= 0 and var at ? href[at..] : "";
        return (_document.Address?.MakeRelativeUri(address) ?? address).OriginalString + fragment;
    }

    // Values such as that of xsi:type use the prefixes of the root that they were written under.
    private void DeclarePrefixes(Element copy, Resource holder)
    {
        if (!_prefixes.TryGetValue(holder.Key, out var declarations))
            _prefixes[holder.Key] = declarations = [.. _context.PeekRoot(holder).Attributes.ToArray().Where(each => each.Name is { IsNamespaceDeclaration: true, Prefix.Length: > 0 })];
        foreach (var (name, value) in declarations)
        {
            if (_piece.NamespaceOf(name.LocalName) != value && copy.Attribute(name.LocalName, name.Namespace) is null)
                copy.SetAttribute(name, value);
        }
    }

    private sealed class SamePlace : IEqualityComparer<(Resource Document, int Line, int Column)>
    {
        public bool Equals((Resource Document, int Line, int Column) x, (Resource Document, int Line, int Column) y) =>
            x.Line == y.Line && x.Column == y.Column && (x.Document == y.Document || x.Document.Key == y.Document.Key);

        public int GetHashCode((Resource Document, int Line, int Column) obj) => HashCode.Combine(obj.Line, obj.Column);
    }
}
