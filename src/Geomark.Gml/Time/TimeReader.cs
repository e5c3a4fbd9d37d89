using Geomark.Resources;
using Geomark.Time;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Works out what the elements of time mean (GML 3.1, 14.2 and 14.3). A fault is a <see cref="GeomarkException"/> with one of <see cref="TimeRules"/>.</summary>
internal sealed partial class TimeReader(FollowLink follow, Limits limits, FindingLog findings)
{
    private const int MostRemembered = 1024;

    // The features of one file mostly share a few dates.
    private readonly Dictionary<string, TimeWindow> _dates = [];

    /// <summary>If set, the edges that are read go into it, and their nodes know their order.</summary>
    public TimeGraph? Graph { get; init; }

    /// <summary>The same for two copies of one element.</summary>
    public static object KeyOf(Element element) =>
        element.Id() is { } id ? $"{element.Location.File}#{id}" : element.Line > 0 ? element.Location : element;

    /// <summary>The view of an instant, period, node, edge or era, also of one that an application schema derives; else null.</summary>
    public static AbstractGml? ViewOf(Element element)
    {
        if (element.Name.IsGml())
            return GmlViews.OfValue(element) is AbstractGml view and (AbstractTimePrimitive or TimeOrdinalEra) ? view : null;
        return element.Elements.Where(child => child.Name.IsGml()).Select(AbstractGml? (child) => child.Name.LocalName switch
        {
            "timePosition" => new TimeInstant(element),
            "beginPosition" or "begin" => new TimePeriod(element),
            "previousEdge" or "nextEdge" => new TimeNode(element),
            "start" => new TimeEdge(element),
            _ => null,
        }).FirstOrDefault(view => view is not null);
    }

    /// <summary>A length of time, which is scaled by its radix and factor.</summary>
    public static TimeDuration LengthOf(TimeIntervalLength length)
    {
        var at = length.Element.Location;
        if (TimeDuration.OfUnit(length.Unit ?? "") is not { } unit)
            throw TimeRules.Period.Refuse(at, $"{Quote.Of(length.Unit)} is no unit of time. Use year, month, day, hour, minute, second or other:week.");
        if (!TimeSystem.TryReadNumber(length.Element.Text, out var value) || length.RadixOrDefault < 1)
            throw TimeRules.Period.Refuse(at, $"{length.Element} needs a number, and a radix above zero. Correct it.");
        var power = Math.Pow(length.RadixOrDefault, -(double)length.FactorOrDefault);
        // Products of 28 digits have room for no more.
        if (power < 1e-24 || Math.Max(power, 1) * Math.Max(1, Math.Abs((double)value)) > 1e24 || power * Math.Abs((double)value) * (double)unit.MeanSeconds > 1e24)
            throw TimeRules.Period.Refuse(at, $"{length.Element} is too long or too short to count with. Correct its factor.");
        return unit.Times(value * (decimal)power);
    }

    /// <summary>The length that a period states; null if it states none.</summary>
    public static TimeDuration? LengthOf(TimePeriod period) => period.Duration ?? (period.TimeInterval is { } length ? LengthOf(length) : null);

    /// <summary>What a property holds or links to; null if it is nil or empty.</summary>
    public Element? ValueOf(Element? property)
    {
        if (property?.Href() is not { } href)
            return property?.FirstElement;
        return follow(property, href, out var problem) ?? property.FirstElement
            ?? throw TimeRules.Link.Refuse(property.Location, $"{property} links to {Quote.Of(href)}, but {problem}. Correct the link, or add its target.");
    }

    /// <summary>The time in a property such as <c>validTime</c>; null if it is nil or holds something else.</summary>
    public TimeInterval? TimeIn(Element? property) => ValueOf(property) is { } value && ViewOf(value) is { } view ? Read(view) : null;

    /// <summary>An instant, period, node, edge or era.</summary>
    public TimeInterval Read(AbstractGml time) => time switch
    {
        TimeInstant instant => TimeInterval.At(Read(instant.Position, instant.Frame, instant.Element)),
        TimePeriod period => Forward(Read(period), period.Element),
        TimeNode node => TimeInterval.At(Read(node)),
        TimeEdge edge => Forward(Read(edge), edge.Element),
        _ => Forward(PeriodOf((TimeOrdinalEra)time), time.Element),
    };

    public TimeInterval Read(EnvelopeWithTimePeriod envelope) => Forward(
        new(Read(envelope.BeginPosition ?? envelope.TimePositions.FirstOrDefault(), envelope.Frame, envelope.Element),
            Read(envelope.EndPosition ?? envelope.TimePositions.ElementAtOrDefault(1), envelope.Frame, envelope.Element)),
        envelope.Element);

    /// <param name="position">Null if its owner lacks it.</param>
    /// <param name="frame">That of its owner.</param>
    /// <param name="owner">What should have it.</param>
    public TimeWindow Read(GmlTimePosition? position, string? frame, Element owner)
    {
        if (position is null)
            throw TimeRules.Position.Refuse(owner.Location, $"{owner} lacks a position in time. Add one, with indeterminatePosition=\"unknown\" if it is not known.");
        var (element, qualifier) = (position.Element, position.IndeterminatePosition);
        if (qualifier is null && element.Attribute("indeterminatePosition") is { } other)
            throw TimeRules.Position.Refuse(element.Location, $"{Quote.Of(other)} is no indeterminatePosition. Use unknown, now, before or after.");
        var text = element.Text.Trim();
        if (qualifier == IndeterminatePosition.Now)
            return TimeWindow.Now();
        if (qualifier == IndeterminatePosition.Unknown || (qualifier is not null && text.Length == 0))
            return TimeWindow.Unknown;
        if (text.Length == 0)
            throw TimeRules.Position.Refuse(element.Location, $"{element} is empty. Write a date, or say indeterminatePosition=\"unknown\".");
        var system = SystemOf(position.Frame ?? frame, element);
        var window = Locate(system, system is CalendarSystem && position.CalendarEraName is { } era ? $"{era.Trim()} {text}" : text, element);
        return qualifier switch { IndeterminatePosition.Before => window.Before(), IndeterminatePosition.After => window.After(), _ => window };
    }

    /// <summary>The value of a property that takes one kind of object; null if it is absent or nil.</summary>
    public T? Expect<T>(AbstractProperty? property)
        where T : AbstractGml => ValueOf(property?.Element) is not { } value ? null
        : (ViewOf(value) ?? GmlViews.OfValue(value)) as T
            ?? throw TimeRules.Link.Refuse(property!.Element.Location, $"{property.Element} leads to {value}, but takes a {typeof(T).Name}. Correct it.");

    /// <summary>Where an edge or an era starts or ends. The standard's own example has instants there, so they pass for nodes.</summary>
    public EraBoundary BoundaryOf(AbstractProperty? property) => ValueOf(property?.Element) is not { } value ? new(null, TimeWindow.Unknown)
        : new(KeyOf(value), ViewOf(value) is TimeInstant instant ? Read(instant).Begin : Read(Expect<TimeNode>(property)!));

    private static TimeInterval Forward(TimeInterval period, Element at) => period.IsReversed
        ? throw TimeRules.Period.Refuse(at.Location, $"{at} ends at {period.End}, before it begins at {period.Begin}. Correct one of them.")
        : period;

    private TimeWindow Locate(TimeSystem system, string text, Element at)
    {
        if (system == TimeSystem.Iso8601 && _dates.TryGetValue(text, out var known))
            return known;
        try
        {
            var window = system.Locate(text);
            if (_dates.Count == MostRemembered)
                _dates.Clear();
            return system == TimeSystem.Iso8601 ? _dates[text] = window : window;
        }
        catch (GeomarkException refusal) when (refusal.Finding.Location.Line == 0)
        {
            throw new GeomarkException(refusal.Finding with { Location = at.Location });
        }
    }

    private TimeInterval Read(TimePeriod period)
    {
        TimeWindow End(GmlTimePosition? position, Property<TimeInstant>? instant) =>
            instant is null ? Read(position, period.Frame, period.Element)
            : Expect<TimeInstant>(instant) is { } value ? Read(value.Position, value.Frame ?? (instant.Href is null ? period.Frame : null), value.Element)
            : TimeWindow.Unknown;

        var (begin, end) = (End(period.BeginPosition, period.Begin), End(period.EndPosition, period.End));
        if ((begin == TimeWindow.Unknown) != (end == TimeWindow.Unknown) && LengthOf(period) is { } length)
            return end == TimeWindow.Unknown ? new(begin, begin.Plus(length)) : new(end.Plus(length.Times(-1)), end);
        return begin.IsDaily == end.IsDaily ? new(begin, end)
            : throw TimeRules.Period.Refuse(period.Element.Location, $"Only one end of {period.Element} is a time of day. Give a date with both ends, or with neither.");
    }

    private TimeWindow Read(TimeNode node)
    {
        var position = Expect<TimeInstant>(node.Position) is { } instant ? Read(instant).Begin : TimeWindow.Unknown;
        return Graph is null ? position : position with { Place = Graph.PlaceOf(KeyOf(node.Element)) };
    }

    private TimeInterval Read(TimeEdge edge)
    {
        var (start, end) = (BoundaryOf(edge.Start), BoundaryOf(edge.End));
        if (start.Key is not null && end.Key is not null)
            Graph?.Add(KeyOf(edge.Element), start.Key, end.Key);
        (start, end) = WithExtent(start, end, edge.Extent);
        return new(start.Position, end.Position);
    }

    /// <summary>Gives the nodes that have no date those of the period that realises what is between them.</summary>
    private (EraBoundary Start, EraBoundary End) WithExtent(EraBoundary start, EraBoundary end, Property<TimePeriod>? extent)
    {
        static EraBoundary Dated(EraBoundary node, TimeWindow date) => node.Position.IsDeterminate ? node : node with { Position = date with { Place = node.Position.Place } };
        return Expect<TimePeriod>(extent) is { } period && Read((AbstractGml)period) is var time ? (Dated(start, time.Begin), Dated(end, time.End)) : (start, end);
    }
}
