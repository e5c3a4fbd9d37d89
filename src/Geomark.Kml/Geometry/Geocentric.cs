using Geomark.Geodesy;
using Geomark.Geometries;

namespace Geomark.Kml;

/// <summary>Points and directions in the geocentric CRS of WGS 84 (EPSG:4978), in which KML's lines are straight.</summary>
internal static class Geocentric
{
    // The closed formula is exact enough up to this height; beyond it, each round gains two digits.
    private const double NearSurface = 10_000;
    private const int Refinements = 6;

    /// <summary>The point at a position whose height is above the geoid (KML 2.3, 6.2).</summary>
    public static Vector3D Of(Position position, Terrain terrain)
    {
        var height = (position.Z ?? 0) + terrain.Geoid(Angle.Wrap(position.X), position.Y);
        var (x, y, z) = Ellipsoid.Wgs84.ToGeocentric(position.X, position.Y, height);
        return new(x, y, z);
    }

    public static Vector3D Towards(this Vector3D from, Vector3D to, double share) => from + ((to - from) * share);

    /// <summary>For unit vectors: the way along the great circle to another, as a tangent whose length is the angle.</summary>
    public static Vector3D ArcTo(this Vector3D from, Vector3D to)
    {
        var sideways = to - (from * from.Dot(to));
        if (sideways.Length > 1e-12)
            return sideways.Unit * Math.Atan2(sideways.Length, from.Dot(to));
        // Every great circle joins opposite points; the one over the north pole is taken.
        var pole = Math.Abs(from.Z) < 1 - 1e-9 ? new Vector3D(0, 0, 1) : new(1, 0, 0);
        return from.Dot(to) > 0 ? default : (pole - (from * from.Dot(pole))).Unit * Math.PI;
    }

    /// <summary>For a unit vector: where an arc from <see cref="ArcTo"/> ends.</summary>
    public static Vector3D Along(this Vector3D from, Vector3D arc) => arc.Length is > 0 and var angle ? (from * Math.Cos(angle)) + (arc * (Math.Sin(angle) / angle)) : from;

    public static Position ToPosition(this Vector3D point, Terrain terrain)
    {
        var (earth, (x, y, z)) = (Ellipsoid.Wgs84, point);
        var (longitude, latitude, height) = earth.ToGeographic(x, y, z);
        if (!(Math.Abs(height) < NearSurface))
        {
            var fromAxis = double.Hypot(x, y);
            var radians = Math.Atan2(z, fromAxis * (1 - earth.EccentricitySquared));
            for (var round = 0; round < Refinements; round++)
                radians = Math.Atan2(z + (earth.EccentricitySquared * earth.PrimeVerticalRadius(Math.Sin(radians)) * Math.Sin(radians)), fromAxis);
            var (sin, cos) = Math.SinCos(radians);
            (longitude, latitude) = (double.RadiansToDegrees(Math.Atan2(y, x)), double.RadiansToDegrees(radians));
            height = (fromAxis * cos) + (z * sin) - (earth.SemiMajorAxis * earth.SemiMajorAxis / earth.PrimeVerticalRadius(sin));
        }
        return new(longitude, latitude, height - terrain.Geoid(longitude, latitude));
    }
}
