using Geomark.Geodesy;

namespace Geomark.Crs.Projections;

/// <summary>A cone laid flat: parallels are circles about its apex, and meridians are rays from it.</summary>
/// <param name="Constant">The angle between two rays per unit of longitude (n). It and all radii are negative if the apex is in the south.</param>
/// <param name="OriginRadius">The radius of the parallel on which northings start.</param>
internal readonly record struct Cone(double Constant, double OriginRadius)
{
    public (double Easting, double Northing) ToGrid(double longitude, double radius)
    {
        var (sin, cos) = Math.SinCos(Constant * longitude);
        return (radius * sin, OriginRadius - radius * cos);
    }

    public (double Longitude, double Radius) FromGrid(double easting, double northing)
    {
        var sign = Math.CopySign(1, Constant);
        var (across, down) = (sign * easting, sign * (OriginRadius - northing));
        return (Angle.Of(across, down) / Constant, sign * Math.Sqrt(across * across + down * down));
    }
}
