namespace Geomark.Geodesy;

/// <summary>Latitude on the sphere onto which the ellipsoid maps with its angles kept. All angles are in radians.</summary>
internal readonly struct ConformalLatitude(Ellipsoid ellipsoid)
{
    private readonly double _eccentricity = ellipsoid.Eccentricity;

    // The terms left out amount to about a micrometre.
    private readonly SineSeries _toGeodetic = new(
        ellipsoid.ThirdFlattening,
        [2, -2.0 / 3, -2, 116.0 / 45],
        [7.0 / 3, -8.0 / 5, -227.0 / 45],
        [56.0 / 15, -136.0 / 35],
        [4279.0 / 630]);

    /// <summary>The isometric latitude ψ: Mercator's northing for a unit radius. Guidance Note 7-2's t is exp(-ψ).</summary>
    public double Isometric(double latitude) =>
        Math.Asinh(Math.Tan(latitude)) - _eccentricity * Math.Atanh(_eccentricity * Math.Sin(latitude));

    public double GeodeticFromIsometric(double isometric) => Geodetic(Math.Tanh(isometric), 1 / Math.Cosh(isometric));

    /// <summary>The geodetic latitude for the conformal latitude with this sine and cosine.</summary>
    public double Geodetic(double sin, double cos) => Angle.Of(sin, cos) + _toGeodetic.Sum(sin, cos);
}
