namespace Geomark.Gml.Validation;

/// <summary>Finds things in space by their boxes. Each node halves its things along its longest side.</summary>
internal sealed class BoxTree<T>
{
    private const int LeafSize = 8;

    private readonly (Box3D Box, T Thing)[] _things;
    private readonly Effort _effort;

    // The root is node 1, and the halves of node n are 2n and 2n + 1.
    private readonly Box3D[] _nodes;

    public BoxTree(IEnumerable<T> things, Func<T, Box3D> boxOf, Effort effort)
    {
        (_things, _effort) = ([.. things.Select(thing => (boxOf(thing), thing))], effort);
        _nodes = new Box3D[2 + (_things.Length / (LeafSize / 4))];
        if (_things.Length > 0)
            Build(1, _things, new double[_things.Length]);
    }

    /// <summary>The things whose boxes meet a box; none once the effort is spent.</summary>
    public List<T> Find(Box3D box)
    {
        var found = new List<T>();
        if (!_effort.IsSpent)
            Find(1, _things, box, found);
        return found;
    }

    private void Build(int node, Span<(Box3D Box, T Thing)> things, Span<double> keys)
    {
        var box = things[0].Box;
        foreach (ref var each in things)
            box = box.With(each.Box);
        _nodes[node] = box;
        if (things.Length <= LeafSize)
            return;
        var (axis, half) = (Box3D.Axes[Box3D.AxisOf(box.Size)], things.Length / 2);
        for (var i = 0; i < things.Length; i++)
            keys[i] = (things[i].Box.Low + things[i].Box.High).Dot(axis);
        keys[..things.Length].Sort(things);
        Build(2 * node, things[..half], keys);
        Build((2 * node) + 1, things[half..], keys);
    }

    private void Find(int node, ReadOnlySpan<(Box3D Box, T Thing)> things, in Box3D box, List<T> found)
    {
        if (!_nodes[node].Meets(box))
            return;
        _effort.Spend(Math.Min(things.Length, LeafSize));
        if (things.Length > LeafSize)
        {
            Find(2 * node, things[..(things.Length / 2)], box, found);
            Find((2 * node) + 1, things[(things.Length / 2)..], box, found);
            return;
        }
        foreach (ref readonly var each in things)
        {
            if (each.Box.Meets(box))
                found.Add(each.Thing);
        }
    }
}
