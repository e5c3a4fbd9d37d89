using Geomark.Features;
using Geomark.Geometries;
using Geomark.Resources;

namespace Geomark.Kml;

/// <summary>
/// Writes features as a quadtree of documents, each behind a network link with a region (KML 2.3, 9.16). Every feature is in
/// exactly one: a tile keeps the largest and an even sample of the rest, and hands the others down.
/// </summary>
internal sealed class KmlTiler(ITileStore store, int featuresPerPart, WriteSettings settings, KmlOutputOptions options, ReadContext source) : IFeatureWriter
{
    private const double ActiveFromPixels = 128;

    // About 50 m, so that the region of a single spot can grow large enough on the screen.
    private const double SmallestSide = 0.0005;

    // Below this, features are dealt out in turn, so that no cluster can make the chain of links too long to follow.
    private const int DeepestByPlace = 24;

    private readonly PlacemarkBuilder _builder = new(KmlFeatureWriter.InWgs84(settings, source), options, source.Findings);
    private readonly FeatureEncoder _encoder = new(options.VersionOrDefault, source.Findings);
    private readonly TileRecords _placed = new();
    private readonly TileRecords _unplaced = new();

    public void Write(Feature feature)
    {
        var built = _builder.Build(feature);
        var box = built.Geometry is null ? null : Bounds.Around(built.Geometry);
        var size = box is { } sides ? Math.Max(sides.MaxX - sides.MinX, sides.MaxY - sides.MinY) : 0;
        // Multiples of the golden ratio spread evenly over 0 to 1. They order the features whose sizes are within a factor of four.
        var rank = Math.Floor(Math.Log(size + 1e-9, 4)) + (_placed.Count * 0.6180339887498949 % 1);
        (box is null ? _unplaced : _placed).Add(new(box ?? default, built.Layer.Number, built.Style ?? -1, rank, built.Layer.RareFieldsOf(built.Feature), _encoder.Encode(built.Feature, feature.Location)));
    }

    public void Complete(PropertyMap properties, Location location)
    {
        var head = DocumentAssembler.Head(properties, location, _builder);
        _builder.Complete(location);
        WriteTile(_placed, key: "", head);
        foreach (var entry in KmlFeatureWriter.Attachments(source))
            store.Attach(entry);
    }

    public void Dispose()
    {
        _placed.Dispose();
        _unplaced.Dispose();
    }

    private static int Quadrant(in TileRecord record, Bounds centres, long index, int depth)
    {
        if (depth >= DeepestByPlace || (centres.MinX == centres.MaxX && centres.MinY == centres.MaxY))
            return (int)(index % 4);
        // A long, thin tile is only cut across.
        var (width, height) = (centres.MaxX - centres.MinX, centres.MaxY - centres.MinY);
        return (width > height / 2 && record.Centre.X > centres.MinX + (width / 2) ? 1 : 0) + (height > width / 2 && record.Centre.Y > centres.MinY + (height / 2) ? 2 : 0);
    }

    // A region's size on the screen is the root of its area, so a thin one is widened.
    private static Region RegionAround(Bounds box)
    {
        var side = Math.Max(SmallestSide, Math.Max(box.MaxX - box.MinX, box.MaxY - box.MinY) / 2);
        var (x, y) = (Math.Max(0, side - (box.MaxX - box.MinX)) / 2, Math.Max(0, side - (box.MaxY - box.MinY)) / 2);
        static double Up(double degrees, double most) => Math.Min(most, Math.Ceiling(degrees * 1e6) / 1e6);
        return new Region
        {
            LatLonAltBox = new LatLonAltBox { North = Up(box.MaxY + y, 90), South = -Up(y - box.MinY, 90), East = Up(box.MaxX + x, 180), West = -Up(x - box.MinX, 180) },
            Lod = new Lod { MinLodPixels = ActiveFromPixels, MaxLodPixels = -1 },
        };
    }

    private HashSet<long> Highest(TileRecords records)
    {
        var highest = new PriorityQueue<long, double>();
        var index = 0L;
        foreach (var record in records.Read())
        {
            highest.Enqueue(index++, record.Rank);
            if (highest.Count > featuresPerPart)
                highest.Dequeue();
        }
        return [.. highest.UnorderedItems.Select(item => item.Element)];
    }

    private void WriteTile(TileRecords records, string key, Document head)
    {
        TileRecords[] quadrants = [new(), new(), new(), new()];
        try
        {
            using (var own = new TileRecords())
            {
                var (kept, index, handedDown) = (Highest(records), 0L, 0L);
                foreach (var record in records.Read())
                {
                    source.Options.Cancellation.ThrowIfCancellationRequested();
                    (kept.Contains(index++) ? own : quadrants[Quadrant(record, records.Centres!.Value, handedDown++, key.Length)]).Add(record);
                }
                records.Dispose();
                store.Write(key.Length == 0 ? null : PartName(key), stream => WritePart(stream, head, key.Length == 0 ? own.Read().Concat(_unplaced.Read()) : own.Read(), quadrants, key));
            }
            for (var i = 0; i < quadrants.Length; i++)
            {
                if (quadrants[i].Count > 0)
                    WriteTile(quadrants[i], key + i, new Document());
            }
        }
        finally
        {
            Array.ForEach(quadrants, quadrant => quadrant.Dispose());
        }
    }

    private static string PartName(string key) => $"part-{key}";

    private void WritePart(Stream stream, Document head, IEnumerable<TileRecord> records, TileRecords[] quadrants, string key)
    {
        using var placemarks = new GroupedSpill();
        var (groups, styles) = (new SortedDictionary<int, int>(), new SortedSet<int>());
        var rareFields = new List<(int Layer, int Field)>();
        foreach (var record in records)
        {
            foreach (var field in record.RareFields)
                rareFields.Add((record.Layer, field));
            groups.TryAdd(record.Layer, groups.Count);
            styles.Add(record.Style);
            placemarks.Add(groups[record.Layer], record.Xml.Span);
        }
        var used = rareFields.Distinct().Order().ToLookup(each => each.Layer, each => each.Field);
        var writer = new KmlWriter(stream, options.VersionOrDefault);
        DocumentAssembler.Write(
            writer, head, styles.Where(style => style >= 0).Select(style => _builder.Styles[style]), [.. groups.Keys.Select(layer => _builder.Layers[layer])],
            (layer, output) => placemarks.CopyTo(groups[layer.Number], output, source.Options.Cancellation), layer => used[layer.Number]);
        for (var i = 0; i < quadrants.Length; i++)
        {
            // A link has no name, which would become a part of its features' layer.
            if (quadrants[i].Box is { } box)
                writer.Write(new NetworkLink { Region = RegionAround(box), Link = new Link { Href = store.HrefOf(PartName(key + i)), ViewRefreshMode = ViewRefreshMode.OnRegion } });
        }
        writer.Complete();
    }
}
