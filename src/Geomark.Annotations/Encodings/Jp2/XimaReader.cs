using Geomark.Features;
using Geomark.Geometries;
using Geomark.Gml;
using Geomark.Styles;
using Geomark.Xml;

namespace Geomark.Annotations;

/// <summary>
/// Reads the annotations of GMLJP2 version 1, whose schema is XIMA (OGC 05-047r3, 7.6). Its pointer, content and annotates are the connector,
/// label and anchor of OGC 14-002 (clause 5). There an annotation has one label, so each <c>Label</c> and <c>Image</c> gives one.
/// </summary>
/// <param name="tree">A document in the file's box of GML.</param>
/// <param name="wholeImage">The location of what annotates no region.</param>
/// <param name="options">They have a log.</param>
internal sealed class XimaReader(DocumentNode tree, Geometry wholeImage, ReadOptions options)
{
    public const string Namespace = "http://www.opengis.net/xima";

    private readonly GmlAnnotationReader _gml = new();
    private readonly Dictionary<string, Element> _byId = tree.Descendants().Where(element => element.Id() is not null).DistinctBy(element => element.Id()).ToDictionary(element => element.Id()!);

    private FindingLog Findings => options.Findings!;

    public IEnumerable<Annotation> Read()
    {
        foreach (var element in tree.Descendants())
        {
            // An application schema may derive annotations under names of its own.
            if (element.Elements.FirstOrDefault(child => child.Name.Is("content", Namespace)) is { } content)
            {
                var (shared, srs) = Shared(element);
                foreach (var entity in content.Elements.Where(IsEntity).DefaultIfEmpty())
                    yield return entity is null ? shared : WithEntity(shared, entity, srs);
            }
            else if (IsEntity(element) && !(element.Parent is Element parent && parent.Name.Is("content", Namespace)))
            {
                var alone = WithEntity(new(element.Id() ?? "", new()) { Source = element.Location }, element, _gml.ContextIn(element));
                yield return alone with { Anchor = alone.Anchor with { Location = alone.Label.Position ?? wholeImage } };
            }
        }
    }

    private static bool IsEntity(Element element) => element.Name is { Namespace: Namespace, LocalName: "Label" or "Image" };

    /// <summary>What all labels of an annotation have in common, and the CRS of their positions that name none.</summary>
    private (Annotation Shared, SrsContext Srs) Shared(Element annotation)
    {
        var region = annotation.Child("annotates");
        var shape = ValueOf(region);
        var srs = _gml.ContextIn(shape ?? annotation);
        var feature = annotation.Child("featureMember");
        var anchor = new Anchor
        {
            Location = region?.Href() is null && shape is null ? wholeImage : GmlShapes.Read(shape, srs, options),
            AnnotatedFeature = feature?.Href(),
        };
        var shared = Described(new(annotation.Id() ?? "", anchor) { Source = annotation.Location }, annotation, feature?.Href() is null ? null : feature);
        // A connector has no geometry of its own (requirement 2), so the pointers are kept as text.
        var pointers = annotation.Children("pointer").Select(pointer => GmlShapes.Read(ValueOf(pointer), srs, options)).OfType<Geometry>().Select(line => PropertyValue.Of(ShapeText.Of(line))).ToList();
        if (pointers.Count > 0)
            shared.Attributes.AddGivingWay("pointer", pointers is [var only] ? only : PropertyValue.Of(pointers));
        return (shared, srs);
    }

    private Annotation WithEntity(Annotation shared, Element entity, SrsContext srs)
    {
        var box = entity.Child("boundary")?.FirstElement is { } envelope ? GmlShapes.Read(envelope, srs, options) : null;
        var label = new AnnotationLabel
        {
            Text = entity.Child("textContent") is { } text ? XmlProperties.TextOf(text) : null,
            Image = entity.Child("fileURI")?.Text.Trim(),
            Position = box is not null && Bounds.Around(box) is var (west, south, east, north) ? Locations.Point(new((west + east) / 2, (south + north) / 2), box.Crs)
                : GmlShapes.Read(ValueOf(entity.Child("anchorPoint")), srs, options) as PointGeometry,
        };
        var annotation = Described(shared with { Label = label, Attributes = PropertyJson.Where(shared.Attributes, static _ => true) }, entity, null);
        if (box is not null)
            annotation.Attributes.AddGivingWay("boundary", PropertyValue.Of(ShapeText.Of(box)));
        return annotation;
    }

    /// <summary>With the metadata, styles and further properties that annotations and their entities alike may have.</summary>
    private Annotation Described(Annotation annotation, Element owner, Element? taken)
    {
        var others = new List<Element>();
        foreach (var child in owner.Elements.Where(child => child != taken && !SrsContext.IsBoundedBy(child)))
        {
            if (child.Name.LocalName == "defaultStyle")
                annotation = Styled(annotation, ValueOf(child));
            else if (GmlAnnotationReader.IsMetadataLink(child))
                annotation = annotation with { Metadata = [.. annotation.Metadata, child.Href()!] };
            else if (child.Name.LocalName == "metaDataProperty" && child.Child("AnnotationMetaData") is { } metadata)
                others.AddRange(metadata.Elements);
            else if (child.Name is not { Namespace: Namespace, LocalName: "pointer" or "content" or "annotates" or "textContent" or "anchorPoint" or "fileURI" or "boundary" })
                others.Add(child);
        }
        var attributes = new XmlProperties(Findings).Map(others);
        if (attributes["author"].Text is { } author && attributes.Remove("author"))
            annotation = annotation with { Author = author };
        if (AnnotationFields.TimeOf(attributes["dateTime"].Text) is { } time && attributes.Remove("dateTime"))
            annotation = annotation with { Time = time };
        foreach (var (name, value) in attributes)
            annotation.Attributes.AddGivingWay(name, value);
        return annotation;
    }

    private Annotation Styled(Annotation annotation, Element? style)
    {
        foreach (var part in style?.Descendants().Where(element => element.Name.LocalName is "GeometryStyle" or "LabelStyle") ?? [])
        {
            var (anchor, label, symbol) = (annotation.Anchor, annotation.Label, part.Child("symbol"));
            var target = part.Name.LocalName == "LabelStyle" ? "textContent" : part.Attribute("geometryProperty")?.Split(':')[^1];
            var css = (part.Child("style")?.Text ?? symbol?.FirstElement?.Attribute("style")) is { } text ? CssStyle.Parse(text) : null;
            CssStyle? Over(CssStyle? earlier) => css is null ? earlier : earlier?.With(css) ?? css;
            var styled = target switch
            {
                "pointer" => annotation with { Connector = new() { Symbolizer = Over(annotation.Connector.Symbolizer) } },
                "annotates" => annotation with { Anchor = anchor with { LocationSymbolizer = Over(anchor.LocationSymbolizer), Icon = symbol?.Href() ?? anchor.Icon } },
                "textContent" => annotation with { Label = label with { TextSymbolizer = Over(label.TextSymbolizer) } },
                "boundary" => annotation with { Label = label with { ImageSymbolizer = Over(label.ImageSymbolizer) } },
                _ => null,
            };
            if (styled is null || symbol?.FirstElement?.FirstElement is not null || (symbol?.Href() is { } href && target != "annotates" && href != label.Image))
                Findings.Add(AnnotationRules.NotRead.At(part.Location, $"{(styled is null ? part : symbol)} is not read: only CSS for the pointer, the region, the text and the image is, and a linked symbol for the region."));
            annotation = styled ?? annotation;
        }
        return annotation;
    }

    /// <summary>What stands inside a property, or what it links to in the same document.</summary>
    private Element? ValueOf(Element? property)
    {
        if (property?.FirstElement is not null || property?.Href() is not { } href)
            return property?.FirstElement;
        if (href.StartsWith('#') && _byId.TryGetValue(GeometryLinks.IdIn(href[1..]), out var target))
            return target;
        Findings.Add(AnnotationRules.NotRead.At(property.Location, $"{Quote.Of(href)} is not in the same document, and is not read. Put it inside {property}."));
        return null;
    }
}
