using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Geomark.Resources;

namespace Geomark.Text;

/// <summary>Turns a file into characters, believing its bytes over its label and reporting where they disagree.</summary>
internal sealed partial class TextDecoder : IDisposable
{
    private const int BlockSize = 1 << 15;

    private readonly Stream _stream;
    private readonly string _file;
    private readonly FindingLog _findings;
    private readonly byte[] _bytes = new byte[BlockSize];
    private readonly Func<TextPosition>? _locate;
    private int _start;
    private int _end;
    private bool _ended;
    private bool _reported;
    private TextPosition _position;

    // Null for UTF-8, which is decoded directly.
    private Decoder? _decoder;

    // The name of a Western encoding that the file claims, until its first accent shows whether that is true.
    private string? _doubtedLabel;

    /// <param name="resource">The file.</param>
    /// <param name="findings">Where repairs are reported.</param>
    /// <param name="locate">Gives the place after all that was read, if the caller counts lines anyway.</param>
    public TextDecoder(Resource resource, FindingLog findings, Func<TextPosition>? locate = null)
    {
        (_stream, _file, _findings) = (resource.Open(), resource.Name, findings);
        try
        {
            Refill();
            _decoder = Detect(_bytes.AsSpan(0, _end))?.GetDecoder();
            _decoder?.Fallback = new DecoderReplacementFallback("\uFFFD");
            _locate = locate;
        }
        catch
        {
            _stream.Dispose();
            throw;
        }
    }

    public static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private TextPosition Position => _locate?.Invoke() ?? _position;

    /// <summary>Decodes into a buffer of at least two characters; 0 means the end.</summary>
    public int Read(Span<char> target)
    {
        while (true)
        {
            var bytes = _bytes.AsSpan(_start, _end - _start);
            if (_doubtedLabel is not null && !Ascii.IsValid(bytes))
                SettleLabel(bytes);
            var written = _decoder is null ? DecodeUtf8(bytes, target) : Decode(_decoder, bytes, target);
            if (_locate is null)
                _position = _position.After(target[..written]);
            if (written > 0 || (_ended && _start == _end))
                return written;
            Refill();
        }
    }

    public void Dispose() => _stream.Dispose();

    [GeneratedRegex("""^\s*<\?xml\s[^>]*?encoding\s*=\s*["']\s*([^"'>]*?)\s*["']""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DeclaredEncoding();

    /// <summary>Null if no encoding has that name.</summary>
    public static Encoding? Named(string? name)
    {
        try
        {
            return name is null ? null : CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    // XML 1.0, Appendix F: a byte order mark, else the pattern of zero bytes, else the declaration.
    private Encoding? Detect(ReadOnlySpan<byte> head)
    {
        (var evident, _start) = head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            [not 0, 0, not 0, 0, ..] => (Encoding.Unicode, 0),
            [0, not 0, 0, not 0, ..] => (Encoding.BigEndianUnicode, 0),
            _ => ((Encoding?)null, 0),
        };
        if (evident is not null)
            return evident is UTF8Encoding ? null : evident;
        var label = DeclaredEncoding().Match(Encoding.Latin1.GetString(head[..Math.Min(head.Length, 1024)])).Groups[1].Value;
        if (label.ToUpperInvariant() is "" or "UTF-8" or "UTF8")
            return null;
        switch (Named(label.StartsWith("cp125", StringComparison.OrdinalIgnoreCase) ? $"windows-{label[2..]}" : label))
        {
            case null:
                Report(Position, $"The encoding {Quote.Of(label)} is not known; the file was read as UTF-8. Declare its real encoding.");
                return null;
            case UnicodeEncoding or UTF32Encoding:
                Report(Position, $"The file declares {label} but is not in it; it was read as UTF-8. Declare encoding=\"UTF-8\".");
                return null;
            case UTF8Encoding or ASCIIEncoding:
                return null;
            case { CodePage: 28591 or 1252 }:
                _doubtedLabel = label;
                return Windows1252;
            case var declared:
                return declared;
        }
    }

    // Western text with accents is almost never valid UTF-8 by chance.
    private void SettleLabel(ReadOnlySpan<byte> bytes)
    {
        var status = Utf8.ToUtf16(bytes, new char[bytes.Length], out var read, out _, replaceInvalidSequences: false, isFinalBlock: false);
        if (status != OperationStatus.InvalidData && !Ascii.IsValid(bytes[..read]))
        {
            _decoder = null;
            var first = bytes.IndexOfAnyExceptInRange((byte)0, (byte)127);
            Report(Position.After(bytes[..first]), $"The file declares {_doubtedLabel} but its bytes are UTF-8, and were read as that. Declare encoding=\"UTF-8\".");
        }
        _doubtedLabel = null;
    }

    private int DecodeUtf8(ReadOnlySpan<byte> bytes, Span<char> target)
    {
        var status = Utf8.ToUtf16(bytes, target, out var read, out var written, replaceInvalidSequences: false, isFinalBlock: _ended);
        if (status == OperationStatus.InvalidData && written == 0)
        {
            Report(Position, $"Byte 0x{bytes[0]:X2} is not UTF-8; such bytes were read as Windows-1252. If accents look wrong, save the file as UTF-8.");
            read = written = Windows1252.GetChars(bytes[..1], target);
        }
        _start += read;
        return written;
    }

    private int Decode(Decoder decoder, ReadOnlySpan<byte> bytes, Span<char> target)
    {
        decoder.Convert(bytes, target, flush: _ended, out var read, out var written, out _);
        _start += read;
        if (target[..written].IndexOf('\uFFFD') is var at and >= 0)
            Report(Position.After(target[..at]), "Some bytes are not valid in the file's encoding and became U+FFFD. Save the file as UTF-8.");
        return written;
    }

    private void Refill()
    {
        _bytes.AsSpan(_start, _end - _start).CopyTo(_bytes);
        (_start, _end) = (0, _end - _start);
        _end += _stream.ReadAtLeast(_bytes.AsSpan(_end), BlockSize - _end, throwOnEndOfStream: false);
        _ended = _end < BlockSize;
    }

    private void Report(TextPosition position, string message)
    {
        if (!_reported)
            _findings.Add(ResourceRules.Encoding.At(position.In(_file), message));
        _reported = true;
    }
}
