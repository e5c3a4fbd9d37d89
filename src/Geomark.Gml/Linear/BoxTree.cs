using Geomark.Geometries;

namespace Geomark.Gml;

/// <summary>Finds the nearest of some things by their boxes, in logarithmic time if neighbours in the row are neighbours on the ground.</summary>
internal sealed class BoxTree
{
    private readonly Bounds[] _boxes;
    private readonly int _count;

    /// <param name="leaves">The box of each of at least one thing.</param>
    public BoxTree(IReadOnlyList<Bounds> leaves)
    {
        (_boxes, _count) = (new Bounds[4 * leaves.Count], leaves.Count);
        Bounds Fill(int node, int first, int last) => _boxes[node] = first == last ? leaves[first]
            : Bounds.Union(Fill(2 * node, first, (first + last) / 2), Fill((2 * node) + 1, ((first + last) / 2) + 1, last))!.Value;
        Fill(1, 0, _count - 1);
    }

    /// <summary>The box around all.</summary>
    public Bounds Box => _boxes[1];

    /// <summary>Visits each thing whose box is no further from a position than the nearest so far, the likeliest first.</summary>
    /// <param name="position">In the CRS of the boxes.</param>
    /// <param name="metric">That of the CRS.</param>
    /// <param name="within">The level metres beyond which nothing counts.</param>
    /// <param name="visit">Takes the index of a thing, and gives the metres to the nearest so far.</param>
    public void Search(Position position, Metric metric, double within, Func<int, double> visit)
    {
        var scale = metric.ScaleAt(position);
        double ToBox(int node)
        {
            var box = _boxes[node];
            var centre = metric.Step(position, new((box.MinX + box.MaxX) / 2, (box.MinY + box.MaxY) / 2));
            return new Vector3D(Math.Max(0, Math.Abs(centre.X) - ((box.MaxX - box.MinX) / 2)) * scale.X, Math.Max(0, Math.Abs(centre.Y) - ((box.MaxY - box.MinY) / 2)) * scale.Y).Length;
        }

        void Descend(int node, int first, int last, double least)
        {
            if (least > within)
                return;
            if (first == last)
            {
                within = visit(first);
                return;
            }
            var (middle, left, right) = ((first + last) / 2, ToBox(2 * node), ToBox((2 * node) + 1));
            if (left <= right)
                Descend(2 * node, first, middle, left);
            Descend((2 * node) + 1, middle + 1, last, right);
            if (left > right)
                Descend(2 * node, first, middle, left);
        }

        Descend(1, 0, _count - 1, ToBox(1));
    }
}
