using Geomark.Styles;

namespace Geomark.Rendering;

internal enum LineCap
{
    Round,
    Butt,
    Square,
}

internal enum LineJoin
{
    Round,
    Miter,
    Bevel,
}

/// <summary>How an outline is stroked. Lengths are in pixels.</summary>
internal sealed record Pen(RgbaColor Color, double Width = 1)
{
    public LineCap Cap { get; init; }

    public LineJoin Join { get; init; }

    /// <summary>The lengths of dashes and gaps in turn; null for a solid line.</summary>
    public IReadOnlyList<double>? Dashes { get; init; }

    public double DashOffset { get; init; }

    public bool IsVisible => Width > 0 && Color.Alpha > 0;

    // Dashes far smaller than a pixel cannot be seen, and a line would have millions of them.
    public bool IsDashed => Dashes is not null && Dashes.All(length => length >= 0) && Dashes.Sum() >= 0.1;

    public bool Equals(Pen? other) => other is not null
        && (Color, Width, Cap, Join, DashOffset).Equals((other.Color, other.Width, other.Cap, other.Join, other.DashOffset))
        && (Dashes ?? []).SequenceEqual(other.Dashes ?? []);

    public override int GetHashCode() => HashCode.Combine(Color, Width);
}
