namespace Geomark.Geodesy;

/// <summary>Latitude on the sphere onto which the ellipsoid maps with its areas kept. All angles are in radians.</summary>
/// <remarks>Guidance Note 7-2's closed formula for β loses centimetres near the poles; these series lose a micrometre.</remarks>
internal readonly struct AuthalicLatitude(Ellipsoid ellipsoid)
{
    private readonly SineSeries _fromGeodetic = new(
        ellipsoid.ThirdFlattening,
        [-4.0 / 3, -4.0 / 45, 88.0 / 315, 538.0 / 4725],
        [34.0 / 45, 8.0 / 105, -2482.0 / 14175],
        [-1532.0 / 2835, -898.0 / 14175],
        [6007.0 / 14175]);

    private readonly SineSeries _toGeodetic = new(
        ellipsoid.ThirdFlattening,
        [4.0 / 3, 4.0 / 45, -16.0 / 35, -2582.0 / 14175],
        [46.0 / 45, 152.0 / 945, -11966.0 / 14175],
        [3044.0 / 2835, 3802.0 / 14175],
        [6059.0 / 4725]);

    /// <summary>The radius of that sphere.</summary>
    public double Radius { get; } = ellipsoid.Eccentricity is > 0 and var e
        ? ellipsoid.SemiMajorAxis * Math.Sqrt((1 + (1 - e * e) * Math.Atanh(e) / e) / 2)
        : ellipsoid.SemiMajorAxis;

    public double FromGeodetic(double latitude) => latitude + _fromGeodetic.Sum(latitude);

    public double ToGeodetic(double authalic) => authalic + _toGeodetic.Sum(authalic);

    /// <summary>The geodetic latitude for the sine of an authalic one, which rounding may have carried just past a pole.</summary>
    public double GeodeticFromSine(double sine) => Math.Abs(sine) <= 1 + 1e-9 ? ToGeodetic(Math.Asin(Math.Clamp(sine, -1, 1))) : double.NaN;
}
