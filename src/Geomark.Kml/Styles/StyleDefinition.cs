using Geomark.Styles;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>A style, or the normal state of a style map, in far less memory than its tree: a link to follow and what overrides it.</summary>
internal sealed record StyleDefinition(string? Url, FeatureStyle? Own, Location Location)
{
    private static readonly MemberSet InStyle = new(
        KmlVocabulary.Style, nameof(Style.IconStyle), nameof(Style.LabelStyle), nameof(Style.LineStyle), nameof(Style.PolyStyle));

    /// <summary>Reads a selector and reports what in it has no place in a <see cref="FeatureStyle"/>.</summary>
    public static StyleDefinition Of(AbstractStyleSelector selector, FindingLog findings)
    {
        selector.ReportFaults(findings, "it is ignored");
        return Read(selector, findings);
    }

    /// <summary>Each value of <paramref name="over"/> replaces that of <paramref name="under"/> (KML 2.3, 6.4).</summary>
    public static FeatureStyle? Merge(FeatureStyle? under, FeatureStyle? over) => under is null || over is null ? over ?? under : new()
    {
        Stroke = over.Stroke ?? under.Stroke,
        StrokeWidth = over.StrokeWidth ?? under.StrokeWidth,
        Fill = over.Fill ?? under.Fill,
        IsFilled = over.IsFilled ?? under.IsFilled,
        IsOutlined = over.IsOutlined ?? under.IsOutlined,
        Marker = over.Marker ?? under.Marker,
        Icon = over.Icon ?? under.Icon,
        IconScale = over.IconScale ?? under.IconScale,
        IconHeading = over.IconHeading ?? under.IconHeading,
        Label = over.Label ?? under.Label,
        LabelScale = over.LabelScale ?? under.LabelScale,
    };

    private static StyleDefinition Read(AbstractStyleSelector selector, FindingLog findings)
    {
        if (selector is Style style)
            return new(null, Read(style, findings), style.Element.Location);
        Pair? normal = null;
        foreach (var pair in ((StyleMap)selector).Pairs)
        {
            if (normal is null && pair.KeyOrDefault == StyleState.Normal)
                normal = pair;
            else
                findings.Add(KmlRules.DisplayOnly.At(pair.Element.Location, "Only the normal state of a <StyleMap> is converted, not its highlight."));
        }
        var inner = normal?.StyleSelector is { } nested ? Read(nested, findings) : null;
        return new(normal?.StyleUrl ?? inner?.Url, inner?.Own, selector.Element.Location);
    }

    private static FeatureStyle Read(Style style, FindingLog findings)
    {
        var (icon, label, line, area) = (style.IconStyle, style.LabelStyle, style.LineStyle, style.PolyStyle);
        var unused = new ElementView?[] { icon, label, line, area }.OfType<ElementView>()
            .SelectMany(part => part.Element.Elements.Where(child => part.Descriptor.MemberOf(child)?.Property is not ("Color" or "Width" or "Fill" or "Outline" or "Scale" or "Heading" or "Icon")))
            .Where(child => child.Name.LocalName != "colorMode" || child.Text.Trim() != "normal");
        foreach (var element in unused.Concat(style.ChildrenBesides(InStyle) ?? []))
            KmlRules.ReportDisplayOnly(element, findings);
        return new FeatureStyle
        {
            Stroke = line?.Color?.ToRgba(),
            StrokeWidth = line?.Width,
            Fill = area?.Color?.ToRgba(),
            IsFilled = area?.Fill,
            IsOutlined = area?.Outline,
            Marker = icon?.Color?.ToRgba(),
            Icon = icon?.Icon?.Href?.Trim() is { Length: > 0 } href ? href : null,
            IconScale = icon?.Scale,
            IconHeading = icon?.Heading,
            Label = label?.Color?.ToRgba(),
            LabelScale = label?.Scale,
        };
    }
}
