using Geomark.Geometries;

namespace Geomark.Rendering.Labels;

/// <summary>A rectangle that may be turned about its centre.</summary>
public readonly record struct LabelBox
{
    private readonly double _cos, _sin;

    /// <summary>A level box with its centre at a place.</summary>
    public LabelBox(double x, double y, double width, double height)
        : this(new Xy(x, y), width, height, new Xy(1, 0))
    {
    }

    internal LabelBox(Xy centre, double width, double height, Xy baseline) =>
        (X, Y, Width, Height, _cos, _sin) = (centre.X, centre.Y, width, height, baseline.X, baseline.Y);

    /// <summary>The x of the centre.</summary>
    public double X { get; internal init; }

    /// <summary>The y of the centre.</summary>
    public double Y { get; internal init; }

    /// <summary>The size along the text.</summary>
    public double Width { get; }

    /// <summary>The size across the text.</summary>
    public double Height { get; }

    /// <summary>Degrees clockwise on the page, from -90 to 90, so that text is never upside down.</summary>
    public double Angle => double.RadiansToDegrees(Math.Atan2(_sin, _cos));

    /// <summary>The level box around it.</summary>
    public Bounds Bounds
    {
        get
        {
            var (across, down) = (RadiusAlong(new(1, 0)), RadiusAlong(new(0, 1)));
            return new(X - across, Y - down, X + across, Y + down);
        }
    }

    internal Xy Centre => new(X, Y);

    private Xy Baseline => new(_cos, _sin);

    /// <summary>Whether two boxes share any area. Boxes that only touch do not.</summary>
    public bool Overlaps(in LabelBox other)
    {
        var apart = other.Centre - Centre;
        if (_sin == 0 && other._sin == 0)
            return 2 * Math.Abs(apart.X) < Width + other.Width && 2 * Math.Abs(apart.Y) < Height + other.Height;

        // Two rectangles are apart exactly if the direction of one of their sides shows a gap.
        foreach (var axis in (ReadOnlySpan<Xy>)[Baseline, Baseline.Normal, other.Baseline, other.Baseline.Normal])
        {
            if (Math.Abs(apart.Dot(axis)) >= RadiusAlong(axis) + other.RadiusAlong(axis))
                return false;
        }
        return true;
    }

    /// <summary>Where a line from the centre to a place leaves the box; the place itself if it is inside.</summary>
    public Position EdgeTowards(Position place)
    {
        var way = Xy.Of(place) - Centre;
        return way == default ? place : (Centre + (way * Math.Min(1, ShareInside(way)))).ToPosition();
    }

    /// <summary>The box that a straight stroke covers.</summary>
    internal static LabelBox Along(Xy from, Xy to, double thickness) =>
        new((from + to) * 0.5, (to - from).Length, thickness, (to - from).Unit);

    /// <summary>How many times a step from the centre can be taken before it leaves the box.</summary>
    internal double ShareInside(Xy step)
    {
        var (along, across) = (Math.Abs(step.Dot(Baseline)), Math.Abs(step.Dot(Baseline.Normal)));
        return Math.Min(along == 0 ? double.MaxValue : Width / along, across == 0 ? double.MaxValue : Height / across) / 2;
    }

    internal LabelBox Grown(double margin) => new(Centre, Width + (2 * margin), Height + (2 * margin), Baseline);

    internal bool IsIn(Bounds? frame) => frame is not { } outer || outer.Covers(Bounds);

    /// <summary>The box after the shortest move into a frame. One that is too large shows its start.</summary>
    internal LabelBox MovedInto(Bounds? frame)
    {
        if (frame is not { } outer)
            return this;
        var own = Bounds;
        return this with
        {
            X = X + Math.Max(outer.MinX - own.MinX, Math.Min(0, outer.MaxX - own.MaxX)),
            Y = Y + Math.Max(outer.MinY - own.MinY, Math.Min(0, outer.MaxY - own.MaxY)),
        };
    }

    private double RadiusAlong(Xy axis) => ((Width * Math.Abs(Baseline.Dot(axis))) + (Height * Math.Abs(Baseline.Normal.Dot(axis)))) / 2;
}
