using Geomark.Crs;
using Geomark.Geometries;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Simplify;
using Nts = NetTopologySuite.Geometries;

namespace Geomark.Kml;

/// <summary>The area that something covers as seen from above, for drawing it on a map.</summary>
internal static class Silhouette
{
    /// <summary>What reaches further than this from its origin, in metres, has left the earth.</summary>
    public const double Furthest = 1e7;

    // Joining faces can take quadratic time, so a more intricate shape is given as its convex hull.
    private const int MostFaces = 10_000, MostCorners = 1000;

    // Details below this share of the whole are not seen.
    private const double Grain = 1e-4;

    private static readonly Nts.GeometryFactory Factory = Nts.GeometryFactory.Floating;

    /// <summary>That of faces, in the x and y to which their corners are taken.</summary>
    public static Nts.Geometry Of(List<Vector3D[][]> faces, Func<Vector3D, Vector3D> place)
    {
        Nts.LinearRing Ring(Vector3D[] ring) => Factory.CreateLinearRing([.. ring.Append(ring[0]).Select(corner => Flat(place(corner)))]);
        Nts.Geometry Hull() => HullOf(faces.SelectMany(face => face[0]).Select(place));
        // Walls cover nothing.
        var areas = faces.Select(face => Factory.CreatePolygon(Ring(face[0]), [.. face.Skip(1).Select(Ring)]))
            .Where(area => area.Area > Grain * Grain * area.EnvelopeInternal.Diameter * area.EnvelopeInternal.Diameter).Take(MostFaces + 1).ToList();
        if (areas.Count is 0 or > MostFaces || areas.Exists(area => area.NumPoints > MostCorners || (area.NumPoints > 4 && PolygonValidity.FaultOf(area) is not null)))
            return Hull();
        return Union(areas) ?? Hull();
    }

    /// <summary>That of convex bodies, each given by its corners.</summary>
    public static Nts.Geometry OfBodies(List<Vector3D[]> bodies) =>
        (bodies.Select(HullOf).OfType<Nts.Polygon>().ToList() is [_, ..] areas ? Union(areas) : null) ?? HullOf(bodies.SelectMany(body => body));

    /// <summary>A silhouette in WGS 84, given where each of its points lies.</summary>
    public static Geometry? OnEarth(Nts.Geometry silhouette, Func<double, double, Position> positionOf) => NtsConversion.From(
        new GeometryEditor().Edit(silhouette, new GeometryEditor.CoordinateSequenceOperation((sequence, _) => Factory.CoordinateSequenceFactory.Create(
            [.. sequence.ToCoordinateArray().Select(at => positionOf(at.X, at.Y)).Select(position => new Nts.Coordinate(position.X, position.Y))]))),
        CoordinateReferenceSystem.Wgs84);

    private static Nts.Coordinate Flat(Vector3D point) => new(point.X, point.Y);

    private static Nts.Geometry HullOf(IEnumerable<Vector3D> points) => new ConvexHull(points.Select(Flat), Factory).GetConvexHull();

    /// <summary>Joins neighbours in pairs, on a grid that makes their common edges meet. Null if the result is too intricate.</summary>
    private static Nts.Geometry? Union(List<Nts.Polygon> areas)
    {
        var step = areas.Aggregate(new Nts.Envelope(), (box, area) => box.ExpandedBy(area.EnvelopeInternal)).Diameter * Grain;
        var grid = new Nts.PrecisionModel(1 / step);
        List<Nts.Geometry> parts = [.. areas.OrderBy(area => area.EnvelopeInternal.Centre.X)];
        while (parts.Count > 1)
        {
            var joined = new List<Nts.Geometry>();
            foreach (var pair in parts.Chunk(2))
            {
                joined.Add(pair is [var one, var other] ? new OverlayNG(one, other, grid, OverlayNG.UNION) { StrictMode = true }.GetResult() : pair[0]);
                if (joined[^1].NumPoints > MostCorners && (joined[^1] = DouglasPeuckerSimplifier.Simplify(joined[^1], step)).NumPoints > MostCorners)
                    return null;
            }
            parts = joined;
        }
        // What is left of a hairline is a hole that is nowhere more than a few steps wide.
        Nts.Polygon Closed(Nts.Polygon area) => Factory.CreatePolygon(area.Shell, Array.FindAll(area.Holes, hole => Area.OfRing(hole.CoordinateSequence) > 2 * step * hole.Length));
        return parts[0].IsEmpty ? null : Factory.BuildGeometry(PolygonExtracter.GetPolygons(parts[0]).Cast<Nts.Polygon>().Select(Closed));
    }
}
