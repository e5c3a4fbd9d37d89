using System.Numerics;
using System.Runtime.Intrinsics;

namespace Geomark.Text;

/// <summary>The line and column after some text, both counted from 0.</summary>
internal readonly record struct TextPosition(int Line, int Column)
{
    public TextPosition After(ReadOnlySpan<char> text) => After(LineEnds(text), text.Length - text.LastIndexOf('\n') - 1);

    public TextPosition After(ReadOnlySpan<byte> utf8) => After(utf8.Count((byte)'\n'), utf8.Length - utf8.LastIndexOf((byte)'\n') - 1);

    public Location In(string file) => new(file, Line + 1, Column + 1);

    private static int LineEnds(ReadOnlySpan<char> text)
    {
        var (at, count) = (0, 0);
        for (; at <= text.Length - Narrowing.Width; at += Narrowing.Width)
            count += BitOperations.PopCount(Vector128.Equals(Narrowing.BytesAt(text, at), Vector128.Create((sbyte)'\n')).ExtractMostSignificantBits());
        return count + text[at..].Count('\n');
    }

    private TextPosition After(int lines, int rest) => new(Line + lines, lines > 0 ? rest : (int)Math.Min(int.MaxValue - 1, (long)Column + rest));
}
