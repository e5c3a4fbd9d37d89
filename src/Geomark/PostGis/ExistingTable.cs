using System.Globalization;
using Geomark.Tables;
using Geomark.WellKnown;
using static Geomark.Tables.Sql;

namespace Geomark.PostGis;

/// <summary>A table that rows are added to. It gains the columns that it lacks, and wider types where its own would refuse or change a value.</summary>
internal sealed class ExistingTable
{
    private static readonly Rule Mismatch = new("postgis/append", Severity.Error);

    private readonly PostGisSession _session;
    private readonly TableLoad _load;
    private readonly FindingLog _findings;
    private readonly Dictionary<string, string> _existing;
    private readonly List<(string Column, string Value)> _values = [];

    public ExistingTable(PostGisSession session, TableLoad load, FindingLog findings)
    {
        (_session, _load, _findings) = (session, load, findings);
        _existing = session.Rows("SELECT attname::text, format_type(atttypid, atttypmod) FROM pg_attribute WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped", load.Target)
            .ToDictionary(row => row[0], row => row[1]);
        Types = [.. load.Table.Columns.Select(Fit)];
        if (load.Table.IsPlaced)
            FitGeometry();
    }

    /// <summary>The types in which the new rows' cells are to be copied.</summary>
    public ColumnType[] Types { get; }

    public void InsertFrom(string staging) => _session.Execute(
        $"INSERT INTO {_load.Target} {(_values.Count == 0 ? "" : $"({string.Join(", ", _values.Select(each => Name(each.Column)))})")} SELECT {string.Join(", ", _values.Select(each => each.Value))} FROM {staging}");

    /// <summary>The values that a type of PostgreSQL's holds, and whether it holds all such; null for one that the server must judge.</summary>
    private static (ColumnType Type, bool IsWide)? Classify(string type) => type.Split('(')[0] switch
    {
        "boolean" => (ColumnType.Boolean, true),
        "bigint" => (ColumnType.LargeInteger, true),
        "integer" or "smallint" => (ColumnType.Integer, false),
        "double precision" => (ColumnType.Real, true),
        "real" => (ColumnType.Real, false),
        "numeric" => (ColumnType.Real, type == "numeric"),
        "date" => (ColumnType.Date, true),
        "timestamp with time zone" => (ColumnType.DateTime, true),
        "json" or "jsonb" => (ColumnType.Json, true),
        "text" or "character varying" or "character" => (ColumnType.Text, type is "text" or "character varying"),
        _ => null,
    };

    private ColumnType Fit(Column column)
    {
        var own = _load.Names[column.Index];
        // Other programs fold names to lower case.
        var name = _existing.ContainsKey(own) ? own : _existing.Keys.FirstOrDefault(each => each.Equals(own, StringComparison.OrdinalIgnoreCase) && !_load.Names.Contains(each) && !_values.Exists(used => used.Column == each)) ?? own;
        if (!_existing.TryGetValue(name, out var declared))
            Alter($"ADD {Name(name)} {declared = CopyWriter.TypeName(column.Type)}");
        if (Classify(declared) is not var (held, isWide))
        {
            _values.Add((name, $"{Name(own)}::{declared}"));
            return ColumnType.Text;
        }
        var areNumbers = IsNumber(held) && IsNumber(column.Type);
        var copied = areNumbers ? column.Type : Cell.Widest(held, column.Type);
        var needed = areNumbers ? NumberType(declared, held, column.Type) : CopyWriter.TypeName(copied);
        if (column.Type != ColumnType.Null && (areNumbers ? needed != declared : copied != held || !isWide))
        {
            Alter($"ALTER {Name(name)} TYPE {needed} USING {(copied == ColumnType.Json ? $"to_json({Name(name)})" : held == ColumnType.DateTime ? IsoText(name) : $"{Name(name)}::text::{needed}")}");
            _findings.Add(TableRules.Widened.At(column.FirstUse, $"The column {Quote.Of(name)} was {declared} and is now {needed}, so that it holds any of the new values."));
            declared = needed;
        }
        // By way of text, a real number keeps all its digits in numeric.
        _values.Add((name, areNumbers && declared == "numeric" ? $"{Name(own)}::text::numeric" : $"{Name(own)}::{declared}"));
        return copied;
    }

    private static bool IsNumber(ColumnType type) => type is ColumnType.Integer or ColumnType.LargeInteger or ColumnType.Real;

    // Where whole numbers may need all 64 bits, only numeric holds them and fractions too.
    private static string NumberType(string declared, ColumnType held, ColumnType own) =>
        declared.StartsWith("numeric", StringComparison.Ordinal) || (held, own) is (ColumnType.LargeInteger, ColumnType.Real) or (ColumnType.Real, ColumnType.LargeInteger) ? "numeric"
        : CopyWriter.TypeName(held > own ? held : own);

    private static string IsoText(string column) => $"(to_json({Name(column)} AT TIME ZONE 'UTC') #>> '{{}}') || 'Z'";

    private void FitGeometry()
    {
        var columns = _session.Rows("SELECT f_geometry_column::text, srid::text, type::text, coord_dimension::text FROM geometry_columns WHERE format('%I.%I', f_table_schema, f_table_name)::regclass = $1::regclass", _load.Target);
        if ((columns.Find(row => row[0] == _load.Geometry) ?? columns.FirstOrDefault()) is not [var name, var id, var type, var dimension])
        {
            Alter($"ADD {Name(_load.Geometry)} {_load.GeometryType}");
            _session.Execute($"CREATE INDEX ON {_load.Target} USING gist ({Name(_load.Geometry)})");
            _values.Add((_load.Geometry, Name(_load.Geometry)));
            return;
        }
        var (srid, table, isFree) = (int.Parse(id, CultureInfo.InvariantCulture), _load.Table, !_existing[name].Contains('(', StringComparison.Ordinal));
        var keepsOwnCrs = srid == _load.Srid || (srid == 0 && isFree);
        if (!keepsOwnCrs && (srid == 0 || _load.Srid == 0))
            throw Mismatch.Refuse(table.FirstUse, $"{(srid == 0 ? "The table" : "The input")} names no coordinate reference system (CRS) but the other does, so nothing was added to {_load.Target}. Give both one; --source-crs names the input's.");
        if (!keepsOwnCrs)
            _findings.Add(TableRules.OneCrs.At(table.FirstUse, $"{_load.Target} has the SRID {srid}, so PostGIS transformed the geometries to that from {table.Crs!.Name}."));
        var (hasSameHeights, hasSameType) = (table.HasZ == (dimension == "3"), type == "GEOMETRY" || type == table.GeometryType.Word());
        if (!isFree && !(hasSameHeights && hasSameType))
        {
            Alter(hasSameHeights ? $"ALTER {Name(name)} TYPE {TableLoad.TypeOf(SimpleType.Geometry, dimension == "3", srid)}" : $"ALTER {Name(name)} TYPE geometry, ADD {TableLoad.Constraint(name, srid)}");
            _findings.Add(TableRules.Widened.At(table.FirstUse, $"The column {Quote.Of(name)} was {_existing[name]} and now takes geometries of any type, so that it holds the new ones too."));
        }
        _values.Add((name, keepsOwnCrs ? Name(_load.Geometry) : $"ST_Transform({Name(_load.Geometry)}, {srid})"));
    }

    private void Alter(string change) => _session.Execute($"ALTER TABLE {_load.Target} {change}");
}
