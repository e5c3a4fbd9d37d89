namespace Geomark.Crs;

/// <summary>A box in degrees from Greenwich. It crosses the antimeridian when <paramref name="West"/> exceeds <paramref name="East"/>.</summary>
internal readonly record struct GeographicBounds(double West, double South, double East, double North)
{
    public static GeographicBounds World => new(-180, -90, 180, 90);

    /// <summary>The degrees of longitude from the west edge to the east edge.</summary>
    public double Width => East >= West ? East - West : East - West + 360;

    public bool Contains(double lon, double lat, double marginDegrees = 0)
    {
        var eastOfEdge = lon - (West - marginDegrees);
        eastOfEdge -= 360 * Math.Floor(eastOfEdge / 360);
        return eastOfEdge <= Width + 2 * marginDegrees && lat >= South - marginDegrees && lat <= North + marginDegrees;
    }
}
