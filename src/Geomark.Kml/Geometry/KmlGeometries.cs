using Geomark.Geodesy;
using Geomark.Geometries;
using Geomark.Resources;
using Geomark.Xml;
using Nts = NetTopologySuite.Geometries;

namespace Geomark.Kml;

/// <summary>KML's geometries as shapes in WGS 84 (KML 2.3, 6.3 and clause 10).</summary>
public static class KmlGeometries
{
    /// <summary>The shape of a placemark, the footprint of a ground overlay or the point of a photo; null if there is none.</summary>
    /// <inheritdoc cref="ToGeometry(AbstractGeometry, GeometryOptions, FindingLog)"/>
    public static Geometry? ToGeometry(this AbstractFeature feature, GeometryOptions? options = null, FindingLog? findings = null) => Read(feature switch
    {
        Placemark placemark => placemark.Geometry,
        GroundOverlay overlay => overlay.Extent,
        PhotoOverlay photo => photo.Point,
        _ => null,
    }, options, findings);

    /// <summary>The shape; null if it is empty. Without options it has the coordinates as they are written.</summary>
    /// <exception cref="GeomarkException">It cannot be read. With a log of findings, that part is reported and left out instead.</exception>
    public static Geometry? ToGeometry(this AbstractGeometry geometry, GeometryOptions? options = null, FindingLog? findings = null) => Read(geometry, options, findings);

    /// <summary>
    /// The height above the geoid of a polygon's interior: the ground if it is clamped, and otherwise the plane through its outer
    /// ring (table 3). Null outside the polygon, in a hole, and for an upright wall.
    /// </summary>
    /// <exception cref="GeomarkException">The polygon cannot be read.</exception>
    public static double? AltitudeAt(this Polygon polygon, double longitude, double latitude, Terrain? terrain = null)
    {
        terrain ??= Terrain.Flat;
        if (polygon.ToGeometry(new() { Tessellate = true, Terrain = terrain }) is not PolygonGeometry shape)
            return null;
        var place = new Position(Angle.Wrap(longitude), latitude, 0);
        var locator = new NetTopologySuite.Algorithm.Locate.SimplePointInAreaLocator(NtsConversion.To(new Antimeridian(180).Cut(shape)));
        if (locator.Locate(new Nts.Coordinate(place.X, place.Y)) == Nts.Location.Exterior)
            return null;
        if (Altitudes.Of(polygon, terrain) is { IsClamped: true } altitudes)
            return altitudes.Place(place).Z;

        var ring = Array.ConvertAll(shape.PositionLists.First().ToArray(), position => Geocentric.Of(position, terrain));
        var normal = ring.Zip(ring.Skip(1), (from, to) => (from - ring[0]).Cross(to - ring[0])).Aggregate((sum, part) => sum + part).Unit;
        var plumb = Frame.At(place, terrain);
        return Math.Abs(normal.Dot(plumb.Z)) > 1e-6 ? normal.Dot(ring[0] - plumb.Origin) / normal.Dot(plumb.Z) : null;
    }

    private static Geometry? Read(ElementView? view, GeometryOptions? options, FindingLog? findings)
    {
        var reader = new KmlGeometryReader(findings ?? new FindingLog()) { Placer = options is null ? null : new(options, new Limits()) };
        var geometry = reader.Read(view);
        return findings is null && reader.Fault is { } fault ? throw fault.Refusal : geometry;
    }
}
