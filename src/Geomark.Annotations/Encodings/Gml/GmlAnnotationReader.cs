using System.Text;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Gml;
using Geomark.Styles;
using Geomark.Text;
using Geomark.Xml;

namespace Geomark.Annotations;

/// <summary>Reads the properties of <c>ann.xsd</c>: flat, structured, or among those of any feature (OGC 14-002, 7.1).</summary>
internal sealed class GmlAnnotationReader
{
    public const string Namespace = "http://www.opengis.net/annotations/1.0";

    private readonly Dictionary<Element, SrsContext> _contexts = [];

    public static bool IsOurs(Element element) => element.Name.Namespace == Namespace;

    /// <summary>Requirement 1: whatever has the required elements is an annotation.</summary>
    public static bool IsAnnotation(Element element) => IsOurs(element) ? element.Name.LocalName is "Annotation" or "StructuredAnnotation"
        : element.Elements.Any(child => IsOurs(child) && child.Name.LocalName is "location" or "anchor");

    public static bool IsStructured(Element annotation) =>
        annotation.Name.LocalName == "StructuredAnnotation" || annotation.Elements.Any(child => IsOurs(child) && child.Name.LocalName == "anchor");

    /// <summary>Its properties of <c>ann.xsd</c>, with those of a structured one taken out of their three parts.</summary>
    public static IEnumerable<Element> PropertiesOf(Element annotation) => annotation.Elements.Where(IsOurs)
        .SelectMany(child => child.Name.LocalName is "anchor" or "connector" or "label" ? child.Elements.SelectMany(part => part.Elements) : [child]);

    public static Element? ExtensionOf(Element annotation) =>
        annotation.Children("metaDataProperty").SelectMany(property => property.Descendants()).FirstOrDefault(Remainder.Is);

    public static bool IsMetadataLink(Element child) => child.Name.LocalName == "metaDataProperty" && child.FirstElement is null && child.Href() is not null;

    public static CssStyle? SymbolizerOf(Element? property, FindingLog findings)
    {
        if (property?.Attribute("href") is { } href)
            findings.Add(AnnotationRules.NotRead.At(property.Location, $"The symbolizer at {Quote.Of(href)} is not read. Put it inside {property}."));
        return property is null ? null : CssStyle.Parse(property.Text).With(SymbologyEncoding.Read(property.Elements, findings));
    }

    public Annotation Read(Element annotation, ReadOptions options)
    {
        var (findings, srs) = (options.Findings!, ContextIn(annotation));
        var properties = PropertiesOf(annotation).ToList();
        Element? Property(string name) => properties.Find(property => property.Name.LocalName == name);
        var shape = Property("location")?.FirstElement;
        var location = GmlShapes.Read(shape, srs, options);
        var connector = Property("connectorType");
        var type = AnnotationFields.ConnectorTypeOf(connector?.Text);
        // The schema lets the type be any word.
        var attributes = AttributesOf(annotation, srs, options);
        if (connector is not null && type is null)
            attributes.AddGivingWay("connectorType", PropertyValue.Of(connector.Text));
        var position = Property("recommendedPos");
        var anchor = new Anchor
        {
            AnnotatedFeature = Property("annotatedFeature")?.Href(),
            Location = location,
            Ellipse = shape?.Name.LocalName == "Ellipse" && location is not null ? EllipseOf(shape, location) : null,
            Poi = GmlShapes.Read(Property("poi")?.FirstElement, srs, options) as PointGeometry,
            Icon = AddressOf(Property("icon")),
            LocationSymbolizer = SymbolizerOf(Property("locationSym"), findings),
            PoiSymbolizer = SymbolizerOf(Property("poiSym"), findings),
        };
        return new(annotation.Id() ?? "", anchor)
        {
            Source = annotation.Location,
            Metadata = [.. annotation.Elements.Where(IsMetadataLink).Select(link => link.Href()!)],
            Connector = new() { Type = type, Symbolizer = SymbolizerOf(Property("connectorSym"), findings) },
            Label = new()
            {
                Text = Property("text") is { } text ? XmlProperties.TextOf(text) : null,
                Image = AddressOf(Property("image")),
                Position = GmlShapes.Read(position.Child("Point") ?? position, srs, options) as PointGeometry,
                TextSymbolizer = SymbolizerOf(Property("textSym"), findings),
                ImageSymbolizer = SymbolizerOf(Property("imageSym"), findings),
            },
            Attributes = attributes,
        };
    }

    /// <summary>The CRS that the positions inside an element inherit.</summary>
    public SrsContext ContextIn(Element element)
    {
        if (_contexts.TryGetValue(element, out var known))
            return known;
        var context = (element.Parent is Element parent ? ContextIn(parent) : default).Within(element);
        // Without an envelope, a coverage has the CRS of its grid.
        return _contexts[element] = context.Name is null && element.Child("domainSet") is { } domain ? new(GmlJp2Grid.SrsNameIn(domain)) : context;
    }

    // The angle in the file is from the first axis of the CRS, as it is written, towards the second.
    private static Ellipse EllipseOf(Element ellipse, Geometry centre)
    {
        double Number(string name) => ellipse.Child(name) is { } child && DecimalText.TryParse(child.Text, out var number) && (number >= 0 || name == "orientation") ? number
            : throw AnnotationRules.Structure.Refuse(ellipse.Location, $"{ellipse} needs a number in its {name}{(name == "orientation" ? "" : ", zero or more")}. Correct it.");
        var position = centre.PositionLists.First()[0];
        var isNorthFirst = ShapeText.NumbersIn(ellipse.Child("pos")?.Text) is [var first, ..] && position.X != position.Y ? first == position.Y : GmlShapes.SpellingOf(centre).IsNorthFirst;
        return new(Number("semiMajorAxis"), Number("semiMinorAxis"), isNorthFirst ? DecimalText.Tidy(90 - Number("orientation")) : Number("orientation"));
    }

    /// <summary>The link of an icon or an image, or what stands inside it as a <c>data:</c> address.</summary>
    private static string? AddressOf(Element? picture) => picture?.Href() ?? picture switch
    {
        { FirstElement: { } inner } => $"data:{(inner.Name.LocalName == "svg" ? "image/svg+xml" : "application/xml")};base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(TreeWriter.ToXml(inner)))}",
        { Text: var text } when !string.IsNullOrWhiteSpace(text) => System.Buffers.Text.Base64.IsValid(text) ? $"data:;base64,{string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)))}" : text.Trim(),
        _ => null,
    };

    private static PropertyMap AttributesOf(Element annotation, SrsContext srs, ReadOptions options)
    {
        var extension = ExtensionOf(annotation);
        var others = annotation.Elements.Where(child => !IsOurs(child) && !IsMetadataLink(child) && !SrsContext.IsBoundedBy(child) && !(extension is not null && child.Descendants().Contains(extension))).ToList();
        var shapes = others.Select(child => (Child: child, Shape: GmlShapes.Read(child.FirstElement, srs, options))).Where(each => each.Shape is not null).ToList();
        var attributes = new XmlProperties(options.Findings!).Map(others.Except(shapes.Select(each => each.Child)));
        foreach (var (child, shape) in shapes)
            attributes.AddGivingWay(child.Name.LocalName, PropertyValue.Of(ShapeText.Of(shape!)));
        return attributes;
    }
}
