namespace Geomark.Geometries;

/// <summary>What a gridded surface is a part of, which decides how it runs across its rows.</summary>
public enum GriddedSurfaceKind
{
    /// <summary>Straight lines join the rows.</summary>
    Cone,

    /// <summary>Parallel straight lines join the rows.</summary>
    Cylinder,

    /// <summary>Circular arcs join the rows.</summary>
    Sphere,
}

/// <summary>
/// A surface of circular arcs along rows of positions, which lines or arcs then join (GML 3.1, clause 10). Its upper side is that
/// from which the way along a row turns anticlockwise into the way across the rows.
/// </summary>
public sealed class GriddedSurfaceGeometry : Geometry
{
    private readonly PositionList[] _rows;

    /// <summary>A surface of two or more rows, each with the same odd number of positions. A sphere has an odd number of rows too.</summary>
    public GriddedSurfaceGeometry(GriddedSurfaceKind kind, IEnumerable<PositionList> rows)
    {
        (Kind, _rows) = (kind, [.. rows]);
        if (_rows.Length < 2 || (kind == GriddedSurfaceKind.Sphere && _rows.Length % 2 == 0))
            throw new ArgumentException($"A {kind} needs {(kind == GriddedSurfaceKind.Sphere ? "an odd number of rows, at least three" : "at least two rows")}, but has {_rows.Length}.");
        if (_rows[0].Count < 3 || _rows[0].Count % 2 == 0 || Array.Exists(_rows, row => row.Count != _rows[0].Count))
            throw new ArgumentException($"The rows of a {kind} need the same odd number of positions, at least three.");
        if (Array.Exists(_rows, row => row.Dimension != _rows[0].Dimension || row.Crs?.Name != _rows[0].Crs?.Name))
            throw new ArgumentException($"The rows of a {kind} must have one CRS and dimension.");
    }

    /// <summary>What it is a part of.</summary>
    public GriddedSurfaceKind Kind { get; }

    /// <summary>The control points.</summary>
    public IReadOnlyList<PositionList> Rows => _rows;

    /// <inheritdoc/>
    public override int Dimension => 2;

    internal override IEnumerable<PositionList> PositionLists => _rows;

    internal override long PositionCount => (long)_rows.Length * _rows[0].Count;

    /// <summary>The position at a column and a row, which count from 0 and may lie between the control points.</summary>
    public Position PointAt(double column, double row)
    {
        var grid = new SurfaceGrid(this);
        if (!(column >= 0 && column <= grid.Columns && row >= 0 && row <= grid.Rows))
            throw new ArgumentOutOfRangeException(column >= 0 && column <= grid.Columns ? nameof(row) : nameof(column), "It lies outside the grid.");
        var (i, j) = (Math.Min((int)column, grid.Columns - 1), Math.Min((int)row, grid.Rows - 1));
        return grid.ToPosition(grid.Across(i, j, column - i)(row - j));
    }

    /// <summary>The same surface with the other side up.</summary>
    internal GriddedSurfaceGeometry Reversed() => new(Kind, Enumerable.Reverse(_rows));

    internal override Geometry Map(IGeometryMapper mapper) => mapper.Map(this);
}
