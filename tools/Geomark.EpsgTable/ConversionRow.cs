using System.Globalization;
using Geomark.Crs.Proj;
using Geomark.Geodesy;
using static Geomark.Crs.Proj.ProjApi;
using static Geomark.EpsgTableTool.DatabaseApi;

namespace Geomark.EpsgTableTool;

/// <summary>A map projection's row of conversions.txt.</summary>
internal static class ConversionRow
{
    public const string Fields = "code|method|latitude|longitude|false easting|false northing|scale (1)|first parallel|second parallel|azimuth|grid angle|height";

    private const int ScaleColumn = 4;

    // For each column, the EPSG parameters that can fill it, in order of preference. Lambert's variant 1SP-B has both a
    // false origin (8821) and a natural one (8801), which is then its one standard parallel.
    private static readonly int[][] Columns =
    [
        [8821, 8801, 8811], [8802, 8822, 8812, 8833], [8806, 8826, 8816], [8807, 8827, 8817], [8805, 8815, 8819, 1038],
        [8823, 8832, 8818, 8801], [8824], [8813, 1036], [8814], [1039],
    ];

    public static string Of(ProjObject conversion)
    {
        var context = conversion.Context.Pointer;
        Dictionary<int, double> values = [];
        for (var i = 0; i < proj_coordoperation_get_param_count(context, conversion.Pointer); i++)
        {
            _ = proj_coordoperation_get_param(context, conversion.Pointer, i, 0, 0, out var code, out var value, 0, out var unit, 0, 0, 0, out var category);
            values[int.Parse(StringAt(code), CultureInfo.InvariantCulture)] =
                value * (StringAt(category) == "angular" ? Math.Round(unit * Angle.DegreesPerRadian, 13) : unit);
        }

        _ = proj_coordoperation_get_method_info(context, conversion.Pointer, out _, 0, out var method);
        return Field.Join([StringAt(method), .. Columns.Select(Take)]);

        string Take(int[] parameters, int column) =>
            values.Remove(Array.Find(parameters, values.ContainsKey), out var value) ? Field.Number(value, column == ScaleColumn ? 1 : 0) : "";
    }
}
