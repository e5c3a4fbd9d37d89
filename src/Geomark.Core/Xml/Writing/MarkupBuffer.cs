using System.Buffers;
using System.Text.Unicode;
using Geomark.Text;

namespace Geomark.Xml;

/// <summary>XML as UTF-8 bytes on their way to a stream, with users' text escaped.</summary>
internal sealed class MarkupBuffer : Utf8Buffer
{
    private const string Illegal = "\0\x01\x02\x03\x04\x05\x06\x07\b\v\f\x0e\x0f\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f\uFFFE\uFFFF";

    private static readonly SearchValues<char> InRaw = SearchValues.Create(Illegal);
    private static readonly SearchValues<char> InText = SearchValues.Create(Illegal + "&<>\r");
    private static readonly SearchValues<char> InAttribute = SearchValues.Create(Illegal + "&<>\r\n\t\"");

    /// <summary>How many characters that XML cannot hold have become U+FFFD.</summary>
    public long Replaced { get; private set; }

    /// <summary>Writes the inside of a comment, instruction or CDATA section, where nothing can be escaped.</summary>
    public void WriteRaw(ReadOnlySpan<char> text) => Write(text, InRaw);

    public void WriteText(ReadOnlySpan<char> text) => Write(text, InText);

    public void WriteAttribute(XmlName name, string value)
    {
        Write(' ');
        Write(name.Utf8);
        Write("=\""u8);
        Write(value, InAttribute);
        Write('"');
    }

    private void Write(ReadOnlySpan<char> text, SearchValues<char> special)
    {
        for (int at; (at = text.IndexOfAny(special)) >= 0; text = text[(at + 1)..])
        {
            Transcode(text[..at]);
            var escape = text[at] switch
            {
                '&' => "&amp;"u8,
                '<' => "&lt;"u8,
                '>' => "&gt;"u8,
                '"' => "&quot;"u8,
                '\t' => "&#9;"u8,
                '\n' => "&#10;"u8,
                '\r' => "&#13;"u8,
                _ => [],
            };
            Replaced += escape.IsEmpty ? 1 : 0;
            Write(escape.IsEmpty ? "\uFFFD"u8 : escape);
        }
        Transcode(text);
    }

    private void Transcode(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty)
        {
            Utf8.FromUtf16(text, Room(text.Length + 4), out var read, out var written);
            Advance(written);
            text = text[read..];
        }
    }
}
