using System.Buffers;
using System.Runtime.CompilerServices;

namespace Geomark.Xml;

/// <summary>
/// Takes long lists of numbers past the parser, which would look at them one character at a time. They are most of a geographic
/// file, and hold nothing that XML gives a meaning. The parser gets a short stand-in, and its columns are corrected afterwards.
/// </summary>
internal sealed class NumberBypass
{
    // Shorter lists are parsed faster than they are found.
    private const int Shortest = 64;
    private const string Space = " \t\r\n";

    private static readonly SearchValues<char> OfNumbers = SearchValues.Create("0123456789.,+- ");

    private readonly Queue<string> _taken = [];
    private int _line;
    private int _missing;

    /// <summary>Whether a stand-in is not yet restored.</summary>
    public bool IsPending => _taken.Count > 0;

    /// <summary>Whether a text from the parser holds the stand-in, which only white space can follow.</summary>
    public static bool IsIn(string text) => text is [.., References.StandIn or <= ' '] && text.AsSpan().TrimEnd(Space) is [.., References.StandIn];

    /// <summary>Notes the lists that stand alone between two tags, in a stretch of a block that has no comment, CDATA section or instruction.</summary>
    public static void Find(ReadOnlySpan<char> block, int from, int to, List<Range> found)
    {
        for (var at = from + Shortest; at < to; at += Shortest)
        {
            if (!IsOfNumber(block[at]) || !IsOfNumber(block[at - 8]) || !IsOfNumber(block[at - 16]))
                continue;
            var start = from + block[from..at].LastIndexOfAnyExcept(OfNumbers) + 1;
            if (block[at..to].IndexOfAnyExcept(OfNumbers) is not (>= 0 and var rest))
                return;
            at += rest;
            if (at - start >= Shortest && EndsWithTag(block[from..start].TrimEnd(Space)) && block[at..to].TrimStart(Space) is ['<', ..] && block[start..at].ContainsAnyExcept(' '))
                found.Add(start..at);
        }
    }

    /// <summary>Copies a block with a stand-in for each list that was found, and gives the copy's length and the lists.</summary>
    public static (int Length, string[] Lists) Copy(ReadOnlySpan<char> block, List<Range> found, Span<char> target)
    {
        var (lists, from, length) = (new string[found.Count], 0, 0);
        for (var i = 0; i < lists.Length; i++)
        {
            var before = block[from..found[i].Start];
            before.CopyTo(target[length..]);
            target[length + before.Length] = References.StandIn;
            (lists[i], from, length) = (new(block[found[i]]), found[i].End.Value, length + before.Length + 1);
        }
        block[from..].CopyTo(target[length..]);
        return (length + block.Length - from, lists);
    }

    /// <summary>Keeps the lists of the block that the parser starts on, and gives their length.</summary>
    public int Expect(string[] lists)
    {
        var length = 0;
        foreach (var list in lists)
        {
            _taken.Enqueue(list);
            length += list.Length;
        }
        return length;
    }

    /// <summary>The text of a node as the file has it. Each one with a stand-in must come here, in order.</summary>
    /// <param name="text">What the parser gave.</param>
    /// <param name="line">Where the node starts.</param>
    public string Restore(string text, int line)
    {
        var (at, numbers) = (text.IndexOf(References.StandIn, StringComparison.Ordinal), _taken.Dequeue());
        line += text.AsSpan(0, at).Count('\n');
        (_line, _missing) = (line, (line == _line ? _missing : 0) + numbers.Length - 1);
        return text.Length == 1 ? numbers : string.Concat(text.AsSpan(0, at), numbers, text.AsSpan(at + 1));
    }

    /// <summary>The column in the file, for a place of the parser's after all that was restored.</summary>
    public int Column(int line, int column) => line == _line ? column + _missing : column;

    // A text or an attribute may hold a > too.
    private static bool EndsWithTag(ReadOnlySpan<char> text) => text is [.. var inside, '>'] && inside.LastIndexOfAny('<', '>') is >= 0 and var at && inside[at] == '<'
        && inside[at..].Count('"') % 2 == 0 && inside[at..].Count('\'') % 2 == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsOfNumber(char character) => character is ' ' or (>= '+' and <= '9');
}
