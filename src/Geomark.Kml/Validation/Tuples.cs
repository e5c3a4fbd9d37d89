using Geomark.Geometries;
using Geomark.Text;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Kml.Validation;

/// <summary>The text of one <c>coordinates</c> element, read without any repair (KML 2.3, 16.10). One object is used again and again.</summary>
internal sealed class Tuples
{
    private readonly List<Position> _positions = [];
    private Element? _source;

    /// <summary>How many there are, well formed or not.</summary>
    public int Count { get; private set; }

    /// <summary>The well-formed ones.</summary>
    public IReadOnlyList<Position> Positions => _positions;

    /// <summary>The first that is not two or three numbers.</summary>
    public string? Malformed { get; private set; }

    /// <summary>The first that has an exponent.</summary>
    public string? WithExponent { get; private set; }

    /// <summary>The first that is not a longitude and a latitude.</summary>
    public string? OutOfRange { get; private set; }

    public bool LacksAltitude { get; private set; }

    public bool IsClosed => _positions is [var first, .., var last] && first.X == last.X && first.Y == last.Y && (first.Z ?? 0) == (last.Z ?? 0);

    public static bool IsInRange(double longitude, double latitude) => Math.Abs(longitude) <= 180 && Math.Abs(latitude) <= 90;

    public Tuples Read(Element? coordinates)
    {
        if (coordinates == _source)
            return this;
        (_source, Count, Malformed, WithExponent, OutOfRange, LacksAltitude) = (coordinates, 0, null, null, null, false);
        _positions.Clear();
        for (var rest = ExactType.Trim(coordinates?.Text ?? ""); !rest.IsEmpty; Count++)
        {
            var length = rest.IndexOfAny(ExactType.Space) is >= 0 and var end ? end : rest.Length;
            if (!TryAdd(rest[..length]))
                Malformed ??= rest[..length].ToString();
            rest = rest[length..].TrimStart(ExactType.Space);
        }
        return this;
    }

    private bool TryAdd(ReadOnlySpan<char> tuple)
    {
        Span<double> numbers = stackalloc double[3];
        var (count, at) = (0, -1);
        do
        {
            if (count == numbers.Length || DecimalText.Read(tuple[++at..], out numbers[count++], out _) is not (> 0 and var length))
                return false;
            at += length;
        }
        while (at < tuple.Length && tuple[at] == ',');
        if (at < tuple.Length || count < 2)
            return false;
        if (tuple.ContainsAny('e', 'E'))
            WithExponent ??= tuple.ToString();
        if (!IsInRange(numbers[0], numbers[1]))
            OutOfRange ??= tuple.ToString();
        LacksAltitude |= count == 2;
        _positions.Add(new Position(numbers[0], numbers[1], count == 3 ? numbers[2] : null));
        return true;
    }
}
