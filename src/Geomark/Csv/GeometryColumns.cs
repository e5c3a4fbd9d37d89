using System.Text.RegularExpressions;
using Geomark.WellKnown;

namespace Geomark.Csv;

/// <summary>What a column's name says that it holds.</summary>
internal enum ColumnRole
{
    None,
    Wkt,
    Longitude,
    Latitude,
    X,
    Y,
    Height,
    LatitudeLongitude,
    LongitudeLatitude,
}

/// <summary>The columns that give each row its geometry.</summary>
/// <param name="Role">That of the first column.</param>
/// <param name="Indexes">One column that has it all, or else east, north and perhaps height.</param>
internal sealed partial record GeometryColumns(ColumnRole Role, int[] Indexes)
{
    public bool AreDegrees => Role is ColumnRole.Longitude or ColumnRole.LatitudeLongitude or ColumnRole.LongitudeLatitude;

    public static bool AreNamedIn(List<string> header) => header.ConvertAll(RoleOf) is var roles
        && (roles.Exists(role => role is ColumnRole.Wkt or ColumnRole.LatitudeLongitude or ColumnRole.LongitudeLatitude)
            || (roles.Contains(ColumnRole.Longitude) && roles.Contains(ColumnRole.Latitude)) || (roles.Contains(ColumnRole.X) && roles.Contains(ColumnRole.Y)));

    /// <summary>The columns that the user chose, else those that the <c>.csvt</c> file marks, else those with the usual names; null if there are none.</summary>
    /// <exception cref="GeomarkException">There is more than one choice, or a chosen column is missing.</exception>
    public static GeometryColumns? Find(CsvLayout layout, string? chosen, IReadOnlyList<ColumnRole> declared, Location location)
    {
        var header = layout.Header.Cells;
        if (chosen is not null)
            return Chosen(header, chosen, location);
        List<ColumnRole> roles = declared.Any(role => role != ColumnRole.None) ? [.. declared] : [.. header.Select((name, i) => RoleOf(name, layout.Sample.Select(row => row[i])))];
        int[] All(ColumnRole role) => [.. Enumerable.Range(0, roles.Count).Where(i => roles[i] == role)];
        int Only(ColumnRole role) => All(role) is [var only] ? only : throw CsvRules.Ambiguous.Refuse(location,
            $"The columns {string.Join(" and ", All(role).Select(i => Quote.Of(header[i])))} could each give the position. Choose with --geometry COLUMN or --geometry LONGITUDE,LATITUDE.");

        if (roles.Contains(ColumnRole.Wkt))
            return new(ColumnRole.Wkt, [Only(ColumnRole.Wkt)]);
        foreach (var (east, north) in new[] { (ColumnRole.Longitude, ColumnRole.Latitude), (ColumnRole.X, ColumnRole.Y) })
        {
            if (roles.Contains(east) && roles.Contains(north))
                return new(RoleOf(header[Only(east)]) == ColumnRole.Longitude ? ColumnRole.Longitude : east, [Only(east), Only(north), .. All(ColumnRole.Height) is [var height] ? [height] : Array.Empty<int>()]);
        }
        return roles.Find(role => role is ColumnRole.LatitudeLongitude or ColumnRole.LongitudeLatitude) is not ColumnRole.None and var both ? new(both, [Only(both)]) : null;
    }

    private static GeometryColumns Chosen(List<string> header, string chosen, Location location)
    {
        int IndexOf(string name) => header.IndexOf(name) is >= 0 and var exact ? exact : header.FindIndex(cell => cell.Equals(name, StringComparison.OrdinalIgnoreCase));
        var indexes = IndexOf(chosen) is >= 0 and var whole ? [whole] : Array.ConvertAll(chosen.Split(',', StringSplitOptions.TrimEntries), IndexOf);
        if (indexes.Length > 3 || indexes.Contains(-1))
        {
            throw CsvRules.Shape.Refuse(location, $"--geometry {Quote.Of(chosen)} does not name a column of well-known text, or the columns of longitude, latitude and perhaps height. "
                + $"The columns are {string.Join(", ", header.Take(20).Select(name => Quote.Of(name)))}.");
        }
        return new((indexes.Length, RoleOf(header[indexes[0]])) switch
        {
            (1, ColumnRole.LatitudeLongitude or ColumnRole.LongitudeLatitude) and (_, var both) => both,
            (1, _) => ColumnRole.Wkt,
            (_, ColumnRole.Longitude) => ColumnRole.Longitude,
            _ => ColumnRole.X,
        }, indexes);
    }

    // A column called "shape" may hold anything.
    private static ColumnRole RoleOf(string name, IEnumerable<string> values) => (RoleOf(name), values.Where(value => value.Length > 0).ToList()) switch
    {
        (ColumnRole.Wkt, [_, ..] filled) when !filled.Exists(WktReader.LooksLikeWkt) && !name.Equals("wkt", StringComparison.OrdinalIgnoreCase) => ColumnRole.None,
        var (role, _) => role,
    };

    private static ColumnRole RoleOf(string name) => Decoration().Replace(name.ToLowerInvariant(), "") switch
    {
        "wkt" or "ewkt" or "geometry" or "geom" or "thegeom" or "shape" or "wktgeom" or "geomwkt" or "geometrywkt" or "wktgeometry" or "geometrie" => ColumnRole.Wkt,
        "longitude" or "lon" or "long" or "lng" or "längengrad" or "laengengrad" or "geographischelänge" or "longitud" or "longitudine" or "lengtegraad" or "経度" or "经度" or "долгота" => ColumnRole.Longitude,
        "latitude" or "lat" or "breitengrad" or "geographischebreite" or "latitud" or "latitudine" or "breedtegraad" or "緯度" or "纬度" or "широта" => ColumnRole.Latitude,
        "x" or "easting" or "eastings" or "east" or "rechtswert" or "ostwert" => ColumnRole.X,
        "y" or "northing" or "northings" or "north" or "hochwert" or "nordwert" => ColumnRole.Y,
        // "Height" and "elevation" describe the thing as often as its position, and any of these could be in feet.
        "z" or "altitude" or "alt" when !name.Contains('f', StringComparison.OrdinalIgnoreCase) => ColumnRole.Height,
        "latlon" or "latlong" or "latlng" or "latitudelongitude" => ColumnRole.LatitudeLongitude,
        "lonlat" or "longlat" or "lnglat" or "longitudelatitude" => ColumnRole.LongitudeLatitude,
        _ => ColumnRole.None,
    };

    /// <summary>Units in brackets, punctuation, and the words that stand around a name, as in <c>decimalLatitude</c>, <c>POINT_X</c> and <c>lat_deg</c>.</summary>
    [GeneratedRegex(@"[(\[].*|^\W*(decimal|gps|point|coord(inate)?|geo(?=[\W_]|l))|(deg(rees)?|dd|dms|wgs.?84|coord(inate)?)\W*$|[\W_]", RegexOptions.ExplicitCapture)]
    private static partial Regex Decoration();
}
