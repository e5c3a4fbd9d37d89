using Geomark.Geometries;

namespace Geomark.Kml;

/// <summary>A right-handed frame in geocentric space. Its turns are in degrees, anticlockwise as seen from the tip of the axis.</summary>
internal readonly record struct Frame(Vector3D Origin, Vector3D X, Vector3D Y, Vector3D Z)
{
    /// <summary>East, north and up at a position (KML 2.3, 10.9.2).</summary>
    public static Frame At(Position position, Terrain terrain)
    {
        var (sinLongitude, cosLongitude) = Math.SinCos(double.DegreesToRadians(position.X));
        var (sinLatitude, cosLatitude) = Math.SinCos(double.DegreesToRadians(position.Y));
        var east = new Vector3D(-sinLongitude, cosLongitude, 0);
        var up = new Vector3D(cosLatitude * cosLongitude, cosLatitude * sinLongitude, sinLatitude);
        return new(Geocentric.Of(position, terrain), east, up.Cross(east), up);
    }

    public Frame AboutX(double degrees) => this with { Y = Turn(Y, Z, degrees), Z = Turn(Z, Y, -degrees) };

    public Frame AboutY(double degrees) => this with { Z = Turn(Z, X, degrees), X = Turn(X, Z, -degrees) };

    public Frame AboutZ(double degrees) => this with { X = Turn(X, Y, degrees), Y = Turn(Y, X, -degrees) };

    public Vector3D ToWorld(double x, double y, double z) => Origin + (X * x) + (Y * y) + (Z * z);

    public Vector3D ToLocal(Vector3D point)
    {
        var offset = point - Origin;
        return new(offset.Dot(X), offset.Dot(Y), offset.Dot(Z));
    }

    private static Vector3D Turn(Vector3D axis, Vector3D towards, double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        return (axis * cos) + (towards * sin);
    }
}
