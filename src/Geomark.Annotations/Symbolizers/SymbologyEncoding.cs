using Geomark.Features;
using Geomark.Styles;
using Geomark.Xml;

namespace Geomark.Annotations;

/// <summary>What a symbolizer is for.</summary>
public enum SymbolizerKind
{
    /// <summary>A point or an image.</summary>
    Point,

    /// <summary>A line.</summary>
    Line,

    /// <summary>An area.</summary>
    Polygon,

    /// <summary>A text.</summary>
    Text,
}

/// <summary>
/// Turns symbolizers of OGC Symbology Encoding 1.1 and SLD 1.0 into CSS and back. Besides SVG's properties of fills, strokes and fonts, the CSS has
/// <c>marker-symbol</c>, <c>marker-size</c>, <c>rotation</c>, <c>halo-color</c> and <c>halo-radius</c>.
/// </summary>
public static class SymbologyEncoding
{
    private const string Namespace = "http://www.opengis.net/se";

    private static readonly (string Element, string Property)[] Values =
        [("WellKnownName", "marker-symbol"), ("Opacity", "opacity"), ("Size", "marker-size"), ("Rotation", "rotation"), ("Radius", "halo-radius")];

    private static readonly string[] Holders = ["Fill", "Stroke", "Font", "Halo", "Graphic", "Mark", "LabelPlacement", "PointPlacement", "Rule", "FeatureTypeStyle"];

    /// <summary>The CSS of a symbolizer, or of all those in a document. <paramref name="findings"/> is told of what CSS cannot say.</summary>
    /// <exception cref="GeomarkException">The text is not XML.</exception>
    public static CssStyle Read(string xml, FindingLog? findings = null)
    {
        using var context = DocumentLoading.OverText(xml, null);
        var symbolizers = DocumentNode.Load(context.Input, context.Limits, context.Findings).Descendants().Where(IsSymbolizer);
        return Read(symbolizers, findings ?? context.Findings);
    }

    /// <summary>The symbolizer with as much of some CSS as one of its kind can hold.</summary>
    public static string Write(CssStyle css, SymbolizerKind kind)
    {
        ArgumentNullException.ThrowIfNull(css);
        return TreeWriter.ToXml(ToXml(css, kind));
    }

    /// <summary>The CSS of some elements, each of which is a symbolizer or holds CSS as its text.</summary>
    internal static CssStyle Read(IEnumerable<Element> symbolizers, FindingLog findings)
    {
        var found = new List<CssDeclaration>();
        void Walk(Element element)
        {
            var (name, text) = (element.Name.LocalName, string.Concat(element.Descendants().Prepend(element).Select(each => each.Text)).Trim());
            var isConstant = element.Elements.All(child => child.Name.LocalName == "Literal");
            var property = name is "SvgParameter" or "CssParameter" ? element.Attribute("name") : Array.Find(Values, value => value.Element == name).Property;
            if (element.Attribute("uom") is { } unit && !unit.EndsWith("pixel", StringComparison.Ordinal))
                findings.Add(AnnotationRules.NotRead.At(element.Location, $"The unit {Quote.Of(unit)} of {element} is not read, so its sizes count as pixels. Give them in pixels."));
            if (property is not null && isConstant)
                found.Add(new(element.Parent?.Parent is Element { Name.LocalName: "Halo" } ? property.Replace("fill-", "halo-", StringComparison.Ordinal).Replace("fill", "halo-color", StringComparison.Ordinal) : property, text));
            else if (IsSymbolizer(element) || Holders.Contains(name))
                element.Elements.ToList().ForEach(Walk);
            else if (name.ToUpperInvariant() is "CSS" or "STYLE" && element.FirstElement is null)
                found.AddRange(CssStyle.Parse(text).Declarations);
            else if (name is not ("Name" or "Description" or "Title" or "Abstract" or "Label"))
                findings.Add(AnnotationRules.NotRead.At(element.Location, $"{element} in a symbolizer is not read: only constant fills, strokes, fonts, halos and marks are."));
        }

        symbolizers.ToList().ForEach(Walk);
        return CssStyle.Of(found.Where(declaration => CssStyle.IsName(declaration.Name) && declaration.Value.Length > 0));
    }

    internal static Element ToXml(CssStyle css, SymbolizerKind kind)
    {
        static Element Tag(string name) => new(new(name, Namespace, "se"));
        static Element? Any(Element element) => element.IsEmpty ? null : element;
        static Element Parameter(string name, string value) => Tag("SvgParameter").With("name", name).Saying(value);
        // Symbology Encoding has only #rrggbb for colours.
        string Plain(string name) => name is "fill" or "stroke" or "halo-color" && css.Color(name) is { Alpha: 255 } color ? color.ToHex() : css[name]!;
        Element? Group(string name, string start) =>
            Any(Tag(name).Holding(css.Declarations.Where(each => each.Name.StartsWith(start, StringComparison.Ordinal)).Select(each => Parameter(each.Name, Plain(each.Name)))));
        Element? Value(string name) => css[Array.Find(Values, value => value.Element == name).Property] is { } text ? Tag(name).Saying(text) : null;
        Element?[] content = kind switch
        {
            SymbolizerKind.Line => [Group("Stroke", "stroke")],
            SymbolizerKind.Polygon => [Group("Fill", "fill"), Group("Stroke", "stroke")],
            SymbolizerKind.Point => [Tag("Graphic").Holding(Any(Tag("Mark").Holding(Value("WellKnownName"), Group("Fill", "fill"), Group("Stroke", "stroke"))), Value("Opacity"), Value("Size"), Value("Rotation"))],
            _ =>
            [
                Group("Font", "font"),
                Value("Rotation") is { } rotation ? Tag("LabelPlacement").Holding(Tag("PointPlacement").Holding(rotation)) : null,
                Any(Tag("Halo").Holding(Value("Radius"), css["halo-color"] is null ? null : Tag("Fill").Holding(Parameter("fill", Plain("halo-color"))))),
                Group("Fill", "fill"),
            ],
        };
        return Tag($"{kind}Symbolizer").Holding(content);
    }

    private static bool IsSymbolizer(Element element) => element.Name.LocalName.EndsWith("Symbolizer", StringComparison.Ordinal);
}
