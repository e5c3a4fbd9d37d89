using System.Globalization;
using Geomark.Geometries;
using Geomark.Styles;

namespace Geomark.Rendering;

/// <summary>Reads the basic shapes and paths of SVG (SVG 1.1, clauses 8 and 9).</summary>
internal static class SvgShapes
{
    /// <summary>The shape that an element of this name and these properties is; null if it is empty.</summary>
    public static Marker? Read(string name, CssStyle css)
    {
        double Length(string attribute) => Math.Clamp(css.Length(attribute) ?? 0, -1e6, 1e6);
        string[] attributes = name switch { "circle" => ["cx", "cy", "r"], "ellipse" => ["cx", "cy", "rx", "ry"], "rect" => ["x", "y", "width", "height"], _ => [] };
        Pixel[] points = [.. SvgGeometry.Numbers(css["points"]).Chunk(2).Where(pair => pair.Length == 2).Select(pair => new Pixel(pair[0], pair[1]))];
        var outline = (name, Array.ConvertAll(attributes, Length)) switch
        {
            ("circle", [var x, var y, > 0 and var radius]) => Outline.Circle(new(x, y), radius),
            ("ellipse", [var x, var y, > 0 and var across, > 0 and var down]) => Outline.Ellipse(new(x, y), across, down),
            ("rect", [var x, var y, > 0 and var width, > 0 and var height]) => Rounded(Boxes.At(x, y, width, height), css.Length("rx") ?? css.Length("ry") ?? 0),
            ("line", _) => Outline.Line(new(Length("x1"), Length("y1")), new(Length("x2"), Length("y2"))),
            ("polyline", _) when points.Length > 1 => Outline.Line(points),
            ("polygon", _) when points.Length > 1 => Outline.Polygon(points),
            ("path", _) => SvgGeometry.PathOf(css["d"] ?? ""),
            _ => null,
        };
        var pen = CssPaint.PenOf(css, null);
        var isBasic = attributes.Length > 0 && (name != "rect" || (css["rx"] ?? css["ry"]) is null);
        return outline is null ? null : new(
            new PathMark(outline, css.Paint("fill", new(0, 0, 0)), pen)
            {
                IsEvenOdd = css.Keyword("fill-rule") == "evenodd",
                Shape = isBasic ? (name, Array.ConvertAll(attributes, attribute => (attribute, Length(attribute)))) : null,
            },
            outline.Box.Grown((pen?.Width ?? 0) / 2));
    }

    private static Outline? Rounded(Bounds box, double corner)
    {
        var (r, (left, top, right, bottom)) = (Math.Min(corner, Math.Min(box.Width, box.Height) / 2), box);
        return r <= 0 ? Outline.Rectangle(box) : SvgGeometry.PathOf(string.Create(
            CultureInfo.InvariantCulture, $"M{left + r} {top}H{right - r}a{r} {r} 0 0 1 {r} {r}V{bottom - r}a{r} {r} 0 0 1 {-r} {r}H{left + r}a{r} {r} 0 0 1 {-r} {-r}V{top + r}a{r} {r} 0 0 1 {r} {-r}z"));
    }
}
