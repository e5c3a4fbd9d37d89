using Geomark.Geometries;

namespace Geomark.Gml.Validation;

/// <summary>Looks for a place that a curve passes twice. Its segments may share their ends, as the curves of a complex do.</summary>
internal static class SelfCrossing
{
    /// <param name="cells">In the order of the curve.</param>
    /// <param name="effort">What the search draws on.</param>
    public static Vector3D? In(LineCell[] cells, Effort effort)
    {
        var (along, nodes) = (new double[cells.Length + 1], new List<double>());
        for (var i = 0; i < cells.Length; i++)
        {
            along[i + 1] = along[i] + cells[i].Chord.Step.Length;
            if (cells[i].StartsSegment)
                nodes.Add(along[i]);
        }
        nodes.Add(along[^1]);
        double Along(int cell, double share) => double.Lerp(along[cell], along[cell + 1], share);
        bool IsAtNode(double length, double margin) => nodes.BinarySearch(length - margin) is var next && (next >= 0 || (~next < nodes.Count && nodes[~next] <= length + margin));

        var index = new BoxTree<int>(Enumerable.Range(0, cells.Length), i => cells[i].Box, effort, isInOrder: true);
        for (var i = 0; i < cells.Length; i++)
        {
            var (chord, margin) = (cells[i].Chord, cells[i].Margin);
            foreach (var other in index.Find(cells[i].Box))
            {
                if (other == i)
                    continue;
                foreach (var share in (ReadOnlySpan<double>)[0, chord.ShareNearest(cells[other].Chord) ?? 0.5, 1])
                {
                    var place = chord.At(share);
                    if (cells[other].Holds(place) && (Along(i, share), Along(other, cells[other].Chord.ShareOf(place))) is var (once, again)
                        && Math.Abs(once - again) > 2 * margin && !(IsAtNode(once, margin) && IsAtNode(again, margin)))
                    {
                        return place;
                    }
                }
            }
        }
        return null;
    }
}
