using Geomark.Resources;
using Geomark.Styles;

namespace Geomark.Kml;

/// <summary>Works out the style that a feature is drawn in: its shared style, overridden by its inline ones (KML 2.3, 6.4).</summary>
internal sealed class StyleResolver(Limits limits, FindingLog findings)
{
    private readonly List<StyleDefinition> _chain = [];

    public FeatureStyle? StyleOf(AbstractFeature feature, SharedDefinitions document, Location location)
    {
        var style = Follow(feature.StyleUrl, document, location);
        foreach (var selector in feature.StyleSelectors)
            style = StyleDefinition.Merge(style, Resolve(StyleDefinition.Of(selector, findings), document));
        return style;
    }

    private FeatureStyle? Follow(string? url, SharedDefinitions from, Location location)
    {
        if (string.IsNullOrWhiteSpace(url))
            return null;
        if (from.FindStyle(url, out var owner, out var problem) is { } definition)
            return Resolve(definition, owner);
        findings.Add(KmlRules.Style.At(location, $"The style {Quote.Of(url.Trim())} is not applied: {problem}."));
        return null;
    }

    private FeatureStyle? Resolve(StyleDefinition definition, SharedDefinitions owner)
    {
        if (definition.Url is null)
            return definition.Own;
        // A loop among styles costs only a colour, so it does not stop the job as one among documents does.
        if (_chain.Count >= limits.LinkDepth || _chain.Exists(earlier => ReferenceEquals(earlier, definition)))
        {
            findings.Add(KmlRules.Style.At(definition.Location, "The style is not applied: this <StyleMap> is part of a cycle or of too long a chain. Point its normal state at a <Style>."));
            return null;
        }
        _chain.Add(definition);
        var style = StyleDefinition.Merge(Follow(definition.Url, owner, definition.Location), definition.Own);
        _chain.RemoveAt(_chain.Count - 1);
        return style;
    }
}
