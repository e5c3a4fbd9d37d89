using Geomark.Geometries;
using NtsEnvelope = NetTopologySuite.Geometries.Envelope;

namespace Geomark.Gml;

/// <summary>The corners of one triangle, in either direction, with the arithmetic on it as seen from above.</summary>
internal readonly record struct Facet(Vector3D A, Vector3D B, Vector3D C)
{
    public Vector3D Centre => (A + B + C) * (1.0 / 3);

    /// <summary>Twice its area: positive if it runs anticlockwise.</summary>
    public double SignedArea => (B - A).Cross(C - A).Z;

    public NtsEnvelope Box => new(Math.Min(A.X, Math.Min(B.X, C.X)), Math.Max(A.X, Math.Max(B.X, C.X)), Math.Min(A.Y, Math.Min(B.Y, C.Y)), Math.Max(A.Y, Math.Max(B.Y, C.Y)));

    /// <summary>1 if it runs anticlockwise, -1 if clockwise, and 0 if it has no area that a number can hold.</summary>
    private int Sense => SignedArea switch { > 0 => 1, < 0 => -1, _ => 0 };

    public static Vector3D Corner(Position position) => new(position.X, position.Y, position.Z ?? 0);

    /// <summary>The triangle that a polygon is; null if it is any other shape.</summary>
    public static Facet? Of(Geometry patch) => patch is PolygonGeometry { Rings: [LineGeometry { Interpolation: Interpolation.Linear, Positions: { Count: 4 } ring }] }
        ? new(Corner(ring[0]), Corner(ring[1]), Corner(ring[2]))
        : null;

    /// <summary>How far a point lies to the left of the line through two others.</summary>
    public static double Beside(Vector3D from, Vector3D to, Vector3D point) => (to - from).Cross(point - from).Z / double.Hypot(to.X - from.X, to.Y - from.Y);

    /// <summary>The share of the way between two points at which a third lies, or the foot of its perpendicular.</summary>
    public static double Share(Vector3D from, Vector3D to, Vector3D point)
    {
        var way = (to - from) with { Z = 0 };
        return way.Dot(point - from) / way.Dot(way);
    }

    /// <summary>Whether a point lies inside it, or within a margin of its sides.</summary>
    public bool Covers(Vector3D point, double margin)
    {
        var sense = Sense;
        return sense != 0 && sense * Beside(A, B, point) >= -margin && sense * Beside(B, C, point) >= -margin && sense * Beside(C, A, point) >= -margin;
    }

    /// <summary>The height of its plane.</summary>
    public double HeightAt(Vector3D point)
    {
        var (towardsB, towardsC) = ((point - A).Cross(C - A).Z / SignedArea, (B - A).Cross(point - A).Z / SignedArea);
        // In a sliver, rounding could put a point on its rim far outside its heights.
        var height = A.Z + (towardsB * (B.Z - A.Z)) + (towardsC * (C.Z - A.Z));
        return double.IsFinite(height) ? Math.Clamp(height, Math.Min(A.Z, Math.Min(B.Z, C.Z)), Math.Max(A.Z, Math.Max(B.Z, C.Z))) : A.Z;
    }

    /// <summary>The length of the part of a straight line that lies inside it, once its sides are moved out by a margin.</summary>
    public double LengthInside(Vector3D from, Vector3D to, double margin)
    {
        var (sense, enters, leaves) = (Sense, 0.0, 1.0);
        foreach (var (start, end) in (ReadOnlySpan<(Vector3D, Vector3D)>)[(A, B), (B, C), (C, A)])
        {
            var (first, last) = ((sense * Beside(start, end, from)) + margin, (sense * Beside(start, end, to)) + margin);
            if (sense == 0 || (first < 0 && last < 0))
                return 0;
            if (first < 0)
                enters = Math.Max(enters, first / (first - last));
            else if (last < 0)
                leaves = Math.Min(leaves, first / (first - last));
        }
        return Math.Max(0, leaves - enters) * double.Hypot(to.X - from.X, to.Y - from.Y);
    }

    /// <summary>The horizontal metres of its longest side.</summary>
    public double LongestSide(Metric metric)
    {
        var scale = metric.ScaleAt(new Position(Centre.X, Centre.Y)) with { Z = 0 };
        return Math.Max(Metric.Scaled(B - A, scale).Length, Math.Max(Metric.Scaled(C - B, scale).Length, Metric.Scaled(A - C, scale).Length));
    }
}
