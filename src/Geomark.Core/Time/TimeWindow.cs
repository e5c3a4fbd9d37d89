namespace Geomark.Time;

/// <summary>How one position may lie to another.</summary>
[Flags]
internal enum Order
{
    None = 0,
    Earlier = 1,
    Same = 2,
    Later = 4,
    Any = Earlier | Same | Later,
}

/// <summary>Numbered nodes that follow each other, whether or not they have dates.</summary>
internal interface ITimeOrder
{
    bool Precedes(int earlier, int later);
}

/// <summary>A position that is known by its order: at a node if the two are one, and otherwise somewhere between them.</summary>
internal readonly record struct OrderedPlace(ITimeOrder Nodes, int From, int To);

/// <summary>
/// What is known of one position in time, whatever reference system it was written in (GML 3.1, 14.2.3.6). An exact position is one moment.
/// A year, a day or an era lies from <paramref name="Earliest"/> up to, but not at, <paramref name="Latest"/>.
/// </summary>
/// <param name="Earliest">Null if it has no lower bound.</param>
/// <param name="Latest">Null if it has no upper bound.</param>
public sealed record TimeWindow(Moment? Earliest, Moment? Latest)
{
    /// <summary>A position of which nothing is known.</summary>
    public static TimeWindow Unknown { get; } = new(null, null);

    /// <summary>Whether it is one moment.</summary>
    public bool IsExact => Earliest is not null && Earliest == Latest;

    /// <summary>Whether it is a time of day that recurs. Its moment is then on 1970-01-01, and it compares only with others of its kind.</summary>
    public bool IsDaily { get; private init; }

    /// <summary>Whether it is one value of its system, however coarse, and not only bounded by some.</summary>
    internal bool IsDeterminate => Earliest is not null && Latest is not null && !IsOnlyBounded;

    internal bool IsOnlyBounded { get; init; }

    /// <summary>Whether it was written as <c>now</c>, and so will be later the next time.</summary>
    internal bool IsNow { get; init; }

    /// <summary>The seconds east of Greenwich that it was written with, in which its months are counted.</summary>
    internal int Zone { get; init; }

    /// <summary>Its spelling, if that was in ISO 8601.</summary>
    internal string? Written { get; init; }

    internal OrderedPlace? Place { get; init; }

    private bool ExcludesEarliest { get; init; }

    /// <summary>An exact position.</summary>
    public static TimeWindow At(Moment moment) => new(moment, moment);

    /// <summary>The present moment.</summary>
    public static TimeWindow Now() => At(Moment.Of(DateTimeOffset.UtcNow)) with { IsNow = true };

    /// <summary>The position a length of time later. A day stays a day if it can, and months are counted in its own zone.</summary>
    /// <exception cref="GeomarkException">It lies more than a hundred billion years away.</exception>
    public TimeWindow Plus(TimeDuration length)
    {
        try
        {
            Moment? Moved(Moment? moment) => moment is { } known ? length.After(known.Plus(Zone)).Plus(-Zone) : null;
            if (IsDaily)
                return Daily(Moved(Earliest)!.Value.UnixSeconds);
            // The 30th of January and the day after it are both the last of February a month later, and a day must not shrink to nothing.
            var (earliest, isDay) = (Moved(Earliest), Latest?.UnixSeconds - Earliest?.UnixSeconds == Moment.SecondsPerDay);
            return new(earliest, isDay ? earliest!.Value.Plus(Moment.SecondsPerDay) : Moved(Latest)) { Zone = Zone, IsOnlyBounded = IsOnlyBounded };
        }
        catch (OverflowException)
        {
            throw TimeRules.Refusal($"{length} after {this} lies more than a hundred billion years away. Correct the length.");
        }
    }

    /// <summary>A position that is known only to be before this one.</summary>
    public TimeWindow Before() => new(null, IsDaily ? null : Earliest);

    /// <summary>A position that is known only to be after this one: after 1994 is from 1995 on.</summary>
    public TimeWindow After() => new(IsDaily ? null : Latest, null) { ExcludesEarliest = IsExact };

    /// <summary>In ISO 8601, as <see cref="TimeSystem.Spell(TimeWindow)"/> gives it.</summary>
    public override string ToString() => Earliest is null && Latest is null ? "unknown" : TimeSystem.Iso8601.Spell(this);

    internal static TimeWindow Daily(decimal second) => At(new(new Moment(second).SecondOfDay)) with { IsDaily = true };

    /// <summary>Equal years or days are the same position; one that lies inside another may be before it, at it or after it.</summary>
    internal Order OrderTo(TimeWindow other)
    {
        var (byPlace, byMoments) = (ByPlace(other), ByMoments(other));
        return (byPlace & byMoments) is not Order.None and var both ? both : byPlace;
    }

    /// <summary>The order that the dates alone allow.</summary>
    internal Order ByMoments(TimeWindow other)
    {
        if (IsDaily != other.IsDaily)
            return Order.Any;
        if (IsDeterminate && other.IsDeterminate && (Earliest, Latest) == (other.Earliest, other.Latest))
            return Order.Same;
        var (mayBeEarlier, mayBeLater) = (!(Earliest >= other.Latest), !(Latest <= other.Earliest));
        if (mayBeEarlier && mayBeLater)
            return Order.Any;
        var touches = Earliest == other.Earliest && (IsExact || other.IsExact) && !ExcludesEarliest && !other.ExcludesEarliest;
        return (mayBeEarlier ? Order.Earlier : Order.Later) | (touches ? Order.Same : Order.None);
    }

    private Order ByPlace(TimeWindow other)
    {
        if (Place is not { } own || other.Place is not { } theirs || own.Nodes != theirs.Nodes)
            return Order.Any;
        return own == theirs ? Order.Same
            : own.To == theirs.From || own.Nodes.Precedes(own.To, theirs.From) ? Order.Earlier
            : theirs.To == own.From || own.Nodes.Precedes(theirs.To, own.From) ? Order.Later
            : Order.Any;
    }
}
