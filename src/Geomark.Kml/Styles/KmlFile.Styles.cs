using Geomark.Xml;

namespace Geomark.Kml;

public sealed partial class KmlFile
{
    private LinkedDefinitions Definitions => field ??= new LinkedDefinitions(this);

    /// <summary>
    /// The style that one of the file's features is shown in (KML 2.3, 6.4). It follows edits to this file; other files are
    /// read once. A style that cannot be found is reported to <see cref="Findings"/> and left out.
    /// </summary>
    /// <param name="feature">The feature.</param>
    /// <param name="state">Which pair of a <c>StyleMap</c> applies.</param>
    /// <param name="seed">Decides the colours whose <c>colorMode</c> is random: the same seed gives a feature the same colour.</param>
    public ResolvedStyle StyleOf(AbstractFeature feature, StyleState state = StyleState.Normal, int seed = 0) => LayersOf(feature, state, seed).Resolve();

    /// <summary>
    /// The HTML in a feature's balloon, with its entities replaced (KML 2.3, 6.5); null if its style hides the balloon. Names
    /// and values are escaped, but descriptions and templates are the file's own HTML, and no safer than the file.
    /// </summary>
    public string? BalloonOf(AbstractFeature feature, StyleState state = StyleState.Normal)
    {
        var style = LayersOf(feature, state, seed: 0).Balloon();
        return style.DisplayMode == DisplayMode.Hide ? null : new Balloon(feature, SchemaOf).Fill(style.Text);
    }

    private StyleLayers LayersOf(AbstractFeature feature, StyleState state, int seed)
    {
        ArgumentNullException.ThrowIfNull(feature);
        return new StyleLayers(new Cascade(this, state).StyleOf(feature, this, feature.Element.Location) ?? [], this, feature, seed);
    }

    private Schema? SchemaOf(SchemaData data)
    {
        if (string.IsNullOrWhiteSpace(data.SchemaUrl))
            return null;
        if (Definitions.Find(IdKind.Schema, data.SchemaUrl, this, data.Element.Location, out _, out var problem) is { } schema)
            return new Schema(schema);
        Findings.Add(KmlRules.Schema.At(data.Element.Location, $"The schema {Quote.Of(data.SchemaUrl)} is not applied: {problem}."));
        return null;
    }

    private sealed class Cascade(KmlFile file, StyleState state) : StyleCascade<StyleLayer[], KmlFile>(file.Options.Limits, file.Findings)
    {
        protected override StyleDefinition<StyleLayer[]> Read(Element selector, KmlFile document) =>
            StyleDefinition.Of<StyleLayer[]>(selector, state, style => [new(style, document)]);

        protected override StyleDefinition<StyleLayer[]>? Find(string url, KmlFile from, Location location, out KmlFile owner, out string problem) =>
            file.Definitions.Find(IdKind.Style, url, from, location, out owner, out problem) is { } selector ? Read(selector, owner) : null;

        protected override StyleLayer[] Merge(StyleLayer[] under, StyleLayer[] over) => [.. under, .. over];
    }
}
