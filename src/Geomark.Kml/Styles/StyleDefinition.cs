using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>One state of a style selector: the styles that it links to, in order, and what overrides them.</summary>
/// <typeparam name="TStyle">What a <c>Style</c> is kept as.</typeparam>
internal sealed record StyleDefinition<TStyle>(string[] Urls, TStyle? Own, Location Location)
    where TStyle : class;

/// <summary>Reads <c>Style</c>, <c>StyleMap</c>, and the <c>gx:CascadingStyle</c> of Google Earth for web (KML 2.3, 12.1 to 12.4).</summary>
internal static class StyleDefinition
{
    public static bool IsSelector(Element element) => element.Name.In(KmlVocabulary.Instance) is var symbol
        && (symbol.Descriptor?.Is(KmlVocabulary.AbstractStyleSelector) ?? IdIndex.IsCascadingStyle(symbol));

    /// <param name="selector">The element.</param>
    /// <param name="state">Chooses among the pairs of each map on the way.</param>
    /// <param name="read">Makes the style that the selector ends in.</param>
    /// <param name="passOver">Is given the pairs that were not chosen.</param>
    public static StyleDefinition<TStyle> Of<TStyle>(Element selector, StyleState state, Func<Style, TStyle> read, Action<Pair>? passOver = null)
        where TStyle : class
    {
        string[] urls = [];
        for (var current = selector; current is not null;)
        {
            var view = KmlVocabulary.Instance.View(current);
            if (view is Style style)
                return new(urls, read(style), selector.Location);
            // A cascading style holds the same two things as a pair: a link, and a selector that overrides it.
            var holder = view is StyleMap map ? Choose(map, state, passOver)?.Element : current;
            if (holder is not null && KmlVocabulary.Pair_StyleUrl.Find(holder) is { } url)
                urls = [.. urls, url.Text];
            current = holder?.Elements.FirstOrDefault(IsSelector);
        }
        return new(urls, null, selector.Location);
    }

    // A map without a highlight looks the same in both states.
    private static Pair? Choose(StyleMap map, StyleState state, Action<Pair>? passOver)
    {
        var chosen = map.Pairs.FirstOrDefault(pair => pair.KeyOrDefault == state) ?? map.Pairs.FirstOrDefault(pair => pair.KeyOrDefault == StyleState.Normal);
        foreach (var other in map.Pairs.Where(pair => passOver is not null && !pair.Equals(chosen)))
            passOver!(other);
        return chosen;
    }
}
