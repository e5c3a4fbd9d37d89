namespace Geomark.Geometries;

/// <summary>A step from one position to another, with its parts in the order of a <see cref="Position"/>.</summary>
/// <param name="X">Towards greater longitude or easting.</param>
/// <param name="Y">Towards greater latitude or northing.</param>
/// <param name="Z">Upwards.</param>
public readonly record struct Vector3D(double X, double Y, double Z = 0)
{
    internal double Length => Math.Sqrt(Dot(this));

    /// <summary>The same direction with a length of one; zero stays zero.</summary>
    internal Vector3D Unit => Length is > 0 and var length ? this * (1 / length) : default;

    /// <summary>One step after another.</summary>
    public static Vector3D operator +(Vector3D a, Vector3D b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    /// <summary>One step, then another backwards.</summary>
    public static Vector3D operator -(Vector3D a, Vector3D b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    /// <summary>A step made longer or shorter.</summary>
    public static Vector3D operator *(Vector3D a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    /// <summary>The ordinates in brackets.</summary>
    public override string ToString() => new Position(X, Y, Z).ToString();

    internal static Vector3D Between(Position from, Position to) => new(to.X - from.X, to.Y - from.Y, (to.Z - from.Z) ?? 0);

    internal double Dot(Vector3D other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    internal Vector3D Cross(Vector3D other) => new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));
}
