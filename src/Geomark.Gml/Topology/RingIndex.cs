using NetTopologySuite.Algorithm;
using NetTopologySuite.Algorithm.Locate;
using Nts = NetTopologySuite.Geometries;

namespace Geomark.Gml;

/// <summary>
/// Finds the innermost of some rings, which do not cross, around a point. The root of a ring's area is the height of its box, so the tree
/// parts the rings by size as well as by place, and is searched from the smallest up: of nested rings only a few are looked at.
/// </summary>
internal sealed class RingIndex
{
    private readonly IReadOnlyList<Nts.Coordinate[]> _rings;
    private readonly double[] _areas;
    private readonly IndexedPointInAreaLocator?[] _locators;
    private readonly BoxTree<int> _tree;

    public RingIndex(IReadOnlyList<Nts.Coordinate[]> rings)
    {
        (_rings, _areas, _locators) = (rings, [.. rings.Select(Area.OfRing)], new IndexedPointInAreaLocator?[rings.Count]);
        _tree = new(Enumerable.Range(0, rings.Count), BoxOf);
    }

    public double AreaOf(int ring) => _areas[ring];

    /// <summary>The smallest ring that counts, has at least some area, and has the point inside it; null if there is none.</summary>
    public int? Around(Nts.Coordinate point, double leastArea, Func<int, bool> counts)
    {
        var above = new Box3D(new(point.X, point.Y, Math.Sqrt(Math.Max(0, leastArea))), new(point.X, point.Y, double.MaxValue));
        var (best, size) = (default(int?), double.MaxValue);
        _tree.Search(box => box.Meets(above) ? box.Low.Z : double.PositiveInfinity, size, ring =>
        {
            if (_areas[ring] >= leastArea && (best is null || _areas[ring] < _areas[best.Value]) && counts(ring) && LocatorOf(ring).Locate(point) == Nts.Location.Interior)
                (best, size) = (ring, Math.Sqrt(_areas[ring]));
            return size;
        });
        return best;
    }

    private Box3D BoxOf(int ring)
    {
        var (box, size) = (new Nts.Envelope(_rings[ring]), Math.Sqrt(_areas[ring]));
        return new(new(box.MinX, box.MinY, size), new(box.MaxX, box.MaxY, size));
    }

    private IndexedPointInAreaLocator LocatorOf(int ring) => _locators[ring] ??= new(new Nts.Polygon(new Nts.LinearRing(_rings[ring])));
}
