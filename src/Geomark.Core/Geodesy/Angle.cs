namespace Geomark.Geodesy;

/// <summary>Arithmetic on angles.</summary>
internal static class Angle
{
    public const double RadiansPerDegree = Math.PI / 180;
    public const double DegreesPerRadian = 180 / Math.PI;

    /// <summary>Along the equator of WGS 84.</summary>
    public const double MetresPerDegree = 6378137 * Math.PI / 180;

    /// <summary>No degree on the earth is longer. One of latitude at a pole comes closest.</summary>
    public const double MostMetresPerDegree = 111_700;

    /// <summary>The same direction within ±180°. Rounding noise does not carry a value across the antimeridian.</summary>
    public static double Wrap(double degrees) => Math.Abs(degrees) switch
    {
        <= 180 => degrees,
        <= 180 + 1e-10 => Math.CopySign(180, degrees),
        _ => Math.IEEERemainder(degrees, 360),
    };

    /// <summary><see cref="Math.Atan2"/>, by way of the much cheaper <see cref="Math.Atan"/> in the right half-plane.</summary>
    public static double Of(double sine, double cosine) => cosine > 0 ? Math.Atan(sine / cosine) : Math.Atan2(sine, cosine);

    /// <summary>A sine and cosine from two numbers in their proportion.</summary>
    public static (double Sin, double Cos) Normalize(double sine, double cosine)
    {
        var scale = 1 / Math.Sqrt(sine * sine + cosine * cosine);
        return (sine * scale, cosine * scale);
    }
}
