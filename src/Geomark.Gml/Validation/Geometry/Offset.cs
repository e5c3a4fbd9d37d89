using Geomark.Crs;
using Geomark.Geometries;

namespace Geomark.Gml.Validation;

/// <summary>A vector in metres. Geographic positions are laid flat around the origin, so a surface at one height is a plane.</summary>
internal readonly record struct Offset(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public static Offset operator +(Offset one, Offset other) => new(one.X + other.X, one.Y + other.Y, one.Z + other.Z);

    public static Offset operator -(Offset one, Offset other) => new(one.X - other.X, one.Y - other.Y, one.Z - other.Z);

    public static Offset Between(Position origin, Position position, CoordinateReferenceSystem? crs) => Between(origin, position, Workbench.ScaleAt(origin, crs));

    /// <summary>The positions of a ring of straight lines, seen from an origin.</summary>
    public static Offset[] Of(CurveGeometry ring, Position origin)
    {
        var positions = ((LineGeometry)ring).Positions;
        var (scale, offsets) = (Workbench.ScaleAt(origin, positions.Crs), new Offset[positions.Count]);
        for (var i = 0; i < offsets.Length; i++)
            offsets[i] = Between(origin, positions[i], scale);
        return offsets;
    }

    /// <summary>The normal of a closed ring, twice as long as its area (Newell's method).</summary>
    public static Offset NormalOf(Offset[] ring)
    {
        var normal = default(Offset);
        for (var i = 1; i < ring.Length; i++)
            normal += ring[i - 1].Cross(ring[i]);
        return normal;
    }

    public double Dot(Offset other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Offset Cross(Offset other) => new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));

    private static Offset Between(Position origin, Position position, (double X, double Y) scale) =>
        new((position.X - origin.X) * scale.X, (position.Y - origin.Y) * scale.Y, (position.Z - origin.Z) ?? 0);
}
