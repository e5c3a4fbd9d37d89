using Geomark.Crs;
using Geomark.Geometries;

namespace Geomark.Annotations;

/// <summary>The few shapes that an annotation can have as its location (OGC 14-002, 7.1).</summary>
internal static class Locations
{
    private const int EllipseCorners = 72;

    public static bool IsAllowed(Geometry geometry) => geometry switch
    {
        PointGeometry or LineGeometry { Interpolation: Interpolation.Linear } or LineGeometry { Interpolation: Interpolation.CircularArc, Positions.Count: 3 } => true,
        PolygonGeometry polygon => polygon.Rings.All(ring => ring is LineGeometry { Interpolation: Interpolation.Linear }),
        _ => false,
    };

    public static Geometry Simplest(Geometry geometry)
    {
        if (AggregateGeometry.Leaves(geometry).Take(2).ToList() is [var only] && IsAllowed(only))
            return only;
        var straight = Straight(geometry);
        if (geometry.Crs is { IsKnown: true } crs && straight.PositionLists.Any(positions => positions.Crs != crs))
            straight = straight.Transform(crs);
        return AggregateGeometry.Leaves(straight).Take(2).ToList() is [var whole] ? whole
            // A surface without area leaves nothing when it is made straight.
            : NtsConversion.From(NtsConversion.To(straight).ConvexHull(), geometry.Crs) ?? Point(geometry.PositionLists.First()[0], geometry.Crs);
    }

    /// <summary>A geometry from a file as a location, with a finding if it has to change.</summary>
    public static Geometry? From(Geometry? geometry, Location location, FindingLog findings)
    {
        if (geometry is null or { PositionCount: 0 })
            return null;
        var simplest = Simplest(geometry.Map(new Mover(static position => position, crs => IsPixels(crs) ? Anchor.Pixels : crs)));
        if (simplest.PositionCount != geometry.PositionCount || simplest.Dimension != geometry.Dimension)
            findings.Add(AnnotationRules.Outlined.At(location, "A location is one point, line, arc, ellipse or polygon, so an outline stands for this geometry."));
        return simplest;
    }

    public static bool IsPixels(CoordinateReferenceSystem? crs) => crs is { IsOfPixels: true };

    /// <summary>With straight edges that lie as near to the curves as can be seen.</summary>
    public static Geometry Straight(Geometry geometry) =>
        // A circle round a centre and a clothoid have one control point, which tells nothing of their size.
        geometry.Linearise(Math.Max(1e-6, (SizeOf(geometry) is > 0 and var size ? size : geometry.Length()) / 1000));

    /// <summary>The diagonal of the box around its control points, in metres or what stands for them.</summary>
    public static double SizeOf(Geometry geometry) =>
        Bounds.Around(geometry) is var (west, south, east, north) ? new Metric(geometry.Crs, isHorizontal: true).Distance(new(west, south), new(east, north)) : 0;

    public static PointGeometry Point(Position position, CoordinateReferenceSystem? crs) => new(PositionList.Of([position], crs));

    public static PolygonGeometry Polygon(IEnumerable<Position> corners, CoordinateReferenceSystem? crs) =>
        new(new LineGeometry(PositionList.Of([.. corners], crs) is var ring && ring.IsClosed ? ring : ring.Closed()));

    public static PolygonGeometry Around(PointGeometry centre, Ellipse ellipse) =>
        Polygon(Enumerable.Range(0, EllipseCorners).Select(i => OnEllipse(centre, ellipse, 360.0 * i / EllipseCorners).Rounded(centre.Crs is { IsGeographic: true })), centre.Crs);

    public static Position OnEllipse(PointGeometry centre, Ellipse ellipse, double degrees)
    {
        var ((sin, cos), (turnSin, turnCos)) = (double.SinCosPi(degrees / 180), double.SinCosPi(ellipse.Orientation / 180));
        var (along, across) = (ellipse.SemiMajorAxis * cos, ellipse.SemiMinorAxis * sin);
        return centre.Positions[0].Moved(Metric.Unscaled(new((along * turnCos) - (across * turnSin), (along * turnSin) + (across * turnCos)), AxisScale(centre)));
    }

    /// <summary>How many of the units of an ellipse's axes go into one of each ordinate.</summary>
    public static Vector3D AxisScale(PointGeometry centre) => centre.Crs is { IsGeographic: true } ? new Metric(centre.Crs).ScaleAt(centre.Positions[0]) with { Z = 1 } : new(1, 1, 1);

    /// <summary>Moves the control points of any geometry.</summary>
    internal sealed class Mover(Func<Position, Position> move, Func<CoordinateReferenceSystem?, CoordinateReferenceSystem?> crsOf) : IGeometryMapper
    {
        public PointGeometry Map(PointGeometry point) => new(Moved(point.Positions));

        public CurveGeometry Map(CurveGeometry curve) => curve is LineGeometry line ? new LineGeometry(Moved(line.Positions), line.Interpolation) : curve;

        private PositionList Moved(PositionList positions) => PositionList.Of(Array.ConvertAll(positions.ToArray(), position => move(position)), crsOf(positions.Crs));
    }
}
