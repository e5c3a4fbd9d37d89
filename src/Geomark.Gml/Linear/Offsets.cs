using System.Diagnostics.CodeAnalysis;
using Geomark.Crs;
using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Offsets from other geometries (GML 3.3, 9.5.6 and 9.5.7) and along vectors (9.6), in metres.</summary>
internal static class Offsets
{
    /// <summary>Whether positions in one CRS must be transformed before they are compared with those in another.</summary>
    public static bool Differ([NotNullWhen(true)] CoordinateReferenceSystem? one, [NotNullWhen(true)] CoordinateReferenceSystem? other) =>
        one is { IsKnown: true } && other is { IsKnown: true } && one.Horizontal != other.Horizontal;

    public static Geometry InCrsOf(Route route, Geometry geometry) => route.Curve.Crs is var crs && Differ(geometry.Crs, crs) ? geometry.Transform(crs) : geometry;

    public static Position In(CoordinateReferenceSystem? target, Position position, CoordinateReferenceSystem? source) => Differ(source, target) ? position.Transform(source, target) : position;

    /// <summary>How far to the right of a route the line square to it first meets a geometry.</summary>
    public static double RightTo(Geometry geometry, Route route, double along)
    {
        var ((at, right), metric) = (route.Index.At(along), new Metric(route.Curve.Crs, isHorizontal: true));
        Vector3D Seen(Position position) => metric.InMetres(metric.Step(at, position), at) is var step ? new(step.Dot(right), right.Cross(step).Z) : default;
        if (geometry is PointGeometry point)
            return Seen(point.Positions[0]).X;
        var crossings = geometry.Linearise().PositionLists.Select(line => Array.ConvertAll(line.ToArray(), Seen)).SelectMany(line => line.Zip(line.Skip(1)))
            .Where(edge => edge.First.Y * edge.Second.Y <= 1e-12 && edge.First.Y != edge.Second.Y)
            .Select(edge => double.Lerp(edge.First.X, edge.Second.X, edge.First.Y / (edge.First.Y - edge.Second.Y))).ToList();
        return crossings.Count > 0 ? crossings.MinBy(Math.Abs) : throw new LinearException($"the featureGeometry of an offset does not lie beside {route.Title} at that distance");
    }

    /// <summary>How far above a station a geometry is.</summary>
    public static double UpTo(Geometry geometry, Route route, Station station)
    {
        var at = route.Index.PositionOf(station);
        var height = geometry switch
        {
            PointGeometry point => point.Positions[0].Z,
            CurveGeometry curve when new CurveIndex(curve, isHorizontal: true) is var index => index.At(index.Nearest(at)?.Along ?? 0).At.Z,
            _ => Triangulation.OfPatches([.. AggregateGeometry.Leaves(geometry)], new TinAreas([])).HeightAt(at.X, at.Y),
        };
        return (height - at.Z) * new Metric(route.Curve.Crs).Height ?? throw new LinearException($"{route.Title} or the featureGeometry of a vertical offset has no height there");
    }

    /// <summary>A vector's components with east first, and its CRS: its own if that is known, or else the route's.</summary>
    public static (Vector3D Components, CoordinateReferenceSystem? Crs) Read(Element vector, Route route)
    {
        if (new Vector(vector).Values is not { Count: 2 or 3 } values || !values.All(double.IsFinite))
            throw new LinearException($"{vector} needs two or three numbers");
        var name = vector.Attribute("srsName") is { } text && SrsName.Parse(text) is { Crs.IsKnown: true } own ? own : (SrsName?)null;
        var isNorthFirst = name is { } stated ? stated is { Crs.IsNorthFirst: true, Convention: AxisConvention.Authority } : route.Curve.Crs is { IsNorthFirst: true };
        return (new(values[isNorthFirst ? 1 : 0], values[isNorthFirst ? 0 : 1], values.Count == 3 ? values[2] : 0), name?.Crs ?? route.Curve.Crs);
    }

    /// <summary>The step that a vector makes from a place on a route.</summary>
    public static Vector3D StepOf(Element vector, Route route, double along)
    {
        var ((components, crs), at, metric) = (Read(vector, route), route.Index.At(along).At, new Metric(route.Curve.Crs));
        if (crs is null || route.Curve.Crs is not { IsKnown: true } own || own.Horizontal == crs.Horizontal)
            return metric.InMetres(components, at);
        return metric.InMetres(metric.Step(at, at.Transform(own, crs).Moved(components).Transform(crs, own)), at);
    }
}
