using Geomark.Time;

namespace Geomark.Gml;

/// <summary>Time nodes and the edges between them, which give an order without any date (GML 3.1, 14.3.2).</summary>
internal sealed class TimeGraph : ITimeOrder
{
    private readonly Dictionary<object, int> _nodes = [];
    private readonly HashSet<object> _edges = [];
    private readonly List<List<int>> _next = [];

    /// <summary>Nodes are numbered as they are first met.</summary>
    public int NumberOf(object node)
    {
        if (_nodes.TryAdd(node, _next.Count))
            _next.Add([]);
        return _nodes[node];
    }

    public OrderedPlace PlaceOf(object node) => new(this, NumberOf(node), NumberOf(node));

    /// <summary>Adds an edge, unless it is there.</summary>
    public void Add(object edge, object start, object end)
    {
        if (_edges.Add(edge) && (NumberOf(start), NumberOf(end)) is var (from, to))
            _next[from].Add(to);
    }

    public bool Precedes(int earlier, int later)
    {
        var (seen, open) = (new HashSet<int>(), new Queue<int>([earlier]));
        while (open.TryDequeue(out var node))
        {
            foreach (var next in _next[node].Where(seen.Add))
            {
                if (next == later)
                    return true;
                open.Enqueue(next);
            }
        }
        return false;
    }

    /// <summary>The nodes, each after all that precede it. Those on or after a cycle are missing.</summary>
    public List<int> InOrder()
    {
        var waiting = new int[_next.Count];
        foreach (var node in _next.SelectMany(next => next))
            waiting[node]++;
        var order = Enumerable.Range(0, _next.Count).Where(node => waiting[node] == 0).ToList();
        for (var i = 0; i < order.Count; i++)
            order.AddRange(_next[order[i]].Where(next => --waiting[next] == 0));
        return order;
    }

    /// <summary>The nodes of one cycle in order; none if there is no cycle.</summary>
    public List<int> Cycle()
    {
        var free = InOrder().ToHashSet();
        var previous = new Dictionary<int, int>();
        foreach (var node in Enumerable.Range(0, _next.Count).Where(node => !free.Contains(node)))
            _next[node].ForEach(next => previous.TryAdd(next, node));
        if (previous.Count == 0)
            return [];
        // Each node that is left has another before it, so the way back must meet itself.
        var (way, at) = (new OrderedDictionary<int, bool>(), previous.Keys.Min());
        while (way.TryAdd(at, true))
            at = previous[at];
        return [at, .. way.Keys.Skip(way.IndexOf(at) + 1).Reverse()];
    }

    /// <summary>A node that no chain of edges, in either direction, joins to the first; null if all hang together.</summary>
    public int? Detached()
    {
        var neighbours = _next.SelectMany((next, from) => next.SelectMany(to => new[] { (from, to), (from: to, to: from) })).ToLookup(pair => pair.from, pair => pair.to);
        var (seen, open) = (new HashSet<int> { 0 }, new Stack<int>([0]));
        while (open.TryPop(out var node))
        {
            foreach (var next in neighbours[node].Where(seen.Add))
                open.Push(next);
        }
        return Enumerable.Range(0, _next.Count).Where(node => !seen.Contains(node)).Cast<int?>().FirstOrDefault();
    }
}
