using Geomark.Time;

namespace Geomark.Gml;

/// <summary>
/// What the times of a file mean, with their links and frames followed (GML 3.1, 14.2 to 14.4). Nodes, edges and eras from one instance know their
/// order among each other. It does not follow later edits. What is impossible or undefined throws <see cref="GeomarkException"/>.
/// </summary>
public sealed class GmlTimes
{
    private readonly GmlFile _file;
    private readonly TimeReader _reader;
    private bool _hasEdges;

    /// <summary>Reads the times of a file. Its <see cref="GmlFile.Findings"/> are told of what has to be assumed.</summary>
    public GmlTimes(GmlFile file)
    {
        ArgumentNullException.ThrowIfNull(file);
        (_file, _reader) = (file, new TimeReader(file.Follow, file.Options.Limits, file.Findings) { Graph = new() });
    }

    /// <summary>The time of an instant, a period, a node, an edge or an ordinal era.</summary>
    /// <exception cref="ArgumentException">It is none of these.</exception>
    public TimeInterval Of(AbstractGml time)
    {
        ArgumentNullException.ThrowIfNull(time);
        var view = TimeReader.ViewOf(time.Element) ?? throw new ArgumentException($"{time.Element} is no instant, period, node, edge or era.", nameof(time));
        if (view is AbstractTimeTopologyPrimitive && !_hasEdges)
            ReadEdges();
        return _reader.Read(view);
    }

    /// <summary>The time that a property holds or links to; null if it is nil.</summary>
    public TimeInterval? Of(Property<AbstractTimePrimitive>? property) => _reader.Expect<AbstractTimePrimitive>(property) is { } value ? Of(value) : null;

    /// <summary>The time that a text stands for: <c>#id</c> for one of the file, and otherwise what <see cref="TimeSystem.Parse"/> reads.</summary>
    /// <param name="time">The text.</param>
    /// <param name="frame">What <see cref="Frame"/> takes; by default ISO 8601.</param>
    public TimeInterval Parse(string time, string? frame = null)
    {
        ArgumentNullException.ThrowIfNull(time);
        if (time is not ['#', .. var id])
            return Frame(frame).Parse(time);
        return _file.Find(id) is { } found && TimeReader.ViewOf(found.Element) is not null ? Of(found)
            : throw TimeRules.Link.Refuse(new(_file.Tree.File), $"No instant, period, node, edge or era has the id {Quote.Of(id)}. Give the gml:id of one.");
    }

    /// <summary>The system with this id or address, or else one that <see cref="TimeSystem.Named"/> knows. Null gives ISO 8601.</summary>
    public TimeSystem Frame(string? name) => name is not null && _file.Find(name) is Definition defined ? _reader.SystemOf(defined.Element) : _reader.SystemOf(name, _file.Tree.Root);

    /// <summary>The nodes of a complex, each after all that precede it.</summary>
    public IReadOnlyList<TimeEvent> EventsOf(TimeTopologyComplex complex)
    {
        ArgumentNullException.ThrowIfNull(complex);
        if (!_hasEdges)
            ReadEdges();
        return TimeTopology.EventsOf(complex, _reader);
    }

    // Any edge of the file may be the one that puts two others in order.
    private void ReadEdges()
    {
        foreach (var edge in _file.Descendants<TimeEdge>())
            _reader.Read((AbstractGml)edge);
        if (_reader.Graph!.Cycle() is [_, ..] cycle)
        {
            var names = _file.Descendants<TimeNode>().ToLookup(node => _reader.Graph.NumberOf(TimeReader.KeyOf(node.Element)));
            var nodes = cycle.SelectMany(number => names[number].Take(1)).ToList();
            throw TimeTopology.Cycle(nodes, nodes.FirstOrDefault()?.Element.Location ?? new(_file.Tree.File));
        }
        _hasEdges = true;
    }
}
