using Geomark.Crs;
using Geomark.Geometries;
using Geomark.Time;

namespace Geomark.Gml;

/// <summary>A position, and the seconds since 1970 if its CRS has an axis of time.</summary>
internal readonly record struct GridPlace(Position Position, double? Seconds = null)
{
    public TimeExtent? Time => Seconds is > -6e10 and < 2.5e11 ? TimeExtent.At(TimePosition.Of(DateTimeOffset.UnixEpoch.AddSeconds(Seconds.Value))) : null;

    public GridPlace Plus(GridPlace step, double times) =>
        new(Position.Moved(new Vector3D(step.Position.X, step.Position.Y, step.Position.Z ?? 0) * times), Seconds + ((step.Seconds ?? 0) * times));
}

/// <summary>The points of a grid of any kind, and where they lie (GML 3.1, 19.2; GML 3.3, clause 10). Each is the middle of its cell.</summary>
public sealed class GridPoints
{
    private const int MostStepsOfASide = 256;

    private readonly long[] _low;
    private readonly long[] _sizes;
    private readonly Func<long[], GridPlace> _place;
    private readonly Lazy<ShapeIndex> _cells;

    /// <param name="low">The least index on each axis.</param>
    /// <param name="sizes">The number of points on each axis.</param>
    /// <param name="place">Takes indexes that count from the low limits.</param>
    internal GridPoints(long[] low, long[] sizes, Func<long[], GridPlace> place)
    {
        (_low, _sizes, _place) = (low, sizes, place);
        _cells = new(() => new(Enumerable.Range(0, checked((int)(Columns * Rows))).Select(cell => Block(cell % Columns, cell / Columns, 1))));
    }

    /// <summary>The least index on each axis.</summary>
    public IReadOnlyList<long> Low => _low;

    /// <summary>The number of points on each axis.</summary>
    public IReadOnlyList<long> Sizes => _sizes;

    /// <summary>The name of each axis.</summary>
    public IReadOnlyList<string> AxisNames { get; internal init; } = [];

    /// <summary>Whether it lies somewhere. If not, the position of a point is its first two indexes.</summary>
    public bool IsPlaced { get; internal init; }

    /// <summary>The CRS of its positions.</summary>
    public CoordinateReferenceSystem? Crs { get; internal init; }

    /// <summary>The two axes that span the ground; the second is negative if there is only one.</summary>
    internal (int Across, int Down) Plane { get; init; }

    /// <summary>The steps along the axes of <see cref="Plane"/>, if they are the same everywhere.</summary>
    internal (Vector3D Across, Vector3D Down)? Steps { get; init; }

    internal long Columns => _sizes[Plane.Across];

    internal long Rows => Plane.Down < 0 ? 1 : _sizes[Plane.Down];

    /// <summary>A number that may be beyond any integer.</summary>
    internal double Count => _sizes.Aggregate(1.0, (product, size) => product * size);

    /// <summary>Where a point lies, with longitude or easting first.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not a point of the grid.</exception>
    public Position PositionOf(params long[] index) => PlaceOf(FromLow(index)).Position;

    /// <summary>The point whose cell holds a place; null outside the grid. On an axis of height or time it has the least index.</summary>
    public long[]? IndexAt(double x, double y) => CellAt(x, y) is var (column, row) ? [.. OnPlane(column, row).Zip(_low, (index, low) => index + low)] : null;

    internal long[] FromLow(long[] index) => index.Length == _low.Length && index.Zip(_low, (each, low) => each - low).ToArray() is var own && !own.Where((each, axis) => each < 0 || each >= _sizes[axis]).Any()
        ? own : throw new ArgumentOutOfRangeException(nameof(index), "It is not a point of the grid.");

    internal GridPlace PlaceOf(long[] index) => _place(index) is var place ? place with { Position = new(Tidy(place.Position.X), Tidy(place.Position.Y), place.Position.Z is { } z ? Tidy(z) : null) } : default;

    internal long[] IndexOf(long cell) => Array.ConvertAll(_sizes, size => (cell = Math.DivRem(cell, size, out var index)) >= 0 ? index : 0);

    internal long CellOf(long[] index) => Enumerable.Range(0, index.Length).Reverse().Aggregate(0L, (cell, axis) => (cell * _sizes[axis]) + index[axis]);

    /// <summary>The numbers of the points whose cell holds a place, at any height and time.</summary>
    internal IEnumerable<long> CellsAt(double x, double y)
    {
        if (CellAt(x, y) is not var (column, row))
            return [];
        var (first, others) = (OnPlane(column, row), _sizes.Select((size, axis) => axis == Plane.Across || axis == Plane.Down ? 1 : size).ToArray());
        var layers = new GridPoints(_low, others, _place);
        return Enumerable.Range(0, (int)layers.Count).Select(layer => CellOf([.. layers.IndexOf(layer).Zip(first, (one, other) => one + other)]));
    }

    /// <summary>The outline of a square of cells, which the grid's limits may cut short.</summary>
    internal PolygonGeometry Block(long column, long row, long side) => Outline(column, row, Math.Min(Columns, column + side), Math.Min(Rows, row + side), 1);

    /// <summary>The outline of all cells; a line or a point if those have no area.</summary>
    internal Geometry Footprint() => Steps is not null || (Columns > 1 && Rows > 1) ? Outline(0, 0, Columns, Rows, Steps is null ? MostStepsOfASide : 1)
        : PositionList.Of([.. new[] { OnPlane(0, 0), OnPlane(Columns - 1, Rows - 1) }.Select(index => PlaceOf(index).Position).Distinct()], Crs) is var ends && ends.Count > 1 ? new LineGeometry(ends) : new PointGeometry(ends);

    internal long[] OnPlane(long column, long row) => [.. _sizes.Select((_, axis) => axis == Plane.Across ? column : axis == Plane.Down ? row : 0)];

    /// <summary>The same grid without the last point of each axis.</summary>
    internal GridPoints Shortened() => new(_low, Array.ConvertAll(_sizes, size => size - 1), _place) { AxisNames = AxisNames, IsPlaced = IsPlaced, Crs = Crs, Plane = Plane, Steps = Steps };

    // Sums of decimal steps leave noise in the last digits.
    private static double Tidy(double ordinate) => Math.Abs(ordinate) < 1e3 ? Math.Round(ordinate, 12) : Math.Round(ordinate, 8);

    private (long Column, long Row)? CellAt(double x, double y)
    {
        if (Steps is not var (across, down))
            return _cells.Value.At(x, y).Select(cell => ((long, long)?)(cell % Columns, cell / Columns)).FirstOrDefault();
        var (step, area) = (Vector3D.Between(At(0, 0), new(x, y)), across.Cross(down).Z);
        var (column, row) = ((step.Cross(down).Z / area) + 0.5, (across.Cross(step).Z / area) + 0.5);
        return column >= 0 && column <= Columns && row >= 0 && row <= Rows ? (Math.Min((long)column, Columns - 1), Math.Min((long)row, Rows - 1)) : null;
    }

    private PolygonGeometry Outline(long left, long top, long right, long bottom, int mostSteps)
    {
        IEnumerable<long> From(long first, long last) => (int)Math.Min(Math.Abs(last - first), mostSteps) is var count ? Enumerable.Range(0, count).Select(i => first + ((last - first) * i / count)) : [];
        return new(new LineGeometry(PositionList.Of(
        [
            .. From(left, right).Select(column => Corner(column, top)), .. From(top, bottom).Select(row => Corner(right, row)),
            .. From(right, left).Select(column => Corner(column, bottom)), .. From(bottom, top).Select(row => Corner(left, row)), Corner(left, top),
        ], Crs)));
    }

    /// <summary>The corner of a cell on the side of the low limits: the middle of the four points around it.</summary>
    private Position Corner(long column, long row)
    {
        var corner = Steps is var (across, down) ? At(0, 0).Moved((across * (column - 0.5)) + (down * (row - 0.5)))
            : Between(Between(At(column - 1, row - 1), At(column, row), 0.5), Between(At(column, row - 1), At(column - 1, row), 0.5), 0.5);
        return new(Tidy(corner.X), Tidy(corner.Y));
    }

    private static Position Between(Position one, Position other, double share) => one.Moved(Vector3D.Between(one, other) * share);

    /// <summary>A point of the plane, or one just outside it, which continues the step before.</summary>
    private Position At(long column, long row) =>
        Math.Clamp(column, 0, Columns - 1) is var inside && inside != column ? Between(At(Math.Clamp((2 * inside) - column, 0, Columns - 1), row), At(inside, row), 2)
        : Math.Clamp(row, 0, Rows - 1) is var within && within != row ? Between(At(column, Math.Clamp((2 * within) - row, 0, Rows - 1)), At(column, within), 2)
        : _place(OnPlane(column, row)).Position;
}
