namespace Geomark.Gml;

/// <summary>Finds things in space by their boxes. Each node halves its things along the axis on which their middles spread most.</summary>
internal sealed class BoxTree<T>
{
    private const int LeafSize = 8;

    private readonly (Box3D Box, T Thing)[] _things;
    private readonly Effort? _effort;

    // The root is node 1, and the halves of node n are 2n and 2n + 1.
    private readonly Box3D[] _nodes;

    /// <param name="things">What is to be found.</param>
    /// <param name="boxOf">Gives the box of each.</param>
    /// <param name="effort">What <see cref="Find(Box3D)"/> draws on, if it has a limit.</param>
    /// <param name="isInOrder">Whether neighbours in the row are neighbours in space, as along a curve, so that they need no sorting.</param>
    public BoxTree(IEnumerable<T> things, Func<T, Box3D> boxOf, Effort? effort = null, bool isInOrder = false)
    {
        (_things, _effort) = ([.. things.Select(thing => (boxOf(thing), thing))], effort);
        _nodes = new Box3D[2 + (_things.Length / (LeafSize / 4))];
        if (_things.Length > 0)
            Build(1, _things, isInOrder ? [] : new double[_things.Length]);
    }

    /// <summary>The box around all.</summary>
    public Box3D Box => _nodes[1];

    /// <summary>The things whose boxes meet a box; none once the effort is spent.</summary>
    public List<T> Find(Box3D box)
    {
        var found = new List<T>();
        if (_effort is not { IsSpent: true })
            Find(1, _things, box, found);
        return found;
    }

    /// <summary>Visits each thing whose box is no further away than the nearest thing so far, the likeliest first.</summary>
    /// <param name="distanceTo">The least distance of anything in a box, by any measure.</param>
    /// <param name="within">The distance beyond which nothing counts.</param>
    /// <param name="visit">Takes a thing, and gives the distance of the nearest so far.</param>
    public void Search(Func<Box3D, double> distanceTo, double within, Func<T, double> visit)
    {
        if (distanceTo(Box) <= within)
            Search(1, _things, distanceTo, ref within, visit);
    }

    private static void Sort(Span<(Box3D Box, T Thing)> things, Span<double> keys)
    {
        var middles = Box3D.At(things[0].Box.Middle);
        foreach (ref var each in things)
            middles = middles.With(Box3D.At(each.Box.Middle));
        var axis = Box3D.Axes[Box3D.AxisOf(middles.Size)];
        for (var i = 0; i < things.Length; i++)
            keys[i] = things[i].Box.Middle.Dot(axis);
        keys[..things.Length].Sort(things);
    }

    private static void SearchLeaf(ReadOnlySpan<(Box3D Box, T Thing)> things, Func<Box3D, double> distanceTo, ref double within, Func<T, double> visit)
    {
        Span<(double Distance, int Index)> near = stackalloc (double, int)[LeafSize];
        var count = 0;
        for (var i = 0; i < things.Length; i++)
        {
            if (distanceTo(things[i].Box) is var distance && distance <= within)
                near[count++] = (distance, i);
        }
        near[..count].Sort();
        for (var i = 0; i < count && near[i].Distance <= within; i++)
            within = visit(things[near[i].Index].Thing);
    }

    private Box3D Build(int node, Span<(Box3D Box, T Thing)> things, Span<double> keys)
    {
        if (things.Length > LeafSize)
        {
            if (!keys.IsEmpty)
                Sort(things, keys);
            return _nodes[node] = Build(2 * node, things[..(things.Length / 2)], keys).With(Build((2 * node) + 1, things[(things.Length / 2)..], keys));
        }
        var box = things[0].Box;
        foreach (ref var each in things)
            box = box.With(each.Box);
        return _nodes[node] = box;
    }

    private void Find(int node, ReadOnlySpan<(Box3D Box, T Thing)> things, in Box3D box, List<T> found)
    {
        if (!_nodes[node].Meets(box))
            return;
        _effort?.Spend(Math.Min(things.Length, LeafSize));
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

    private void Search(int node, ReadOnlySpan<(Box3D Box, T Thing)> things, Func<Box3D, double> distanceTo, ref double within, Func<T, double> visit)
    {
        if (things.Length <= LeafSize)
        {
            SearchLeaf(things, distanceTo, ref within, visit);
            return;
        }
        var (half, left, right) = (things.Length / 2, distanceTo(_nodes[2 * node]), distanceTo(_nodes[(2 * node) + 1]));
        if (left <= right && left <= within)
            Search(2 * node, things[..half], distanceTo, ref within, visit);
        if (right <= within)
            Search((2 * node) + 1, things[half..], distanceTo, ref within, visit);
        if (!(left <= right) && left <= within)
            Search(2 * node, things[..half], distanceTo, ref within, visit);
    }
}
