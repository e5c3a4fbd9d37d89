using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Gml;
using Geomark.Xml;

namespace Geomark.Annotations;

/// <summary>Annotations as entries of an OWS Context in Atom (OGC 14-002, 7.2).</summary>
internal sealed class AtomStore(DocumentNode tree, ReadOptions options, FindingLog findings) : AnnotationStore<Element>(options, findings)
{
    public const string Namespace = "http://www.w3.org/2005/Atom";
    public const string Profile = "http://www.opengis.net/spec/owc-atom/1.0/req/core";

    private const string GeoRss = "http://www.georss.org/georss";

    private static readonly GmlShapes Shapes = new(GmlVersion.Gml31, static _ => null);

    public override AnnotationEncoding Encoding => AnnotationEncoding.OwcAtom;

    public DocumentNode Tree => tree;

    public IEnumerable<Element> Entries => tree.Root.Name.LocalName == "entry" ? [tree.Root] : tree.Root.Children("entry");

    public override IEnumerable<Element> Nodes => Entries.Where(IsAnnotation);

    public override (Location Where, string What)? OtherContent => Entries.FirstOrDefault(entry => !IsAnnotation(entry)) is { } other ? (other.Location, "entries that are no annotations") : null;

    public static DocumentNode NewTree()
    {
        var tree = new DocumentNode("") { HasDeclaration = true };
        tree.Add(Tag("feed").With(XmlName.Declaring("georss"), GeoRss).With(XmlName.Declaring("gml"), GmlVersions.Namespace31).With(new XmlName("lang", "http://www.w3.org/XML/1998/namespace", "xml"), "en").Holding(
            Tag("link").With("rel", "profile").With("href", Profile),
            Tag("id").Saying($"urn:uuid:{Guid.NewGuid()}"),
            Tag("title").Saying("Annotations"),
            Tag("updated").Saying(ContextEntry.Updated(null)),
            Tag("author").Holding(Tag("name").Saying("geomark"))));
        return tree;
    }

    public static IEnumerable<Element> LinksOf(Element owner, string relation) => owner.Children("link").Where(link => link.Attribute("rel") == relation && link.Attribute("href") is not null);

    public override void Remove(object node) => (node == tree.Root ? throw Lone() : (Element)node).Detach();

    public override void Save(Stream target, CancellationToken cancellation) => tree.Save(target, cancellation);

    protected override Annotation ReadOwn(Element node, ReadOptions reading)
    {
        string? Link(string relation) => LinksOf(node, relation).FirstOrDefault()?.Attribute("href");
        var (id, content) = (IdOf(node.Child("id")?.Text.Trim() ?? ""), node.Child("content"));
        var written = content is null or { IsEmpty: true } ? null : XmlProperties.TextOf(content);
        var text = written is not null && content!.Attribute("type") is "html" or "xhtml" ? ContextEntry.FromHtml(written) : written;
        var attributes = new XmlProperties(reading.Findings!).Map(node.Elements.Where(child => !IsMapped(child) && !Remainder.Is(child)));
        if (node.Child("title")?.Text.Trim() is { } title && title != ContextEntry.TitleOf(text, id))
            attributes.AddGivingWay("title", PropertyValue.Of(title));
        if (text != written && written!.Replace("<br>", "", StringComparison.Ordinal).Contains('<', StringComparison.Ordinal))
            attributes.AddGivingWay("html", PropertyValue.Of(written));
        var (where, point) = (node.Child("where")?.FirstElement, Simple(node.Child("point"), reading.Findings!) as PointGeometry);
        // GeoRSS has latitude first, however it spells WGS 84.
        var location = GmlShapes.Read(where, new("urn:ogc:def:crs:EPSG::4326"), where?.Attribute("srsName") == "EPSG:4326" ? reading with { AxisOrder = AxisOrder.NorthEast } : reading)
            ?? Simple(node.Child("line") ?? node.Child("polygon") ?? node.Child("box"), reading.Findings!);
        return new(id, new() { AnnotatedFeature = Link("related"), Location = location ?? point, Poi = location is null ? null : point, Icon = Link("icon") })
        {
            Source = node.Location,
            Author = node.Child("author").Child("name")?.Text.Trim(),
            Time = AnnotationFields.TimeOf(node.Child("updated")?.Text),
            Metadata = [.. LinksOf(node, "via").Select(link => link.Attribute("href")!)],
            Motivation = node.Children("category").FirstOrDefault(category => category.Attribute("scheme") == ContextEntry.MotivationScheme)?.Attribute("term"),
            Label = new() { Text = text, Image = Link("enclosure") },
            Attributes = attributes,
        };
    }

    protected override Element WriteOwn(Annotation annotation, Element? old)
    {
        var anchor = InWgs84(annotation).Anchor;
        var text = annotation.Label.Text;
        Element?[] children =
        [
            Tag("id").Saying(old is not null && IdOf(old.Child("id")?.Text.Trim() ?? "") == annotation.Id ? old.Child("id")!.Text : IriOf(annotation.Id)),
            Tag("title").Saying(annotation.Attributes["title"].AsString ?? ContextEntry.TitleOf(text, annotation.Id)),
            Tag("updated").Saying(ContextEntry.Updated(annotation.Time)),
            annotation.Author is null || old.Child("author").Child("name")?.Text.Trim() == annotation.Author ? null : Tag("author").Holding(Tag("name").Saying(annotation.Author)),
            .. ContextEntry.CategoriesOf(annotation).Select(category => Tag("category").With("scheme", category.Scheme).With("term", category.Term)),
            .. ContextEntry.LinksOf(annotation).Select(link => (old is null ? null : LinksOf(old, link.Relation).FirstOrDefault(each => each.Attribute("href") == link.Href)?.Clone())
                ?? Tag("link").With("rel", link.Relation).With("type", ContextEntry.TypeOf(link.Relation, link.Href)).With("href", link.Href)),
            Tag("content").With("type", "html").Saying(annotation.Attributes["html"].AsString is { } html && ContextEntry.FromHtml(html) == text ? html : text is null ? null : ContextEntry.ToHtml(text)),
            ContextEntry.ShapeOf(anchor) is { } shape ? new Element(new("where", GeoRss, "georss")).Holding(Shapes.Write(shape, "")) : null,
            anchor is { Poi.Positions: var poi, Location: not null } ? new Element(new("point", GeoRss, "georss")).Saying(ShapeText.Numbers(poi[0].Y, poi[0].X)) : null,
        ];
        var entry = old ?? Tag("entry");
        var stale = entry.Elements.Where(child => IsMapped(child) && !(child.Name.LocalName == "author" && child.Child("name")?.Text.Trim() == annotation.Author)).ToList();
        var rest = entry.FirstElement;
        foreach (var child in children.OfType<Element>())
            entry.InsertInLayout(child, rest);
        stale.ForEach(entry.RemoveInLayout);
        if (old is null)
            (tree.Root.Name.LocalName == "feed" ? tree.Root : throw Lone()).InsertInLayout(entry, null);
        return entry;
    }

    protected override PropertyMap? RemainderOf(Element node) => Remainder.FromXml(node.Elements.FirstOrDefault(Remainder.Is));

    protected override void SetRemainder(Element node, PropertyMap? remainder)
    {
        node.RemoveAll(Remainder.Is);
        if (remainder is not null)
            node.InsertInLayout(Remainder.ToXml(remainder), null);
    }

    private static Element Tag(string name) => new(new(name, Namespace));

    // The category is only recommended, so an entry that is about another and offers nothing counts too.
    private static bool IsAnnotation(Element entry) =>
        entry.Children("category").Any(category => category.Attribute("scheme") is ContextEntry.Scheme or ContextEntry.MotivationScheme)
        || (LinksOf(entry, "related").Any() && entry.Child("content") is not null && entry.Child("offering") is null);

    /// <summary>Whether table 2 gives a child of an entry a meaning. Only the first of those that the model has one of does.</summary>
    private static bool IsMapped(Element child) => child.Name.Namespace == GeoRss ? child.Name.LocalName is "where" or "point" or "line" or "polygon" or "box"
        : child.Name.Namespace == Namespace && child.Name.LocalName switch
        {
            "id" or "title" or "updated" or "content" => true,
            "author" => ((Element)child.Parent!).Child("author") == child,
            "category" => child.Attribute("scheme") is ContextEntry.Scheme or ContextEntry.MotivationScheme,
            "link" => child.Attribute("rel") is "via" || (child.Attribute("rel") is ("related" or "icon" or "enclosure") and var relation && LinksOf((Element)child.Parent!, relation).FirstOrDefault() == child),
            _ => false,
        };

    private static Geometry? Simple(Element? element, FindingLog findings)
    {
        if (element is null)
            return null;
        Position[] positions = ShapeText.NumbersIn(element.Text) is { } numbers && numbers.Length % 2 == 0 ? [.. numbers.Chunk(2).Select(pair => new Position(pair[1], pair[0]))] : [];
        var crs = CoordinateReferenceSystem.Wgs84;
        Geometry? shape = (element.Name.LocalName, positions) switch
        {
            ("point", [var only]) => Locations.Point(only, crs),
            ("line", [_, _, ..]) => new LineGeometry(PositionList.Of(positions, crs)),
            ("polygon", [_, _, _, ..]) => Locations.Polygon(positions, crs),
            ("box", [var low, var high]) => Locations.Polygon([low, new(high.X, low.Y), high, new(low.X, high.Y)], crs),
            _ => null,
        };
        if (shape is null)
            findings.Add(GeometryRules.Invalid.At(element.Location, $"{element} is left out. Give it enough pairs of latitude and longitude."));
        return shape;
    }

    private GeomarkException Lone() => AnnotationRules.NotEditable.Refuse(tree.Root.Location, "This is one Atom entry and not a feed, so it holds exactly one annotation. Put it in a <feed>.");
}
