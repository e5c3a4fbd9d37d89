namespace Geomark.Crs;

/// <summary>What the spelling of a CRS's name says about the order of the ordinates.</summary>
internal enum AxisConvention
{
    /// <summary>The order that the CRS's authority defines: URNs and <c>/def/crs/</c> addresses.</summary>
    Authority,

    /// <summary>Longitude or easting first, whatever the authority says.</summary>
    EastFirst,

    /// <summary>Either order is found in the wild: <c>EPSG:4326</c> and bare numbers.</summary>
    Ambiguous,
}
