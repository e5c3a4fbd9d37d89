using System.Text;
using System.Text.Json;
using Geomark.Resources;
using Geomark.Text;

namespace Geomark.GeoJson;

/// <summary>Reads a JSON file of any size one value at a time. The caller steps over the punctuation between the values that it wants.</summary>
internal sealed class JsonSource(Resource resource, Limits limits, FindingLog findings) : IDisposable
{
    private const int BlockSize = 1 << 14;

    private readonly TextDecoder _decoder = new(resource, findings);
    private readonly Encoder _encoder = Encoding.UTF8.GetEncoder();
    private readonly char[] _block = new char[BlockSize];
    private readonly int _maxDepth = (int)Math.Min(limits.Depth + 1, int.MaxValue);
    private byte[] _bytes = new byte[BlockSize * 8];
    private int _start;
    private int _end;
    private bool _ended;
    private TextPosition _position;

    public Location Location => _position.In(resource.Name);

    // RFC 8142 puts a record separator before each text.
    private static ReadOnlySpan<byte> Space => " \t\r\n\u001e"u8;

    private ReadOnlySpan<byte> Unread => _bytes.AsSpan(_start, _end - _start);

    /// <summary>The next character that is not white space, or -1 at the end.</summary>
    public int Peek()
    {
        while (true)
        {
            var next = Unread.IndexOfAnyExcept(Space);
            Consume(next < 0 ? Unread.Length : next);
            if (next >= 0 || _ended)
                return next < 0 ? -1 : _bytes[_start];
            Refill();
        }
    }

    public bool Take(char punctuation)
    {
        var found = Peek() == punctuation;
        Consume(found ? 1 : 0);
        return found;
    }

    public void Expect(char punctuation)
    {
        if (!Take(punctuation))
            throw Peek() < 0 ? Truncated() : GeoJsonRules.Syntax.Refuse(Location, $"This is not valid JSON: '{punctuation}' was expected. Correct the text here.");
    }

    /// <summary>Steps to the next item of an open array or object, or else past its <paramref name="closer"/>.</summary>
    public bool NextItem(char closer, bool isFirst)
    {
        if (!isFirst && Peek() != closer)
            Expect(',');
        return !Take(closer);
    }

    public string ReadName()
    {
        if (Peek() != '"')
            Expect('"');
        using var name = ReadValue();
        Expect(':');
        return JsonValues.TextOf(name.RootElement);
    }

    public JsonDocument ReadValue()
    {
        var length = Measure();
        var options = new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = _maxDepth };
        var value = JsonDocument.Parse(Unread[..length].ToArray(), options);
        Consume(length);
        return value;
    }

    public void SkipValue() => Consume(Measure());

    public void Dispose() => _decoder.Dispose();

    private int Measure()
    {
        if (Peek() < 0)
            throw Truncated();
        var options = new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = _maxDepth };
        var hasLookedFurther = false;
        while (true)
        {
            var reader = new Utf8JsonReader(Unread, isFinalBlock: false, new JsonReaderState(options));
            try
            {
                if (reader.Read() && reader.TrySkip())
                    return reader.BytesConsumed <= limits.Text ? (int)reader.BytesConsumed : throw TooLong();
            }
            catch (JsonException fault)
            {
                if (MendNumbers())
                {
                    hasLookedFurther = false;
                    continue;
                }
                // The buffer may end in the middle of a word that can be mended.
                if (_ended || hasLookedFurther)
                    throw Explain(fault);
                hasLookedFurther = true;
            }
            if (_ended)
                throw Truncated();
            if (Unread.Length > Math.Min(limits.Text, Array.MaxLength / 4))
                throw TooLong();
            Refill();
        }
    }

    private bool MendNumbers()
    {
        var (position, counted) = (_position, 0);
        var mended = NonFiniteNumbers.Replace(Unread, at =>
        {
            (position, counted) = (position.After(Unread[counted..at]), at);
            findings.Add(GeoJsonRules.NonFinite.At(position.In(resource.Name), "JSON has no NaN or Infinity; it was read as null. Write null."));
        });
        if (mended is not null)
            (_bytes, _start, _end) = (mended, 0, mended.Length);
        return mended is not null;
    }

    // Each refill at least doubles what is unread, so measuring a huge value again and again stays linear.
    private void Refill()
    {
        var wanted = (Unread.Length * 2) + 1;
        var bytes = _bytes.Length >= wanted + (BlockSize * 4) ? _bytes : new byte[wanted + (BlockSize * 4)];
        Unread.CopyTo(bytes);
        (_bytes, _start, _end) = (bytes, 0, _end - _start);
        while (!_ended && _end < wanted)
        {
            var count = _decoder.Read(_block);
            _ended = count == 0;
            _end += _encoder.GetBytes(_block.AsSpan(0, count), _bytes.AsSpan(_end), flush: _ended);
        }
    }

    private void Consume(int length)
    {
        _position = _position.After(Unread[..length]);
        _start += length;
    }

    private GeomarkException Explain(JsonException fault)
    {
        var (lines, column) = ((int)(fault.LineNumber ?? 0), (int)(fault.BytePositionInLine ?? 0));
        var location = new TextPosition(_position.Line + lines, (lines == 0 ? _position.Column : 0) + column).In(resource.Name);
        return fault.Message.Contains("maximum configured depth", StringComparison.Ordinal)
            ? Limits.Exceeded("depth", location, $"Values are nested more than {limits.Depth} deep")
            : GeoJsonRules.Syntax.Refuse(location, $"This is not valid JSON: {fault.Message.Split(" LineNumber:")[0]} Correct the text here.", fault);
    }

    private GeomarkException TooLong() => Limits.Exceeded("text", Location, $"One feature or value is over {limits.Text} bytes long");

    private GeomarkException Truncated() =>
        ResourceRules.Truncated.Refuse(_position.After(Unread).In(resource.Name), "The file ends before its JSON is complete, so it is truncated. Fetch or export it again.");
}
