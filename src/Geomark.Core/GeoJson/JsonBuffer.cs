using System.Buffers;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Geomark.Text;

namespace Geomark.GeoJson;

/// <summary>
/// JSON as UTF-8 bytes, with strings escaped as <see cref="Utf8JsonWriter"/> does with <see cref="Options"/>. That passes over each
/// string three times, which was an eighth of a conversion.
/// </summary>
internal sealed class JsonBuffer : Utf8Buffer
{
    private const int LongestPiece = 1 << 12;

    /// <summary>The relaxed encoder leaves accents and markup readable; the output is data, never part of a page.</summary>
    public static JsonWriterOptions Options => new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, SkipValidation = true, MaxDepth = int.MaxValue };

    /// <summary>A string with its quotes.</summary>
    public static string Quoted(string text)
    {
        var json = new JsonBuffer();
        json.WriteString(text);
        return Encoding.UTF8.GetString(json.Take().Span);
    }

    /// <summary>Writes a comma, unless this is the start of an object or array.</summary>
    public void Separate()
    {
        if (Last is not ((byte)'{' or (byte)'['))
            Write(',');
    }

    /// <summary>Starts a member of the open object.</summary>
    public void WriteName(string name)
    {
        Separate();
        WriteString(name);
        Write(':');
    }

    /// <summary>Writes a number or a truth value that is spelled as JSON spells it.</summary>
    public void WriteLiteral(string literal) => Advance(CopyPlain(literal, Room(literal.Length)));

    public void WriteString(ReadOnlySpan<char> text)
    {
        Write('"');
        while (!text.IsEmpty)
        {
            var piece = text[..Math.Min(text.Length, LongestPiece)];
            var copied = CopyPlain(piece, Room(piece.Length));
            Advance(copied);
            text = text[(copied == piece.Length ? copied : copied + WriteOther(text[copied..]))..];
        }
        Write('"');
    }

    /// <summary>Copies up to the first character that is not printable ASCII or needs a backslash, and gives their number.</summary>
    private static int CopyPlain(ReadOnlySpan<char> text, Span<byte> target)
    {
        var at = 0;
        foreach (var block in MemoryMarshal.Cast<char, Vector128<ushort>>(text))
        {
            var others = Vector128.GreaterThan(block - Vector128.Create((ushort)' '), Vector128.Create((ushort)('~' - ' ')))
                | Vector128.Equals(block, Vector128.Create((ushort)'"')) | Vector128.Equals(block, Vector128.Create((ushort)'\\'));
            if (others != Vector128<ushort>.Zero)
                break;
            MemoryMarshal.Write(target[at..], Vector128.Narrow(block, block).AsUInt64().ToScalar());
            at += Vector128<ushort>.Count;
        }
        for (; at < text.Length && text[at] is >= ' ' and <= '~' and not ('"' or '\\'); at++)
            target[at] = (byte)text[at];
        return at;
    }

    /// <summary>Writes the character that a text starts with, and gives its length. Half a surrogate pair becomes U+FFFD.</summary>
    private int WriteOther(ReadOnlySpan<char> text)
    {
        if (text[0] switch { '"' => '"', '\\' => '\\', '\b' => 'b', '\f' => 'f', '\n' => 'n', '\r' => 'r', '\t' => 't', _ => '\0' } is not '\0' and var letter)
        {
            Write('\\');
            Write(letter);
            return 1;
        }
        var isWhole = Rune.DecodeFromUtf16(text, out var rune, out var length) == OperationStatus.Done;
        if (isWhole && !JavaScriptEncoder.UnsafeRelaxedJsonEscaping.WillEncode(rune.Value))
        {
            Advance(rune.EncodeToUtf8(Room(4)));
            return length;
        }
        foreach (var unit in isWhole ? text[..length] : "\uFFFD")
        {
            Write("\\u"u8);
            ((ushort)unit).TryFormat(Room(4), out var written, "X4", CultureInfo.InvariantCulture);
            Advance(written);
        }
        return length;
    }
}
