using Geomark.Geometries;
using Geomark.Text;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Where a referent is: along a route, at coordinates, or both. With neither, only its name can tell.</summary>
internal sealed record ReferentPlace(string Name, Route? Route, double Along, PointGeometry? Point);

/// <summary>Works out position expressions and their referents (GML 3.3, 9.3 to 9.6).</summary>
internal sealed class PositionExpressions(RouteReader routes, FindingLog findings)
{
    private const int LongestChain = 300;
    private const int MostKept = 200_000;

    // Metres by which a referent's position may miss its location. A marker stands beside the road, so only the distance along counts.
    private const double Agreement = 1;

    private readonly Dictionary<string, ReferentPlace> _referents = [];
    private readonly HashSet<string> _open = [];

    /// <summary>Null if it has no distance.</summary>
    /// <exception cref="LinearException">It names no place.</exception>
    public PointGeometry? PointOf(Placed expression) => Resolve(expression) is var (route, station) ? new(PositionList.Of([route.Index.PositionOf(station)], route.Curve.Crs)) : null;

    public ReferentPlace ReferentOf(Placed source)
    {
        var (element, key) = (source.Element, $"{source.Document.Key}#{source.Element.Id() ?? $"{source.Element.Line}:{source.Element.Column}"}");
        if (_referents.TryGetValue(key, out var known))
            return known;
        var name = element.Elements.LastOrDefault(child => child.Name.LocalName == "name")?.Text.Trim() ?? element.Id() ?? "";
        if (_open.Count >= LongestChain)
            throw new LinearException($"the referent {Quote.Of(name)} ends a chain of over {LongestChain} that are each measured from the next");
        if (!_open.Add(key))
            throw new LinearException($"the referent {Quote.Of(name)} is measured from itself, through a circle of referents");
        try
        {
            var point = routes.ValueOf(source, element.Child("position")) is { } position ? routes.GeometryOf(position) as PointGeometry : null;
            var location = routes.ValueOf(source, element.Child("location")) is { } expression ? Resolve(expression) : null;
            if (location is var (route, station))
                CheckLocation(element, name, route, station, point);
            if (_referents.Count >= MostKept)
                _referents.Clear();
            return _referents[key] = new(name, location?.Route, location?.Station.Along ?? 0, point);
        }
        finally
        {
            _open.Remove(key);
        }
    }

    /// <summary>The metres along a route to a referent, which may belong to another one, such as a cross street.</summary>
    public static double? Along(ReferentPlace referent, Route route)
    {
        if (referent.Route is { } own && (own == route || (own.Name is not null && own.Location == route.Location)))
            return referent.Along;
        var position = referent.Route is { } other ? Offsets.In(route.Curve.Crs, other.Index.At(referent.Along).At, other.Curve.Crs)
            : referent.Point is { } point ? Offsets.In(route.Curve.Crs, point.Positions[0], point.Crs) : (Position?)null;
        return position is null ? null : route.StationNear(position.Value).Along;
    }

    private void CheckLocation(Element referent, string name, Route route, Station station, PointGeometry? point)
    {
        if (station != new Station(station.Along))
            findings.Add(LinearRules.Referent.At(referent.Location, $"The location of the referent {Quote.Of(name)} has an offset, which is not used. Remove it."));
        if (point is not null && Math.Abs(Along(new(name, null, 0, point), route)!.Value - station.Along) is > Agreement and var apart)
        {
            findings.Add(LinearRules.Referent.At(referent.Location,
                $"The position and the location of the referent {Quote.Of(name)} are {DecimalText.Spell(Math.Round(apart, 1))} m apart along {route.Title}; the location is used. Correct one of them."));
        }
    }

    private (Route Route, Station Station)? Resolve(Placed expression)
    {
        if (routes.ValueOf(expression, expression.Element.Child("distanceExpression")) is not { } distance)
            return null;
        var (route, method) = routes.RouteAndMethodOf(expression);
        double Number(Element? source, string units, double? metres) => source is null ? 0
            : routes.InUnits(method.Parse(source.Text) ?? throw new LinearException($"{Quote.Of(source.Text.Trim())} in {source} is not a number"), source, units, metres);
        double? Referent(Placed? along, string name) => along is { } owner && routes.ValueOf(owner, owner.Element.Child(name)) is { } source && ReferentOf(source) is var referent
            ? Along(referent, route) ?? route.PostAt(referent.Name, method) ?? throw new LinearException($"the referent {Quote.Of(referent.Name)} has neither a location nor a position")
            : null;
        Element? Part(string name) => distance.Element.Child(name);

        var (referents, lateral, vertical) = (routes.ValueOf(distance, Part("referent")), Part("lateralOffsetExpression"), Part("verticalOffsetExpression"));
        var position = new LinearPosition(
            Number(Part("distanceAlong") ?? throw new LinearException($"{distance.Element} has no distanceAlong"), method.Units, method.Metres),
            Number(lateral, method.OffsetUnits, method.OffsetMetres),
            Number(vertical, method.OffsetUnits, method.OffsetMetres));
        var station = route.StationOf(position, method, Referent(referents, "fromReferent"), Referent(referents, "towardsReferent"));
        if (OffsetReferent(distance, lateral, route) is { } beside)
            station = station with { Right = station.Right + Offsets.RightTo(beside, route, station.Along) };
        if (OffsetReferent(distance, vertical, route) is { } below)
            station = station with { Step = station.Step + new Vector3D(0, 0, Offsets.UpTo(below, route, station with { Step = default })) };
        if (Part("vectorOffsetExpression") is { } vectors && (lateral ?? vertical) is not null)
            throw new LinearException($"{vectors} stands together with a lateral or vertical offset");
        foreach (var vector in Part("vectorOffsetExpression")?.Elements ?? [])
            station = station with { Step = station.Step + Offsets.StepOf(vector, route, station.Along) };
        return (route, station);
    }

    private Geometry? OffsetReferent(Placed owner, Element? offset, Route route)
    {
        if (offset?.Attribute("featureGeometry") is { } href)
            return Offsets.InCrsOf(route, routes.GeometryOf(routes.Follow(owner.Document, href.Trim())) ?? throw new LinearException($"the featureGeometry {Quote.Of(href)} is empty"));
        return (offset?.Attribute("lateralOffsetReferent") ?? offset?.Attribute("verticalOffsetReferent")) is { } words
            ? throw new LinearException($"an offset is measured from {Quote.Of(words)}, which has no featureGeometry") { IsUnknowable = true }
            : null;
    }
}
