using Geomark.Geometries;
using Geomark.Time;
using Geomark.Units;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>Holds positions to the area, the heights and the times for which the definition of their CRS says that it is valid (GML 3.1, 12.2.3).</summary>
internal sealed class ValidityRules(Workbench bench)
{
    private const int MostRemembered = 1024;

    private readonly Dictionary<DefinedCrs, List<Domain>> _domains = [];
    private readonly Dictionary<Element, TimeInterval?> _times = [];

    /// <summary>How some positions of a geometry leave the domain of their CRS, as the rest of a message; null if they do not.</summary>
    public string? FaultIn(Element geometry, PositionList positions, DefinedCrs crs)
    {
        if (!_domains.TryGetValue(crs, out var domains))
            domains = _domains[crs] = new DomainReader(bench).Read(crs);
        foreach (var domain in domains)
        {
            if ((domain.Regions is null ? "a box or polygon" : domain.Heights is null ? "a vertical extent" : domain.Periods is null ? "a temporal extent" : null) is { } part)
                bench.Inspection.NotRun(GmlSuite.CrsArea, geometry, $"{part} of {Quote.Of(domain.Crs.Name)} cannot be read, or names no CRS or frame that is known");
            if ((FaultInSpace(positions, crs, domain) ?? FaultInTime(geometry, positions, crs, domain.Periods)) is var (what, limits))
                return $"{what}, outside the {limits} for which {Quote.Of(domain.Crs.Name)} is valid. Correct that, or name another CRS.";
        }
        return null;
    }

    /// <summary>The moments of positions whose third axis is one of time.</summary>
    private static IEnumerable<TimeInterval> TimesOf(PositionList positions, DefinedCrs crs) =>
        crs.Components is [{ Axes.Count: 2 }, { Kind: DefinedCrsKind.Temporal, Axes: [var axis], Datum.Anchor: { } anchor }, ..]
        && TimePosition.TryParse(anchor, out var origin) && axis.Unit.FactorTo(Unit.Second) * (axis.Direction.Equals("past", StringComparison.OrdinalIgnoreCase) ? -1 : 1) is { } seconds
            ? positions.ToArray().Select(position => position.Z * seconds).Where(since => since is > -1e17 and < 1e17)
                .Select(since => TimeInterval.At(TimeWindow.At(new(Moment.Of(origin.Start).UnixSeconds + (decimal)since!.Value))))
            : [];

    private (string What, string Limits)? FaultInSpace(PositionList positions, DefinedCrs crs, Domain domain)
    {
        var (conversion, up) = (crs.Crs.Horizontal!.Georeference!.Conversion, DomainReader.MetresUpIn(crs));
        Span<double> ordinates = stackalloc double[3];
        for (var i = 0; i < positions.Count; i++)
        {
            var position = positions[i];
            (ordinates[0], ordinates[1], ordinates[2]) = (position.X, position.Y, position.Z ?? 0);
            conversion.ToGeographic(ordinates, 3);
            var (place, height) = (new Position(ordinates[0], ordinates[1]), (crs.Kind == DefinedCrsKind.Geocentric ? ordinates[2] : position.Z) * up);
            if (domain.Regions is [_, ..] regions && !regions.Exists(region => region.Holds(place, crs.Crs, bench.Slack)))
                return ($"has the position {position}", "area");
            if (height is not null && domain.Heights is [_, ..] ranges && !ranges.Exists(range => height >= range.Low - range.Margin && height <= range.High + range.Margin))
                return ($"has the position {position}", "heights");
        }
        return null;
    }

    private (string What, string Limits)? FaultInTime(Element geometry, PositionList positions, DefinedCrs crs, List<TimeInterval>? periods)
    {
        if (periods is not [_, ..])
            return null;
        var times = TimeAround(geometry.Parent as Element) is { } own ? TimesOf(positions, crs).Prepend(own) : TimesOf(positions, crs);
        // A thing may last longer than the CRS that it was measured in.
        return times.FirstOrDefault(time => !time.Begin.IsDaily && periods.TrueForAll(period => time.End.Latest < period.Begin.Earliest || time.Begin.Earliest > period.End.Latest)) is { } outside
            ? ($"has the time {outside}", "periods") : null;
    }

    /// <summary>The <c>validTime</c> of the nearest time slice or feature that has one, or the period of its envelope.</summary>
    private TimeInterval? TimeAround(Element? owner)
    {
        if (owner is null)
            return null;
        if (_times.TryGetValue(owner, out var time))
            return time;
        try
        {
            time = bench.Links.Times.TimeIn(TimeSlices.ValidTimeOf(owner))
                ?? (owner.Elements.FirstOrDefault(SrsContext.IsBoundedBy)?.FirstElement is { } envelope && envelope.Is(GmlVocabulary.EnvelopeWithTimePeriod)
                    ? bench.Links.Times.Read(new EnvelopeWithTimePeriod(envelope)) : TimeAround(owner.Parent as Element));
        }
        catch (GeomarkException refusal) when (refusal.IsOfTime())
        {
            bench.Inspection.NotRun(GmlSuite.CrsArea, owner, "the time of a feature cannot be read");
        }
        if (_times.Count >= MostRemembered)
            _times.Clear();
        return _times[owner] = time;
    }
}
