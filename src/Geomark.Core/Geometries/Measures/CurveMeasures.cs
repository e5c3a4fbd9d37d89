namespace Geomark.Geometries;

/// <summary>Lengths, positions and extents along stretches.</summary>
internal static class CurveMeasures
{
    private const int SamplesPerPart = 8;

    /// <summary>The metres from the start of a stretch to a share of it.</summary>
    public static double Length(Stretch stretch, Metric metric, double share = 1)
    {
        if (stretch is StraightStretch && !metric.IsGeographic)
            return Speed(stretch, metric, 0) * share;
        var sum = 0.0;
        for (var i = 0.0; i < share * stretch.Parts; i++)
            sum += Calculus.Integral(at => new(Speed(stretch, metric, at), 0), i / stretch.Parts, Math.Min(share, (i + 1) / stretch.Parts)).X;
        return sum;
    }

    /// <summary>The position some metres along a stretch of a known length.</summary>
    public static Position PointAt(Stretch stretch, Metric metric, double distance, double length) =>
        distance <= 0 ? stretch.From : distance >= length ? stretch.To : stretch.At(ShareAt(stretch, metric, distance, length));

    /// <summary>The share of a stretch of a known length that some metres take.</summary>
    public static double ShareAt(Stretch stretch, Metric metric, double distance, double length)
    {
        if (distance <= 0 || distance >= length)
            return distance <= 0 ? 0 : 1;
        // Newton's method, which bisection keeps inside the interval where the curve slows down.
        var (low, high, share) = (0.0, 1.0, distance / length);
        for (var i = 0; i < 60 && Length(stretch, metric, share) - distance is var excess && Math.Abs(excess) > 1e-9 + (1e-12 * length); i++)
        {
            (low, high) = excess > 0 ? (low, share) : (share, high);
            share = share - (excess / Speed(stretch, metric, share)) is var next && next > low && next < high ? next : (low + high) / 2;
        }
        return share;
    }

    public static Bounds Envelope(Stretch stretch)
    {
        var (from, to) = (stretch.From, stretch.To);
        var ends = new Bounds(Math.Min(from.X, to.X), Math.Min(from.Y, to.Y), Math.Max(from.X, to.X), Math.Max(from.Y, to.Y));
        return stretch is StraightStretch ? ends : Bounds.Union(ends, Envelope(ordinate => Calculus.Maximum(share => ordinate(stretch.At(share)), SamplesPerPart * stretch.Parts)))!.Value;
    }

    public static Bounds Envelope(GriddedSurfaceGeometry surface)
    {
        var grid = new SurfaceGrid(surface);
        return Envelope(ordinate => grid.Cells.Max(cell => Calculus.Maximum(
            along =>
            {
                var across = grid.Across(cell.Column, cell.Row, along);
                return Calculus.Maximum(up => ordinate(grid.ToPosition(across(up))), SamplesPerPart);
            },
            SamplesPerPart)));
    }

    private static Bounds Envelope(Func<Func<Position, double>, double> greatest) =>
        new(0 - greatest(at => -at.X), 0 - greatest(at => -at.Y), greatest(at => at.X), greatest(at => at.Y));

    private static double Speed(Stretch stretch, Metric metric, double share) =>
        metric.InMetres(stretch.Velocity(share), metric.IsGeographic ? stretch.At(share) : stretch.From).Length;
}
