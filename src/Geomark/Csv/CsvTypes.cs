using Geomark.Features;
using Geomark.Tables;

namespace Geomark.Csv;

/// <summary>The <c>.csvt</c> file, in which GDAL and QGIS keep the type of each column. It is the only schema that a CSV file has.</summary>
internal static class CsvTypes
{
    public const string Extension = ".csvt";

    public static string Word(ColumnType type) => type switch
    {
        ColumnType.Boolean => "Integer(Boolean)",
        ColumnType.Integer or ColumnType.LargeInteger => "Integer64",
        ColumnType.Real => "Real",
        ColumnType.Date => "Date",
        ColumnType.DateTime => "DateTime",
        _ => "String",
    };

    public static (PropertyKind Kind, ColumnRole Role) Read(string word) => word.ToUpperInvariant() switch
    {
        "WKT" => (PropertyKind.Text, ColumnRole.Wkt),
        "COORDX" or "POINT(X)" => (PropertyKind.Real, ColumnRole.X),
        "COORDY" or "POINT(Y)" => (PropertyKind.Real, ColumnRole.Y),
        "COORDZ" or "POINT(Z)" => (PropertyKind.Real, ColumnRole.Height),
        "INTEGER(BOOLEAN)" => (PropertyKind.Boolean, ColumnRole.None),
        var other => (other.Split('(')[0].Trim() switch { "INTEGER" or "INTEGER64" => PropertyKind.Integer, "REAL" => PropertyKind.Real, _ => PropertyKind.Text }, ColumnRole.None),
    };
}
