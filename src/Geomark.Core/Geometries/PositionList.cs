using Geomark.Crs;

namespace Geomark.Geometries;

/// <summary>Where an ordinate's digits stand in the source's text. A length of 0 means that they cannot be passed on.</summary>
internal readonly record struct DigitRange(int Start, int Length);

/// <summary>Positions in one CRS, as a flat array. Longitude or easting is always first, whatever the source's order.</summary>
public sealed class PositionList
{
    private readonly double[] _ordinates;

    /// <summary>Wraps ordinates, which must not be changed afterwards.</summary>
    /// <param name="ordinates">x, y and perhaps z of each position in turn.</param>
    /// <param name="dimension">2 or 3.</param>
    /// <param name="crs">Null if nobody said.</param>
    public PositionList(double[] ordinates, int dimension, CoordinateReferenceSystem? crs)
    {
        ArgumentNullException.ThrowIfNull(ordinates);
        if (dimension is not (2 or 3) || ordinates.Length % dimension != 0)
            throw new ArgumentException("Positions have 2 or 3 ordinates each.", nameof(dimension));
        (_ordinates, Dimension, Crs) = (ordinates, dimension, crs);
    }

    /// <summary>x, y and perhaps z of each position in turn.</summary>
    public ReadOnlySpan<double> Ordinates => _ordinates;

    /// <summary>Ordinates per position: 2 or 3.</summary>
    public int Dimension { get; }

    /// <summary>The number of positions.</summary>
    public int Count => _ordinates.Length / Dimension;

    /// <summary>Null if the source names none.</summary>
    public CoordinateReferenceSystem? Crs { get; }

    /// <summary>The text that the ordinates were read from, kept while nothing has changed them.</summary>
    internal string? SourceText { get; init; }

    /// <summary>One range in <see cref="SourceText"/> per ordinate.</summary>
    internal DigitRange[]? Digits { get; init; }

    internal bool IsClosed => Count > 0 && Ordinates[..Dimension].SequenceEqual(Ordinates[^Dimension..]);

    /// <summary>The position at an index.</summary>
    public Position this[int index] =>
        new(_ordinates[index * Dimension], _ordinates[(index * Dimension) + 1], Dimension == 3 ? _ordinates[(index * 3) + 2] : null);

    internal static PositionList Of(IReadOnlyList<Position> positions, CoordinateReferenceSystem? crs)
    {
        var dimension = positions.Any(position => position.Z is not null) ? 3 : 2;
        var ordinates = new double[positions.Count * dimension];
        for (var i = 0; i < positions.Count; i++)
        {
            (ordinates[i * dimension], ordinates[(i * dimension) + 1]) = (positions[i].X, positions[i].Y);
            if (dimension == 3)
                ordinates[(i * 3) + 2] = positions[i].Z ?? 0;
        }
        return new(ordinates, dimension, crs);
    }

    /// <summary>The same numbers, for a CRS in which they mean the same.</summary>
    internal PositionList In(CoordinateReferenceSystem crs) => crs == Crs ? this : new(_ordinates, Dimension, crs) { SourceText = SourceText, Digits = Digits };

    internal Position[] ToArray() => [.. Enumerable.Range(0, Count).Select(index => this[index])];

    internal PositionList Reversed() => Pick(Count, index => Count - 1 - index);

    internal PositionList Only(int index) => Pick(1, _ => index);

    /// <summary>The list with its first position again at the end.</summary>
    internal PositionList Closed() => Pick(Count + 1, index => index % Count);

    /// <summary>Twice the area of a ring: positive if it runs anticlockwise.</summary>
    internal double SignedArea()
    {
        var ordinates = Ordinates;
        var sum = 0.0;
        // Measuring from the first position keeps the products small, and so exact enough for a tiny ring far from the origin.
        for (var i = Dimension; i + Dimension < ordinates.Length; i += Dimension)
            sum += (ordinates[i] - ordinates[0]) * (ordinates[i + Dimension + 1] - ordinates[i - Dimension + 1]);
        return sum;
    }

    private PositionList Pick(int count, Func<int, int> source)
    {
        var ordinates = new double[count * Dimension];
        var digits = Digits is null ? null : new DigitRange[ordinates.Length];
        for (var i = 0; i < count; i++)
        {
            var from = source(i) * Dimension;
            Array.Copy(_ordinates, from, ordinates, i * Dimension, Dimension);
            if (digits is not null)
                Array.Copy(Digits!, from, digits, i * Dimension, Dimension);
        }
        return new(ordinates, Dimension, Crs) { SourceText = SourceText, Digits = digits };
    }
}
