using System.Buffers;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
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
        var room = Room(Math.Min(text.Length, LongestPiece) + 2);
        room[0] = (byte)'"';
        var copied = CopyPlain(text[..Math.Min(text.Length, LongestPiece)], room[1..]);
        room[copied + 1] = (byte)'"';
        if (copied == text.Length)
        {
            Advance(copied + 2);
            return;
        }
        Advance(copied + 1);
        for (text = text[copied..]; !text.IsEmpty; text = text[copied..])
        {
            text = text[WriteOne(text)..];
            var piece = text[..Math.Min(text.Length, LongestPiece)];
            Advance(copied = CopyPlain(piece, Room(piece.Length)));
        }
        Write('"');
    }

    /// <summary>Copies up to the first character that is not printable ASCII or needs a backslash, and gives their number.</summary>
    private static int CopyPlain(ReadOnlySpan<char> text, Span<byte> target)
    {
        const int Step = 8;
        var at = 0;
        // The last block overlaps the one before, and a short text is two halves that overlap, as a loop over the rest would end unpredictably.
        if (text.Length >= Step)
        {
            for (; ; at = Math.Min(at + Step, text.Length - Step))
            {
                var others = Narrow(Vector128.Create(MemoryMarshal.Cast<char, ushort>(text.Slice(at, Step))), out var bytes);
                MemoryMarshal.Write(target[at..], bytes.AsUInt64().ToScalar());
                if (others != 0 || at == text.Length - Step)
                    return at + BitOperations.TrailingZeroCount(others | (1 << Step));
            }
        }
        if (text.Length >= Step / 2 && Narrow(Vector128.Create(Narrowing.FourAt(text, 0), Narrowing.FourAt(text, text.Length - (Step / 2))).AsUInt16(), out var halves) == 0)
        {
            MemoryMarshal.Write(target, halves.AsUInt32()[0]);
            MemoryMarshal.Write(target[(text.Length - (Step / 2))..], halves.AsUInt32()[1]);
            return text.Length;
        }
        for (; at < text.Length && text[at] is >= ' ' and <= '~' and not ('"' or '\\'); at++)
            target[at] = (byte)text[at];
        return at;
    }

    /// <summary>Gives a bit for each of the characters that cannot be copied.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Narrow(Vector128<ushort> block, out Vector128<byte> bytes)
    {
        bytes = Vector128.Narrow(block, block);
        return (Vector128.GreaterThan(block - Vector128.Create((ushort)' '), Vector128.Create((ushort)('~' - ' ')))
            | Vector128.Equals(block, Vector128.Create((ushort)'"')) | Vector128.Equals(block, Vector128.Create((ushort)'\\'))).ExtractMostSignificantBits();
    }

    /// <summary>Writes the character that a text starts with, and gives its length. Half a surrogate pair becomes U+FFFD.</summary>
    private int WriteOne(ReadOnlySpan<char> text)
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
