using Geomark.Geometries;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Index.Strtree;
using Nts = NetTopologySuite.Geometries;

namespace Geomark.Gml;

/// <summary>The boundaries, voids and holes of a TIN, which say what a triangle in each place is.</summary>
internal sealed class TinAreas
{
    private readonly STRtree<(TinPartKind Kind, IndexedPointInAreaLocator Locator)> _areas = new();
    private readonly bool _hasBoundary;

    /// <param name="parts">Parts without curves. Those that are no areas are passed over.</param>
    public TinAreas(IEnumerable<TinPart> parts)
    {
        foreach (var part in parts.Where(part => part.Dimension == 2))
        {
            foreach (var polygon in AggregateGeometry.Leaves(part.Geometry).Select(NtsConversion.To))
                _areas.Insert(polygon.EnvelopeInternal, (part.Kind, new IndexedPointInAreaLocator(polygon)));
            _hasBoundary |= part.Kind == TinPartKind.Boundary;
        }
    }

    /// <summary>What the areas make of a triangle that lies wholly on one side of each ring; null outside the boundary.</summary>
    public TriangleKind? KindOf(Facet facet)
    {
        var centre = new Nts.Coordinate(facet.Centre.X, facet.Centre.Y);
        var (isInside, kind) = (!_hasBoundary, TriangleKind.Visible);
        foreach (var area in _areas.Query(new Nts.Envelope(centre)))
        {
            if (area.Locator.Locate(centre) == Nts.Location.Exterior)
                continue;
            if (area.Kind == TinPartKind.Boundary)
                isInside = true;
            else if (kind != TriangleKind.Void)
                kind = area.Kind == TinPartKind.Hole ? TriangleKind.Hole : TriangleKind.Void;
        }
        return isInside ? kind : null;
    }
}
