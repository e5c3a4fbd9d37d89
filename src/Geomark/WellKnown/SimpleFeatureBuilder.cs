using Geomark.Crs;
using Geomark.Geodesy;
using Geomark.Geometries;
using Geomark.Resources;

namespace Geomark.WellKnown;

/// <summary>Makes our geometries of what well-known text or binary says. An empty geometry is null.</summary>
/// <remarks>What cannot be a geometry throws <see cref="InvalidDataException"/>, with words that complete a sentence.</remarks>
internal sealed class SimpleFeatureBuilder(Limits limits, FindingLog findings)
{
    public Location Location { get; set; }

    public CoordinateReferenceSystem? Crs { get; set; }

    public void CheckDepth(int depth)
    {
        if (depth > limits.Depth)
            throw Limits.Exceeded("depth", Location, $"Geometries are nested more than {limits.Depth} deep");
    }

    public void ReportMeasures() =>
        findings.Add(GeometryRules.Ordinates.At(Location, "Positions have a measure (M), which is left out. Put measures that you need in a field."));

    public Geometry? Of(SimpleType type, double[] ordinates, int dimension)
    {
        // Well-known binary spells an empty point with NaN.
        if (ordinates.Length == 0 || (type == SimpleType.Point && double.IsNaN(ordinates[0]) && double.IsNaN(ordinates[1])))
            return null;
        if (!Array.TrueForAll(ordinates, double.IsFinite))
            throw new InvalidDataException("an ordinate is not a finite number");
        var positions = new PositionList(ordinates, dimension, Crs);
        return (type, positions.Count) switch
        {
            (SimpleType.Point, 1) => new PointGeometry(positions),
            (SimpleType.LineString, >= 2) => new LineGeometry(positions),
            (SimpleType.CircularString, >= 3) when positions.Count % 2 == 1 => Crs is { IsGeographic: true } ? PlaneArcs(positions) : new LineGeometry(positions, Interpolation.CircularArc),
            _ => throw new InvalidDataException($"a {type} cannot have {positions.Count} position{(positions.Count == 1 ? "" : "s")}"),
        };
    }

    public Geometry? Of(SimpleType type, List<Geometry> parts)
    {
        if (parts.Count == 0)
            return null;
        var dimension = type.UsualPart() switch { SimpleType.Point => 0, SimpleType.LineString => 1, _ => 2 };
        if (type != SimpleType.GeometryCollection && parts.Find(part => part.Dimension != dimension || part is AggregateGeometry) is { } stray)
            throw new InvalidDataException($"a {type} cannot hold a {SimpleFeatures.TypeOf(stray)}");
        return type switch
        {
            SimpleType.CompoundCurve => CompoundCurveGeometry.Join([.. parts.Cast<CurveGeometry>()]),
            SimpleType.Polygon or SimpleType.CurvePolygon or SimpleType.Triangle => new PolygonGeometry([.. parts.Cast<CurveGeometry>().Select(Ring)]),
            _ => new AggregateGeometry(type == SimpleType.GeometryCollection ? AggregateKind.Mixed : (AggregateKind)dimension, parts),
        };
    }

    private CurveGeometry Ring(CurveGeometry curve)
    {
        void Report(string message) => findings.Add(GeometryRules.RingClosed.At(Location, message));
        if (curve is LineGeometry { Interpolation: Interpolation.Linear } line)
            return GeometryRules.Ring(line.Positions, Report) ?? throw new InvalidDataException("a ring has fewer than three corners");
        if (curve.StartPoint == curve.EndPoint)
            return curve;
        Report(GeometryRules.OpenRing(curve.StartPoint, curve.EndPoint));
        return CompoundCurveGeometry.Join([curve, new LineGeometry(PositionList.Of([curve.EndPoint, curve.StartPoint], Crs))]);
    }

    // These are circles in the plane of longitude and latitude, whereas our arcs in a geographic CRS are circles on the ellipsoid.
    private LineGeometry PlaneArcs(PositionList degrees)
    {
        var arcs = new LineGeometry(PositionList.Of(Array.ConvertAll(degrees.ToArray(), position => position.Scaled(Angle.MostMetresPerDegree)), null), Interpolation.CircularArc);
        var line = (LineGeometry)new Lineariser(Lineariser.DefaultMaxDeviation, limits, findings).Apply(arcs, Location);
        var positions = Array.ConvertAll(line.Positions.ToArray(), position => position.Scaled(1 / Angle.MostMetresPerDegree).Rounded(inDegrees: true));
        (positions[0], positions[^1]) = (degrees[0], degrees[degrees.Count - 1]);
        findings.Add(GeometryRules.Linearised.At(Location, "Arcs in degrees are no circles on the ground; they became straight lines within about 0.01 m of them."));
        return new LineGeometry(PositionList.Of(positions, Crs));
    }
}
