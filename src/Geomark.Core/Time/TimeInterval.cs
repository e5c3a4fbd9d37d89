namespace Geomark.Time;

/// <summary>An instant or a period, in any reference system and however well it is known (GML 3.1, 14.2.3).</summary>
/// <param name="Begin">The instant, or the start of the period.</param>
/// <param name="End">The instant, or the end of the period.</param>
/// <param name="IsInstant">Whether it is one position and not two.</param>
public sealed record TimeInterval(TimeWindow Begin, TimeWindow End, bool IsInstant = false)
{
    private const Order Lt = Order.Earlier;
    private const Order Eq = Order.Same;
    private const Order Gt = Order.Later;

    // How its begin lies to the other's begin and end, and then how its end does.
    private static readonly (TemporalRelations Relation, Order[] Ends)[] OfPeriods =
    [
        (TemporalRelations.Before, [Lt, Lt, Lt, Lt]),
        (TemporalRelations.Meets, [Lt, Lt, Eq, Lt]),
        (TemporalRelations.Overlaps, [Lt, Lt, Gt, Lt]),
        (TemporalRelations.Begins, [Eq, Lt, Gt, Lt]),
        (TemporalRelations.During, [Gt, Lt, Gt, Lt]),
        (TemporalRelations.Ends, [Gt, Lt, Gt, Eq]),
        (TemporalRelations.Equal, [Eq, Lt, Gt, Eq]),
        (TemporalRelations.EndedBy, [Lt, Lt, Gt, Eq]),
        (TemporalRelations.Contains, [Lt, Lt, Gt, Gt]),
        (TemporalRelations.BegunBy, [Eq, Lt, Gt, Gt]),
        (TemporalRelations.OverlappedBy, [Gt, Lt, Gt, Gt]),
        (TemporalRelations.MetBy, [Gt, Eq, Gt, Gt]),
        (TemporalRelations.After, [Gt, Gt, Gt, Gt]),
    ];

    // An instant at the end of a period begins or ends it, and does not meet it (ISO 19108, 5.2.3.5).
    private static readonly (TemporalRelations Relation, Order[] Ends)[] OfInstantAndPeriod =
    [
        (TemporalRelations.Before, [Lt, Lt, Lt, Lt]),
        (TemporalRelations.Begins, [Eq, Lt, Eq, Lt]),
        (TemporalRelations.During, [Gt, Lt, Gt, Lt]),
        (TemporalRelations.Ends, [Gt, Eq, Gt, Eq]),
        (TemporalRelations.After, [Gt, Gt, Gt, Gt]),
    ];

    private static readonly (TemporalRelations Relation, Order[] Ends)[] OfPeriodAndInstant =
    [
        (TemporalRelations.Before, [Lt, Lt, Lt, Lt]),
        (TemporalRelations.EndedBy, [Lt, Lt, Eq, Eq]),
        (TemporalRelations.Contains, [Lt, Lt, Gt, Gt]),
        (TemporalRelations.BegunBy, [Eq, Eq, Gt, Gt]),
        (TemporalRelations.After, [Gt, Gt, Gt, Gt]),
    ];

    private static readonly (TemporalRelations Relation, Order[] Ends)[] OfInstants =
        [(TemporalRelations.Before, [Lt, Lt, Lt, Lt]), (TemporalRelations.Equal, [Eq, Eq, Eq, Eq]), (TemporalRelations.After, [Gt, Gt, Gt, Gt])];

    /// <summary>The distance from the start of its begin to the start of its end; null if either is indeterminate.</summary>
    public TimeDuration? Length
    {
        get
        {
            if (!Begin.IsDeterminate || !End.IsDeterminate || Begin.IsDaily != End.IsDaily)
                return null;
            var (from, to) = (Begin.Earliest!.Value, End.Earliest!.Value);
            return TimeDuration.Between(from.Plus(Begin.Zone), to.Plus(Begin.Zone + (Begin.IsDaily && to < from ? Moment.SecondsPerDay : 0)));
        }
    }

    /// <summary>Whether it ends before it begins. A daily period may, as it then passes midnight.</summary>
    internal bool IsReversed => !IsInstant && !Begin.IsDaily && !End.IsNow && Begin.ByMoments(End) == Order.Later;

    /// <summary>Where it ends at the latest; null if it may go on, as one that ends <c>now</c> does.</summary>
    internal Moment? Last => End.IsNow && !IsInstant ? null : End.Latest;

    private bool HasNoLength => IsInstant || Begin.OrderTo(End) == Order.Same;

    /// <summary>The instant at a position.</summary>
    public static TimeInterval At(TimeWindow position) => new(position, position, IsInstant: true);

    /// <summary>Its <see cref="Length"/> as a count of a unit such as the hour or the year; null if it has none.</summary>
    public decimal? LengthIn(TimeDuration unit)
    {
        if (Length is not { } length || unit.MeanSeconds <= 0)
            return null;
        var from = Begin.Earliest!.Value.Plus(Begin.Zone);
        return unit.CountBetween(from, length.After(from));
    }

    /// <summary>The relations that it may have to another: one if both are known well enough, and none if one ends before it begins.</summary>
    public TemporalRelations RelationsTo(TimeInterval other)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (IsReversed || other.IsReversed)
            return TemporalRelations.None;
        Order[] possible = [Begin.OrderTo(other.Begin), Begin.OrderTo(other.End), End.OrderTo(other.Begin), End.OrderTo(other.End)];
        var table = HasNoLength ? (other.HasNoLength ? OfInstants : OfInstantAndPeriod) : (other.HasNoLength ? OfPeriodAndInstant : OfPeriods);
        return table.Where(row => row.Ends.Zip(possible).All(pair => pair.Second.HasFlag(pair.First)))
            .Aggregate(TemporalRelations.None, (all, row) => all | row.Relation);
    }

    /// <summary>
    /// The time that it may cover, as a feature has it. An end that is unknown or <c>now</c> is open. Null if nothing is known, if it recurs daily,
    /// or if no <see cref="TimePosition"/> spells it.
    /// </summary>
    public TimeExtent? ToTimeExtent()
    {
        if (Begin.IsDaily || End.IsDaily)
            return null;
        var (hasBegin, hasEnd) = (Begin.Earliest is not null, End.Latest is not null && (IsInstant || !End.IsNow));
        var begin = hasBegin ? PositionOf(Begin) ?? PositionOf(TimeWindow.At(Begin.Earliest!.Value)) : null;
        if (IsInstant && begin is { } instant && (Begin.IsExact || PositionOf(Begin) is not null))
            return TimeExtent.At(instant);
        var end = hasEnd ? PositionOf(End) ?? PositionOf(TimeWindow.At(End.Latest!.Value)) : null;
        return (hasBegin || hasEnd) && hasBegin == begin.HasValue && hasEnd == end.HasValue ? new(begin, end) : null;
    }

    /// <summary>An instant, or two positions with <c>/</c> between them.</summary>
    public override string ToString() => IsInstant ? Begin.ToString() : $"{Begin.Written ?? Begin.ToString()}/{End.Written ?? End.ToString()}";

    /// <summary>
    /// Whether it may cover a moment. An exact end is where the next state begins, and so is not covered; a day or a year at the end is covered to its last moment.
    /// </summary>
    internal bool Holds(Moment moment)
    {
        if (Begin.IsDaily && End.IsDaily)
        {
            var (from, to, second) = (Begin.Earliest!.Value.UnixSeconds, End.Earliest!.Value.UnixSeconds, moment.SecondOfDay);
            return second == from || (from <= to ? from < second && second < to : from < second || second < to);
        }
        return Begin.Earliest == moment || (!(moment < Begin.Earliest) && !(moment >= Last));
    }

    /// <summary>The first moment of a year, a day or an instant that it <see cref="Holds"/>; null if there is none.</summary>
    internal Moment? FirstIn(TimeWindow asked)
    {
        var first = asked.Earliest!.Value;
        if (Holds(first))
            return first;
        var begin = Begin.IsDaily ? first.Plus(new Moment(Begin.Earliest!.Value.UnixSeconds - first.SecondOfDay).SecondOfDay) : Begin.Earliest;
        return begin > first && begin < asked.Latest ? begin : null;
    }

    private static TimePosition? PositionOf(TimeWindow window) =>
        window.IsDeterminate && ((window.Written is { } text && TimePosition.TryParse(text, out var position)) || TimePosition.TryParse(window.ToString(), out position)) ? position : null;
}
