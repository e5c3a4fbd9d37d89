using Geomark.Geometries;

namespace Geomark.Gml;

/// <summary>
/// Finds the straight sides that may come near each other. Boxes alone would not do: those of slanting sides that run in
/// parallel, as contours do, all overlap. So each node also has a box that is turned to lie along its longest side.
/// </summary>
internal sealed class SideTree
{
    private const int LeafSize = 8;
    private const int Deepest = 64;

    // Far more than the rounding of turned coordinates, as a share of the lengths that went into it.
    private const double Slack = 1e-12;

    private readonly Side[] _sides;
    private readonly double _reach;
    private readonly Node? _root;

    /// <param name="sides">Are put in another order.</param>
    /// <param name="reach">Sides that are no further apart than this are near.</param>
    public SideTree(Side[] sides, double reach)
    {
        (_sides, _reach) = (sides, reach);
        _root = sides.Length == 0 ? null : Build(0, sides.Length, 0);
    }

    /// <summary>Visits once each pair that is near, and some that are not.</summary>
    public void ForEachPair(Action<Side, Side> visit, CancellationToken cancellation)
    {
        for (var index = 0; index < _sides.Length; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            Search(_root!, index, _sides[index].Box, visit);
        }
    }

    /// <summary>Moves to the front the sides that lie before the middle of all, along x or y, and counts them.</summary>
    private static int Partition(Span<Side> sides)
    {
        var middles = sides[0].Middle;
        foreach (ref var side in sides)
            middles = middles.With(side.Middle);
        var (isWide, count) = (middles.MaxX - middles.MinX >= middles.MaxY - middles.MinY, 0);
        var cut = isWide ? (middles.MinX + middles.MaxX) / 2 : (middles.MinY + middles.MaxY) / 2;
        for (var i = 0; i < sides.Length; i++)
        {
            if ((isWide ? sides[i].Middle.MinX : sides[i].Middle.MinY) >= cut)
                continue;
            (sides[count], sides[i]) = (sides[i], sides[count]);
            count++;
        }
        return count;
    }

    private Node Build(int start, int end, int depth)
    {
        var sides = _sides.AsSpan(start..end);
        var (box, longest) = (sides[0].Box, sides[0]);
        foreach (ref var side in sides)
            (box, longest) = (box.With(side.Box), side.SquaredLength > longest.SquaredLength ? side : longest);
        var axis = Axis.Along(longest);
        var turned = axis.Turn(longest).Box;
        foreach (ref var side in sides)
            turned = turned.With(axis.Turn(side).Box);
        var node = new Node(start, end, box, axis, turned);
        if (sides.Length <= LeafSize)
            return node;
        var middle = start + (depth < Deepest && Partition(sides) is > 0 and var count && count < sides.Length ? count : sides.Length / 2);
        node.Halves = (Build(start, middle, depth + 1), Build(middle, end, depth + 1));
        return node;
    }

    private bool AreApart(in Bounds one, in Bounds other) =>
        one.MinX > other.MaxX + _reach || other.MinX > one.MaxX + _reach || one.MinY > other.MaxY + _reach || other.MinY > one.MaxY + _reach;

    /// <summary>Whether a side's own line, or an edge of the box, parts the two.</summary>
    private bool Misses(in Side side, in Bounds box)
    {
        var (dx, dy, width, height) = (side.X1 - side.X0, side.Y1 - side.Y0, box.MaxX - box.MinX, box.MaxY - box.MinY);
        var margin = _reach + (Slack * (Math.Abs(dx) + Math.Abs(dy) + width + height));
        var (x, y) = ((box.MinX + box.MaxX - side.X0 - side.X1) / 2, (box.MinY + box.MaxY - side.Y0 - side.Y1) / 2);
        var (halfWidth, halfHeight) = ((width / 2) + margin, (height / 2) + margin);
        return Math.Abs(x) > halfWidth + Math.Abs(dx / 2) || Math.Abs(y) > halfHeight + Math.Abs(dy / 2)
            || Math.Abs((dx * y) - (dy * x)) > (Math.Abs(dx) * halfHeight) + (Math.Abs(dy) * halfWidth);
    }

    private void Search(Node node, int index, in Bounds box, Action<Side, Side> visit)
    {
        if (node.End <= index + 1 || AreApart(node.Box, box) || Misses(node.Axis.Turn(_sides[index]), node.TurnedBox))
            return;
        if (node.Halves is var (first, second))
        {
            Search(first, index, box, visit);
            Search(second, index, box, visit);
            return;
        }
        for (var other = Math.Max(node.Start, index + 1); other < node.End; other++)
        {
            if (!AreApart(_sides[other].Box, box))
                visit(_sides[index], _sides[other]);
        }
    }

    /// <summary>The piece of a line from its vertex of some index to the next.</summary>
    public readonly record struct Side(int Line, int Index, double X0, double Y0, double X1, double Y1)
    {
        public Bounds Box => new(Math.Min(X0, X1), Math.Min(Y0, Y1), Math.Max(X0, X1), Math.Max(Y0, Y1));

        public Bounds Middle => new((X0 + X1) / 2, (Y0 + Y1) / 2, (X0 + X1) / 2, (Y0 + Y1) / 2);

        public double SquaredLength => ((X1 - X0) * (X1 - X0)) + ((Y1 - Y0) * (Y1 - Y0));
    }

    /// <summary>Coordinates that start at a side, with x along it.</summary>
    private readonly record struct Axis(double X, double Y, double Cosine, double Sine)
    {
        public static Axis Along(in Side side) => double.Hypot(side.X1 - side.X0, side.Y1 - side.Y0) is > 0 and var length
            ? new(side.X0, side.Y0, (side.X1 - side.X0) / length, (side.Y1 - side.Y0) / length)
            : new(side.X0, side.Y0, 1, 0);

        public Side Turn(in Side side) => side with
        {
            X0 = ((side.X0 - X) * Cosine) + ((side.Y0 - Y) * Sine),
            Y0 = ((side.Y0 - Y) * Cosine) - ((side.X0 - X) * Sine),
            X1 = ((side.X1 - X) * Cosine) + ((side.Y1 - Y) * Sine),
            Y1 = ((side.Y1 - Y) * Cosine) - ((side.X1 - X) * Sine),
        };
    }

    private sealed record Node(int Start, int End, Bounds Box, Axis Axis, Bounds TurnedBox)
    {
        public (Node First, Node Second)? Halves { get; set; }
    }
}
