namespace Geomark.Geometries;

/// <summary>Computes the stretches of an offset curve.</summary>
internal sealed class Offsetter
{
    // How many stretches before and after an inner corner may be cut away.
    private const int Reach = 8;
    private const int NewtonSteps = 12;
    private const double SettledMetres = 1e-6;

    private readonly Metric _metric;
    private readonly double _distance;
    private readonly bool _isClosed;
    private readonly bool _hasHeights;
    private readonly Vector3D _up;
    private readonly Stretch[] _bases;

    public Offsetter(OffsetCurveGeometry curve)
    {
        var source = curve.BaseCurve;
        (_metric, _distance, _isClosed, _hasHeights) = (new Metric(source.Crs), curve.Distance, source.StartPoint == source.EndPoint, source.StartPoint.Z is not null);
        _up = curve.RefDirection is not { } given ? new(0, 0, 1) : _hasHeights ? _metric.InMetres(given, source.StartPoint).Unit : new(0, 0, given.Z < 0 ? -1 : 1);
        _bases = [.. source.Stretches.Where(stretch => stretch.From != stretch.To || stretch.At(0.3) != stretch.From)];
    }

    public bool IsDefined => _bases.Length > 0 && Array.TrueForAll(_bases, stretch => Left(stretch, 0) != default && Left(stretch, 0.5) != default && Left(stretch, 1) != default);

    /// <summary>The position beside the start of the base.</summary>
    public Position Start => Beside(_bases[0], 0);

    public List<Stretch> Stretches()
    {
        var done = new List<Stretch>();
        var sides = Array.ConvertAll(_bases, Side);
        for (var i = 0; i < sides.Length; i++)
        {
            if (i > 0)
                i = Join(done, sides, i);
            done.Add(sides[i]);
        }
        if (_isClosed)
            Close(done);
        return done;
    }

    private Stretch Side(Stretch stretch) => stretch is StraightStretch && !_metric.IsGeographic
        ? new StraightStretch(Beside(stretch, 0), Beside(stretch, 1), _metric)
        : Of(share => Beside(stretch, share), stretch.Parts * 2);

    private FunctionStretch Of(Func<double, Position> at, int parts) => new(at(0), at(1), _metric, at, parts: parts);

    private Stretch Part(Stretch stretch, double low, double high) => stretch is StraightStretch
        ? new StraightStretch(stretch.At(low), stretch.At(high), _metric)
        : Of(share => stretch.At(double.Lerp(low, high, share)), stretch.Parts);

    /// <summary>Leads on to one of the sides, and gives its index: a later one than <paramref name="next"/> if some were cut away.</summary>
    private int Join(List<Stretch> done, Stretch[] sides, int next)
    {
        if (_metric.Distance(done[^1].To, sides[next].From) < SettledMetres || TryRound(done, _bases[next - 1], _bases[next]))
            return next;
        for (var reach = 0; reach < Reach; reach++)
        {
            for (var ahead = 0; ahead <= reach; ahead++)
            {
                var (before, after) = (done.Count - 1 - (reach - ahead), next + ahead);
                // The last side of a ring meets its first at the ring's own corner, which is not this one.
                if (before < 0 || after >= sides.Length || (_isClosed && before == 0 && after == sides.Length - 1 && reach > 0) || Crossing(done[before], sides[after]) is not var (end, start))
                    continue;
                done[before] = Part(done[before], 0, end);
                done.RemoveRange(before + 1, done.Count - before - 1);
                sides[after] = Part(sides[after], start, 1);
                return after;
            }
        }
        done.Add(new StraightStretch(done[^1].To, sides[next].From, _metric));
        return next;
    }

    private void Close(List<Stretch> done)
    {
        if (_metric.Distance(done[^1].To, done[0].From) >= SettledMetres && !TryRound(done, _bases[^1], _bases[0]) && done.Count > 1 && Crossing(done[^1], done[0]) is var (end, start))
            (done[^1], done[0]) = (Part(done[^1], 0, end), Part(done[0], start, 1));
        var last = done[^1];
        if (_metric.Distance(last.To, done[0].From) < SettledMetres)
            done[^1] = new FunctionStretch(last.From, done[0].From, _metric, last.At, last.Velocity, last.Parts);
        else
            done.Add(new StraightStretch(last.To, done[0].From, _metric));
    }

    /// <summary>Adds the arc around a corner, unless the offset lies inside that.</summary>
    private bool TryRound(List<Stretch> done, Stretch before, Stretch after)
    {
        var (first, last) = (Left(before, 1), Left(after, 0));
        var angle = Math.Atan2(first.Cross(last).Dot(_up), first.Dot(last));
        // Where the base turns right back, both sides are outside.
        angle = Math.PI - Math.Abs(angle) < 1e-9 ? -Math.CopySign(Math.PI, _distance) : angle;
        if (angle * _distance > 0)
            return false;
        var across = _up.Cross(first);
        done.Add(Of(share => Aside(after.From, (first * Math.Cos(angle * share)) + (across * Math.Sin(angle * share))), parts: 1 + (int)(Math.Abs(angle) / (Math.PI / 4))));
        return true;
    }

    // Newton's method from the corner, as seen from the reference direction.
    private (double End, double Start)? Crossing(Stretch before, Stretch after)
    {
        var (end, start) = (1.0, 0.0);
        for (var i = 0; i < NewtonSteps && end is > -0.5 and < 1.5 && start is > -0.5 and < 1.5; i++)
        {
            var here = before.At(end);
            var (gap, first, second) = (_metric.InMetres(_metric.Step(here, after.At(start)), here), _metric.InMetres(before.Velocity(end), here), _metric.InMetres(after.Velocity(start), here));
            if (gap.Cross(_up).Length < SettledMetres / 10)
                return end is >= 0 and <= 1 && start is >= 0 and <= 1 ? (end, start) : null;
            var determinant = first.Cross(second).Dot(_up);
            (end, start) = (end + (gap.Cross(second).Dot(_up) / determinant), start + (gap.Cross(first).Dot(_up) / determinant));
        }
        return null;
    }

    private Position Beside(Stretch stretch, double share) => Aside(stretch.At(share), Left(stretch, share));

    /// <summary>The unit vector to the left, in metres east, north and up; zero if there is none.</summary>
    private Vector3D Left(Stretch stretch, double share)
    {
        // A spline stands still for a moment where it repeats a control point.
        var velocity = stretch.Velocity(share) is var exact && exact != default ? exact : stretch.Velocity(share + (share < 0.5 ? 1e-7 : -1e-7));
        var left = _up.Cross(_metric.InMetres(velocity, stretch.At(share)).Unit);
        return left.Length > 1e-9 ? left.Unit : default;
    }

    private Position Aside(Position position, Vector3D direction)
    {
        var metres = direction * _distance;
        if (!_metric.IsGeographic)
            return position.Moved(Metric.Unscaled(metres, _metric.ScaleAt(position)));
        var unit = _metric.Crs!.DegreesPerUnit;
        var (longitude, latitude) = _metric.Crs.Ellipsoid.Direct(
            position.X * unit, position.Y * unit, double.RadiansToDegrees(Math.Atan2(metres.X, metres.Y)), double.Hypot(metres.X, metres.Y));
        return new(longitude / unit, latitude / unit, position.Z + (metres.Z / _metric.Height));
    }
}
