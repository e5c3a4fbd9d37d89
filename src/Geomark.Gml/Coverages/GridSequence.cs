using System.Numerics;

namespace Geomark.Gml;

/// <summary>The six ways to run through a grid (GML 3.1, 19.3.14, after ISO 19123).</summary>
internal enum SequenceKind
{
    /// <summary>Row by row.</summary>
    Linear,

    /// <summary>Row by row, turning round at each end.</summary>
    Boustrophedonic,

    /// <summary>Along the diagonals, to and fro.</summary>
    CantorDiagonal,

    /// <summary>Inwards from a corner, or outwards from any other start point.</summary>
    Spiral,

    /// <summary>Quarter by quarter in the shape of a Z.</summary>
    Morton,

    /// <summary>Quarter by quarter in the shape of a U, always to a neighbour.</summary>
    Hilbert,
}

/// <summary>An order of the points of a grid (GML 3.1, 19.3.13 and 19.3.14).</summary>
/// <remarks>The last four kinds run over the first two axes of the order, once for each index of any others.</remarks>
/// <param name="Kind">The path.</param>
internal sealed record GridSequence(SequenceKind Kind = SequenceKind.Linear)
{
    /// <summary>The axes from the fastest to the slowest, counted from 1, and negative where indexes fall. Those that are left out follow, rising.</summary>
    public IReadOnlyList<int> AxisOrder { get; init; } = [];

    /// <summary>The first point, counted from the grid's low limits; by default the corner that the directions imply. Points that it skips come last.</summary>
    public IReadOnlyList<long> Start { get; init; } = [];

    internal bool IsPlain => Kind == SequenceKind.Linear && AxisOrder.Select((axis, i) => axis == i + 1).All(isSo => isSo) && Start.All(index => index == 0);

    /// <summary>Each point of a grid once, as its number when the first axis is counted fastest.</summary>
    /// <param name="sizes">The number of points on each axis.</param>
    /// <exception cref="ArgumentException">The order or the start does not fit the axes.</exception>
    public IEnumerable<long> Cells(IReadOnlyList<long> sizes)
    {
        ArgumentNullException.ThrowIfNull(sizes);
        if (FaultFor(sizes) is { } fault)
            throw new ArgumentException($"The sequence does not fit: {fault}.", nameof(sizes));
        int[] order = [.. AxisOrder, .. Enumerable.Range(1, sizes.Count).Except(AxisOrder.Select(Math.Abs))];
        long Stride(int axis) => sizes.Take(axis).Aggregate(1L, (product, size) => product * size);
        // From here on the axes stand in their order and all rise.
        long[] extents = [.. order.Select(axis => sizes[Math.Abs(axis) - 1]), 1], steps = [.. order.Select(axis => Math.Sign(axis) * Stride(Math.Abs(axis) - 1)), 0];
        var corner = order.Select((axis, i) => axis < 0 ? -steps[i] * (extents[i] - 1) : 0).Sum();
        // Writers give the low limits as the start whatever the directions are.
        var start = Start.All(index => index == 0) ? corner : Start.Select((index, axis) => index * Stride(axis)).Sum();
        long StartOn(int i) => start == corner || i == order.Length ? 0 : Start[Math.Abs(order[i]) - 1] is var index && order[i] < 0 ? extents[i] - 1 - index : index;
        var cells = Kind is SequenceKind.Linear or SequenceKind.Boustrophedonic ? Rows(extents, steps, corner, turns: Kind == SequenceKind.Boustrophedonic)
            : Rows([.. extents.Skip(2)], [.. steps.Skip(2)], corner, turns: false)
                .SelectMany(layer => Plane(extents[0], extents[1], StartOn(0), StartOn(1)).Select(point => layer + (point.X * steps[0]) + (point.Y * steps[1])));
        return start == corner ? cells : cells.SkipWhile(cell => cell != start).Concat(cells.TakeWhile(cell => cell != start));
    }

    /// <summary>Why it does not fit a grid, as words that complete a sentence; null if it does.</summary>
    internal string? FaultFor(IReadOnlyList<long> sizes) =>
        AxisOrder.Any(axis => axis == 0 || axis > sizes.Count || axis < -sizes.Count) || AxisOrder.DistinctBy(Math.Abs).Count() < AxisOrder.Count ? $"its axis order does not name each of {sizes.Count} axes once"
        : Start.Count > 0 && (Start.Count != sizes.Count || Start.Where((index, axis) => index < 0 || index >= sizes[axis]).Any()) ? "its startPoint is not a point of the grid"
        : null;

    private static IEnumerable<long> Rows(long[] extents, long[] strides, long cell, bool turns)
    {
        var (counts, steps) = (new long[extents.Length], strides.ToArray());
        while (true)
        {
            yield return cell;
            var axis = 0;
            for (; axis < extents.Length && ++counts[axis] == extents[axis]; counts[axis++] = 0)
                (steps[axis], cell) = turns ? (-steps[axis], cell) : (steps[axis], cell - (steps[axis] * (extents[axis] - 1)));
            if (axis == extents.Length)
                yield break;
            cell += steps[axis];
        }
    }

    private static IEnumerable<(long X, long Y)> Diagonals(long width, long height)
    {
        for (var sum = 0L; sum < width + height - 1; sum++)
        {
            var (least, most) = (Math.Max(0, sum - height + 1), Math.Min(sum, width - 1));
            for (var i = least; i <= most; i++)
                yield return (sum % 2 == 0 ? i : most + least - i) is var x ? (x, sum - x) : default;
        }
    }

    /// <summary>Legs that each turn left from the last, without their parts outside the grid.</summary>
    private static IEnumerable<(long X, long Y)> Spiral(long width, long height, long x, long y)
    {
        var (isInward, left, (dx, dy)) = (x == 0 && y == 0, (width * height) - 1, (1L, 0L));
        yield return (x, y);
        for (var leg = 0L; left > 0; leg++, (dx, dy) = (-dy, dx))
        {
            var length = !isInward ? (leg / 2) + 1 : leg % 2 == 0 ? width - Math.Max(1, leg / 2) : height - 1 - (leg / 2);
            var (at, size, step, isInside) = dy == 0 ? (x, width, dx, y >= 0 && y < height) : (y, height, dy, x >= 0 && x < width);
            var (first, last) = step > 0 ? (-at, size - 1 - at) : (at - size + 1, at);
            for (var i = Math.Max(1, first); isInside && i <= Math.Min(length, last) && left > 0; i++, left--)
                yield return (x + (i * dx), y + (i * dy));
            (x, y) = (x + (length * dx), y + (length * dy));
        }
    }

    /// <summary>The quarters of the least square around the grid whose side is a power of two, without those outside the grid.</summary>
    private static IEnumerable<(long X, long Y)> Quarters(long width, long height, bool isHilbert)
    {
        // A square is its first point and two unit steps: the one that its path takes first among its quarters, and the other.
        var squares = new Stack<(long X, long Y, long Side, int FirstX, int FirstY, int OtherX, int OtherY)>([(0, 0, (long)BitOperations.RoundUpToPowerOf2((ulong)Math.Max(width, height)), 1, 0, 0, 1)]);
        while (squares.TryPop(out var square))
        {
            var (x, y, side, ax, ay, bx, by) = square;
            if (Math.Min(x, x + ((ax + bx) * (side - 1))) >= width || Math.Min(y, y + ((ay + by) * (side - 1))) >= height)
                continue;
            if (side == 1)
            {
                yield return (x, y);
                continue;
            }
            var half = side / 2;
            void Push(long a, long b, int firstX, int firstY, int otherX, int otherY) => squares.Push((x + (a * ax) + (b * bx), y + (a * ay) + (b * by), half, firstX, firstY, otherX, otherY));
            if (isHilbert)
            {
                Push(half - 1, side - 1, -bx, -by, -ax, -ay);
                Push(half, half, ax, ay, bx, by);
                Push(half, 0, ax, ay, bx, by);
                Push(0, 0, bx, by, ax, ay);
                continue;
            }
            for (var quarter = 3; quarter >= 0; quarter--)
                Push(quarter % 2 * half, quarter / 2 * half, ax, ay, bx, by);
        }
    }

    private IEnumerable<(long X, long Y)> Plane(long width, long height, long startX, long startY) => Kind switch
    {
        SequenceKind.CantorDiagonal => Diagonals(width, height),
        SequenceKind.Spiral => Spiral(width, height, startX, startY),
        _ => Quarters(width, height, Kind == SequenceKind.Hilbert),
    };
}
