using Geomark.Crs;
using Geomark.Features;
using Geomark.GeoJson;
using Geomark.Geometries;
using Geomark.Time;

namespace Geomark;

/// <summary>Counts and measures a stream of features.</summary>
internal sealed class Summariser(FeatureReader reader)
{
    private static readonly Rule NotPlaced = new("crs/not-placed", Severity.Warning);

    private readonly Lineariser _lineariser = new(Lineariser.DefaultMaxDeviation, reader.Context.Limits, reader.Findings);
    private readonly Reprojector _reprojector = new(CoordinateReferenceSystem.Wgs84, useProj: false, reader.Findings);
    private readonly HashSet<string> _unplaced = [];

    public static FileSummary Describe(FeatureReader reader) => new Summariser(reader).Run();

    private FileSummary Run()
    {
        var (all, layers) = (new Tally(null), new OrderedDictionary<string, Tally>());
        foreach (var feature in reader.ReadAhead(feature => feature.Weight))
        {
            if (!layers.TryGetValue(feature.Layer ?? "", out var layer))
                layers[feature.Layer ?? ""] = layer = new Tally(feature.Layer);
            var straight = feature.Geometry is null ? null : _lineariser.Apply(feature.Geometry, feature.Location);
            var (crs, box, degrees) = straight is null ? default : (straight.Crs, Bounds.Around(straight), InDegrees(straight, feature.Location));
            all.Add(feature.Time, crs, box, degrees);
            layer.Add(feature.Time, crs, box, degrees);
            if (straight is not null && GeoJsonGeometryWriter.TypeOf(straight) is var type)
                layer.GeometryTypes[type] = layer.GeometryTypes.GetValueOrDefault(type) + 1;
            foreach (var (name, value) in feature.Properties.Entries)
                layer.Fields[name] = FlatFields.Widest(layer.Fields.GetValueOrDefault(name), value.Kind);
        }
        return new FileSummary
        {
            Format = reader.Format,
            Version = reader.Version,
            FeatureCount = all.Count,
            Crs = all.Crs,
            Extent = all.Extent,
            SourceExtent = all.SourceExtent,
            Time = all.Time,
            Layers = [.. layers.Values.Select(layer => layer.ToSummary())],
        };
    }

    // What would stop a conversion only leaves the extent open here, since that is when people ask what a file holds.
    private Bounds? InDegrees(Geometry geometry, Location location)
    {
        if (_unplaced.Count > 0 && geometry.Crs is null or { IsKnown: false } && _unplaced.Contains(geometry.Crs?.Name ?? ""))
            return null;
        try
        {
            return Bounds.Around(_reprojector.Apply(geometry, location));
        }
        catch (GeomarkException fault)
        {
            _unplaced.Add(geometry.Crs?.Name ?? "");
            reader.Findings.Add(NotPlaced.At(location, fault.Finding.Message));
            return null;
        }
    }

    private sealed class Tally(string? name)
    {
        private readonly HashSet<string> _crsNames = [];
        private Bounds? _sourceExtent;
        private bool _lacksCrs;

        public long Count { get; private set; }

        public List<CoordinateReferenceSystem> Crs { get; } = [];

        public Bounds? Extent { get; private set; }

        public Bounds? SourceExtent => Crs.Count + (_lacksCrs ? 1 : 0) == 1 ? _sourceExtent : null;

        public TimeExtent? Time { get; private set; }

        public OrderedDictionary<string, long> GeometryTypes { get; } = [];

        public OrderedDictionary<string, PropertyKind> Fields { get; } = [];

        public void Add(TimeExtent? time, CoordinateReferenceSystem? crs, Bounds? box, Bounds? degrees)
        {
            Count++;
            (_sourceExtent, Extent) = (Bounds.Union(_sourceExtent, box), Bounds.Union(Extent, degrees));
            _lacksCrs |= box is not null && crs is null;
            if (crs is not null && _crsNames.Add(crs.Name))
                Crs.Add(crs);
            if (time is not null)
                Time = TimeExtent.Around([Time?.Begin, Time?.End, time.Begin, time.End]);
        }

        public LayerSummary ToSummary() => new()
        {
            Name = name,
            FeatureCount = Count,
            Crs = Crs,
            Extent = Extent,
            SourceExtent = SourceExtent,
            Time = Time,
            GeometryTypes = GeometryTypes,
            Fields = [.. Fields.Select(pair => new FieldSummary(pair.Key, pair.Value))],
        };
    }
}
