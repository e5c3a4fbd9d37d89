using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Geomark.Resources;
using Geomark.Text;

namespace Geomark.Xml;

/// <summary>The text below the XML parser: it mends, in place, the faults that have one obvious repair, and reports each.</summary>
internal sealed class RepairingReader : TextReader
{
    private const int BlockSize = 1 << 14;
    private const int Lookahead = References.MaxLength + 16;

    private readonly string _file;
    private readonly Limits _limits;
    private readonly FindingLog _findings;
    private readonly TextDecoder _decoder;
    private readonly char[] _buffer = new char[BlockSize];
    private readonly HashSet<string> _entities = [];

    // Up to _served the parser has the buffer, up to _mended it may have it, and up to _filled it is decoded.
    private int _served;
    private int _mended;
    private int _filled;
    private bool _started;
    private bool _ended;
    private long _nodeStart;

    // The places of _buffer[0] and _buffer[_counted]; counting on from the last finding keeps many findings cheap.
    private TextPosition _blockStart;
    private TextPosition _position;
    private int _counted;

    // What ends the comment, CDATA section or instruction that the mending is in.
    private string? _closer;

    // An entity's text may be used many times or never, so nothing of a file with a DTD takes the bypass.
    private bool _hasDocumentType;

    public RepairingReader(Resource resource, Limits limits, FindingLog findings) =>
        (_file, _limits, _findings, _decoder) = (resource.Name, limits, findings, new(resource, findings, () => PositionOf(_filled)));

    public bool HasDeclaration { get; private set; }

    public NumberBypass Bypass { get; } = new();

    /// <summary>Whether any text may hold a <see cref="References.Marker"/>.</summary>
    public bool HasMarkers { get; private set; }

    /// <summary>Whether the parser has asked for more than there is.</summary>
    public bool IsExhausted { get; private set; }

    /// <summary>How many characters the parser has taken.</summary>
    public long Served { get; private set; }

    public Location Location => LocationOf(_mended);

    /// <summary>Tells the limit on one text's length that the parser has moved on.</summary>
    public void StartNode() => _nodeStart = Served;

    public override int Read(char[] buffer, int index, int count)
    {
        while (_served == _mended && !(_ended && _mended == _filled))
            Refill();
        var first = _served;
        count = Serve(buffer.AsSpan(index, count));
        IsExhausted = count == 0;
        if (Served - _nodeStart > _limits.Text)
            throw Limits.Exceeded("text", Location, $"One text or tag is over {_limits.Text} characters long");
        Served += _served - first;
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            _decoder.Dispose();
        base.Dispose(disposing);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayBeIllegal(Vector128<sbyte> block) => Vector128.AndNot(
        Vector128.LessThan(block, Vector128.Create((sbyte)' ')),
        Vector128.Equals(block, Vector128.Create((sbyte)'\n')) | Vector128.Equals(block, Vector128.Create((sbyte)'\t')) | Vector128.Equals(block, Vector128.Create((sbyte)'\r'))).ExtractMostSignificantBits() != 0;

    private int Serve(Span<char> target)
    {
        var count = 0;
        while (true)
        {
            var length = Math.Min(target.Length - count, Math.Min(_mended, Bypass.NextStart) - _served);
            _buffer.AsSpan(_served, length).CopyTo(target[count..]);
            (_served, count) = (_served + length, count + length);
            if (_served != Bypass.NextStart)
                return count;
            if (!NumberBypass.StandIn.TryCopyTo(target[count..]))
            {
                Bypass.Skip();
                continue;
            }
            (_served, count) = (Bypass.Take(_buffer), count + NumberBypass.StandIn.Length);
        }
    }

    private void Refill()
    {
        _blockStart = _position = _blockStart.After(_buffer.AsSpan(0, _mended));
        _buffer.AsSpan(_mended.._filled).CopyTo(_buffer);
        var held = _filled -= _mended;
        _served = _mended = _counted = 0;
        while (!_ended && _filled < BlockSize - Lookahead)
        {
            var count = _decoder.Read(_buffer.AsSpan(_filled));
            _filled += count;
            _ended = count == 0;
        }
        var text = _buffer.AsSpan(0, _filled);
        MendCharacters(text, held);
        if (!_started)
        {
            _started = true;
            HasDeclaration = Prolog.TakeDeclaration(text, Report);
            Prolog.DropRepeatedNamespaces(text, Report);
        }
        _mended = MendMarkup(text, _ended ? _filled : _filled - Lookahead);
    }

    private void MendCharacters(Span<char> text, int from)
    {
        var at = from;
        for (; at <= text.Length - Narrowing.Width; at += Narrowing.Width)
        {
            if (MayBeIllegal(Narrowing.BytesAt(text, at)))
                MendCharacters(text, at, Narrowing.Width);
        }
        MendCharacters(text, at, text.Length - at);
    }

    private void MendCharacters(Span<char> text, int from, int count)
    {
        for (var at = from; at < from + count; at++)
        {
            if (text[at] is (< ' ' and not ('\t' or '\n' or '\r')) or References.Marker or >= '\uFFFE')
                Blank(text, at);
        }
    }

    private void Blank(Span<char> text, int at)
    {
        Report(XmlRules.Character, at, $"XML cannot hold the character U+{(int)text[at]:X4}; it became a space. Remove it.");
        var run = text[at..].IndexOfAnyExcept(text[at]);
        text.Slice(at, run < 0 ? text.Length - at : run).Fill(' ');
    }

    /// <summary>Mends what starts before <paramref name="limit"/> and gives the index up to which all is mended.</summary>
    private int MendMarkup(Span<char> text, int limit)
    {
        var at = 0;
        while (at < limit)
        {
            if (_closer is not null)
            {
                var end = text[at..].IndexOf(_closer);
                if (end < 0)
                    break;
                (at, _closer) = (at + end + _closer.Length, null);
                continue;
            }
            // Looking for the rare second character of "<!" and "<?" passes over ordinary tags at full speed.
            var step = text[at..limit].IndexOfAny('&', '!', '?');
            if (!_hasDocumentType)
                Bypass.Find(text, at, step < 0 ? limit : at + step);
            if (step < 0)
                return !_ended && text[limit - 1] == '<' ? limit - 1 : limit;
            at += step;
            if (text[at] == '&')
                MendReference(text, at);
            else if (at > 0 && text[at - 1] == '<')
                Enter(text[at..]);
            at++;
        }
        return Math.Max(at, limit);
    }

    private void Enter(ReadOnlySpan<char> markup)
    {
        _closer = markup[0] == '?' ? "?>" : markup.StartsWith("!--") ? "-->" : markup.StartsWith("![CDATA[") ? "]]>" : null;
        _hasDocumentType |= markup.StartsWith("!DOCTYPE");
        if (markup.StartsWith("!ENTITY") && markup["!ENTITY".Length..].TrimStart() is var rest && rest.IndexOfAny(" \t\r\n") is var length and > 0)
            _entities.Add(rest[..length].ToString());
    }

    private void MendReference(Span<char> text, int at)
    {
        var name = References.NameAt(text[(at + 1)..]);
        if (References.IsLegal(name) || _entities.GetAlternateLookup<ReadOnlySpan<char>>().Contains(name))
            return;
        Report(XmlRules.Ampersand, at, References.Meaning(name) is null
            ? "A bare & was read as text. Write it as &amp;."
            : $"XML does not allow &{name}; here; it was read as the character that it means, or as a space if that is a control code. Write the character itself.");
        text[at] = References.Marker;
        HasMarkers = true;
    }

    private void Report(Rule rule, int at, string message) => _findings.Add(rule.At(LocationOf(at), message));

    private Location LocationOf(int at) => PositionOf(at).In(_file);

    private TextPosition PositionOf(int at)
    {
        if (at < _counted)
            (_position, _counted) = (_blockStart, 0);
        (_position, _counted) = (_position.After(_buffer.AsSpan(_counted..at)), at);
        return _position;
    }
}
