using Geomark.Crs;
using Geomark.Geometries;

namespace Geomark.Kml;

/// <summary>The ground that an overlay covers.</summary>
internal static class Footprint
{
    /// <summary>The box's corners. East may lie beyond 180.</summary>
    public static PolygonGeometry Of(LatLonBox box, FindingLog findings)
    {
        var (west, east, south, north) = (box.WestOrDefault, box.EastOrDefault, box.SouthOrDefault, box.NorthOrDefault);
        if (Math.Max(Math.Abs(west), Math.Abs(east)) > 360 || Math.Max(Math.Abs(south), Math.Abs(north)) > 180)
            throw new GeometryException(box.Element, "the sides of a <LatLonBox> are not in degrees");
        Position[] corners = [PositionIn(box, 0, 0), PositionIn(box, 1, 0), PositionIn(box, 1, 1), PositionIn(box, 0, 1), PositionIn(box, 0, 0)];
        if (Array.Exists(corners, corner => Math.Abs(corner.X) > 540))
            throw new GeometryException(box.Element, "the <LatLonBox> reaches more than once round the earth");
        if (Array.Exists(corners, corner => Math.Abs(corner.Y) > 90))
            findings.Add(KmlRules.Coordinates.At(box.Element.Location, "A <LatLonBox> reaches past a pole, and was cut off there. Keep latitudes within 90."));
        var ring = Array.ConvertAll(corners, corner => corner with { Y = Math.Clamp(corner.Y, -90, 90) });
        return new PolygonGeometry(new LineGeometry(PositionList.Of(ring, CoordinateReferenceSystem.Wgs84)));
    }

    /// <summary>A point of the picture, as fractions from its lower left, turned anticlockwise about the box's centre by its rotation (KML 2.3, 11.3).</summary>
    public static Position PositionIn(LatLonBox box, double right, double up)
    {
        var (west, east, south, north) = (box.WestOrDefault, box.EastOrDefault, box.SouthOrDefault, box.NorthOrDefault);
        east += east < west ? 360 : 0;
        var (x, y) = (double.Lerp(west, east, right), double.Lerp(south, north, up));
        if (box.RotationOrDefault == 0)
            return new(x, y);
        var (centreX, centreY) = ((west + east) / 2, (south + north) / 2);
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(box.RotationOrDefault));
        // A degree of longitude is shorter than one of latitude, and the picture turns on the ground.
        var aspect = Math.Max(1e-6, Math.Cos(double.DegreesToRadians(centreY)));
        return new Position(
            centreX + ((x - centreX) * cos) - ((y - centreY) * sin / aspect),
            centreY + ((x - centreX) * sin * aspect) + ((y - centreY) * cos)).Rounded(inDegrees: true);
    }
}
