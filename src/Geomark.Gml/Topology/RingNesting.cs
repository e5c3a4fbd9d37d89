using Geomark.Geometries;
using Nts = NetTopologySuite.Geometries;

namespace Geomark.Gml;

/// <summary>Tells the exteriors among loose rings from the holes.</summary>
internal static class RingNesting
{
    /// <summary>The area inside an odd number of the rings. Rings with heights may stand upright, and are taken as one polygon.</summary>
    public static Geometry Enclosed(List<CurveGeometry> rings)
    {
        if (rings.Count == 1)
            return new PolygonGeometry(rings[0]);
        if (rings.Exists(ring => ring.StartPoint.Z is not null))
            return new PolygonGeometry([.. rings.OrderByDescending(ring => new PolygonGeometry(ring).Area())]);
        var outlines = rings.ConvertAll(ring => ring.ToNetTopologySuite().Coordinates);
        var index = new RingIndex(outlines);
        var polygons = new SortedDictionary<int, List<CurveGeometry>>();
        foreach (var ring in Enumerable.Range(0, rings.Count).OrderByDescending(index.AreaOf))
        {
            // Rings may share a node, but no part of an edge.
            var probe = new Nts.LineSegment(outlines[ring][0], outlines[ring][1]).MidPoint;
            if (index.Around(probe, index.AreaOf(ring), other => index.AreaOf(other) > index.AreaOf(ring)) is { } around && polygons.TryGetValue(around, out var polygon))
                polygon.Add(rings[ring]);
            else
                polygons[ring] = [rings[ring]];
        }
        List<Geometry> parts = [.. polygons.Values.Select(polygon => new PolygonGeometry([.. polygon]))];
        return parts.Count == 1 ? parts[0] : AggregateGeometry.Of(parts);
    }
}
