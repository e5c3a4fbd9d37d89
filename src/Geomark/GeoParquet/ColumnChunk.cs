using System.Buffers;
using Geomark.Tables;
using Parquet;
using Parquet.Schema;

namespace Geomark.GeoParquet;

/// <summary>Gathers one column of a row group.</summary>
internal abstract class ColumnChunk
{
    public abstract void Add(StoredRow row);

    /// <summary>Writes what was added, and is then empty.</summary>
    public abstract Task Write(ParquetRowGroupWriter group, DataField field);
}

/// <inheritdoc/>
/// <param name="valueOf">Null where a row has no value.</param>
internal sealed class ColumnChunk<T>(Func<StoredRow, T?> valueOf) : ColumnChunk
    where T : struct
{
    private readonly ArrayBufferWriter<T> _values = new();
    private readonly ArrayBufferWriter<int> _definitionLevels = new();

    public override void Add(StoredRow row)
    {
        var value = valueOf(row);
        _definitionLevels.Write([value is null ? 0 : 1]);
        if (value is { } present)
            _values.Write([present]);
    }

    public override async Task Write(ParquetRowGroupWriter group, DataField field)
    {
        await group.WriteAllPartsAsync(field, _values.WrittenMemory, _definitionLevels.WrittenMemory, null, default).ConfigureAwait(false);
        _values.Clear();
        _definitionLevels.ResetWrittenCount();
    }
}
