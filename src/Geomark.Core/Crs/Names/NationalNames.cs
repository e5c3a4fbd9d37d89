namespace Geomark.Crs.Names;

/// <summary>Fixed names from the national data products of Great Britain and Japan.</summary>
internal static class NationalNames
{
    /// <summary>Reads a name in upper case.</summary>
    public static CrsReference? Read(string name) => name switch
    {
        "OSGB:BNG" => CrsReference.Epsg(27700, AxisConvention.EastFirst),

        // "bl" is Breite and Länge: latitude first. JGD2024 renews only the heights of JGD2011 and shares its code.
        "FGUUID:JGD2000.BL" or "JGD2000 / (B, L)" => CrsReference.Epsg(4612, AxisConvention.Authority),
        "FGUUID:JGD2011.BL" or "JGD2011 / (B, L)" or "FGUUID:JGD2024.BL" or "JGD2024 / (B, L)" => CrsReference.Epsg(6668, AxisConvention.Authority),
        _ => null,
    };
}
