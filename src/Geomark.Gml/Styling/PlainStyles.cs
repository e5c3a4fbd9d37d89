using Geomark.Features;
using Geomark.Styles;

namespace Geomark.Gml;

/// <summary>Turns default styles into the few values that KML and simplestyle have.</summary>
internal static class PlainStyles
{
    // An icon of KML is 32 pixels across, and its labels are about as large as CSS's medium font.
    private const double IconRadius = 16;

    /// <summary>Gives a feature the style of its main geometry, and its label as a field.</summary>
    public static void Carry(GmlDisplay display, Feature feature, FindingLog findings)
    {
        var part = display.Parts.FirstOrDefault(each => each.Geometry == feature.Geometry && each.Looks.Count > 0) ?? display.Parts.FirstOrDefault(each => each.Looks.Count > 0);
        var look = part is null ? null : Descriptor.AtScale(part.Looks, 0).Last();
        var label = display.Parts.SelectMany(each => each.Labels).FirstOrDefault();
        if (look is null && label is null)
            return;
        var (paint, font) = (look is null ? CssStyle.Empty : SvgSymbols.PaintOf(look), label?.Css.With(label.Variations));
        feature.Style = new FeatureStyle
        {
            Stroke = paint.Stroke,
            StrokeWidth = paint.StrokeWidth,
            Fill = paint.Fill is { Alpha: > 0 } fill ? fill : null,
            IsFilled = paint.Fill is { Alpha: 0 } ? false : null,
            IsOutlined = paint is { Stroke.Alpha: 0 } or { Stroke: null, Fill: not null } ? false : null,
            Marker = paint.Fill is { Alpha: > 0 } ? paint.Fill : paint.Stroke,
            Icon = look?.Image is null ? null : ((AbstractShapeStyle)look.Descriptor.Source).Symbol!.Href,
            IconScale = paint.Length("r") is >= 0 and var radius ? Math.Round(radius / IconRadius, 4) : null,
            Label = font?.Fill,
            LabelScale = font?.FontSize / CssValues.MediumFont,
        };
        if (display.Label is { } text)
            feature.Properties.AddGivingWay("label", PropertyValue.Of(text));
        if (look is not null && (look.Svg is not null || look.Descriptor.Animations.Count > 0 || paint.Dashes.Count > 0 || part!.Looks.Count > 1))
            findings.Add(StyleRules.Simplified.At(look.Descriptor.Source.Element.Location, "Of this style only colours, widths and sizes carry over. render draws all of it."));
    }
}
