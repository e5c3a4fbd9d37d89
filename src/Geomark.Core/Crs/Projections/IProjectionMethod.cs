namespace Geomark.Crs.Projections;

/// <summary>
/// The formulas of one map projection, after EPSG Guidance Note 7-2. Angles are in radians, with longitude counted from
/// that of the origin; lengths are in metres, before the false easting and northing. NaN marks a position off the map.
/// </summary>
internal interface IProjectionMethod
{
    (double Easting, double Northing) Forward(double longitude, double latitude);

    (double Longitude, double Latitude) Inverse(double easting, double northing);
}
