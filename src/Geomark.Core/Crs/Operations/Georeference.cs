using Geomark.Geodesy;

namespace Geomark.Crs.Operations;

/// <summary>How the embedded engine ties a CRS to WGS 84.</summary>
/// <param name="Datum">The EPSG code of the datum; for one without, a negative number that stands for its definition.</param>
/// <param name="Conversion">Between the CRS's coordinates and longitude and latitude on that datum.</param>
/// <param name="Shifts">The shifts from that datum to WGS 84, in PROJ's order; none for WGS 84 itself.</param>
internal sealed record Georeference(int Datum, CoordinateConversion Conversion, DatumShift[] Shifts)
{
    public const int Wgs84Datum = 6326;

    /// <summary>For a datum that only a file defines. Without the parameters of a position vector transformation, it is taken over unshifted.</summary>
    public static Georeference OnOwnDatum(string name, Ellipsoid ellipsoid, CoordinateConversion conversion, double[]? toWgs84 = null)
    {
        var identity = (toWgs84 ?? []).Aggregate(HashCode.Combine(name, ellipsoid.SemiMajorAxis, ellipsoid.Flattening), HashCode.Combine);
        var (title, helmert) = toWgs84 is null ? ("Ballpark", null) : ($"TOWGS84 of {name}", Helmert.FromPositionVector(toWgs84));
        return new(int.MinValue | identity, conversion, [new(title, null, GeographicBounds.World, false, ellipsoid, helmert)]);
    }
}
