using Geomark.Geometries;

namespace Geomark.Rendering.Labels;

/// <summary>A box that is to stand near a shape. All lengths are in one unit, such as pixels, and y grows downwards.</summary>
/// <param name="Anchor">What the label names.</param>
/// <param name="Width">The width of its text or image.</param>
/// <param name="Height">The height of its text or image.</param>
public sealed record Label(Shape Anchor, double Width, double Height)
{
    /// <summary>Where it may stand.</summary>
    public LabelPlacement Placement { get; init; }

    /// <summary>The space between it and its anchor.</summary>
    public double Gap { get; init; }

    /// <summary>A label never loses its room to one of lower priority, though it may step aside for it.</summary>
    public double Priority { get; init; }

    /// <summary>True if it is left out when there is no room. Other labels come first, and overlap if they must.</summary>
    public bool IsOptional { get; init; }

    /// <summary>True if it may not stick out of its polygon, or be longer than its line.</summary>
    public bool MustFit { get; init; }

    /// <summary>How much further from its anchor it may move, with a leader line, when there is no room nearby.</summary>
    public double Reach { get; init; }

    /// <summary>The centre of a label that is not to be moved. The others avoid it.</summary>
    public Position? FixedAt { get; init; }
}

/// <summary>Where a label may stand, relative to its anchor.</summary>
public enum LabelPlacement
{
    /// <summary>Beside a point, turned along a line, or inside a polygon.</summary>
    Natural,

    /// <summary>Level and clear of the anchor, at one of its four corners or four sides.</summary>
    Beside,

    /// <summary>Level and clear of the anchor, at one of its four corners.</summary>
    Corners,

    /// <summary>Level and on the middle of the anchor.</summary>
    Centred,
}

/// <summary>Where a label stands.</summary>
/// <param name="Box">Its place and angle.</param>
/// <param name="Leader">The line to its anchor, if it stands too far away to do without.</param>
/// <param name="IsFree">False if it overlaps another label or an obstacle.</param>
public readonly record struct PlacedLabel(LabelBox Box, Leader? Leader, bool IsFree);

/// <summary>A line that ties a label to what it names.</summary>
/// <param name="From">Its end on the label's edge.</param>
/// <param name="To">Its end on the anchor.</param>
public sealed record Leader(Position From, Position To);

/// <summary>What holds for all the labels of a picture.</summary>
public sealed record LabelOptions
{
    /// <summary>The box that labels stay in; null if there is none.</summary>
    public Bounds? Frame { get; init; }

    /// <summary>The least space between two labels.</summary>
    public double Padding { get; init; }

    /// <summary>Shapes that a label covers only if it must be placed and has no other room. A label's own anchor is no obstacle to it.</summary>
    public IReadOnlyList<Shape> Obstacles { get; init; } = [];

    /// <summary>Shapes that a label avoids when it has the choice.</summary>
    public IReadOnlyList<Shape> SoftObstacles { get; init; } = [];

    /// <summary>The same labels with the same seed get the same places.</summary>
    public int Seed { get; init; }
}
