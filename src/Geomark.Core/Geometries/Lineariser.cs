using System.Globalization;
using Geomark.Resources;

namespace Geomark.Geometries;

/// <summary>
/// Replaces curves by straight lines, and gridded surfaces by plane faces, that stay within a distance of them. The positions that a
/// curve is given to pass through are kept as they are.
/// </summary>
/// <param name="maxDeviation">The distance in metres.</param>
/// <param name="limits">How many positions one geometry may gain.</param>
/// <param name="findings">Is told of a geometry that would gain more, which then gets a wider deviation. Without it, that is refused.</param>
internal sealed class Lineariser(double maxDeviation, Limits limits, FindingLog? findings = null) : IGeometryMapper
{
    public const double DefaultMaxDeviation = 0.01;

    private const int MaxHalvings = 40;

    // So many positions tell well enough how many the rest of a segment will take.
    private const long Sample = 100_000;

    // A geometry that has broken the limit gets far less than that, so that a file full of them does not fill the disk.
    private const long CoarseBudget = 20_000;
    private const double WidestDeviation = 1e9;

    private double _deviation;
    private long _budget;
    private Metric _metric;

    // The positions that were added before the present segment, and how many of its stretches are done.
    private (long Before, int Done, int Count) _progress;

    /// <summary>How many positions the last geometry gained.</summary>
    public long Added { get; private set; }

    // The rest is for rounding, and for the greatest deviation lying between the places that are probed.
    private double Tolerance => 0.95 * _deviation;

    private bool IsOverBudget => Added > _budget;

    public Geometry Apply(Geometry geometry, Location location)
    {
        if (Attempt(geometry, maxDeviation, limits.Points) is { } straight)
            return straight;
        var cause = string.Create(CultureInfo.InvariantCulture, $"Keeping this geometry within {maxDeviation} m takes over {limits.Points} positions");
        if (findings is null)
            throw Limits.Exceeded("points", location, $"{cause}; a larger --max-deviation takes fewer");
        Geometry? coarse = null;
        for (var power = Math.Max(-2, Math.Floor(Math.Log10(maxDeviation)) + 1); coarse is null && Math.Pow(10, power) <= WidestDeviation; power++)
            coarse = Attempt(geometry, Math.Pow(10, power), Math.Min(limits.Points, CoarseBudget + (8 * geometry.PositionCount)));
        var outcome = coarse is null ? "it was only outlined" : string.Create(CultureInfo.InvariantCulture, $"it was kept within {_deviation} m instead");
        findings.Add(GeometryRules.TooManyPoints.At(location, $"{cause}; {outcome}. Give a larger --max-deviation, or raise the limit with --limit points=N."));
        return coarse ?? Attempt(geometry, double.PositiveInfinity, long.MaxValue - 1)!;
    }

    PointGeometry IGeometryMapper.Map(PointGeometry point) => point;

    CurveGeometry IGeometryMapper.Map(CurveGeometry curve)
    {
        if (curve is LineGeometry { Interpolation: Interpolation.Linear } || IsOverBudget)
            return curve;
        _metric = new Metric(curve.Crs);
        var line = new List<Position>();
        foreach (var segment in curve.AllSegments)
        {
            if (line.Count == 0 || line[^1] != segment.StartPoint)
                line.Add(segment.StartPoint);
            if (segment is LineGeometry { Interpolation: Interpolation.Linear, Positions: var positions })
            {
                for (var i = 1; i < positions.Count; i++)
                    line.Add(positions[i]);
                continue;
            }
            AddSegment(segment, line);
        }
        return IsOverBudget ? curve : new LineGeometry(PositionList.Of(line, _metric.Crs));
    }

    Geometry IGeometryMapper.Map(GriddedSurfaceGeometry surface)
    {
        var grid = new SurfaceGrid(surface);
        if (GridFacets.Divisions(grid, surface.Kind == GriddedSurfaceKind.Sphere, _deviation, _budget - Added) is not var (along, across))
        {
            Spend(double.PositiveInfinity);
            return surface;
        }
        Spend(GridFacets.PositionCount(grid, along, across));
        _metric = new Metric(surface.Crs);
        // Corners fall together at the apex of a cone and the poles of a sphere.
        var rings = GridFacets.Faces(grid, along, across)
            .Select(corners => corners.Where((corner, i) => (corner - corners[(i + 1) % corners.Length]).Length > 1e-9).Select(corner => Tidy(grid.ToPosition(corner))).ToList())
            .Where(ring => ring.Count >= 3);
        return new AggregateGeometry(AggregateKind.MultiSurface, rings.Select(ring => new PolygonGeometry(new LineGeometry(PositionList.Of([.. ring, ring[0]], _metric.Crs)))));
    }

    private Geometry? Attempt(Geometry geometry, double deviation, long budget)
    {
        (_deviation, _budget, Added) = (deviation, Math.Min(budget, long.MaxValue - 1), 0);
        var straight = geometry.Map(this);
        return IsOverBudget ? null : straight;
    }

    // Adds all but the start.
    private void AddSegment(SegmentGeometry segment, List<Position> line)
    {
        var passesControlPoints = segment is LineGeometry or CubicSplineGeometry;
        var stretches = segment.Stretches.ToList();
        _progress = (Added, 0, stretches.Count);
        foreach (var stretch in stretches)
        {
            if (IsOverBudget)
                return;
            var start = line.Count;
            AddInside(stretch is ReversedStretch ? stretch.Reversed() : stretch, line);
            if (stretch is ReversedStretch)
                line.Reverse(start, line.Count - start);
            line.Add(passesControlPoints ? stretch.To : Tidy(stretch.To));
            _progress.Done++;
        }
        line[^1] = segment.EndPoint;
        // Even a curve that is straight has lost its parameters, which the writer has to report.
        if (segment is ParametricCurveGeometry)
            Spend(1);
    }

    private void AddInside(Stretch stretch, List<Position> line)
    {
        if (stretch is StraightStretch)
            return;
        var parts = stretch is ArcStretch arc ? Math.Max(arc.Parts, ChordCount(arc)) : stretch.Parts;
        if (!Spend(parts - 1))
            return;
        var last = stretch.From;
        for (var i = 1.0; i <= parts; i++)
        {
            var next = i < parts ? stretch.At(i / parts) : stretch.To;
            if (stretch is not ArcStretch)
                Halve(stretch, ((i - 1) / parts, last), stretch.At((i - 0.5) / parts), (i / parts, next), 0, line);
            if (i < parts)
                line.Add(Tidy(next));
            last = next;
        }
    }

    // A chord over the angle θ lies r·(1 − cos θ/2) = 2r·sin²(θ/4) from its arc.
    private double ChordCount(ArcStretch arc) =>
        Math.Ceiling(arc.Sweep / (4 * Math.Asin(Math.Sqrt(Math.Min(1, Tolerance / _metric.ScaleAt(arc.From).X / (2 * arc.Radius))))));

    /// <summary>How far a curve can be from its chord, given positions at even steps of its parameter.</summary>
    private double Deviation(ReadOnlySpan<Position> probes)
    {
        var (worst, bend, scale) = (0.0, 0.0, _metric.ScaleAt(probes[probes.Length / 2]));
        for (var i = 1; i < probes.Length - 1; i++)
        {
            worst = Math.Max(worst, _metric.DistanceToChord(probes[i], probes[0], probes[^1]));
            bend = Math.Max(bend, Metric.Scaled(_metric.Step(probes[i], probes[i + 1]) - _metric.Step(probes[i - 1], probes[i]), scale).Length);
        }
        // Between two probes a parabola strays by an eighth of its second difference, as it does at a cusp. Twice that allows for higher terms.
        return worst + (bend / 4);
    }

    // Halves a part until its chord is close enough all along, since an S-shaped part meets its chord in the middle.
    private void Halve(Stretch stretch, (double Share, Position Position) low, Position middle, (double Share, Position Position) high, int halvings, List<Position> line)
    {
        Position At(double part) => stretch.At(double.Lerp(low.Share, high.Share, part));
        double Off(Position position) => _metric.DistanceToChord(position, low.Position, high.Position);

        var (early, late) = (At(0.25), At(0.75));
        var worst = Math.Max(Off(middle), Math.Max(Off(early), Off(late)));
        if (worst <= Tolerance)
            worst = Deviation([low.Position, At(0.125), early, At(0.375), middle, At(0.625), late, At(0.875), high.Position]);
        if (!(worst > Tolerance) || halvings == MaxHalvings || !Spend(IsHopeless(low.Share, halvings == 0 ? worst : 0) ? double.PositiveInfinity : 1))
            return;
        var half = ((low.Share + high.Share) / 2, middle);
        Halve(stretch, low, early, half, halvings + 1, line);
        line.Add(Tidy(middle));
        Halve(stretch, half, late, high, halvings + 1, line);
    }

    // Deviation falls with the square of a chord's length, and a segment goes on much as it began, so most hopeless cases show early.
    private bool IsHopeless(double share, double deviation) => Math.Sqrt(deviation / Tolerance) > _budget
        || (Added - _progress.Before is > Sample and var spent && spent * _progress.Count / (_progress.Done + share) > 1.5 * _budget);

    // Rounding must not use up a deviation that is itself tiny.
    private Position Tidy(Position position) => _deviation < (_metric.IsGeographic ? 2e-3 : 2e-5) ? position : position.Rounded(_metric.IsGeographic);

    /// <summary>Counts new positions, and says whether the budget allows them.</summary>
    private bool Spend(double positions)
    {
        Added = Added + positions <= _budget ? Added + (long)positions : _budget + 1;
        return !IsOverBudget;
    }
}
