using Geomark.Time;

namespace Geomark.Gml;

/// <summary>How the states that end at a node turn into those that start there (GML 3.1, 14.3.3).</summary>
[Flags]
public enum Successions
{
    /// <summary>No state starts there.</summary>
    None = 0,

    /// <summary>One state replaces another.</summary>
    Substitution = 1,

    /// <summary>Several states come of what ends there.</summary>
    Division = 2,

    /// <summary>Several states go into what starts there.</summary>
    Fusion = 4,

    /// <summary>States start where none ends.</summary>
    Initiation = 8,
}

/// <summary>An event of a lineage.</summary>
/// <param name="Node">Its element.</param>
/// <param name="Time">Its date as far as that is known, and its place in the order.</param>
/// <param name="Previous">The edges that end there.</param>
/// <param name="Next">The edges that start there.</param>
public sealed record TimeEvent(TimeNode Node, TimeWindow Time, IReadOnlyList<TimeEdge> Previous, IReadOnlyList<TimeEdge> Next)
{
    /// <summary>What happens there. Where several states become several others, it is both a fusion and a division.</summary>
    public Successions Succession => (Previous.Count, Next.Count) switch
    {
        (_, 0) => Successions.None,
        (0, _) => Successions.Initiation,
        (1, 1) => Successions.Substitution,
        var (ending, starting) => (ending > 1 ? Successions.Fusion : 0) | (starting > 1 ? Successions.Division : 0),
    };
}

/// <summary>Puts the nodes of a temporal complex in order (GML 3.1, 14.3.2.3).</summary>
internal static class TimeTopology
{
    private const int MostNamed = 8;

    /// <summary>Its nodes and those of its edges, each after all that precede it.</summary>
    /// <exception cref="GeomarkException">It has a cycle, is not connected, or has an edge without a node.</exception>
    public static List<TimeEvent> EventsOf(TimeTopologyComplex complex, TimeReader reader)
    {
        var graph = new TimeGraph();
        var (nodes, edges) = (new List<(TimeNode Node, List<TimeEdge> Previous, List<TimeEdge> Next)>(), new HashSet<object>());
        var open = new Queue<AbstractTimeTopologyPrimitive>(complex.Primitives.Select(reader.Expect<AbstractTimeTopologyPrimitive>).OfType<AbstractTimeTopologyPrimitive>());
        int Add(TimeNode node)
        {
            var number = graph.NumberOf(TimeReader.KeyOf(node.Element));
            if (number == nodes.Count)
            {
                nodes.Add((node, [], []));
                foreach (var edge in node.PreviousEdges.Concat(node.NextEdges).Select(reader.Expect<TimeEdge>).OfType<TimeEdge>())
                    open.Enqueue(edge);
            }
            return number;
        }

        while (open.TryDequeue(out var primitive))
        {
            if (primitive is TimeNode node)
                Add(node);
            if (primitive is not TimeEdge edge || !edges.Add(TimeReader.KeyOf(edge.Element)))
                continue;
            if (reader.Expect<TimeNode>(edge.Start) is not { } start || reader.Expect<TimeNode>(edge.End) is not { } end)
                throw TimeRules.Topology.Refuse(edge.Element.Location, $"The edge {NameOf(edge)} lacks its start or its end. Give it a node at each.");
            var (from, to) = (Add(start), Add(end));
            nodes[from].Next.Add(edge);
            nodes[to].Previous.Add(edge);
            graph.Add(TimeReader.KeyOf(edge.Element), TimeReader.KeyOf(start.Element), TimeReader.KeyOf(end.Element));
        }
        var at = complex.Element.Location;
        if (graph.Cycle() is [_, ..] cycle)
            throw Cycle(cycle.ConvertAll(node => nodes[node].Node), at);
        if (graph.Detached() is { } apart)
            throw TimeRules.Topology.Refuse(at, $"No edges join {NameOf(nodes[apart].Node)} to {NameOf(nodes[0].Node)}, and a complex is connected. Add one, or make two complexes.");
        return graph.InOrder().ConvertAll(number => new TimeEvent(nodes[number].Node, reader.Read((AbstractGml)nodes[number].Node).Begin, nodes[number].Previous, nodes[number].Next));
    }

    public static GeomarkException Cycle(List<TimeNode> nodes, Location at) => TimeRules.Topology.Refuse(
        at, $"The edges form a cycle: {string.Join(" before ", nodes.Take(MostNamed).Concat(nodes.Take(1)).Select(NameOf))}. Remove or turn one of them.");

    public static string NameOf(AbstractGml primitive) => Quote.Of(primitive.Id ?? primitive.NameIn() ?? $"on line {primitive.Element.Location.Line}");
}
