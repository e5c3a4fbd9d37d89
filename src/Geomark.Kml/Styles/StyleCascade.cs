using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>
/// The rules for the style that a feature is drawn in, for streams and whole documents alike: its shared style, overridden
/// value by value by its inline ones (KML 2.3, 6.4 and 12.4).
/// </summary>
/// <typeparam name="TStyle">What a style is kept as.</typeparam>
/// <typeparam name="TDocument">What holds shared styles.</typeparam>
internal abstract class StyleCascade<TStyle, TDocument>(Limits limits, FindingLog findings)
    where TStyle : class
{
    // All links count, not only those in one chain: maps that each link twice would otherwise take exponential time.
    private long _linksLeft;

    protected FindingLog Findings => findings;

    public TStyle? StyleOf(AbstractFeature feature, TDocument document, Location location)
    {
        _linksLeft = limits.LinkDepth;
        var style = Follow(feature.StyleUrl, document, location);
        foreach (var child in feature.Element.Elements)
        {
            // What a Document holds with an id is shared, and applies to it only through its styleUrl.
            if (StyleDefinition.IsSelector(child) && (feature is not Document || IdIndex.IdOf(child) is null))
                style = Over(style, Resolve(Read(child, document), document));
        }
        return style;
    }

    protected abstract StyleDefinition<TStyle> Read(Element selector, TDocument document);

    /// <summary>The shared style that a link names and the document that has it, or else the problem, as words that complete a sentence.</summary>
    protected abstract StyleDefinition<TStyle>? Find(string url, TDocument from, Location location, out TDocument owner, out string problem);

    /// <summary>Each value of <paramref name="over"/> replaces that of <paramref name="under"/>.</summary>
    protected abstract TStyle Merge(TStyle under, TStyle over);

    private TStyle? Over(TStyle? under, TStyle? over) => under is null || over is null ? over ?? under : Merge(under, over);

    private TStyle? Follow(string? url, TDocument from, Location location)
    {
        if (string.IsNullOrWhiteSpace(url))
            return null;
        // A loop among styles costs only a colour, so it does not stop the job as one among documents does.
        if (--_linksLeft < 0)
        {
            if (_linksLeft == -1)
                findings.Add(KmlRules.Style.At(location, "The style is not applied: this <StyleMap> is part of a cycle or of too long a chain. Point its pairs at a <Style>."));
            return null;
        }
        if (Find(url, from, location, out var owner, out var problem) is { } definition)
            return Resolve(definition, owner);
        findings.Add(KmlRules.Style.At(location, $"The style {Quote.Of(url.Trim())} is not applied: {problem}."));
        return null;
    }

    private TStyle? Resolve(StyleDefinition<TStyle> definition, TDocument owner)
    {
        TStyle? style = null;
        foreach (var url in definition.Urls)
            style = Over(style, Follow(url, owner, definition.Location));
        return Over(style, definition.Own);
    }
}
