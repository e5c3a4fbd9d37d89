using System.Globalization;
using System.Text.Json;
using Geomark.Crs;
using Geomark.Features;
using Geomark.GeoJson;
using Geomark.Geometries;
using Geomark.Tables;
using Geomark.WellKnown;
using static SQLitePCL.raw;

namespace Geomark.GeoPackage;

/// <summary>Makes features of the rows of one table in a GeoPackage.</summary>
/// <param name="database">The GeoPackage.</param>
/// <param name="table">The table's name.</param>
/// <param name="geometry">The column of geometries, if it has one.</param>
/// <param name="json">The columns that hold JSON.</param>
/// <param name="context">The job.</param>
internal sealed class PackageRows(Database database, string table, string? geometry, List<string> json, ReadContext context)
{
    private static readonly Rule Binary = new("geopackage/binary", Severity.Info, Effect.Assumed);

    private readonly SimpleFeatureBuilder _builder = new(context.Limits, context.Findings);

    public required CoordinateReferenceSystem? Crs { get; init; }

    public required bool NumbersFeatures { get; init; }

    /// <summary>The value of JSON text; the text itself if it is none.</summary>
    public static PropertyValue Json(string text, Location location, ReadContext context)
    {
        try
        {
            using var document = JsonDocument.Parse(System.Text.Encoding.UTF8.GetBytes(text), new JsonDocumentOptions { MaxDepth = (int)context.Limits.Depth });
            return JsonValues.Read(document.RootElement, location, context.Findings);
        }
        catch (JsonException)
        {
            return PropertyValue.Of(text);
        }
    }

    /// <summary>The features, each with its row's number as its line.</summary>
    public IEnumerable<Feature> Read(Location place)
    {
        var columns = database.List(row => (Name: row.Text(0), Type: row.Text(1).ToUpperInvariant(), IsKey: row.Integer(2) > 0), "SELECT name, type, pk FROM pragma_table_xinfo(?)", table);
        var key = columns.Count(column => column.IsKey) == 1 ? columns.FindIndex(column => column is { IsKey: true, Type: "INTEGER" }) : -1;
        var shape = columns.FindIndex(column => column.Name.Equals(geometry, StringComparison.OrdinalIgnoreCase));
        var types = columns.ConvertAll(column => json.Contains(column.Name, StringComparer.OrdinalIgnoreCase) ? "JSON" : column.Type);
        var hasIds = columns.Exists(column => column.Name == PlainRow.Id);
        using var row = database.Query($"SELECT {string.Join(", ", columns.Select(column => Sql.Name(column.Name)))} FROM {Sql.Name(table)}");
        for (var line = 1; row.Step(); line++)
        {
            var feature = new Feature { Layer = table, Properties = new(columns.Count), Location = place with { Line = line, Column = 1 }, WidestEdge = double.MaxValue };
            for (var i = 0; i < columns.Count; i++)
            {
                if (i == shape)
                    feature.Geometry = GeometryOf(row, i, feature.Location);
                else if (i != key)
                    feature.Properties[columns[i].Name] = Value(row, i, types[i], columns[i].Name, feature.Location);
                else if (NumbersFeatures && !hasIds)
                    feature.Id = Whole(row.Integer(i));
            }
            yield return PlainRow.Restore(feature);
        }
    }

    private static PropertyValue Whole(long number) => PropertyValue.OfDigits(number.ToString(CultureInfo.InvariantCulture));

    private Geometry? GeometryOf(Statement row, int column, Location location)
    {
        if (row.TypeOf(column) == SQLITE_NULL)
            return null;
        (_builder.Crs, _builder.Location) = (Crs, location);
        try
        {
            var read = GeometryBlob.Read(row.Blob(column), _builder);
            return context.Options.AxisOrder == AxisOrder.NorthEast ? read?.Map(new AxisSwap()) : read;
        }
        catch (InvalidDataException fault)
        {
            context.Findings.Add(TableRules.Geometry.At(location, $"The row's geometry cannot be read, and is left out: {fault.Message}. Repair it in the program that wrote it."));
            return null;
        }
    }

    private PropertyValue Value(Statement row, int column, string type, string name, Location location)
    {
        switch (row.TypeOf(column))
        {
            case SQLITE_NULL:
                return default;
            case SQLITE_INTEGER:
                return type == "BOOLEAN" && row.Integer(column) is 0 or 1 ? PropertyValue.Of(row.Integer(column) == 1) : Whole(row.Integer(column));
            case SQLITE_FLOAT:
                var number = row.Real(column);
                // A FLOAT has single precision, whose shortest digits are the ones that were typed.
                var digits = type == "FLOAT" && (float)number == number ? ((float)number).ToString(CultureInfo.InvariantCulture) : number.ToString(CultureInfo.InvariantCulture);
                return PropertyValue.TryParse(digits, PropertyKind.Real, out var real) ? real : PropertyValue.Of(digits);
            case SQLITE_BLOB:
                context.Findings.Add(Binary.At(location, $"{Quote.Of(name)} holds bytes, which became text in base 64."));
                return PropertyValue.Of(Convert.ToBase64String(row.Blob(column)));
            default:
                var text = row.Text(column);
                return type == "JSON" ? Json(text, location, context)
                    : PropertyValue.Of(type == "DATETIME" && text.Length >= 23 && text.AsSpan(19, 4) is ".000" && text.AsSpan(23) is not [>= '0' and <= '9', ..] ? text.Remove(19, 4) : text);
        }
    }
}
