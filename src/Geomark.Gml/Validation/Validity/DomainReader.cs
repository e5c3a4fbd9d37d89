using Geomark.Crs;
using Geomark.Geometries;
using Geomark.Time;
using Geomark.Xml;
using Nts = NetTopologySuite.Geometries;

namespace Geomark.Gml.Validation;

/// <summary>Where and when a CRS is valid. Each list is a union; it is empty if the CRS sets no such limit, and null if that cannot be read.</summary>
internal sealed record Domain(DefinedCrs Crs, List<Region>? Regions, List<HeightRange>? Heights, List<TimeInterval>? Periods);

/// <summary>Metres upwards, and by how many a height may miss them since it is counted from another surface.</summary>
internal sealed record HeightRange(double Low, double High, double Margin);

/// <summary>Reads a <c>validArea</c> (GML 3.1, 12.2.3), or in GML 3.2 an extent of ISO 19139.</summary>
internal sealed class DomainReader(Workbench bench)
{
    // The geoid lies up to 107 m off the ellipsoid.
    private const double MetresBetweenVerticalDatums = 110;

    /// <summary>The metres up in a unit of the third ordinate; null if that is a time.</summary>
    public static double? MetresUpIn(DefinedCrs crs) => crs.Kind == DefinedCrsKind.Geocentric ? 1
        : crs.Axes.Count < 3 ? crs.Crs.MetresPerUnit
        : crs.PlaceOf(2) is (2, var factor) ? factor : null;

    /// <summary>The domains of a CRS and of its components, all of which hold.</summary>
    public List<Domain> Read(DefinedCrs whole) => [.. whole.Components.Prepend(whole).Where(crs => crs.Extents.Count > 0).Select(crs => new Domain(
        crs,
        All(ValidAreas.RegionsOf(crs.Extents).SelectMany(region => region.Name.LocalName == "EX_BoundingPolygon" ? region.Children("polygon") : [region]), ShapeOf)
            ?.GroupBy(shape => (shape.Crs, shape.IsRough)).Select(group => new Region(group.Key.Crs, group.SelectMany(shape => shape.Polygons), group.Key.IsRough)).ToList(),
        MetresUpIn(whole) is null ? [] : All(VerticalExtentsOf(crs), extent => RangeOf(extent, whole)),
        All(ValidAreas.PartsOf(crs.Extents, "temporalExtent", "EX_TemporalExtent"), PeriodOf)))];

    /// <summary>A box with three ordinates may stand in for a vertical extent (12.2.3.2).</summary>
    private static List<Element> VerticalExtentsOf(DefinedCrs crs) => ValidAreas.PartsOf(crs.Extents, "verticalExtent", "EX_VerticalExtent").ToList() is [_, ..] own ? own
        : ValidAreas.RegionsOf(crs.Extents).ToList() is var boxes && boxes.TrueForAll(box => box.Name.LocalName == "boundingBox" && ValidAreas.OrdinatesOf(box).Length == 6) ? boxes : [];

    /// <summary>Null if one cannot be read, as the union is then not known.</summary>
    private static List<T>? All<T>(IEnumerable<Element> sources, Func<Element, T?> read)
        where T : class
    {
        try
        {
            var all = sources.Select(read).ToList();
            return all.Contains(null) ? null : all.ConvertAll(each => each!);
        }
        catch (Exception fault) when (fault is GeometryException or GeomarkException)
        {
            return null;
        }
    }

    private Shape? ShapeOf(Element source)
    {
        var wgs84 = CoordinateReferenceSystem.Wgs84;
        if (source.Name.LocalName == "EX_GeographicBoundingBox")
            return ValidAreas.OfEdges(source) is { } box ? new(wgs84, [Region.Box(new(box.West, box.South), new(box.East, box.North), wgs84)], true) : null;
        if (ValidAreas.Stated(source, "srsName") is null)
            return null;
        var srs = default(SrsContext).At(source);
        if (source.Name.LocalName == "boundingBox")
        {
            return EnvelopeRules.CornersOf(source, srs, bench) is { Crs: { Horizontal.Georeference: not null } crs } corners
                ? new(crs, [Region.Box(corners[0], corners[1], crs)], false) : null;
        }
        var shape = source.Name.IsGml() ? new Polygon(source) : source.FirstElement is { } value ? Shapes.ViewOf(value) : null;
        return shape is not null && bench.Reader.Read(shape, srs.At(shape.Element)) is { Dimension: 2, Crs: { Horizontal.Georeference: not null } own } surface
            ? new(own, [.. AggregateGeometry.Leaves(surface.Linearise(Lineariser.DefaultMaxDeviation)).OfType<PolygonGeometry>().Select(Region.Outline)], false) : null;
    }

    private HeightRange? RangeOf(Element extent, DefinedCrs whole)
    {
        var property = extent.Child("verticalCRS");
        var (range, name) = extent.Name.IsGml() ? (ValidAreas.HeightsOf(extent), ValidAreas.Stated(extent, "srsName"))
            : ((ValidAreas.NumberIn(extent, "minimumValue"), ValidAreas.NumberIn(extent, "maximumValue")) is ({ } least, { } most) ? (least, most) : null, property?.Href());
        if (range is not var (low, high))
            return null;
        var defined = property?.FirstElement ?? (name is null ? null : bench.Links.Objects.Follow(extent, name.Trim(), out _));
        var stated = defined is not null ? bench.Links.Systems.Read(defined) : name is not null ? EpsgDefinitions.Find(name) : whole;
        if (stated is null || (stated.Kind == DefinedCrsKind.Vertical ? stated.PlaceOf(0).Factor : MetresUpIn(stated)) is not { } up)
            return null;
        static IEnumerable<DefinedCrs> Heights(DefinedCrs crs) => crs.Components.Where(part => part.Kind == DefinedCrsKind.Vertical).Prepend(crs);
        var isOwn = Heights(whole).Any(own => Heights(stated).Any(other => own == other || (own.EpsgCode is { } code && code == other.EpsgCode)));
        return new(Math.Min(low * up, high * up), Math.Max(low * up, high * up), isOwn ? bench.Slack : MetresBetweenVerticalDatums);
    }

    private TimeInterval? PeriodOf(Element extent) => extent.Name.IsGml() ? bench.Links.Times.Read(new TimePeriod(extent)) : bench.Links.Times.TimeIn(extent.Child("extent"));

    private sealed record Shape(CoordinateReferenceSystem Crs, Nts.Polygon[] Polygons, bool IsRough);
}
