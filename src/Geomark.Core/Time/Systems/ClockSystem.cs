namespace Geomark.Time;

/// <summary>Times of day that differ from UTC by a fixed amount (GML 3.1, 14.4.4.2).</summary>
/// <param name="name">What messages call it.</param>
/// <param name="lead">The seconds that it is ahead of UTC.</param>
/// <param name="calendar">What the date is in, for a time that has one. It is asked for only then.</param>
internal sealed class ClockSystem(string name, decimal lead, Func<TimeSystem> calendar) : TimeSystem(name)
{
    private protected override TimeWindow Read(string position) =>
        Shifted((WrittenDate.Parse(position) is { Year: null } ? Iso8601 : calendar()).Locate(position), -lead);

    private protected override string? Write(TimeWindow position) =>
        position.IsExact ? (position.IsDaily ? Iso8601 : calendar()).Spell(Shifted(position, lead)).TrimEnd('Z') : null;

    private static TimeWindow Shifted(TimeWindow position, decimal seconds) =>
        position.IsDaily ? TimeWindow.Daily(position.Earliest!.Value.UnixSeconds + seconds) : new(position.Earliest?.Plus(seconds), position.Latest?.Plus(seconds));
}
