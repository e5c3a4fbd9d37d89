namespace Geomark.Geometries;

/// <summary>Evaluates a gridded surface cell by cell, in metres from its first position.</summary>
internal sealed class SurfaceGrid
{
    private const double Step = 1e-5;

    private static readonly Metric Plain = new(null);

    private readonly bool _isRound;
    private readonly Vector3D _scale;
    private readonly Stretch[][] _rows;

    public SurfaceGrid(GriddedSurfaceGeometry surface)
    {
        var metric = new Metric(surface.Crs);
        (Origin, _isRound) = (surface.Rows[0][0], surface.Kind == GriddedSurfaceKind.Sphere);
        _scale = metric.ScaleAt(Origin);
        _rows = [.. surface.Rows.Select(row =>
        {
            var local = Array.ConvertAll(row.ToArray(), position => new Position(0, 0, 0).Moved(Metric.Scaled(metric.Step(Origin, position), _scale)));
            return new LineGeometry(PositionList.Of(local, null), Interpolation.CircularArc).Stretches.ToArray();
        })];
    }

    public Position Origin { get; }

    /// <summary>The number of cells along a row.</summary>
    public int Columns => _rows[0].Length;

    /// <summary>The number of cells across the rows.</summary>
    public int Rows => _rows.Length - 1;

    public IEnumerable<(int Column, int Row)> Cells => Enumerable.Range(0, Rows).SelectMany(row => Enumerable.Range(0, Columns).Select(column => (column, row)));

    public Position ToPosition(Vector3D metres) => Origin.Moved(Metric.Unscaled(metres, _scale));

    /// <summary>The curve across a cell at a share of its width, as a function of the share of its height.</summary>
    public Func<double, Vector3D> Across(int column, int row, double share)
    {
        Position On(int index) => _rows[index][column].At(share);
        var first = row - (row % 2);
        var arcs = _isRound ? LineStretches.Arc(On(first), On(first + 1), On(first + 2), Plain) : default;
        var stretch = !_isRound ? new StraightStretch(On(row), On(row + 1), Plain) : row == first ? arcs.First : arcs.Second;
        return up => Vector3D.Between(new(0, 0, 0), stretch.At(up));
    }

    /// <summary>The places of a quadrature, each with the vector that is normal to the upper side and as long as the area that it stands for.</summary>
    public IEnumerable<(Vector3D Place, Vector3D Area)> Elements()
    {
        var rule = Calculus.Gauss.SelectMany(each => new[] { (Node: each.Node / 2, Weight: each.Weight / 2), (Node: (1 + each.Node) / 2, Weight: each.Weight / 2) }).ToArray();
        foreach (var (column, row) in Cells)
        {
            foreach (var (along, width) in rule)
            {
                var (before, here, after) = (Across(column, row, along - Step), Across(column, row, along), Across(column, row, along + Step));
                foreach (var (up, height) in rule)
                    yield return (here(up), (after(up) - before(up)).Cross(here(up + Step) - here(up - Step)) * (width * height / (4 * Step * Step)));
            }
        }
    }
}
