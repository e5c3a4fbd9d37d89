using Geomark.Crs;
using Geomark.Geometries;
using Geomark.WellKnown;

namespace Geomark.Tables;

/// <summary>A field of a table. Its type widens as values come.</summary>
internal sealed class Column(string name, int index, Location firstUse)
{
    public string Name => name;

    public int Index => index;

    public Location FirstUse => firstUse;

    public ColumnType Type { get; set; }
}

/// <summary>A feature as a table holds it. It has no cells for the columns that came after it.</summary>
internal sealed record Row(Table Table, Cell[] Cells, TableGeometry? Shape, Location Location)
{
    public Cell this[Column column] => column.Index < Cells.Length ? Cells[column.Index] : default;
}

/// <summary>Lines and arcs in a table's CRS.</summary>
internal sealed record TableGeometry(Geometry Geometry, Bounds Box, bool HasZ);

/// <summary>What the rows so far have shown of a table.</summary>
internal sealed class Table(string name, int number, Location firstUse)
{
    private readonly OrderedDictionary<string, Column> _columns = [];

    public string Name => name;

    /// <summary>Tables are counted from 0.</summary>
    public int Number => number;

    public Location FirstUse => firstUse;

    public IReadOnlyList<Column> Columns => _columns.Values;

    /// <summary>Grows whenever a column, a type of value or a type of geometry is new.</summary>
    public int Revision { get; private set; }

    public long Count { get; set; }

    /// <summary>Whether <see cref="Crs"/> is settled, which the first geometry does.</summary>
    public bool IsPlaced { get; private set; }

    /// <summary>Null if the source names none.</summary>
    public CoordinateReferenceSystem? Crs { get; private set; }

    public HashSet<(SimpleType Type, bool HasZ)> Shapes { get; } = [];

    public Bounds? Extent { get; private set; }

    /// <summary>The column with a name. Rows mostly have their fields in the same order, so the likely place is tried first.</summary>
    public Column? Find(string column, int likely) => likely < _columns.Count && _columns.GetAt(likely) is var (key, found) && key == column ? found : _columns.GetValueOrDefault(column);

    public Column Add(string column, Location location)
    {
        Revision++;
        return _columns[column] = new Column(column, _columns.Count, location);
    }

    public void Widen(Column column, ColumnType type) => (column.Type, Revision) = (type, Revision + 1);

    public void Place(CoordinateReferenceSystem? crs) => (Crs, IsPlaced, Revision) = (crs, true, Revision + 1);

    public void Note(TableGeometry shape)
    {
        Extent = Bounds.Union(Extent, shape.Box);
        if (Shapes.Add((SimpleFeatures.TypeOf(shape.Geometry), shape.HasZ)))
            Revision++;
    }
}
