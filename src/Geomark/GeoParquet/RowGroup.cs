using System.Buffers;
using Geomark.Geometries;
using Geomark.Tables;
using Parquet;
using Parquet.Schema;

namespace Geomark.GeoParquet;

/// <summary>
/// The columns of a table, with the rows that are to be written next. Their values are copied into buffers that every group uses again:
/// rows that were kept would outlive the youngest generation, and pile up as garbage in the older ones.
/// </summary>
internal sealed class RowGroup
{
    /// <summary>The fields of a bounding box column, in the order that GeoParquet prescribes.</summary>
    public static readonly (string Name, Func<Bounds, double> Of)[] Edges = [("xmin", box => box.MinX), ("ymin", box => box.MinY), ("xmax", box => box.MaxX), ("ymax", box => box.MaxY)];

    private readonly ArrayBufferWriter<char> _texts = new();
    private readonly ArrayBufferWriter<byte> _geometries = new();
    private readonly ColumnChunk[] _chunks;

    public RowGroup(Table table, Namer namer)
    {
        var names = namer.Columns(table);
        (GeometryName, BoxName) = (namer.Ours("geometry"), namer.Ours("bbox"));
        var fields = table.Columns.Select(column => FieldOf(column, names[column.Index])).ToList();
        Schema = new([.. fields.Select(each => each.Field), new DataField<byte[]>(GeometryName, true), new StructField(BoxName, [.. Edges.Select(edge => new DataField<double>(edge.Name))])]);
        _chunks =
        [
            .. fields.Select(each => each.Chunk),
            new ColumnChunk<ReadOnlyMemory<byte>>(row => row.Wkb is { } wkb ? Copy(wkb, _geometries) : default(ReadOnlyMemory<byte>?)),
            // A row without a geometry has no box, rather than one without edges.
            .. Edges.Select(edge => new ColumnChunk<double>(row => row.Wkb is null ? null : edge.Of(row.Box))),
        ];
    }

    public string GeometryName { get; }

    public string BoxName { get; }

    public ParquetSchema Schema { get; }

    /// <summary>About how many bytes its rows hold.</summary>
    public long Size { get; private set; }

    public void Add(StoredRow row)
    {
        Size += row.Size;
        foreach (var chunk in _chunks)
            chunk.Add(row);
    }

    /// <summary>Writes its rows, and is then empty.</summary>
    public async Task Write(ParquetWriter file)
    {
        using var group = file.CreateRowGroup();
        foreach (var (chunk, field) in _chunks.Zip(Schema.DataFields))
            await chunk.Write(group, field).ConfigureAwait(false);
        _texts.ResetWrittenCount();
        _geometries.ResetWrittenCount();
        Size = 0;
    }

    // A buffer that grows leaves its old array as it is, so earlier copies stay valid.
    private static ReadOnlyMemory<T> Copy<T>(ReadOnlySpan<T> items, ArrayBufferWriter<T> buffer)
    {
        buffer.Write(items);
        return buffer.WrittenMemory[^items.Length..];
    }

    private (DataField Field, ColumnChunk Chunk) FieldOf(Column column, string name)
    {
        ColumnChunk Cells<T>(Func<Cell, T> value)
            where T : struct => new ColumnChunk<T>(row => row.Cells[column.Index] is { Text: not null } cell ? value(cell) : null);

        return column.Type switch
        {
            ColumnType.Boolean => (new DataField<bool?>(name), Cells(cell => cell.Truth)),
            ColumnType.Integer or ColumnType.LargeInteger => (new DataField<long?>(name), Cells(cell => cell.Integer)),
            ColumnType.Real => (new DataField<double?>(name), Cells(cell => cell.Real)),
            ColumnType.Date => (new DateTimeDataField(name, DateTimeFormat.Date, isNullable: true), Cells(cell => cell.Time)),
            ColumnType.DateTime => (new DateTimeDataField(name, DateTimeFormat.Timestamp, isAdjustedToUTC: true, DateTimeTimeUnit.Millis, isNullable: true), Cells(cell => cell.Time)),
            _ => (new DataField<string>(name, true), Cells(cell => Copy(cell.TextIn(column.Type), _texts))),
        };
    }
}
