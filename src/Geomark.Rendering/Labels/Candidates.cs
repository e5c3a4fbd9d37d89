using Geomark.Geometries;

namespace Geomark.Rendering.Labels;

/// <summary>The places that a label may take, best first.</summary>
internal static class Candidates
{
    private const int Corners = 4, Rings = 16, Spokes = 16;

    // The usual order of preference on maps: right before left, above before below, corners before sides.
    private static readonly Xy[] _sides = [new(1, -1), new(1, 1), new(-1, -1), new(-1, 1), new(1, 0), new(-1, 0), new(0, -1), new(0, 1)];

    /// <summary>The places that need no leader line. There are none only if the label must fit its anchor and does not.</summary>
    public static LabelBox[] Near(Label label, Bounds? frame) => (label.Placement, label.Anchor.Dimension) switch
    {
        (LabelPlacement.Natural, 1) => LineCandidates.Along(label, frame),
        (LabelPlacement.Natural, 2) => AreaCandidates.Inside(label, frame),
        (LabelPlacement.Centred, _) => [Level(label, Middle(label, frame))],
        (LabelPlacement.Corners, _) => Beside(label, Corners),
        _ => Beside(label, _sides.Length),
    };

    /// <summary>Places clear of the anchor in widening rings, as far as the label's reach.</summary>
    public static IEnumerable<LabelBox> Far(Label label)
    {
        var rings = (int)Math.Clamp(Math.Ceiling(label.Reach / label.Height), 1, Rings);
        var level = Level(label, default);
        var spokes = new (Xy Start, Xy Direction)[Spokes];
        for (var i = 0; i < Spokes; i++)
        {
            var (sin, cos) = double.SinCosPi(-0.25 + (2.0 * i / Spokes));
            var direction = new Xy(cos, sin);
            var clearance = label.Anchor.Radius + label.Gap + level.ShareInside(direction);
            spokes[i] = (label.Anchor.Furthest(direction) + (direction * clearance), direction);
        }
        for (var ring = 1; ring <= rings; ring++)
        {
            foreach (var (start, direction) in spokes)
                yield return Level(label, start + (direction * (label.Reach * ring / rings)));
        }
    }

    /// <summary>The line from a box to a label's anchor. It ends inside a polygon that the label would rather be in.</summary>
    public static Leader LeaderOf(Label label, LabelBox box, Bounds? frame)
    {
        var endsInside = label is { Anchor.Dimension: 2, Placement: LabelPlacement.Natural or LabelPlacement.Centred };
        var end = (endsInside ? Middle(label, frame) : label.Anchor.NearestTo(box.Centre)).ToPosition();
        return new(box.EdgeTowards(end), end);
    }

    public static LabelBox Level(Label label, Xy centre) => new(centre.X, centre.Y, label.Width, label.Height);

    /// <summary>A place on the anchor, near the middle of what the frame shows of it.</summary>
    public static Xy Middle(Label label, Bounds? frame) => label.Anchor.Dimension switch
    {
        0 => label.Anchor.Paths[0][0],
        1 => LineCandidates.Middle(label.Anchor, frame),
        _ => AreaCandidates.Inside(label with { MustFit = false }, frame)[0].Centre,
    };

    private static LabelBox[] Beside(Label label, int count)
    {
        var boxes = new LabelBox[count];
        for (var i = 0; i < count; i++)
        {
            var side = _sides[i];
            var touch = label.Anchor.Furthest(side) + (side.Unit * (label.Anchor.Radius + label.Gap));
            boxes[i] = Level(label, touch + new Xy(side.X * label.Width / 2, side.Y * label.Height / 2));
        }
        return boxes;
    }
}
