namespace Geomark.Crs.Proj;

/// <summary>The values of PJ_TYPE that geomark tells apart.</summary>
internal enum ProjType
{
    Unknown = 0,
    Crs = 8,
    GeocentricCrs = 10,
    Geographic2DCrs = 12,
    Geographic3DCrs = 13,
    VerticalCrs = 14,
    ProjectedCrs = 15,
    CompoundCrs = 16,
    Conversion = 21,
    ConcatenatedOperation = 23,
}
