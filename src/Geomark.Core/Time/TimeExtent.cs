namespace Geomark.Time;

/// <summary>An instant, or a period that may be open at either end.</summary>
/// <param name="Begin">The instant, or the start of the period.</param>
/// <param name="End">The instant, or the end of the period.</param>
/// <param name="IsInstant">Whether the source gave one time and not a period.</param>
public sealed record TimeExtent(TimePosition? Begin, TimePosition? End, bool IsInstant = false)
{
    /// <summary>The extent of one position.</summary>
    public static TimeExtent At(TimePosition instant) => new(instant, instant, IsInstant: true);

    /// <summary>Whether it shares an instant with a time. Both of its ends count, and a year, month or day stands for the whole of it.</summary>
    public bool Overlaps(TimePosition time) => Overlaps(At(time));

    /// <inheritdoc cref="Overlaps(TimePosition)"/>
    public bool Overlaps(TimeExtent time)
    {
        ArgumentNullException.ThrowIfNull(time);
        return !(Begin?.FirstTick > time.End?.LastTick) && !(End?.LastTick < time.Begin?.FirstTick);
    }

    /// <summary>The period from the earliest to the latest of some positions; null if there are none.</summary>
    internal static TimeExtent? Around(IEnumerable<TimePosition?> positions)
    {
        var known = positions.OfType<TimePosition>().ToList();
        return known.Count == 0 ? null : new(known.Min(TimePosition.ByStart), known.Max(TimePosition.ByStart));
    }
}
