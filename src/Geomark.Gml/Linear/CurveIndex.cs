using Geomark.Geometries;

namespace Geomark.Gml;

/// <summary>Finds the position some metres along a curve, and the metres along to where it is nearest to a position, in logarithmic time.</summary>
internal sealed class CurveIndex
{
    private const int PiecesPerPart = 8;

    private readonly Stretch[] _stretches;
    private readonly double[] _ends;
    private readonly Lazy<BoxTree<Piece>> _tree;

    public CurveIndex(CurveGeometry curve, bool isHorizontal)
    {
        (Metric, _stretches, _tree) = (new(curve.Crs, isHorizontal), [.. curve.Stretches], new(BuildTree));
        _ends = new double[_stretches.Length + 1];
        for (var i = 0; i < _stretches.Length; i++)
            _ends[i + 1] = _ends[i] + CurveMeasures.Length(_stretches[i], Metric);
    }

    public Metric Metric { get; }

    public double Length => _ends[^1];

    /// <summary>A box that it lies in.</summary>
    public Box3D Box => _tree.Value.Box;

    /// <summary>The metres along to each vertex.</summary>
    public double[] Vertices => _ends;

    /// <summary>The position, and the level unit vector in metres to the right of it. At a vertex that is of the stretch after it, or if asked of the one before.</summary>
    public (Position At, Vector3D Right) At(double along, bool isBefore = false)
    {
        var i = StretchAt(along, isBefore);
        var (stretch, length, rest) = (_stretches[i], _ends[i + 1] - _ends[i], along - _ends[i]);
        var share = CurveMeasures.ShareAt(stretch, Metric, rest, length);
        var at = share <= 0 ? stretch.From : share >= 1 ? stretch.To : stretch.At(share);
        var ahead = Metric.InMetres(stretch.Velocity(share), at);
        return (at, new Vector3D(ahead.Y, -ahead.X).Unit);
    }

    /// <summary>The vertices strictly between two distances, in rising order.</summary>
    public IEnumerable<double> VerticesBetween(double from, double to)
    {
        for (var i = StretchAt(from, isBefore: false) + 1; i < _ends.Length && _ends[i] < to; i++)
        {
            if (_ends[i] > from && _ends[i] > _ends[i - 1])
                yield return _ends[i];
        }
    }

    /// <summary>Into how many parts the stretch at a distance must be cut so that none bends twice; 0 if it is straight.</summary>
    public int PartsAt(double along) => _stretches[StretchAt(along, isBefore: false)] is not StraightStretch and var bent ? bent.Parts : 0;

    /// <summary>The metres along to the level nearest place, and the metres from there; null if none is nearer than <paramref name="within"/>.</summary>
    public (double Along, double Away)? Nearest(Position position, double within = double.PositiveInfinity)
    {
        var scale = Metric.ScaleAt(position) with { Z = 0 };
        var (best, stretch, share) = (within, -1, 0.0);
        Vector3D Towards(Position at) => Metric.Scaled(Metric.Step(position, at), scale);
        _tree.Value.Search(Box3D.MetresFrom(position, Metric), within, piece =>
        {
            var on = _stretches[piece.Stretch];
            var found = ShareNearest(on, piece, Towards, scale);
            if (Towards(on.At(found)).Length is var away && away < best)
                (best, stretch, share) = (away, piece.Stretch, found);
            return best;
        });
        return stretch < 0 ? null : (share >= 1 ? _ends[stretch + 1] : _ends[stretch] + CurveMeasures.Length(_stretches[stretch], Metric, share), best);
    }

    private static double ShareNearest(Stretch stretch, Piece piece, Func<Position, Vector3D> towards, Vector3D scale)
    {
        double Slope(double share) => towards(stretch.At(share)).Dot(Metric.Scaled(stretch.Velocity(share), scale));
        var (low, high, atLow, atHigh) = (piece.From, piece.To, Slope(piece.From), Slope(piece.To));
        if (atLow >= 0 || atHigh <= 0)
            return towards(stretch.At(low)).Length <= towards(stretch.At(high)).Length ? low : high;
        if (stretch is StraightStretch)
            return atLow / (atLow - atHigh);
        for (var i = 0; i < 45; i++)
            (low, high) = (low + high) / 2 is var middle && Slope(middle) < 0 ? (middle, high) : (low, middle);
        return (low + high) / 2;
    }

    private int StretchAt(double along, bool isBefore)
    {
        var (low, high) = (0, _stretches.Length - 1);
        isBefore = along > 0 && (isBefore || along >= Length);
        while (low < high)
            (low, high) = (low + high) / 2 is var middle && (isBefore ? _ends[middle + 1] < along : _ends[middle + 1] <= along) ? (middle + 1, high) : (low, middle);
        return low;
    }

    private BoxTree<Piece> BuildTree()
    {
        var pieces = _stretches.SelectMany((stretch, i) => (stretch is StraightStretch ? 1 : PiecesPerPart * stretch.Parts) is var count
            ? Enumerable.Range(0, count).Select(k => new Piece(i, (double)k / count, (k + 1.0) / count)) : []);
        return new(pieces, BoxOf, isInOrder: true);
    }

    private Box3D BoxOf(Piece piece)
    {
        var stretch = _stretches[piece.Stretch];
        var (from, to) = (stretch.At(piece.From), stretch.At(piece.To));
        var bulge = stretch is StraightStretch ? 0 : Vector3D.Between(from, to).Length / 8;
        return Box3D.At(new(from.X, from.Y)).With(Box3D.At(new(to.X, to.Y))).Widened(bulge);
    }

    private readonly record struct Piece(int Stretch, double From, double To);
}
