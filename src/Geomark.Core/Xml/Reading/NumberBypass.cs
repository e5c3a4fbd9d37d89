using System.Buffers;
using System.Runtime.CompilerServices;

namespace Geomark.Xml;

/// <summary>
/// Takes long lists of numbers past the parser, which would look at them one character at a time. They are most of a geographic
/// file, and hold nothing that XML gives a meaning. The parser gets a short stand-in, and its columns are corrected afterwards.
/// </summary>
internal sealed class NumberBypass
{
    /// <summary>No other text holds this, since the ampersand of a legal reference never becomes a marker.</summary>
    public static readonly string StandIn = $"{References.Marker}lt;";

    // Shorter lists are parsed faster than they are found.
    private const int Shortest = 64;
    private const string Space = " \t\r\n";

    private static readonly SearchValues<char> OfNumbers = SearchValues.Create("0123456789.,+- ");

    private readonly Queue<(int Start, int End)> _found = [];
    private readonly Queue<string> _taken = [];
    private int _line;
    private int _missing;

    /// <summary>Where in the block the next list starts.</summary>
    public int NextStart => _found.TryPeek(out var next) ? next.Start : int.MaxValue;

    /// <summary>Whether the parser has a stand-in that is not yet restored.</summary>
    public bool IsPending => _taken.Count > 0;

    /// <summary>Whether a text from the parser holds the stand-in, which only white space can follow.</summary>
    public static bool IsIn(string text) => text is [.., ';' or <= ' '] && text.AsSpan().TrimEnd(Space).EndsWith(StandIn);

    /// <summary>Notes the lists that stand alone between two tags, in a stretch of a block that has no comment, CDATA section or instruction.</summary>
    public void Find(ReadOnlySpan<char> block, int from, int to)
    {
        for (var at = from + Shortest; at < to; at += Shortest)
        {
            if (!IsOfNumber(block[at]) || !IsOfNumber(block[at - 8]) || !IsOfNumber(block[at - 16]))
                continue;
            var start = from + block[from..at].LastIndexOfAnyExcept(OfNumbers) + 1;
            if (block[at..to].IndexOfAnyExcept(OfNumbers) is not (>= 0 and var rest))
                return;
            at += rest;
            if (at - start >= Shortest && block[from..start].TrimEnd(Space) is [.., '>'] && block[at..to].TrimStart(Space) is ['<', ..] && block[start..at].ContainsAnyExcept(' '))
                _found.Enqueue((start, at));
        }
    }

    /// <summary>Keeps the next list, and gives the index after it.</summary>
    public int Take(ReadOnlySpan<char> block)
    {
        var (start, end) = _found.Dequeue();
        _taken.Enqueue(new(block[start..end]));
        return end;
    }

    /// <summary>Leaves the next list to the parser.</summary>
    public void Skip() => _found.Dequeue();

    /// <summary>The text of a node as the file has it. Each one with a stand-in must come here, in order.</summary>
    /// <param name="text">What the parser gave.</param>
    /// <param name="line">Where the node starts.</param>
    public string Restore(string text, int line)
    {
        var (at, numbers) = (text.LastIndexOf(References.Marker), _taken.Dequeue());
        line += text.AsSpan(0, at).Count('\n');
        (_line, _missing) = (line, (line == _line ? _missing : 0) + numbers.Length - StandIn.Length);
        return text.Length == StandIn.Length ? numbers : string.Concat(text.AsSpan(0, at), numbers, text.AsSpan(at + StandIn.Length));
    }

    /// <summary>The column in the file, for a place of the parser's after all that was restored.</summary>
    public int Column(int line, int column) => line == _line ? column + _missing : column;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsOfNumber(char character) => character is ' ' or (>= '+' and <= '9');
}
