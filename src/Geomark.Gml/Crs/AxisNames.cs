namespace Geomark.Gml;

/// <summary>The names that the axes of each kind of CRS must have (GML 3.1, 12.4.1.3, Table 4).</summary>
internal static class AxisNames
{
    /// <summary>What is wrong with the names of a CRS's axes; null if nothing is.</summary>
    public static string? FaultIn(DefinedCrs crs)
    {
        string[] permitted = (crs.Kind, crs.SystemKind) switch
        {
            (DefinedCrsKind.Geocentric, "spherical") => ["Spherical Latitude", "Spherical Longitude", "Geocentric Radius"],
            (DefinedCrsKind.Geocentric, _) => ["Geocentric X", "Geocentric Y", "Geocentric Z"],
            (DefinedCrsKind.Geographic, _) => ["Geodetic latitude", "Geodetic longitude", .. crs.Axes.Count == 3 ? ["Ellipsoidal height"] : Array.Empty<string>()],
            (DefinedCrsKind.Vertical, _) => ["Gravity-related height", "Depth"],
            (DefinedCrsKind.Projected, _) => ["Easting", "Northing", "Westing", "Southing"],
            _ => [],
        };
        var free = permitted.ToList();
        foreach (var axis in permitted.Length == 0 ? [] : crs.Axes)
        {
            // OGC's own dictionaries go on after the name, as in "Easting in east direction with metre units".
            if (free.RemoveAll(name => OperationMethods.Letters(axis.Name).StartsWith(OperationMethods.Letters(name), StringComparison.Ordinal)) == 0)
                return $"The {crs.Kind.ToString().ToLowerInvariant()} CRS {Quote.Of(crs.Name)} cannot call an axis {Quote.Of(axis.Name)}. Give each a different one of these names: {string.Join(", ", permitted)} (GML 3.1, Table 4).";
        }
        return null;
    }
}
