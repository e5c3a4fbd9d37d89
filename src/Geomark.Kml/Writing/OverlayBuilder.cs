using Geomark.Features;
using Geomark.Geometries;

namespace Geomark.Kml;

/// <summary>Makes a ground overlay again of the feature that one was read as: four corners and an <c>Icon</c> (KML 2.3, 11.2).</summary>
internal static class OverlayBuilder
{
    /// <summary>Null for any other feature. The names of the properties that went into it are added to <paramref name="used"/>.</summary>
    public static GroundOverlay? Build(Geometry geometry, PropertyMap properties, Relief relief, GeometryBuilder geometries, ICollection<string> used)
    {
        if (properties["Icon"].Map is not { } icon || icon["href"].Text is not { } href || relief is { Extrude: not null } or { Tessellate: not null }
            || geometry is not PolygonGeometry { Rings: [LineGeometry { Positions: { Count: 5 } ring }] } || ring.ToArray().Any(corner => Math.Abs(corner.X) > 180))
        {
            return null;
        }
        T Use<T>(string name, T value)
        {
            if (value is not null)
                used.Add(name);
            return value;
        }

        // What else the link says stays as fields.
        _ = Use("Icon", icon.Count == 1 ? href : null);
        var (a, b, c, d) = (ring[0], ring[1], ring[2], ring[3]);
        return relief.ApplyTo(new GroundOverlay
        {
            Color = Use("color", KmlColor.TryParse(properties["color"].Text ?? "", out var colour) ? colour : (KmlColor?)null),
            DrawOrder = Use("drawOrder", properties["drawOrder"] is { Kind: PropertyKind.Integer, Number: >= int.MinValue and <= int.MaxValue and var order } ? (int?)order : null),
            Icon = new Link { Href = href },
            Altitude = Use("altitude", properties["altitude"].Number),
            Extent = a.Y == b.Y && c.Y == d.Y && a.X == d.X && b.X == c.X && a.X < b.X && b.Y < c.Y
                ? new LatLonBox { North = c.Y, South = a.Y, East = b.X, West = a.X }
                : new LatLonQuad { Coordinates = geometries.Tuples(PositionList.Of([a, b, c, d], ring.Crs)) },
        });
    }
}
