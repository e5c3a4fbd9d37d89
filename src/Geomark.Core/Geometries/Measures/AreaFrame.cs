using Geomark.Geodesy;

namespace Geomark.Geometries;

/// <summary>
/// Metres east, north and up from an origin, in which areas are true. For a geographic CRS it is the cylindrical equal-area
/// projection that has no distortion at the origin.
/// </summary>
internal sealed class AreaFrame
{
    private readonly Metric _metric;
    private readonly Position _origin;
    private readonly Vector3D _scale;
    private readonly AuthalicLatitude _authalic;
    private readonly double _radians;
    private readonly double _originNorth;

    public AreaFrame(Metric metric, Position origin)
    {
        (_metric, _origin, _scale) = (metric, origin, metric.ScaleAt(origin));
        if (!metric.IsGeographic)
            return;
        (_authalic, _radians) = (new AuthalicLatitude(metric.Crs!.Ellipsoid), double.DegreesToRadians(metric.Crs.DegreesPerUnit));
        // At a pole the cylinder would have no width.
        _scale = _scale with { X = Math.Max(_scale.X, 1000 * _radians) };
        _originNorth = North(origin.Y);
    }

    public Vector3D Place(Position position)
    {
        var place = Metric.Scaled(_metric.Step(_origin, position), _scale);
        return _metric.IsGeographic ? place with { Y = North(position.Y) - _originNorth } : place;
    }

    /// <summary>The vector that is as long as the area inside a ring, and points to the side from which the ring runs anticlockwise.</summary>
    public Vector3D VectorArea(CurveGeometry ring)
    {
        var (area, east) = (default(Vector3D), 0.0);
        foreach (var stretch in ring.Stretches)
        {
            // Green's theorem in each plane of the axes, in the form that needs no easting and so survives the antimeridian.
            Vector3D Integrand(double share)
            {
                var (place, velocity) = (Place(stretch.At(share)), Metric.Scaled(stretch.Velocity(share), _scale));
                return new(place.Y * velocity.Z, place.Z * velocity.X, -place.Y * velocity.X);
            }

            var isStraight = stretch is StraightStretch;
            for (var i = 0.0; i < stretch.Parts; i++)
            {
                var (low, high) = (i / stretch.Parts, (i + 1) / stretch.Parts);
                area += isStraight && !_metric.IsGeographic ? Integrand(0.5) : Calculus.Integral(Integrand, low, high);
                if (_metric.IsGeographic)
                    east += isStraight ? stretch.Velocity(0).X : Calculus.Integral(stretch.Velocity, low, high).X;
            }
        }
        var turns = Math.Round(east * _radians / Math.Tau);
        if (turns == 0)
            return area;
        // A ring that winds round the earth encloses the nearer pole.
        double WithPole(int sign) => area.Z + ((North(sign * Math.PI / 2 / _radians) - _originNorth) * turns * Math.Tau / _radians * _scale.X);
        return area with { Z = Math.MinMagnitude(WithPole(1), WithPole(-1)) };
    }

    /// <summary>The vector area of a polygon, whichever way its holes run.</summary>
    public Vector3D VectorArea(PolygonGeometry polygon)
    {
        var outer = VectorArea(polygon.Rings[0]);
        return polygon.Rings.Skip(1).Select(VectorArea).Aggregate(outer, (rest, hole) => hole.Dot(outer) > 0 ? rest - hole : rest + hole);
    }

    private double North(double latitude) => _authalic.Radius * _authalic.Radius * Math.Sin(_authalic.FromGeodetic(latitude * _radians)) * _radians / _scale.X;
}
