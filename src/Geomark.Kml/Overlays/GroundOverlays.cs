using Geomark.Geodesy;
using Geomark.Geometries;

namespace Geomark.Kml;

/// <summary>Where the picture of a <see cref="GroundOverlay"/> lies (KML 2.3, 11.2 to 11.4).</summary>
public static class GroundOverlays
{
    /// <summary>The position of a point of the picture, with its height above the geoid. A quadrilateral is filled bilinearly.</summary>
    /// <param name="overlay">The overlay.</param>
    /// <param name="x">From 0 at the picture's left edge to 1 at its right.</param>
    /// <param name="y">From 0 at its bottom to 1 at its top.</param>
    /// <param name="terrain">What altitudes are measured from.</param>
    /// <exception cref="GeomarkException">It has no box or quadrilateral that can be read.</exception>
    public static Position PositionOf(this GroundOverlay overlay, double x, double y, Terrain? terrain = null)
    {
        ArgumentNullException.ThrowIfNull(overlay);
        if (overlay.ToGeometry()?.PositionLists.First() is not { } corners)
            throw KmlRules.Incomplete.Refuse(overlay.Element.Location, "A <GroundOverlay> does not say where it lies. Give it a <LatLonBox> or a <LatLonQuad>.");
        var at = overlay.Extent is LatLonBox box ? Footprint.PositionIn(box, x, y)
            : TrackPath.Between(TrackPath.Between(corners[0], corners[1], x), TrackPath.Between(corners[3], corners[2], x), y);
        return Altitudes.Of(overlay, terrain ?? Terrain.Flat).Place(new(Angle.Wrap(at.X), Math.Clamp(at.Y, -90, 90), overlay.Altitude));
    }
}
