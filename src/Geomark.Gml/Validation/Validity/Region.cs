using Geomark.Crs;
using Geomark.Geometries;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Distance;
using Nts = NetTopologySuite.Geometries;

namespace Geomark.Gml.Validation;

/// <summary>The union of some boxes and polygons, whose edges are straight in one CRS.</summary>
internal sealed class Region
{
    // Positions are converted and not transformed, and no datum lies further off another. A box of ISO 19139 is no finer either.
    private const double RoughMetres = 1000;

    private readonly CoordinateReferenceSystem _crs;
    private readonly bool _isRough;
    private readonly double _turn;
    private readonly IndexedPointInAreaLocator _locator;
    private readonly IndexedFacetDistance? _rim;

    /// <param name="crs">One that has a georeference.</param>
    /// <param name="polygons">At least one.</param>
    /// <param name="isRough">Whether they are only meant to show about where the region is.</param>
    public Region(CoordinateReferenceSystem crs, IEnumerable<Nts.Polygon> polygons, bool isRough)
    {
        var union = GeometryFixer.Fix(new Nts.MultiPolygon([.. polygons]));
        (_crs, _isRough, _turn, _locator, _rim) = (crs, isRough, TurnOf(crs), new(union), union.IsEmpty ? null : new(union));
    }

    /// <summary>A box whose west lies east of its east crosses the antimeridian.</summary>
    public static Nts.Polygon Box(Position low, Position high, CoordinateReferenceSystem crs)
    {
        var east = high.X < low.X ? high.X + TurnOf(crs) : high.X;
        return new(new Nts.LinearRing([new(low.X, low.Y), new(east, low.Y), new(east, high.Y), new(low.X, high.Y), new(low.X, low.Y)]));
    }

    /// <summary>A polygon of straight lines, with longitudes that run on over the antimeridian.</summary>
    public static Nts.Polygon Outline(PolygonGeometry polygon)
    {
        var turn = TurnOf(polygon.Crs!);
        Nts.LinearRing RingOf(CurveGeometry ring, double? near)
        {
            var start = ring.StartPoint;
            List<Nts.Coordinate> corners = [new(near is null || turn == 0 ? start.X : start.X + (turn * Math.Round((near.Value - start.X) / turn)), start.Y)];
            foreach (var edge in ring.Stretches)
                corners.Add(new(corners[^1].X + edge.Velocity(0).X, edge.To.Y));
            // One that ends a whole turn from its start goes round the nearer pole.
            if (turn > 0 && Math.Abs(corners[^1].X - corners[0].X) > turn / 2 && Math.CopySign(turn / 4, corners.Sum(corner => corner.Y)) is var pole)
                corners.AddRange([new(corners[^1].X, pole), new(corners[0].X, pole), corners[0]]);
            corners[^1] = corners[0];
            return new([.. corners]);
        }

        var exterior = RingOf(polygon.Rings[0], null);
        return new(exterior, [.. polygon.Rings.Skip(1).Select(hole => RingOf(hole, exterior.EnvelopeInternal.Centre.X))]);
    }

    /// <param name="place">Longitude and latitude.</param>
    /// <param name="from">The CRS that it was converted from.</param>
    /// <param name="tolerance">In metres.</param>
    public bool Holds(Position place, CoordinateReferenceSystem from, double tolerance)
    {
        var georeference = _crs.Horizontal!.Georeference!;
        Span<double> own = [place.X, place.Y];
        georeference.Conversion.FromGeographic(own, 2);
        var (x, y) = (own[0], own[1]);
        if (_rim is null || !double.IsFinite(x + y))
            return false;
        Nts.Coordinate[] copies = _turn == 0 ? [new(x, y)] : [new(x, y), new(x + _turn, y), new(x - _turn, y)];
        var margin = _isRough || georeference.Datum != from.Horizontal!.Georeference!.Datum ? RoughMetres : tolerance;
        return Array.Exists(copies, copy => _locator.Locate(copy) != Nts.Location.Exterior)
            || copies.Select(copy => _rim.NearestPoints(new Nts.Point(copy))[0]).Any(near => new Metric(_crs).Distance(new(x, y), new(near.X, near.Y)) <= margin);
    }

    private static double TurnOf(CoordinateReferenceSystem crs) => crs.IsGeographic ? 360 / crs.DegreesPerUnit : 0;
}
