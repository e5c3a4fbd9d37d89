using Geomark.Geodesy;

namespace Geomark.Crs.Operations;

/// <summary>A transformation of longitude and latitude from one datum to WGS 84.</summary>
/// <param name="Name">EPSG's name for it.</param>
/// <param name="Accuracy">In metres, as EPSG states it; null if it states none, and for the "ballpark" that stands in where no shift is known.</param>
/// <param name="Area">Where it applies.</param>
/// <param name="IsOffshore">Whether it is meant for the sea, although its box may take in land.</param>
/// <param name="Ellipsoid">That of the datum.</param>
/// <param name="Helmert">Null when longitude and latitude are taken over as they are.</param>
internal sealed record DatumShift(string Name, double? Accuracy, GeographicBounds Area, bool IsOffshore, Ellipsoid Ellipsoid, Helmert? Helmert)
{
    private readonly Helmert? _reverse = Helmert?.Reverse();

    public void ToWgs84(Span<double> ordinates, int dimension, bool shiftHeights) =>
        Apply(Ellipsoid, Helmert, Ellipsoid.Wgs84, ordinates, dimension, shiftHeights);

    public void FromWgs84(Span<double> ordinates, int dimension, bool shiftHeights) =>
        Apply(Ellipsoid.Wgs84, _reverse, Ellipsoid, ordinates, dimension, shiftHeights);

    private static void Apply(Ellipsoid from, Helmert? helmert, Ellipsoid to, Span<double> ordinates, int dimension, bool shiftHeights)
    {
        if (helmert is null)
            return;
        for (var i = 0; i < ordinates.Length; i += dimension)
        {
            var height = dimension > 2 && double.IsFinite(ordinates[i + 2]) ? ordinates[i + 2] : 0;
            var (x, y, z) = from.ToGeocentric(ordinates[i], ordinates[i + 1], height);
            (x, y, z) = helmert.Apply(x, y, z);
            (ordinates[i], ordinates[i + 1], var shiftedHeight) = to.ToGeographic(x, y, z);
            if (shiftHeights && dimension > 2)
                ordinates[i + 2] += shiftedHeight - height;
        }
    }
}
