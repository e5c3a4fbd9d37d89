using Geomark.Annotations;
using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Gml;
using Geomark.Kml;

namespace Geomark.Rendering;

/// <summary>What must be known of all features before the first is drawn: where they lie, and what layers and kinds there are.</summary>
internal sealed class Survey(ReadContext context, CoordinateReferenceSystem? target, bool isPlain, string? band)
{
    private const int MostLayers = 10_000;

    private readonly OrderedDictionary<string, LayerFacts> _layers = [];
    private readonly Dictionary<CoordinateReferenceSystem, (ExtentTally Extent, Flattener Flattener)> _systems = [];
    private readonly ExtentTally _plain = new(isGeographic: false);
    private readonly Flattener _asItIs = new(null, context.Limits, new FindingLog());
    private readonly long[] _leaves = new long[3];

    public long Count { get; private set; }

    public IEnumerable<LayerFacts> Layers => _layers.Values;

    /// <summary>The features that say where they come in the order of drawing.</summary>
    public List<Feature> Ordered { get; } = [];

    public bool HasAnnotations { get; private set; }

    /// <summary>Whether an annotation is in the pixels of an image that is not placed.</summary>
    public bool HasPixels { get; private set; }

    /// <summary>Where the first geometry is whose CRS is missing or unknown.</summary>
    public Location? FirstUnplaced { get; private set; }

    /// <summary>The CRS that suits the data: its own if it has only one. Null if it has none that is known.</summary>
    public CoordinateReferenceSystem? Crs => _systems.Count > 1 ? CoordinateReferenceSystem.Wgs84 : _systems.Keys.FirstOrDefault();

    public bool HasGmlStyles { get; private set; }

    /// <summary>The CRS in which a map of some data in this one is drawn.</summary>
    public static CoordinateReferenceSystem Drawable(CoordinateReferenceSystem crs) =>
        crs.Horizontal?.Kind == CrsKind.Geocentric || crs.DegreesPerUnit != 1 ? CoordinateReferenceSystem.Wgs84 : crs;

    public long CountOf(int dimension) => _leaves[dimension];

    public LayerFacts LayerOf(Feature feature) => _layers.GetValueOrDefault(KeyOf(feature)) ?? _layers.GetAt(_layers.Count - 1).Value;

    /// <summary>The box around everything, in a map's CRS.</summary>
    public Bounds? ExtentIn(CoordinateReferenceSystem? crs, Location location)
    {
        if (crs is null || _systems.Count == 0)
            return _plain.Box;
        var (all, flattener) = (new ExtentTally(crs.IsGeographic), new Flattener(crs, context.Limits, new FindingLog()));
        foreach (var (own, (extent, _)) in _systems)
        {
            if (extent.Box is { } box)
                all.Add(own == crs ? box : flattener.BoxOf(box, own, location));
        }
        return all.Box;
    }

    /// <summary>Takes a feature into its layer, without regard to its geometry.</summary>
    public LayerFacts Enrol(Feature feature)
    {
        var style = feature.Display is GmlDisplay { Parts: [{ Looks: [var look, ..] }, ..] } ? look.Descriptor : (object?)feature.Style;
        if (_layers.Count < MostLayers && !_layers.ContainsKey(KeyOf(feature)))
            _layers[KeyOf(feature)] = new(feature.Layer ?? context.Input.Stem, _layers.Count) { Style = style, Ramp = BandOf(feature) is { } shown ? new(shown) : null };
        var layer = LayerOf(feature);
        layer.Ramp?.Add(feature);
        layer.IsUniform &= Equals(layer.Style, style);
        return layer;
    }

    public void Add(Feature feature)
    {
        Count++;
        Enrol(feature);
        HasGmlStyles |= feature.Display is GmlDisplay;
        if (KmlLooks.DrawOrderOf(feature) is not null)
            Ordered.Add(feature);
        Add(feature.Geometry, feature);
        foreach (var part in (feature.Display as GmlDisplay)?.Parts.Where(part => part.Geometry != feature.Geometry) ?? [])
            Add(part.Geometry, feature);
    }

    public void Add(Annotation annotation)
    {
        (HasAnnotations, HasPixels) = (true, HasPixels || annotation.Anchor.Location?.Crs == Anchor.Pixels);
        // An automatic position was found for this extent, and so must not widen it.
        foreach (var geometry in new[] { annotation.Anchor.Outline, annotation.Anchor.Poi, annotation.Label.IsAutomatic ? null : annotation.Label.Position })
            Add(geometry, new Feature { Location = annotation.Source });
    }

    // Coverages of different things do not share a ramp.
    private string KeyOf(Feature feature) => BandOf(feature) is { } shown ? $"{feature.Layer}\n{shown.Name}\n{shown.Uom}" : feature.Layer ?? "";

    private CoverageBand? BandOf(Feature feature) => feature.Display is not CoverageDisplay { Bands: var bands } ? null
        : bands.FirstOrDefault(each => band is null || each.Name.Equals(band, StringComparison.OrdinalIgnoreCase))
            ?? throw CoverageRules.Refused.Refuse(feature.Location, $"The coverage has no field {Quote.Of(band)}. Give --band one of: {string.Join(", ", bands.Select(each => each.Name))}.");

    private void Add(Geometry? geometry, Feature feature)
    {
        if (geometry is null)
            return;
        var (extent, flattener) = (_plain, _asItIs);
        if (geometry.Crs is { IsKnown: true } crs && !isPlain)
        {
            if (!_systems.TryGetValue(crs = target ?? Drawable(crs), out var known))
                _systems[crs] = known = (new(crs.IsGeographic), new(crs, context.Limits, new FindingLog()));
            (extent, flattener) = known;
        }
        else
        {
            FirstUnplaced ??= feature.Location;
        }
        foreach (var leaf in flattener.Leaves(feature.Display is KmlDisplay ? KmlLooks.AsDrawn(geometry) : geometry, null, feature.WidestEdge, feature.Location))
        {
            _leaves[leaf.Dimension]++;
            if (Bounds.Around(leaf) is { } box)
                extent.Add(box);
        }
    }
}
