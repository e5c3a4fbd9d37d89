namespace Geomark.Crs;

/// <summary>What the first two ordinates of a position measure.</summary>
internal enum CrsKind
{
    Geographic,
    Projected,
    Geocentric,
}
