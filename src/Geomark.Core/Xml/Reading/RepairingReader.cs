using System.Buffers;
using Geomark.Features;
using Geomark.Resources;

namespace Geomark.Xml;

/// <summary>The text below the XML parser. It gives the blocks of a <see cref="TextMender"/>, and reports their repairs as it reaches them.</summary>
internal sealed class RepairingReader : TextReader
{
    // A smaller file is not worth a thread.
    private const int AheadFrom = 1 << 18;
    private const int BlockWeight = 48 * 1024;

    private static readonly MendedBlock None = new(ArraySegment<char>.Empty, [], [], HasMarkers: false, default);

    private readonly string _file;
    private readonly Limits _limits;
    private readonly FindingLog _findings;
    private readonly TextMender _mender;
    private IEnumerator<MendedBlock> _blocks;
    private MendedBlock _block = None;
    private int _served;
    private long _nodeStart;

    public RepairingReader(Resource resource, Limits limits, FindingLog findings)
    {
        (_file, _limits, _findings, _mender) = (resource.Name, limits, findings, new(resource));
        _blocks = _mender.Rest().GetEnumerator();
    }

    public bool HasDeclaration => _mender.HasDeclaration;

    public NumberBypass Bypass { get; } = new();

    /// <summary>Whether another thread is to unpack, decode and mend a large file.</summary>
    public bool MendsAhead { get; set; }

    /// <summary>Whether any text may hold a <see cref="References.Marker"/>.</summary>
    public bool HasMarkers => _block.HasMarkers;

    /// <summary>Whether the parser has asked for more than there is.</summary>
    public bool IsExhausted { get; private set; }

    /// <summary>How many characters the parser has taken.</summary>
    public long Served { get; private set; }

    public Location Location => _block.End.In(_file);

    /// <summary>Tells the limit on one text's length that the parser has moved on.</summary>
    public void StartNode() => _nodeStart = Served;

    public override int Read(char[] buffer, int index, int count)
    {
        if (Served - _nodeStart > _limits.Text)
            throw Limits.Exceeded("text", Location, $"One text or tag is over {_limits.Text} characters long");
        while (_served == _block.Text.Count && !IsExhausted)
            NextBlock();
        count = Math.Min(count, _block.Text.Count - _served);
        _block.Text.AsSpan(_served, count).CopyTo(buffer.AsSpan(index));
        _served += count;
        Served += count;
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _blocks.Dispose();
            _mender.Dispose();
            Replace(None);
        }
        base.Dispose(disposing);
    }

    private void NextBlock()
    {
        if (MendsAhead && Served > AheadFrom)
            (_blocks, MendsAhead) = (_mender.Rest().ReadAhead(_ => BlockWeight, isMinor: true).GetEnumerator(), false);
        if (!_blocks.MoveNext())
        {
            IsExhausted = true;
            return;
        }
        Replace(_blocks.Current);
        foreach (var repair in _block.Repairs)
            _findings.Add(repair);
        // They count for the weight of the tree, but are not part of the text that the parser is in.
        var bypassed = Bypass.Expect(_block.Lists);
        (Served, _nodeStart) = (Served + bypassed, _nodeStart + bypassed);
    }

    private void Replace(MendedBlock next)
    {
        ArrayPool<char>.Shared.Return(_block.Text.Array!);
        (_block, _served) = (next, 0);
    }
}
