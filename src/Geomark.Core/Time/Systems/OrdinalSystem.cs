namespace Geomark.Time;

/// <summary>Where an era starts or ends.</summary>
/// <param name="Key">What identifies its node; null if the era names none.</param>
/// <param name="Position">Its date, as far as that is known.</param>
internal readonly record struct EraBoundary(object? Key, TimeWindow Position)
{
    /// <summary>Whether both are known to be one point in time.</summary>
    public bool Is(EraBoundary other) => (Key is not null && Key.Equals(other.Key)) || Position.ByMoments(other.Position) == Order.Same;
}

/// <summary>A named stretch of time, and the shorter eras that divide it (GML 3.1, 14.4.5.1).</summary>
/// <param name="Key">What identifies it.</param>
/// <param name="Names">What it is called; the first is written.</param>
/// <param name="Start">Where it starts.</param>
/// <param name="End">Where it ends.</param>
/// <param name="Members">Its parts, in any order if they have dates or share nodes, and otherwise from the oldest.</param>
/// <param name="Location">Where it is defined.</param>
internal sealed record OrdinalEra(object Key, IReadOnlyList<string> Names, EraBoundary Start, EraBoundary End, IReadOnlyList<OrdinalEra> Members, Location Location)
{
    public override string ToString() => Quote.Of(Names[0]);

    /// <summary>Eras of one level, from the oldest. Charts of geology list the youngest first.</summary>
    public static IReadOnlyList<OrdinalEra> InOrder(IReadOnlyList<OrdinalEra> eras) =>
        eras.All(era => era.Start.Position.IsDeterminate) ? [.. eras.OrderBy(era => era.Start.Position.Earliest)]
        : eras is [var first, var second, ..] && !first.End.Is(second.Start) && first.Start.Is(second.End) ? [.. eras.Reverse()]
        : eras;
}

/// <summary>Eras whose order is known, whether or not their dates are (GML 3.1, 14.4.5).</summary>
internal sealed class OrdinalSystem : TimeSystem, ITimeOrder
{
    private readonly List<EraBoundary> _boundaries = [];

    // Each group comes after its members.
    private readonly List<(OrdinalEra Era, int From, int To)> _eras = [];
    private readonly Dictionary<object, int> _byKey = [];
    private readonly Dictionary<string, int> _byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly TimeWindow[] _positions;

    public OrdinalSystem(string name, IReadOnlyList<OrdinalEra> components)
        : base(name)
    {
        Components = OrdinalEra.InOrder(components);
        foreach (var era in Components)
            Add(era);
        // A boundary without a date still lies between those that have one.
        _positions = [.. _boundaries.Select((boundary, rank) => boundary.Position with { Place = new(this, rank, rank) })];
        for (var i = 1; i < _positions.Length; i++)
        {
            if (_positions[i].Earliest is null)
                _positions[i] = _positions[i] with { Earliest = _positions[i - 1].Earliest, IsOnlyBounded = true };
            if (_positions[^(i + 1)].Latest is null)
                _positions[^(i + 1)] = _positions[^(i + 1)] with { Latest = _positions[^i].Latest, IsOnlyBounded = true };
        }
    }

    /// <summary>The outermost eras, from the oldest.</summary>
    public IReadOnlyList<OrdinalEra> Components { get; }

    public bool Precedes(int earlier, int later) => earlier < later;

    /// <summary>The period of one of its eras.</summary>
    public TimeInterval? PeriodOf(object key) => _byKey.TryGetValue(key, out var at) ? new(_positions[_eras[at].From], _positions[_eras[at].To]) : null;

    private protected override TimeWindow Read(string position)
    {
        if (!_byName.TryGetValue(position, out var at) && !_byName.TryGetValue(position[(position.AsSpan().LastIndexOfAny("#/:") + 1)..], out at))
            throw TimeRules.Refusal($"{Quote.Of(position)} is no era of {Name}. Name one of {Listed(_eras.Select(each => each.Era.Names[0]))}.");
        var (begin, end) = (_positions[_eras[at].From], _positions[_eras[at].To]);
        return new(begin.Earliest, end.Latest) { Place = new(this, _eras[at].From, _eras[at].To), IsOnlyBounded = !begin.IsDeterminate || !end.IsDeterminate };
    }

    /// <summary>The shortest era that is known to hold all of a position.</summary>
    private protected override string? Write(TimeWindow position)
    {
        if (position.IsDaily)
            return null;
        bool Holds((OrdinalEra Era, int From, int To) each) => position.Place is { } place && place.Nodes == this
            ? each.From <= place.From && place.To <= each.To && place.From < each.To
            : _positions[each.From].Latest <= position.Earliest && position.Earliest < _positions[each.To].Earliest && position.Latest <= _positions[each.To].Earliest;
        return _eras.Find(Holds).Era?.Names[0]
            ?? throw TimeRules.Refusal($"No era of {Name} is known to hold all of {position}. Add one, or give the eras around it their dates.");
    }

    private void Add(OrdinalEra era)
    {
        var from = Reach(era.Start, mayBeLast: true);
        foreach (var member in OrdinalEra.InOrder(era.Members))
            Add(member);
        var to = Reach(era.End, mayBeLast: _boundaries.Count - 1 > from);
        _byKey[era.Key] = _eras.Count;
        foreach (var name in era.Names)
            _byName.TryAdd(name, _eras.Count);
        _eras.Add((era, from, to));
    }

    /// <summary>The rank of the next boundary. Eras adjoin, so it is the last one unless their nodes tell them apart.</summary>
    private int Reach(EraBoundary next, bool mayBeLast)
    {
        if (!mayBeLast || _boundaries is not [.., var last] || !(last.Is(next) || IsBlank(last) || IsBlank(next)))
            _boundaries.Add(next);
        else
            _boundaries[^1] = new(next.Key ?? last.Key, last.Position.IsDeterminate ? last.Position : next.Position);
        return _boundaries.Count - 1;
    }

    private static bool IsBlank(EraBoundary boundary) => boundary.Key is null && !boundary.Position.IsDeterminate;
}
