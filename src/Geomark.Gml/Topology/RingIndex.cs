using NetTopologySuite.Algorithm;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Index.Strtree;
using Nts = NetTopologySuite.Geometries;

namespace Geomark.Gml;

/// <summary>Finds the innermost of some rings, which do not cross, around a point.</summary>
internal sealed class RingIndex
{
    private readonly STRtree<int> _boxes = new();
    private readonly IReadOnlyList<Nts.Coordinate[]> _rings;
    private readonly double[] _areas;
    private readonly IndexedPointInAreaLocator?[] _locators;

    public RingIndex(IReadOnlyList<Nts.Coordinate[]> rings)
    {
        (_rings, _areas, _locators) = (rings, [.. rings.Select(Area.OfRing)], new IndexedPointInAreaLocator?[rings.Count]);
        for (var i = 0; i < rings.Count; i++)
            _boxes.Insert(new Nts.Envelope(rings[i]), i);
    }

    public double AreaOf(int ring) => _areas[ring];

    /// <summary>The smallest ring that counts and has the point inside it; null if there is none.</summary>
    public int? Around(Nts.Coordinate point, Func<int, bool> counts)
    {
        foreach (var ring in _boxes.Query(new Nts.Envelope(point)).Where(counts).OrderBy(AreaOf))
        {
            var locator = _locators[ring] ??= new IndexedPointInAreaLocator(new Nts.Polygon(new Nts.LinearRing(_rings[ring])));
            if (locator.Locate(point) == Nts.Location.Interior)
                return ring;
        }
        return null;
    }
}
