using Geomark.Features;
using Geomark.Geometries;
using Geomark.Units;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Gives a directed observation its azimuth, and with an observer and a distance the place of its target (GML 3.1, 18.3).</summary>
internal static class ObservedTargets
{
    public static readonly Rule NotLocated = new("observation/not-located", Severity.Warning);

    /// <param name="feature">The observation.</param>
    /// <param name="property">Its <c>gml:direction</c>.</param>
    /// <param name="found">Its geometries.</param>
    /// <param name="units">Knows its units.</param>
    /// <param name="findings">Is told why a target cannot be placed.</param>
    public static void Add(Feature feature, Element property, List<FoundGeometry> found, UnitReader units, FindingLog findings)
    {
        var observer = found.Find(each => each is { Depth: 1, Name: "location" or "priorityLocation" }).Geometry as PointGeometry;
        var distance = ((Element)property.Parent!).Child("distance");
        try
        {
            if (Direction.In(property, units, observer?.Crs?.IsNorthFirst == true) is not { } direction)
            {
                if (observer is not null && distance is not null)
                    findings.Add(NotLocated.At(property.Location, "The target is not placed, as the direction is only words. Give a vector, angles or a point of the compass."));
                return;
            }
            feature.Properties.AddGivingWay("azimuth", PropertyValue.Of(direction.Azimuth));
            if (direction.Inclination != 0)
                feature.Properties.AddGivingWay("inclination", PropertyValue.Of(direction.Inclination));
            if (observer is null || distance is null)
                return;
            if (Reach(observer, direction, units.ValueOf(distance, Unit.Metre)) is not { } target)
            {
                findings.Add(NotLocated.At(distance.Location, "The target is not placed, as it has no position in the observer's CRS. Check the location and the distance."));
                return;
            }
            if (feature.Geometry != observer || found.Count > 1)
            {
                feature.Properties.AddGivingWay("locatedTarget", PropertyValue.Of(target));
                return;
            }
            feature.Properties.AddGivingWay("location", PropertyValue.Of(observer));
            (feature.Geometry, feature.GeometryName) = (target, "locatedTarget");
        }
        catch (GeomarkException refusal) when (refusal.IsOfDefinition())
        {
            findings.Add(NotLocated.At(refusal.Finding.Location, $"The direction and distance are not worked out. {refusal.Finding.Message}"));
        }
    }

    /// <summary>Along the geodesic from true north, or in the plane of a CRS that the embedded engine cannot place. Null if that leads off the map.</summary>
    private static PointGeometry? Reach(PointGeometry from, Direction direction, double metres)
    {
        var (start, step, metric) = (from.Positions[0], direction.ToVector() * metres, new Metric(from.Crs));
        var end = start.Moved(Metric.Unscaled(step, metric.ScaleAt(start)));
        if (from.Crs?.Horizontal is { Kind: not Crs.CrsKind.Geocentric, Georeference.Conversion: { } conversion, Ellipsoid: var ellipsoid })
        {
            double[] place = [start.X, start.Y];
            conversion.ToGeographic(place, 2);
            (place[0], place[1]) = ellipsoid.Direct(place[0], place[1], direction.Azimuth, double.Hypot(step.X, step.Y) * Math.Sign(metres));
            conversion.FromGeographic(place, 2);
            end = end with { X = place[0], Y = place[1] };
        }
        return !double.IsFinite(end.X + end.Y + (end.Z ?? 0)) ? null : new(PositionList.Of([end.Rounded(metric.IsGeographic)], from.Crs));
    }
}
