using Geomark.Geometries;

namespace Geomark.Rendering.Labels;

/// <summary>Places along a line: where it is straight, near its middle, and above it rather than below.</summary>
internal static class LineCandidates
{
    private const int StationsEachWay = 5;

    public static LabelBox[] Along(Label label, Bounds? frame)
    {
        var run = Run.LongestIn(label.Anchor, frame);
        if (label.MustFit && run.Length < label.Width)
            return [];

        var span = Math.Min(label.Width, run.Length);
        var slack = (run.Length - span) / 2;
        var stations = (int)Math.Min(StationsEachWay, Math.Ceiling(slack / label.Height));
        var found = new List<(LabelBox Box, double Cost)>();
        for (var station = -stations; station <= stations; station++)
        {
            var share = (double)station / Math.Max(1, stations);
            var stretch = run.Between(slack * (1 + share), (slack * (1 + share)) + span);
            var (middle, chord) = ((stretch[0] + stretch[^1]) * 0.5, (stretch[^1] - stretch[0]).Unit);
            var baseline = chord.X < 0 || chord is { X: 0, Y: > 0 } ? chord * -1 : chord;
            var up = baseline.Normal;
            var (above, below) = (stretch.Max(place => (place - middle).Dot(up)), stretch.Min(place => (place - middle).Dot(up)));
            var clearance = label.Anchor.Radius + label.Gap + (label.Height / 2);
            var cost = Math.Abs(share) + (2 * (above - below) / label.Height);
            found.Add((new(middle + (up * (above + clearance)), label.Width, label.Height, baseline), cost));
            found.Add((new(middle + (up * (below - clearance)), label.Width, label.Height, baseline), cost + 0.3));
        }
        return [.. found.OrderBy(candidate => candidate.Cost).Select(candidate => candidate.Box)];
    }

    public static Xy Middle(Shape line, Bounds? frame)
    {
        var run = Run.LongestIn(line, frame);
        return run.At(run.Length / 2);
    }

    /// <summary>An unbroken part of a line, measured from its start.</summary>
    private sealed class Run(Xy start)
    {
        private readonly List<Xy> _places = [start];
        private readonly List<double> _distances = [0];

        public double Length => _distances[^1];

        /// <summary>The longest part of a line inside a frame; just its start if there is none.</summary>
        public static Run LongestIn(Shape line, Bounds? frame)
        {
            var longest = new Run(line.Paths[0][0]);
            var run = longest;
            foreach (var segment in line.Segments)
            {
                if (Clip(segment.From, segment.To, frame) is not var (from, to))
                    continue;
                if (run._places[^1] != from)
                    run = new(from);
                run._distances.Add(run.Length + (to - from).Length);
                run._places.Add(to);
                if (run.Length > longest.Length)
                    longest = run;
            }
            return longest;
        }

        public Xy At(double distance)
        {
            var next = IndexFrom(distance);
            if (next == 0 || next == _places.Count)
                return _places[Math.Max(0, next - 1)];
            return _places[next] - ((_places[next] - _places[next - 1]).Unit * (_distances[next] - distance));
        }

        public Xy[] Between(double from, double to) => [At(from), .. _places[IndexFrom(from)..Math.Max(IndexFrom(from), IndexFrom(to))], At(to)];

        private static (Xy From, Xy To)? Clip(Xy from, Xy to, Bounds? frame)
        {
            if (frame is not { } box)
                return (from, to);
            var (step, enters, leaves) = (to - from, 0.0, 1.0);
            foreach (var (start, change, least, most) in (ReadOnlySpan<(double, double, double, double)>)[(from.X, step.X, box.MinX, box.MaxX), (from.Y, step.Y, box.MinY, box.MaxY)])
            {
                if (change != 0)
                {
                    var (one, other) = ((least - start) / change, (most - start) / change);
                    (enters, leaves) = (Math.Max(enters, Math.Min(one, other)), Math.Min(leaves, Math.Max(one, other)));
                }
                else if (start < least || start > most)
                {
                    return null;
                }
            }
            return enters > leaves ? null : (from + (step * enters), leaves == 1 ? to : from + (step * leaves));
        }

        private int IndexFrom(double distance) => _distances.BinarySearch(distance) is var index && index < 0 ? ~index : index;
    }
}
