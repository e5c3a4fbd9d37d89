using System.Buffers;
using System.Text;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Resources;
using Geomark.WellKnown;

namespace Geomark.Tables;

/// <summary>A row whose table is complete.</summary>
/// <param name="Cells">One for each column.</param>
/// <param name="Wkb">The geometry as ISO well-known binary; null if there is none.</param>
/// <param name="Box">Around the geometry.</param>
/// <param name="Location">Where the feature starts in the input.</param>
/// <param name="Size">About how many bytes it holds.</param>
internal sealed record StoredRow(Cell[] Cells, byte[]? Wkb, Bounds Box, Location Location, long Size);

/// <summary>The writer of a format that must know all columns before the first row. The rows wait on disk until then.</summary>
internal abstract class SpilledTables(TableFormat format, WriteSettings settings, ReadContext source) : IFeatureWriter
{
    private readonly GroupedSpill _spill = new();
    private readonly BinaryWriter _row = new(new MemoryStream(), new UTF8Encoding());
    private readonly ArrayBufferWriter<byte> _wkb = new();
    private readonly OrderedDictionary<string, bool> _files = [];
    private readonly SimpleFeatureBuilder _builder = new(source.Limits, new FindingLog());

    protected Tabulator Tabulator { get; } = new(format, settings, source.Findings);

    protected FindingLog Findings => source.Findings;

    /// <summary>The tables, of which there is one even if no feature came.</summary>
    protected IReadOnlyList<Table> Tables => Tabulator.Tables is [] ? [new(null, 0, source.Input.Location)] : Tabulator.Tables;

    public virtual void Write(Feature feature) => Store(Tabulator.Add(feature, feature.Geometry));

    public void Complete(PropertyMap properties, Location location)
    {
        Tabulator.Complete();
        WriteTables(properties, location);
    }

    public void Dispose()
    {
        _spill.Dispose();
        _row.Dispose();
    }

    protected abstract void WriteTables(PropertyMap properties, Location location);

    protected void Store(Row row)
    {
        var buffer = (MemoryStream)_row.BaseStream;
        buffer.SetLength(0);
        _files.TryAdd(row.Location.File, true, out var file);
        foreach (var number in (ReadOnlySpan<int>)[file, row.Location.Line, row.Location.Column])
            _row.Write7BitEncodedInt(number);
        // Only the cells that are filled, so that a wide and sparse table takes little room.
        for (var i = 0; i < row.Cells.Length; i++)
        {
            if (row.Cells[i].Text is not { } text)
                continue;
            _row.Write((byte)row.Cells[i].Type);
            _row.Write7BitEncodedInt(i);
            _row.Write(text);
        }
        _row.Write((byte)ColumnType.Null);
        _wkb.ResetWrittenCount();
        if (row.Shape is { } shape)
            WkbWriter.Write(shape.Geometry, shape.HasZ, _wkb);
        _row.Write7BitEncodedInt(_wkb.WrittenCount);
        _row.Write(_wkb.WrittenSpan);
        foreach (var edge in row.Shape?.Box is var (minX, minY, maxX, maxY) ? [minX, minY, maxX, maxY] : ReadOnlySpan<double>.Empty)
            _row.Write(edge);
        _spill.Add(row.Table.Number, buffer.GetBuffer().AsSpan(0, (int)buffer.Length));
    }

    protected IEnumerable<StoredRow> RowsOf(Table table)
    {
        using var reader = new BinaryReader(new BufferedStream(_spill.Open(table.Number, source.Options.Cancellation), 1 << 16));
        for (var count = table.Count; count > 0; count--)
        {
            var location = new Location(_files.GetAt(reader.Read7BitEncodedInt()).Key, reader.Read7BitEncodedInt(), reader.Read7BitEncodedInt());
            var cells = new Cell[table.Columns.Count];
            var size = 40L + (8 * cells.Length);
            for (ColumnType type; (type = (ColumnType)reader.ReadByte()) != ColumnType.Null;)
                size += (cells[reader.Read7BitEncodedInt()] = new(type, reader.ReadString())).Text!.Length;
            var wkb = reader.Read7BitEncodedInt() is > 0 and var length ? reader.ReadBytes(length) : null;
            var box = wkb is null ? default : new Bounds(reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble());
            yield return new(cells, wkb, box, location, size + (wkb?.Length ?? 0));
        }
    }

    /// <summary>The geometry of a row, without its CRS.</summary>
    protected Geometry? GeometryOf(StoredRow row) => row.Wkb is null ? null : new WkbReader(row.Wkb, _builder).Read();
}
