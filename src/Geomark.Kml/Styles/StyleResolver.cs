using Geomark.Resources;
using Geomark.Styles;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Styles for a stream of features: the normal state only, kept in far less memory than its tree.</summary>
internal sealed class StyleResolver(Limits limits, FindingLog findings) : StyleCascade<FeatureStyle, SharedDefinitions>(limits, findings)
{
    // Google Earth for web links its styles to templates here, which hold only a balloon.
    private const string BalloonTemplates = "https://earth.google.com/balloon_components/";

    private static readonly MemberSet InStyle = new(
        KmlVocabulary.Style, nameof(Style.IconStyle), nameof(Style.LabelStyle), nameof(Style.LineStyle), nameof(Style.PolyStyle));

    /// <summary>Reads a selector and reports what in it has no place in a <see cref="FeatureStyle"/>.</summary>
    public static StyleDefinition<FeatureStyle> Define(Element selector, SharedDefinitions owner, FindingLog findings)
    {
        if (KmlVocabulary.Instance.View(selector) is { } view)
            view.ReportFaults(findings, "it is ignored");
        else if (selector.Elements.FirstOrDefault(StyleDefinition.IsSelector) is { } inner)
            KmlVocabulary.Instance.View(inner)?.ReportFaults(findings, "it is ignored");
        var definition = StyleDefinition.Of(selector, StyleState.Normal, style => Read(style, owner, findings), pair =>
            findings.Add(KmlRules.DisplayOnly.At(pair.Element.Location, "Only the normal state of a <StyleMap> is converted, not its highlight.")));
        if (!Array.Exists(definition.Urls, IsBalloonTemplate))
            return definition;
        findings.Add(KmlRules.DisplayOnly.At(selector.Location, "The balloon template of Google Earth for web is not converted."));
        return definition with { Urls = Array.FindAll(definition.Urls, url => !IsBalloonTemplate(url)) };
    }

    protected override StyleDefinition<FeatureStyle> Read(Element selector, SharedDefinitions document) => Define(selector, document, Findings);

    protected override StyleDefinition<FeatureStyle>? Find(string url, SharedDefinitions from, Location location, out SharedDefinitions owner, out string problem) =>
        from.FindStyle(url, out owner, out problem);

    protected override FeatureStyle Merge(FeatureStyle under, FeatureStyle over) => new()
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
        Details = (over.Details as StyleDetails)?.Over((StyleDetails)under.Details!),
    };

    private static bool IsBalloonTemplate(string url) => url.AsSpan().TrimStart().StartsWith(BalloonTemplates);

    private static FeatureStyle Read(Style style, SharedDefinitions owner, FindingLog findings)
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
            Details = owner.IsDrawing ? StyleDetails.Of(style, owner.Document) : null,
        };
    }
}
