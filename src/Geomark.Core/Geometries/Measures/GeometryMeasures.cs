namespace Geomark.Geometries;

/// <summary>
/// Measures geometries as they are, without linearising them: on the ellipsoid in a geographic CRS, and in the plane of any other.
/// Results are in metres, or in the units of a CRS that is not known. Heights count unless <c>horizontal</c> is set.
/// </summary>
public static class GeometryMeasures
{
    /// <summary>The length of all curves in a geometry; the rings of its surfaces do not count.</summary>
    public static double Length(this Geometry geometry, bool horizontal = false) => Parts(geometry).OfType<CurveGeometry>().Sum(curve =>
    {
        var metric = new Metric(curve.Crs, horizontal);
        return curve.Stretches.Sum(stretch => CurveMeasures.Length(stretch, metric));
    });

    /// <summary>The area of all surfaces in a geometry, which for a solid are its faces.</summary>
    public static double Area(this Geometry geometry, bool horizontal = false) => Parts(geometry).Sum(part => part switch
    {
        PolygonGeometry polygon => new AreaFrame(new Metric(polygon.Crs, horizontal), polygon.Rings[0].StartPoint).VectorArea(polygon).Length,
        GriddedSurfaceGeometry surface => new SurfaceGrid(surface).Elements().Sum(element => horizontal ? Math.Abs(element.Area.Z) : element.Area.Length),
        _ => 0,
    });

    /// <summary>The volume of all solids in a geometry, less their cavities. Null if a shell is open, or its faces are turned against each other.</summary>
    public static double? Volume(this Geometry geometry) => geometry is AggregateGeometry { Dimension: 3 } aggregate
        ? (aggregate.Kind == AggregateKind.Solid ? aggregate.Solids.Select(SolidMeasures.Volume) : aggregate.Members.Select(Volume)).Aggregate((double?)0, (sum, volume) => sum + volume)
        : 0;

    /// <summary>The least box around a geometry in its own coordinates, the bulges of its curves included; null if it has no positions.</summary>
    public static Bounds? Envelope(this Geometry geometry) => Parts(geometry).Aggregate((Bounds?)null, (box, part) => Bounds.Union(box, part switch
    {
        PointGeometry or LineGeometry { Interpolation: Interpolation.Linear } => Bounds.Around(part),
        CurveGeometry curve => curve.Stretches.Aggregate((Bounds?)null, (along, stretch) => Bounds.Union(along, CurveMeasures.Envelope(stretch))),
        PolygonGeometry polygon => polygon.Rings.Select(Envelope).Aggregate(Bounds.Union),
        _ => CurveMeasures.Envelope((GriddedSurfaceGeometry)part),
    }));

    /// <summary>The position at a distance from the start of a curve.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The distance is negative, or greater than the length.</exception>
    public static Position PointAt(this CurveGeometry curve, double distance, bool horizontal = false)
    {
        ArgumentNullException.ThrowIfNull(curve);
        ArgumentOutOfRangeException.ThrowIfLessThan(distance, 0);
        var (metric, rest) = (new Metric(curve.Crs, horizontal), distance);
        foreach (var stretch in curve.Stretches)
        {
            var length = CurveMeasures.Length(stretch, metric);
            if (rest <= length)
                return CurveMeasures.PointAt(stretch, metric, rest, length);
            rest -= length;
        }
        // A length that was computed elsewhere may differ in its last digits.
        return rest <= 1e-6 + (1e-9 * distance) ? curve.EndPoint : throw new ArgumentOutOfRangeException(nameof(distance), "The curve is shorter.");
    }

    private static IEnumerable<Geometry> Parts(Geometry geometry) => AggregateGeometry.Leaves(geometry ?? throw new ArgumentNullException(nameof(geometry)));
}
