namespace Geomark.Crs.Operations;

/// <summary>How the embedded engine ties a CRS to WGS 84.</summary>
/// <param name="Datum">The EPSG code of the datum.</param>
/// <param name="Conversion">Between the CRS's coordinates and longitude and latitude on that datum.</param>
/// <param name="Shifts">The shifts from that datum to WGS 84, in PROJ's order; none for WGS 84 itself.</param>
internal sealed record Georeference(int Datum, CoordinateConversion Conversion, DatumShift[] Shifts)
{
    public const int Wgs84Datum = 6326;
}
