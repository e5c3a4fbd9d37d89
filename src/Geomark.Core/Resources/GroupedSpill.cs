using System.Buffers;

namespace Geomark.Resources;

/// <summary>Bytes that arrive in any order and leave group by group. Past a few megabytes they wait in a spill file.</summary>
internal sealed class GroupedSpill : IDisposable
{
    private const int MostHeld = 2 << 20;

    private readonly List<Group> _groups = [];

    // What has not been spilled yet, as one buffer and a chain of pieces in it for each group.
    private readonly byte[] _held = ArrayPool<byte>.Shared.Rent(MostHeld);
    private readonly List<Group> _holding = [];
    private int _length;
    private FileStream? _file;

    /// <summary>Adds to a group. Groups are numbered from 0.</summary>
    public void Add(int group, ReadOnlySpan<byte> bytes)
    {
        while (_groups.Count <= group)
            _groups.Add(new Group());
        var target = _groups[group];
        if (_length + bytes.Length > MostHeld)
            Spill();
        if (bytes.Length > MostHeld)
        {
            Extend(target.Spilled, _file!.Position, bytes.Length);
            _file.Write(bytes);
            return;
        }
        if (target.Held.Count == 0)
            _holding.Add(target);
        Extend(target.Held, _length, bytes.Length);
        bytes.CopyTo(_held.AsSpan(_length));
        _length += bytes.Length;
    }

    /// <summary>Reads all that was added to a group, in order. Nothing may be added afterwards.</summary>
    public Stream Open(int group, CancellationToken cancellation)
    {
        if (_file is not null)
        {
            Spill();
            _file.Flush();
        }
        return new Content(this, group >= _groups.Count ? [] : _file is null ? _groups[group].Held : _groups[group].Spilled, cancellation);
    }

    /// <inheritdoc cref="Open"/>
    public void CopyTo(int group, Stream target, CancellationToken cancellation)
    {
        using var content = Open(group, cancellation);
        content.CopyTo(target, 1 << 18);
    }

    public void Dispose()
    {
        _file?.Dispose();
        ArrayPool<byte>.Shared.Return(_held);
    }

    private static void Extend(List<(long Start, long Length)> runs, long start, long length)
    {
        if (runs is [.., var last] && last.Start + last.Length == start)
            runs[^1] = (last.Start, last.Length + length);
        else
            runs.Add((start, length));
    }

    private void Spill()
    {
        _file ??= SpillFile.Create();
        foreach (var group in _holding)
        {
            foreach (var (start, length) in group.Held)
            {
                Extend(group.Spilled, _file.Position, length);
                _file.Write(_held.AsSpan((int)start, (int)length));
            }
            group.Held.Clear();
        }
        _holding.Clear();
        _length = 0;
    }

    private sealed class Content(GroupedSpill spill, List<(long Start, long Length)> runs, CancellationToken cancellation) : ReadOnlyStream
    {
        private int _run;
        private long _done;

        public override int Read(Span<byte> buffer)
        {
            cancellation.ThrowIfCancellationRequested();
            var filled = 0;
            while (filled < buffer.Length && _run < runs.Count)
            {
                var (start, length) = runs[_run];
                var piece = buffer.Slice(filled, (int)Math.Min(buffer.Length - filled, length - _done));
                if (spill._file is null)
                    spill._held.AsSpan((int)(start + _done), piece.Length).CopyTo(piece);
                else if (RandomAccess.Read(spill._file.SafeFileHandle, piece, start + _done) < piece.Length)
                    throw new EndOfStreamException();
                filled += piece.Length;
                (_run, _done) = _done + piece.Length == length ? (_run + 1, 0) : (_run, _done + piece.Length);
            }
            return filled;
        }
    }

    private sealed class Group
    {
        public List<(long Start, long Length)> Held { get; } = [];

        public List<(long Start, long Length)> Spilled { get; } = [];
    }
}
