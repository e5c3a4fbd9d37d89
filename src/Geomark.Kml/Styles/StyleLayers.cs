using Geomark.Features;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>A <c>Style</c>, and the file that its links start from.</summary>
internal readonly record struct StyleLayer(Style Style, KmlFile File);

/// <summary>The styles that apply to one feature, of which the last that states a value gives it.</summary>
internal sealed class StyleLayers(StyleLayer[] layers, KmlFile file, AbstractFeature feature, int seed)
{
    public ResolvedStyle Resolve() => new(Icon(), Label(), Line(), Poly(), Balloon(), List());

    public ResolvedBalloon Balloon()
    {
        var text = Last(style => style.BalloonStyle is { } balloon ? KmlVocabulary.BalloonStyle_Text.Find(balloon.Element) : null);
        return new(
            Value(style => style.BalloonStyle?.BgColor) ?? KmlVocabulary.BalloonStyle_BgColor.Default,
            Value(style => style.BalloonStyle?.TextColor) ?? KmlVocabulary.BalloonStyle_TextColor.Default,
            text is { } found && XmlProperties.TextOf(found.Value) is var template && !string.IsNullOrWhiteSpace(template)
                ? found.File == file ? template : HtmlLinks.Rewrite(template, (href, _) => Rebase(href, found.File))
                : null,
            Value(style => style.BalloonStyle?.DisplayMode) ?? KmlVocabulary.BalloonStyle_DisplayMode.Default);
    }

    private ResolvedIcon Icon() => new(
        Color(style => style.IconStyle, nameof(Icon)),
        Value(style => style.IconStyle?.Scale) ?? KmlVocabulary.IconStyle_Scale.Default,
        Value(style => style.IconStyle?.Heading) ?? KmlVocabulary.IconStyle_Heading.Default,
        Last(style => style.IconStyle?.Icon) is { } icon ? Rebase(icon.Value.Href?.Trim() ?? "", icon.File) : null,
        Last(style => style.IconStyle?.HotSpot)?.Value.Clone());

    private ResolvedLabel Label() => new(
        Color(style => style.LabelStyle, nameof(Label)),
        Value(style => style.LabelStyle?.Scale) ?? KmlVocabulary.LabelStyle_Scale.Default);

    private ResolvedLine Line() => new(
        Color(style => style.LineStyle, nameof(Line)),
        Value(style => style.LineStyle?.Width) ?? KmlVocabulary.LineStyle_Width.Default,
        Value(style => style.LineStyle?.OuterColor) ?? KmlVocabulary.LineStyle_OuterColor.Default,
        Value(style => style.LineStyle?.OuterWidth) ?? KmlVocabulary.LineStyle_OuterWidth.Default,
        Value(style => style.LineStyle?.PhysicalWidth) ?? KmlVocabulary.LineStyle_PhysicalWidth.Default,
        Value(style => style.LineStyle?.LabelVisibility) ?? KmlVocabulary.AbstractColorStyle_LabelVisibility.Default);

    private ResolvedPoly Poly() => new(
        Color(style => style.PolyStyle, nameof(Poly)),
        Value(style => style.PolyStyle?.Fill) ?? KmlVocabulary.PolyStyle_Fill.Default,
        Value(style => style.PolyStyle?.Outline) ?? KmlVocabulary.PolyStyle_Outline.Default);

    private ResolvedList List()
    {
        var icons = new Dictionary<ItemIconStates, string>();
        foreach (var (style, owner) in layers)
        {
            foreach (var icon in style.ListStyle?.ItemIcons ?? Enumerable.Empty<ItemIcon>())
                icons[icon.State ?? ItemIconStates.None] = Rebase(icon.Href?.Trim() ?? "", owner);
        }
        return new(
            Value(style => style.ListStyle?.ListItemType) ?? KmlVocabulary.ListStyle_ListItemType.Default,
            Value(style => style.ListStyle?.BgColor) ?? KmlVocabulary.ListStyle_BgColor.Default,
            icons,
            Value(style => style.ListStyle?.MaxSnippetLines) ?? KmlVocabulary.ListStyle_MaxSnippetLines.Default);
    }

    private KmlColor Color(Func<Style, AbstractColorStyle?> partOf, string partName)
    {
        var color = Value(style => partOf(style)?.Color) ?? KmlVocabulary.AbstractColorStyle_Color.Default;
        return Value(style => partOf(style)?.ColorMode) == ColorMode.Random ? RandomColors.Of(color, feature, partName, seed) : color;
    }

    private string Rebase(string href, KmlFile owner) =>
        owner == file || !Addresses.IsRelative(href) ? href : Addresses.Relative(file.Address, Addresses.Resolve(owner.Address, href)) ?? href;

    private T? Value<T>(Func<Style, T?> read)
        where T : struct
    {
        for (var i = layers.Length - 1; i >= 0; i--)
        {
            if (read(layers[i].Style) is { } value)
                return value;
        }
        return null;
    }

    private (T Value, KmlFile File)? Last<T>(Func<Style, T?> read)
        where T : class
    {
        for (var i = layers.Length - 1; i >= 0; i--)
        {
            if (read(layers[i].Style) is { } value)
                return (value, layers[i].File);
        }
        return null;
    }
}
