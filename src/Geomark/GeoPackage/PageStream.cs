using System.Buffers;
using System.Runtime.ExceptionServices;

namespace Geomark.GeoPackage;

/// <summary>A stream that SQLite reads and writes at any place. Pages that follow each other are written together.</summary>
/// <param name="stream">Can seek and read, and is left open.</param>
internal sealed class PageStream(Stream stream)
{
    private const int MostPending = 1 << 18;

    private readonly ArrayBufferWriter<byte> _pending = new();
    private long _pendingStart;

    /// <summary>Why the stream failed, of which SQLite can be told only a code.</summary>
    public ExceptionDispatchInfo? Fault { get; set; }

    public long Length => Math.Max(stream.Length, _pendingStart + _pending.WrittenCount);

    /// <summary>Gives how many bytes there were.</summary>
    public int Read(Span<byte> target, long offset)
    {
        Flush();
        stream.Position = offset;
        return stream.ReadAtLeast(target, target.Length, throwOnEndOfStream: false);
    }

    public void Write(ReadOnlySpan<byte> bytes, long offset)
    {
        if (offset != _pendingStart + _pending.WrittenCount || _pending.WrittenCount >= MostPending)
        {
            Flush();
            _pendingStart = offset;
        }
        _pending.Write(bytes);
    }

    public void Truncate(long length)
    {
        Flush();
        stream.SetLength(length);
    }

    public void Flush()
    {
        if (_pending.WrittenCount == 0)
            return;
        stream.Position = _pendingStart;
        stream.Write(_pending.WrittenSpan);
        _pending.ResetWrittenCount();
        _pendingStart = 0;
    }
}
