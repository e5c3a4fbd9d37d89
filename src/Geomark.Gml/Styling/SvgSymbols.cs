using Geomark.Styles;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>What an SVG symbol means for a geometry, as far as that can be told without drawing it (GML 3.1, 20.7.2).</summary>
internal static class SvgSymbols
{
    public const string Namespace = "http://www.w3.org/2000/svg";

    /// <summary>An element's attributes and the declarations in its <c>style</c>, which override them (SVG 1.1, 6.4).</summary>
    public static CssStyle PropertiesOf(Element element)
    {
        var own = new List<CssDeclaration>();
        foreach (var (name, value) in element.Attributes)
        {
            if (name is { Namespace: "", LocalName: not "style" } && value.Trim() is not "inherit" and var trimmed)
                own.Add(new(name.LocalName, trimmed));
        }
        return CssStyle.Of(own).With(CssStyle.Parse(element.Attribute("style")));
    }

    /// <summary>Whether a symbol is a drawing to put on a geometry. Otherwise it is a sample of the line or the fill to draw it with.</summary>
    public static bool IsMarker(AppliedStyle style, int dimension)
    {
        if (dimension == 0 || style.Image is not null)
            return true;
        if (FirstShape(style.Svg) is not { } shape)
            return style.Variations["r"] is not null;
        return shape.Name.LocalName switch
        {
            "line" or "polyline" or "path" => false,
            "polygon" or "rect" => dimension == 1 && (shape.Attribute("points") ?? shape.Attribute("width")) is not null,
            _ => true,
        };
    }

    /// <summary>The paint of a style: its CSS, then that of its symbol's first shape and the groups around that, then its variations.</summary>
    public static CssStyle PaintOf(AppliedStyle style)
    {
        CssStyle Down(Element element) => (element != style.Svg && element.Parent is Element parent ? Down(parent) : style.Css).With(PropertiesOf(element));
        return ((FirstShape(style.Svg) ?? style.Svg) is { } shape ? Down(shape) : style.Css).With(style.Variations);
    }

    private static Element? FirstShape(Element? element) => element?.Name.LocalName switch
    {
        "circle" or "ellipse" or "rect" or "line" or "polyline" or "polygon" or "path" or "text" or "image" or "use" => element,
        "svg" or "g" or "symbol" or "a" => element.Elements.Where(child => child.Name.LocalName != "symbol").Select(FirstShape).FirstOrDefault(shape => shape is not null),
        _ => null,
    };
}
