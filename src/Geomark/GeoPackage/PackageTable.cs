using System.Buffers;
using Geomark.Tables;

namespace Geomark.GeoPackage;

/// <summary>
/// A table that takes rows before its columns are settled. They have numbers for names and no type, and get both at the end,
/// by the change of schema that SQLite's page on ALTER TABLE gives for what leaves the stored rows as they are.
/// </summary>
internal sealed class PackageTable(Database database, Table table, string name)
{
    public const string UsualGeometry = "geom";

    /// <summary>Spells a real number. SQLite's own cast does not give the shortest digits.</summary>
    public const string SpellFunction = "geomark_spell";

    // The columns in their stored order, each with the type that its values are stored in. Null stands for the geometry.
    private readonly List<(Column? Column, ColumnType Type)> _stored = [];
    private Statement? _insert;
    private int _revision = -1;

    public Table Table => table;

    public string Name => name;

    public int SrsId { get; set; }

    public PackedRTree Index { get; } = new(database, $"rtree_{name}_{UsualGeometry}");

    public static string TypeName(ColumnType type) => type switch
    {
        ColumnType.Boolean => "BOOLEAN",
        ColumnType.Integer or ColumnType.LargeInteger => "INTEGER",
        ColumnType.Real => "REAL",
        ColumnType.Date => "DATE",
        ColumnType.DateTime => "DATETIME",
        _ => "TEXT",
    };

    public void Insert(Row row, ArrayBufferWriter<byte> buffer)
    {
        if (_revision != table.Revision)
            Revise();
        for (var i = 0; i < _stored.Count; i++)
        {
            if (_stored[i].Column is { } column)
            {
                Bind(i + 1, row[column], column.Type);
                continue;
            }
            buffer.ResetWrittenCount();
            if (row.Shape is null)
            {
                _insert!.BindNull(i + 1);
                continue;
            }
            GeometryBlob.Write(row.Shape, SrsId, buffer);
            _insert!.Bind(i + 1, buffer.WrittenSpan);
            Index.Add(table.Count, row.Shape.Box);
        }
        _insert!.Run();
    }

    /// <summary>The statement that would have made the table as it now is.</summary>
    public string Definition(string id, string geometry, string[] names)
    {
        var columns = _stored.Select(each => each.Column is { } column
            ? $", {Sql.Name(names[column.Index])} {TypeName(column.Type)}"
            : $", {Sql.Name(geometry)} {WellKnown.SimpleFeatures.Word(table.GeometryType)}");
        return $"CREATE TABLE {Sql.Name(name)} ({Sql.Name(id)} INTEGER PRIMARY KEY NOT NULL{string.Concat(columns)})";
    }

    private void Bind(int index, Cell cell, ColumnType type)
    {
        if (cell.Text is null)
            _insert!.BindNull(index);
        else if (type == ColumnType.Boolean)
            _insert!.Bind(index, cell.Truth ? 1 : 0);
        else if (type <= ColumnType.Real && cell.Type == ColumnType.Real)
            _insert!.Bind(index, cell.Real);
        else if (type <= ColumnType.Real)
            _insert!.Bind(index, cell.Integer);
        else // GeoPackage 1.3 asks for milliseconds (table 1).
            _insert!.Bind(index, type == ColumnType.DateTime && cell.Text.Length == 20 ? cell.Text.Insert(19, ".000") : cell.TextIn(type)!);
    }

    private void Revise()
    {
        Respell();
        var before = _stored.Count;
        if (table.IsPlaced && !_stored.Exists(each => each.Column is null))
            _stored.Add(default);
        _stored.AddRange(table.Columns.Skip(_stored.Count(each => each.Column is not null)).Select(column => ((Column?)column, column.Type)));
        var added = Enumerable.Range(before, _stored.Count - before).Select(i => $"c{i}");
        _revision = table.Revision;
        if (_insert is not null && _stored.Count == before)
            return;
        database.Execute(_insert is null ? $"CREATE TABLE {Sql.Name(name)} ({string.Join(", ", added.Prepend("id INTEGER PRIMARY KEY NOT NULL"))})"
            : string.Join(';', added.Select(column => $"ALTER TABLE {Sql.Name(name)} ADD COLUMN {column}")));
        _insert?.Dispose();
        _insert = database.Prepare($"INSERT INTO {Sql.Name(name)} VALUES (NULL{string.Concat(_stored.Select(_ => ", ?"))})");
    }

    /// <summary>Rewrites the values so far of the columns that have become text or JSON.</summary>
    private void Respell()
    {
        var changes = new List<string>();
        for (var i = 0; i < _stored.Count; i++)
        {
            if (_stored[i] is not ({ } column, var old) || column.Type == old)
                continue;
            _stored[i] = (column, column.Type);
            var text = old switch
            {
                ColumnType.Boolean => $"iif(c{i}, 'true', 'false')",
                ColumnType.Integer or ColumnType.LargeInteger or ColumnType.Real => $"iif(typeof(c{i}) = 'real', {SpellFunction}(c{i}), CAST(c{i} AS TEXT))",
                ColumnType.DateTime => $"replace(c{i}, '.000Z', 'Z')",
                _ => $"c{i}",
            };
            text = column.Type == ColumnType.Json && old >= ColumnType.Date ? $"json_quote({text})" : text;
            if (old != ColumnType.Null && column.Type >= ColumnType.Text && text != $"c{i}")
                changes.Add($"c{i} = iif(c{i} IS NULL, NULL, {text})");
        }
        if (changes.Count > 0)
            database.Execute($"UPDATE {Sql.Name(name)} SET {string.Join(", ", changes)}");
    }
}
