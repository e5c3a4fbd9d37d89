namespace Geomark.Time;

/// <summary>Dates in one or more eras (GML 3.1, 14.4.4.1).</summary>
internal sealed class CalendarSystem(string name, IReadOnlyList<CalendarEra> eras) : TimeSystem(name)
{
    /// <summary>The era that a position names, or the only one, and the date after the name.</summary>
    /// <exception cref="GeomarkException">It names none of several eras, or one that the calendar lacks.</exception>
    public (CalendarEra Era, string Date) Split(string position)
    {
        var (era, name) = eras.SelectMany(each => each.Names.Select(spelling => (Era: each, Name: spelling)))
            .Where(pair => position.StartsWith(pair.Name + ' ', StringComparison.OrdinalIgnoreCase)).OrderByDescending(pair => pair.Name.Length).FirstOrDefault();
        return era is not null ? (era, position[name.Length..].Trim())
            : eras is [var only] && !char.IsLetter(position.FirstOrDefault()) ? (only, position)
            : throw TimeRules.Refusal($"{Quote.Of(position)} is in no era of {Name}. Name one of {Listed(eras.SelectMany(each => each.Names.Take(1)))} with the date.");
    }

    private protected override TimeWindow Read(string position)
    {
        var (era, text) = Split(position);
        return WrittenDate.Parse(text, isGregorian: false) is { } date
            ? date.Locate(era.Rules, era.Years)
            : throw TimeRules.Refusal($"{Quote.Of(text)} is not a date in {Name}. Write the year with four digits, then the month and the day, as in 0085-03-31.");
    }

    private protected override string? Write(TimeWindow position)
    {
        if (!position.IsDeterminate)
            return null;
        if (eras.Count == 1 || position.IsDaily)
            return eras[0].Write(position);
        // On the day of a change both eras are in use, and the new one counts.
        var era = eras.Where(each => each.IsInUse(position)).MaxBy(each => each.Use?.Begin.Earliest)
            ?? throw TimeRules.Refusal($"No era of {Name} was in use at {position}. Add one, or widen an epochOfUse.");
        return era.Write(position) is { } date ? $"{era.Names[0]} {date}" : null;
    }
}
