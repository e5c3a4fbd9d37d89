using Geomark.Geometries;

namespace Geomark.Rendering.Labels;

/// <summary>Places inside a polygon: where there is most room around the label, and near the middle.</summary>
internal static class AreaCandidates
{
    private const int RowsEachWay = 4, SpansPerRow = 2, Kept = 12;

    public static LabelBox[] Inside(Label label, Bounds? frame)
    {
        var shown = frame is { } outer && label.Anchor.Bounds.Touches(outer) ? label.Anchor.Bounds.Within(outer) : label.Anchor.Bounds;
        var size = new Xy(shown.Width, shown.Height);
        var couldFit = size.X >= label.Width && size.Y >= label.Height;
        if (label.MustFit && !couldFit)
            return [];

        var middle = new Xy(shown.MinX, shown.MinY) + (size * 0.5);
        var rows = size.Y >= label.Height ? RowsEachWay : 0;
        var found = new List<(Xy Centre, double Room)>();
        for (var row = -rows; row <= rows; row++)
        {
            var y = middle.Y + (size.Y / 2 * row / (rows + 1));
            foreach (var (left, right) in WidestSpans(label.Anchor, y, shown))
            {
                var slack = Math.Max(0, right - left - label.Width) / 2;
                foreach (var shift in slack > label.Height ? (ReadOnlySpan<double>)[0, 0.75, -0.75] : [0])
                {
                    var centre = new Xy(((left + right) / 2) + (shift * slack), y);
                    found.Add((centre, RoomAround(centre, label, shown)));
                }
            }
        }

        var best = found.OrderByDescending(place => place.Room * (1 - ((place.Centre - middle).Length / (1 + (2 * size.Length))))).ToList();
        var fitting = best.Where(place => place.Room >= 1).Take(Kept).Select(place => Candidates.Level(label, place.Centre)).ToArray();
        if (fitting.Length > 0 || label.MustFit)
            return fitting;

        // The label sticks out anyway, but it still covers a place inside.
        var heart = best.Count > 0 ? best[0].Centre : label.Anchor.NearestTo(middle);
        var step = new Xy(0, label.Height / 2);
        return [Candidates.Level(label, heart), Candidates.Level(label, heart - step), Candidates.Level(label, heart + step)];
    }

    private static IEnumerable<(double Left, double Right)> WidestSpans(Shape polygon, double y, Bounds shown) => polygon.CrossingsAt(y)
        .Order()
        .Chunk(2)
        .Select(pair => (Left: Math.Max(pair[0], shown.MinX), Right: Math.Min(pair[1], shown.MaxX)))
        .Where(span => span.Left < span.Right)
        .OrderByDescending(span => span.Right - span.Left)
        .Take(SpansPerRow);

    /// <summary>How many times the label could be enlarged about a centre before it met the outline or the frame.</summary>
    private static double RoomAround(Xy centre, Label label, Bounds shown)
    {
        // In these units the label is the square from -1 to 1.
        Xy Scaled(Xy place) => new((place.X - centre.X) * 2 / label.Width, (place.Y - centre.Y) * 2 / label.Height);

        var (least, most) = (Scaled(new(shown.MinX, shown.MinY)), Scaled(new(shown.MaxX, shown.MaxY)));
        var room = Math.Min(Math.Min(-least.X, -least.Y), Math.Min(most.X, most.Y));
        foreach (var ring in label.Anchor.Paths)
        {
            for (var i = 1; i < ring.Length; i++)
                room = Math.Min(room, SquareTouching(Scaled(ring[i - 1]), Scaled(ring[i])));
        }
        return room;
    }

    // A growing square first meets a segment at one of its ends, or with a corner, which is on a diagonal.
    private static double SquareTouching(Xy from, Xy to)
    {
        static double Size(Xy place) => Math.Max(Math.Abs(place.X), Math.Abs(place.Y));

        var (step, size) = (to - from, Math.Min(Size(from), Size(to)));
        foreach (var diagonal in (ReadOnlySpan<Xy>)[new(1, 1), new(1, -1)])
        {
            if (-from.Dot(diagonal) / step.Dot(diagonal) is > 0 and < 1 and var share)
                size = Math.Min(size, Size(from + (step * share)));
        }
        return size;
    }
}
