using Geomark.Crs;
using Geomark.Geodesy;

namespace Geomark.CrsText;

/// <summary>Reads what well-known text says about a CRS: in its first version, in Esri's dialect, or in the second (OGC 18-010).</summary>
internal static class CrsWktReader
{
    private static readonly string[] Geodetic = ["GEOGCS", "GEOCCS", "GEOGCRS", "GEODCRS", "BASEGEOGCRS", "BASEGEODCRS"];

    /// <summary>The node of the whole CRS, and those of its parts.</summary>
    public static (WktNode? Whole, WktNode? Horizontal, WktNode? Vertical) Parts(WktNode root)
    {
        root = root["BOUNDCRS"]?["SOURCECRS"] ?? root;
        var compound = root["COMPD_CS", "COMPOUNDCRS"];
        var (horizontal, vertical) = ((compound ?? root)[["PROJCS", "PROJCRS", .. Geodetic]], (compound ?? root)["VERT_CS", "VERTCS", "VERTCRS"]);
        return (compound ?? (vertical is null ? horizontal : null), horizontal, vertical);
    }

    /// <summary>Null if it lacks an ellipsoid, or has a size that cannot be one.</summary>
    public static CrsDescription? Describe(WktNode crs)
    {
        var name = new Named(crs.Name, crs.Name, crs.EpsgCode);
        var unit = (crs["UNIT", "ANGLEUNIT", "LENGTHUNIT"] ?? crs["AXIS"]?["UNIT", "ANGLEUNIT", "LENGTHUNIT"])?.Number(1);
        if (unit <= 0)
            return null;
        if (Geodetic.Contains(crs.Keyword))
        {
            var isGeocentric = crs.Keyword == "GEOCCS" || crs["CS"]?.Name.Equals("Cartesian", StringComparison.OrdinalIgnoreCase) == true;
            // Programs write a degree or a grad with as few as seven digits.
            var degrees = double.RadiansToDegrees(unit ?? Angle.RadiansPerDegree);
            degrees = Math.Round(degrees, 5) is (1 or 0.9) and var usual ? usual : degrees;
            return Datum(crs) is not { } datum ? null : isGeocentric ? new(name, CrsKind.Geocentric, datum, "xyz", unit ?? 1) : new(name, CrsKind.Geographic, datum, "ne", degrees);
        }
        if (crs[Geodetic] is not { } node || Describe(node) is not { Kind: CrsKind.Geographic } basis)
            return null;
        var axes = string.Concat(crs.All("AXIS").Take(2).Select(axis => axis.Values is [_, [var letter, ..], ..] ? char.ToLowerInvariant(letter) : '?'));
        var read = WktMethods.Read(crs, basis.Datum.Ellipsoid, basis.Unit, unit ?? 1, axes is "en" or "ne" or "ws" or "sw" or "wn" or "nw" ? axes : null);
        return new(name, CrsKind.Projected, basis.Datum, read?.Axes ?? "en", unit ?? 1) { Base = basis, Projection = read?.Projection };
    }

    private static DatumDescription? Datum(WktNode crs)
    {
        if (crs["DATUM", "ENSEMBLE"] is not { } datum || datum["SPHEROID", "ELLIPSOID"] is not { } ellipsoid || ellipsoid.Number(1) is not (> 0 and var size) || ellipsoid.Number(2) is not ((0 or > 1) and var inverse))
            return null;
        var meridian = crs["PRIMEM"];
        var degreesPerUnit = meridian?["ANGLEUNIT"]?.Number(1) is { } radians ? double.RadiansToDegrees(radians) : 1;
        return new(
            new(datum.Name, datum.Name, datum.EpsgCode ?? EpsgDescriptions.DatumCalled(datum.Name)),
            new(ellipsoid.Name, ellipsoid.Name),
            Ellipsoid.FromInverseFlattening(size * (ellipsoid["LENGTHUNIT"]?.Number(1) is > 0 and var metres ? metres : 1), inverse),
            meridian?.Name ?? "Greenwich",
            (meridian?.Number(1) ?? 0) * degreesPerUnit)
        {
            ToWgs84 = datum["TOWGS84"] is { Values.Count: 3 or 7 } shift ? [.. shift.Values.Select((_, i) => shift.Number(i) ?? 0)] : null,
        };
    }
}
