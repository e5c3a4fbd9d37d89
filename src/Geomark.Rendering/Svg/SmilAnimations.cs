using System.Security;
using System.Text;
using Geomark.Xml;

namespace Geomark.Rendering;

/// <summary>Passes SMIL animations into SVG (GML 3.1, 20.7.5). Only attributes from a list get through, so none can set a link or run a script.</summary>
internal static class SmilAnimations
{
    private static readonly string[] Attributes =
    [
        "attributeName", "attributeType", "type", "from", "to", "by", "values", "path", "rotate", "keyTimes", "keySplines", "keyPoints", "calcMode",
        "additive", "accumulate", "begin", "dur", "end", "min", "max", "restart", "repeatCount", "repeatDur", "fill",
    ];

    private static readonly string[] Animatable =
    [
        "fill", "fill-opacity", "stroke", "stroke-opacity", "stroke-width", "stroke-dasharray", "stroke-dashoffset", "opacity", "visibility", "display", "color",
        "font-size", "font-weight", "transform", "r", "rx", "ry", "cx", "cy", "x", "y", "width", "height", "d",
    ];

    public static bool IsAnimation(Element element) => element.Name.LocalName is "animate" or "animateMotion" or "animateColor" or "animateTransform" or "set";

    /// <summary>Null if none is left.</summary>
    public static string? ToSvg(IEnumerable<Element> animations, FindingLog findings)
    {
        var svg = new StringBuilder();
        foreach (var animation in animations)
        {
            var kept = animation.Attributes.ToArray().Where(attribute => attribute.Name.Namespace == "" && Attributes.Contains(attribute.Name.LocalName)).ToList();
            // A backslash could spell "url(" in a way that only CSS would recognise.
            if ((animation.Name.LocalName != "animateMotion" && !Animatable.Contains(animation.Attribute("attributeName")?.Trim()))
                || kept.Exists(attribute => attribute.Value.AsSpan().ContainsAny('\\', '/') || attribute.Value.Contains("url", StringComparison.OrdinalIgnoreCase)))
            {
                findings.Add(RenderRules.Unsafe.At(animation.Location, $"{animation} is dropped. An animation may change only paint, size and place, and may refer to nothing."));
                continue;
            }
            if (animation.Attributes.ToArray().Any(attribute => attribute.Name.LocalName is "href" or ['o', 'n', ..]))
                findings.Add(RenderRules.Unsafe.At(animation.Location, $"The scripts and links in {animation} are dropped."));
            // Browsers have dropped animateColor, which animate does just as well.
            svg.Append('<').Append(animation.Name.LocalName == "animateColor" ? "animate" : animation.Name.LocalName);
            foreach (var (name, value) in kept)
                svg.Append(' ').Append(name.LocalName).Append("=\"").Append(SecurityElement.Escape(Quote.Printable(value))).Append('"');
            svg.Append("/>");
        }
        return svg.Length > 0 ? svg.ToString() : null;
    }
}
