using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Geomark.Resources;
using Geomark.Text;

namespace Geomark.Xml;

/// <summary>A stretch of a file as the parser is to see it.</summary>
/// <param name="Text">Its characters, in an array of the shared pool.</param>
/// <param name="Lists">What the stand-ins of the <see cref="NumberBypass"/> in it stand for.</param>
/// <param name="Repairs">What was mended.</param>
/// <param name="HasMarkers">Whether it, or an earlier one, holds a <see cref="References.Marker"/>.</param>
/// <param name="End">The place after it.</param>
internal sealed record MendedBlock(ArraySegment<char> Text, string[] Lists, Finding[] Repairs, bool HasMarkers, TextPosition End);

/// <summary>Decodes an XML file block by block, and mends, in place, the faults that have one obvious repair.</summary>
internal sealed class TextMender : IDisposable
{
    private const int BlockSize = 1 << 14;
    private const int Lookahead = References.MaxLength + 16;

    private readonly string _file;
    private readonly TextDecoder _decoder;
    private readonly char[] _buffer = new char[BlockSize];
    private readonly HashSet<string> _entities = [];
    private readonly List<Range> _lists = [];
    private readonly List<Finding> _repairs = [];

    // The buffer is decoded up to here.
    private int _filled;
    private bool _started;
    private bool _ended;
    private bool _hasMarkers;

    // The places of _buffer[0] and _buffer[_counted]; counting on from the last finding keeps many findings cheap.
    private TextPosition _blockStart;
    private TextPosition _position;
    private int _counted;

    // What ends the comment, CDATA section or instruction that the mending is in.
    private string? _closer;

    // An entity's text may be used many times or never, so nothing of a file with a DTD takes the bypass.
    private bool _hasDocumentType;

    public TextMender(Resource resource) => (_file, _decoder) = (resource.Name, new(resource, new FindingLog { Listener = _repairs.Add }, () => PositionOf(_filled)));

    /// <summary>Known after the first block.</summary>
    public bool HasDeclaration { get; private set; }

    /// <summary>The blocks that have not been given yet.</summary>
    public IEnumerable<MendedBlock> Rest()
    {
        while (!_ended || _filled > 0)
            yield return Take(Mend());
    }

    public void Dispose() => _decoder.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayBeIllegal(Vector128<sbyte> block) => Vector128.AndNot(
        Vector128.LessThan(block, Vector128.Create((sbyte)' ')),
        Vector128.Equals(block, Vector128.Create((sbyte)'\n')) | Vector128.Equals(block, Vector128.Create((sbyte)'\t')) | Vector128.Equals(block, Vector128.Create((sbyte)'\r'))).ExtractMostSignificantBits() != 0;

    /// <summary>Fills the buffer, and gives the index up to which all is mended.</summary>
    private int Mend()
    {
        var held = _filled;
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
        return MendMarkup(text, _ended ? _filled : _filled - Lookahead);
    }

    private MendedBlock Take(int mended)
    {
        var text = ArrayPool<char>.Shared.Rent(BlockSize);
        var (length, lists) = NumberBypass.Copy(_buffer.AsSpan(0, mended), _lists, text);
        _blockStart = _position = PositionOf(mended);
        var block = new MendedBlock(new(text, 0, length), lists, [.. _repairs], _hasMarkers, _position);
        _buffer.AsSpan(mended.._filled).CopyTo(_buffer);
        (_filled, _counted) = (_filled - mended, 0);
        _lists.Clear();
        _repairs.Clear();
        return block;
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
            if (text[at] is (< ' ' and not ('\t' or '\n' or '\r')) or (>= References.Marker and <= References.StandIn) or >= '\uFFFE')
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
                NumberBypass.Find(text, at, step < 0 ? limit : at + step, _lists);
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
        var isBare = References.Meaning(name) is null;
        Report(XmlRules.Ampersand, at, isBare
            ? "A bare & was read as text. Write it as &amp;."
            : $"XML does not allow &{name}; here; it was read as the character that it means, or as a space if that is a control code. Write the character itself.");
        text[at] = isBare ? References.Bare : References.Marker;
        _hasMarkers = true;
    }

    private void Report(Rule rule, int at, string message) => _repairs.Add(rule.At(PositionOf(at).In(_file), message));

    private TextPosition PositionOf(int at)
    {
        if (at < _counted)
            (_position, _counted) = (_blockStart, 0);
        (_position, _counted) = (_position.After(_buffer.AsSpan(_counted..at)), at);
        return _position;
    }
}
