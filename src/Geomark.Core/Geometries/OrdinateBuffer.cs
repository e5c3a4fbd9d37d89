using System.Runtime.CompilerServices;
using Geomark.Crs;
using Geomark.Text;

namespace Geomark.Geometries;

/// <summary>Collects the numbers of one text, each with the place of its digits. A reader keeps one and uses it for every list.</summary>
internal sealed class OrdinateBuffer
{
    private double[] _values = new double[256];
    private DigitRange[] _digits = new DigitRange[256];
    private string _text = "";

    public int Count { get; private set; }

    public ReadOnlySpan<double> Values => _values.AsSpan(0, Count);

    public void Start(string text) => (_text, Count) = (text, 0);

    /// <summary>Takes the number at an index of the text, and gives its length: 0 if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Read(int at)
    {
        var length = DecimalText.Read(_text.AsSpan(at), out var value, out var isPlain);
        if (length > 0)
            Add(value, new DigitRange(at, isPlain ? length : 0));
        return length;
    }

    /// <summary>Takes all numbers of a text that has white space between them; gives the index of anything else, or -1.</summary>
    public int ReadAll(string text)
    {
        Start(text);
        for (var at = 0; at < text.Length; at++)
        {
            if (text[at] <= ' ')
                continue;
            var end = at + Read(at);
            if (end == at || (end < text.Length && text[end] > ' '))
                return at;
            at = end;
        }
        return -1;
    }

    /// <summary>
    /// Takes tuples that have commas inside and white space between them. Gives the numbers in each, which is 2 if there are
    /// no tuples, and 0 if they are not all alike or hold anything else.
    /// </summary>
    public int ReadTuples(string text)
    {
        Start(text);
        var dimension = 0;
        for (var at = 0; at < text.Length; at++)
        {
            if (text[at] <= ' ')
                continue;
            var first = Count;
            while (true)
            {
                var length = Read(at);
                if (length == 0)
                    return 0;
                at += length;
                if (at == text.Length || text[at] != ',')
                    break;
                at++;
            }
            var count = Count - first;
            if ((dimension != 0 && count != dimension) || (at < text.Length && text[at] > ' '))
                return 0;
            dimension = count;
        }
        return dimension == 0 ? 2 : dimension;
    }

    /// <summary>Adds an ordinate that the text does not spell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double value, DigitRange digits = default)
    {
        if (Count == _values.Length)
            Grow();
        _values[Count] = value;
        _digits[Count++] = digits;
    }

    /// <summary>The numbers as positions.</summary>
    /// <param name="stride">Numbers per position in the buffer.</param>
    /// <param name="dimension">How many of those to keep.</param>
    /// <param name="northFirst">Whether the first two change places.</param>
    /// <param name="crs">Their CRS.</param>
    public PositionList ToPositions(int stride, int dimension, bool northFirst, CoordinateReferenceSystem? crs)
    {
        var ordinates = GC.AllocateUninitializedArray<double>(Count / stride * dimension);
        var digits = GC.AllocateUninitializedArray<DigitRange>(ordinates.Length);
        if (stride == dimension && !northFirst)
        {
            Values.CopyTo(ordinates);
            _digits.AsSpan(0, Count).CopyTo(digits);
        }
        else
        {
            var (x, y) = northFirst ? (1, 0) : (0, 1);
            for (int from = 0, to = 0; to < ordinates.Length; from += stride, to += dimension)
            {
                (ordinates[to], ordinates[to + 1]) = (_values[from + x], _values[from + y]);
                (digits[to], digits[to + 1]) = (_digits[from + x], _digits[from + y]);
                if (dimension == 3)
                    (ordinates[to + 2], digits[to + 2]) = (_values[from + 2], _digits[from + 2]);
            }
        }
        return new(ordinates, dimension, crs) { SourceText = _text, Digits = digits };
    }

    /// <summary>The word at an index of a text, for a message.</summary>
    public static string WordAt(string text, int at)
    {
        var start = text.AsSpan(0, at).LastIndexOfAny(" \t\r\n") + 1;
        return Quote.Of(text.AsSpan(start, text.AsSpan(at).IndexOfAny(" \t\r\n") is var length and >= 0 ? at + length - start : text.Length - start));
    }

    private void Grow()
    {
        Array.Resize(ref _values, Count * 2);
        Array.Resize(ref _digits, Count * 2);
    }
}
