namespace Geomark.Geometries;

/// <summary>A box with sides along the axes.</summary>
/// <param name="MinX">The least longitude or easting.</param>
/// <param name="MinY">The least latitude or northing.</param>
/// <param name="MaxX">The greatest longitude or easting.</param>
/// <param name="MaxY">The greatest latitude or northing.</param>
public readonly record struct Bounds(double MinX, double MinY, double MaxX, double MaxY)
{
    /// <summary>The box around a geometry's control points; null if it has none.</summary>
    internal static Bounds? Around(Geometry geometry)
    {
        var (minX, minY, maxX, maxY) = (double.MaxValue, double.MaxValue, double.MinValue, double.MinValue);
        foreach (var positions in geometry.PositionLists)
        {
            var ordinates = positions.Ordinates;
            for (var i = 0; i < ordinates.Length; i += positions.Dimension)
            {
                (minX, maxX) = (Math.Min(minX, ordinates[i]), Math.Max(maxX, ordinates[i]));
                (minY, maxY) = (Math.Min(minY, ordinates[i + 1]), Math.Max(maxY, ordinates[i + 1]));
            }
        }
        return minX <= maxX ? new Bounds(minX, minY, maxX, maxY) : null;
    }

    /// <summary>The box around two boxes, either of which may be missing.</summary>
    internal static Bounds? Union(Bounds? one, Bounds? other) => one is { } a && other is { } b ? a.With(b) : one ?? other;

    /// <summary>The box around it and another.</summary>
    internal Bounds With(in Bounds other) => new(Math.Min(MinX, other.MinX), Math.Min(MinY, other.MinY), Math.Max(MaxX, other.MaxX), Math.Max(MaxY, other.MaxY));
}
