using Geomark.Resources;
using Geomark.Time;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Temporal reference systems (GML 3.1, 14.4).</summary>
internal sealed partial class TimeReader
{
    // GML cannot say that a scale counts backwards, and its own geological one does (14.4.3.1). Nobody counts the future in such steps.
    private const int YearsOfGeology = 1000;

    private readonly Dictionary<(string File, string Frame), (TimeSystem? System, string Problem)> _frames = [];
    private readonly Dictionary<object, (TimeSystem? System, GeomarkException? Fault)> _systems = [];
    private readonly List<Element> _open = [];
    private int _depth;

    /// <summary>The system that a <c>frame</c> names.</summary>
    public TimeSystem SystemOf(string? frame, Element at)
    {
        if (frame?.Trim() is not { Length: > 0 } name || name == "#ISO-8601")
            return TimeSystem.Iso8601;
        var key = (at.Location.File, name);
        if (!_frames.TryGetValue(key, out var known))
        {
            // What the file defines goes before a known system of the same name.
            var (system, problem) = (TimeSystem.Named(name), "");
            if ((system is null || name[0] == '#') && system != TimeSystem.Iso8601 && follow(at, name.AsSpan().ContainsAny("#:/") ? name : $"#{name}", out problem) is { } definition)
                system = SystemOf(definition);
            known = (system, problem);
            if (_frames.Count < MostRemembered)
                _frames[key] = known;
        }
        return known.System ?? throw TimeRules.Frame.Refuse(
            at.Location, $"The frame {Quote.Of(name)} is not known, and {known.Problem}. Define it in the file, or use {KnownSystems.Names}.");
    }

    /// <summary>The system that an element defines.</summary>
    public TimeSystem SystemOf(Element definition)
    {
        var key = KeyOf(definition);
        if (!_systems.TryGetValue(key, out var known))
        {
            try
            {
                known.System = Inside(definition, () => GmlViews.OfValue(definition) switch
                {
                    TimeCoordinateSystem scale => Read(scale),
                    TimeCalendar calendar => new CalendarSystem(Title(calendar), Required([.. calendar.Eras.Select(Expect<TimeCalendarEra>).OfType<TimeCalendarEra>().Select(Read)], calendar)),
                    TimeCalendarEra era => new CalendarSystem(Title(era), [Read(era)]),
                    TimeClock clock => Read(clock),
                    TimeOrdinalReferenceSystem ordinal => new OrdinalSystem(Title(ordinal), Required(ErasIn(ordinal.Components, []), ordinal)),
                    TimeOrdinalEra era => new OrdinalSystem(Title(era), [Read(era, [])]),
                    TimeReferenceSystem described => NamesOf(described).Select(TimeSystem.Named).FirstOrDefault(system => system is not null)
                        ?? throw TimeRules.Frame.Refuse(definition.Location, $"{Title(described)} is only described, so its positions cannot be converted. Define it as a TimeCoordinateSystem or a TimeCalendar."),
                    _ => throw TimeRules.System.Refuse(definition.Location, $"{definition} is used as a frame, but is no temporal reference system. Correct the frame."),
                });
            }
            catch (GeomarkException fault) when (fault.IsOfTime())
            {
                known.Fault = fault;
            }
            _systems[key] = known;
        }
        return known.System ?? throw new GeomarkException(known.Fault!.Finding);
    }

    private static List<string> NamesOf(AbstractGml definition) =>
        [.. definition.Names.Select(name => name.Value).Append(definition.Id).Append(definition.Identifier?.Value).Select(name => name?.Trim() ?? "").Where(name => name.Length > 0).DefaultIfEmpty(definition.Element.ToString())];

    private static string Title(AbstractGml definition) => Quote.Of(NamesOf(definition)[0]);

    private static List<T> Required<T>(List<T> eras, AbstractGml system) =>
        eras.Count > 0 ? eras : throw TimeRules.System.Refuse(system.Element.Location, $"{Title(system)} has no era. Add one.");

    /// <summary>Reads a definition that others may depend on.</summary>
    private T Inside<T>(Element definition, Func<T> read)
    {
        if (_open.FindIndex(each => KeyOf(each).Equals(KeyOf(definition))) is >= 0 and var start)
            throw Cycle(definition, _open.Skip(start));
        if (_open.Count >= limits.LinkDepth)
            throw Limits.Exceeded("link-depth", definition.Location, $"Over {limits.LinkDepth} temporal reference systems depend on each other in a row");
        _open.Add(definition);
        try
        {
            return read();
        }
        finally
        {
            _open.RemoveAt(_open.Count - 1);
        }
    }

    private static GeomarkException Cycle(Element definition, IEnumerable<Element> chain) => TimeRules.System.Refuse(
        definition.Location,
        $"The definitions form a cycle: {string.Join(" needs ", chain.Append(definition).Select(each => Title(new Definition(each))))}. Remove one of the links.");

    private CoordinateSystem Read(TimeCoordinateSystem scale)
    {
        var at = scale.Element.Location;
        var origin = Expect<TimeInstant>(scale.Origin) is { } instant ? Read(instant).Begin : Read(scale.OriginPosition, null, scale.Element);
        if (!origin.IsDeterminate || origin.IsDaily)
            throw TimeRules.System.Refuse(at, $"The origin of {Title(scale)} is not a date. Give it one.");
        if (scale.Interval is not { } length || LengthOf(length) is not { MeanSeconds: not 0 } interval)
            throw TimeRules.System.Refuse(at, $"The interval of {Title(scale)} is missing or zero. Give it the length of one step.");
        if (interval.Years >= YearsOfGeology)
        {
            findings.Add(TimeRules.Assumed.At(at, $"{Title(scale)} has steps of {Moment.Spell(interval.Years)} years, so it was taken to count into the past. A negative interval says so."));
            interval = interval.Times(-1);
        }
        return new(Title(scale), origin.Earliest!.Value, interval, origin.Zone);
    }

    private CalendarEra Read(TimeCalendarEra era)
    {
        var at = era.Element.Location;
        var julian = era.Element.Elements.FirstOrDefault(child => child.Name.LocalName == "julianReference")?.Text;
        if (WrittenDate.Parse(era.ReferenceDateOrDefault.Trim(), isGregorian: false) is not { Year: not null } date || !TimeSystem.TryReadNumber(julian ?? "", out var day) || Math.Abs(day) > 1e12m)
            throw TimeRules.System.Refuse(at, $"The era {Title(era)} needs a referenceDate such as 0001-01-01, and its Julian date as julianReference. Correct them.");
        var use = Expect<TimePeriod>(era.EpochOfUse) is { } period ? Read((AbstractGml)period) : null;
        var found = CalendarEra.Through(NamesOf(era), date, Moment.OfJulianDate(day), use) ?? throw TimeRules.Frame.Refuse(
            at, $"The era {Title(era)} has {date} on the Julian date {Moment.Spell(day)}, which fits neither Gregorian nor Julian months, and GML cannot describe others. Tie it to a date that does.");
        findings.Add(TimeRules.Assumed.At(at, $"GML does not say what months the era {Title(era)} has. They were taken to be {(found.Rules == CalendarRules.Julian ? "Julian" : "Gregorian")}, as its reference date is."));
        return found;
    }

    private ClockSystem Read(TimeClock clock)
    {
        decimal SecondOf(string? time) => WrittenDate.Parse(time?.Trim() ?? "") is { Year: null, Second: { } second } written
            ? second - (written.Zone ?? 0)
            : throw TimeRules.System.Refuse(clock.Element.Location, $"The clock {Title(clock)} needs times such as 12:00:00 as its referenceTime and utcReference. Correct them.");

        // Its day changes within twelve hours of that of UTC.
        var lead = SecondOf(clock.ReferenceTime) - SecondOf(clock.UtcReference);
        lead -= Math.Round(lead / Moment.SecondsPerDay) * Moment.SecondsPerDay;
        return new(Title(clock), lead, () => Expect<TimeCalendar>(clock.Calendars.FirstOrDefault()) is { } calendar ? SystemOf(calendar.Element) : TimeSystem.Iso8601);
    }

    private List<OrdinalEra> ErasIn(IEnumerable<AbstractProperty> properties, OrderedDictionary<object, Element?> seen) =>
        [.. properties.Select(Expect<TimeOrdinalEra>).OfType<TimeOrdinalEra>().Select(era => Read(era, seen))];

    /// <param name="era">The era.</param>
    /// <param name="seen">The eras so far, with the elements of those that are still being read.</param>
    private OrdinalEra Read(TimeOrdinalEra era, OrderedDictionary<object, Element?> seen)
    {
        var key = KeyOf(era.Element);
        if (!seen.TryAdd(key, era.Element))
        {
            throw seen[key] is not null
                ? Cycle(era.Element, seen.Values.Skip(seen.IndexOf(key)).OfType<Element>())
                : TimeRules.System.Refuse(era.Element.Location, $"The era {Title(era)} comes twice in one system, so it has no one place in the order. Remove one of them.");
        }
        if (++_depth > limits.Depth)
            throw Limits.Exceeded("depth", era.Element.Location, $"Eras are nested over {limits.Depth} deep");
        try
        {
            var (start, end) = WithExtent(EraBoundaryOf(era.Start), EraBoundaryOf(era.End), era.Extent);
            var read = new OrdinalEra(key, NamesOf(era), start, end, ErasIn(era.Members, seen), era.Element.Location);
            seen[key] = null;
            return read;
        }
        finally
        {
            _depth--;
        }
    }

    // An extract of a time scale links to boundaries that it leaves out. They have no date, but keep their place in the order.
    private EraBoundary EraBoundaryOf(Property<TimeNode>? property)
    {
        if (property is not { Href: { } href, Element.FirstElement: null } || follow(property.Element, href.Trim(), out var problem) is not null)
            return BoundaryOf(property);
        findings.Add(TimeRules.Assumed.At(property.Element.Location, $"An era's boundary links to {Quote.Of(href)}, but {problem}, so it counts as one without a date."));
        return new(href.Trim(), TimeWindow.Unknown);
    }

    private TimeInterval PeriodOf(TimeOrdinalEra era)
    {
        var whole = era.Element;
        for (var element = whole; element is { IsAttached: true, Parent: Element parent }; element = parent)
        {
            if (parent.Is(GmlVocabulary.TimeOrdinalEra) || parent.Is(GmlVocabulary.TimeOrdinalReferenceSystem))
                whole = parent;
        }
        return ((OrdinalSystem)SystemOf(whole)).PeriodOf(KeyOf(era.Element)) ?? ((OrdinalSystem)SystemOf(era.Element)).PeriodOf(KeyOf(era.Element))!;
    }
}
