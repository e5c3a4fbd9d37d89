using Geomark.Geodesy;

namespace Geomark.Geometries;

/// <summary>The circle through three positions on an ellipsoid: all points at one geodesic distance from a centre. Angles are degrees.</summary>
internal sealed class EllipsoidCircle(Ellipsoid ellipsoid, Position centre, bool isClockwise)
{
    private const int Refinements = 8;
    private const double SettledMetres = 1e-6;

    /// <summary>Null if longitude and latitude run in a line through them. If the ends coincide, the middle one is opposite them.</summary>
    public static EllipsoidCircle? Through(Ellipsoid ellipsoid, Position start, Position middle, Position end)
    {
        if (AreInLine(start, middle, end))
            return null;
        if (start.X == end.X && start.Y == end.Y)
        {
            var diameter = ellipsoid.Inverse(start.X, start.Y, middle.X, middle.Y);
            var (longitude, latitude) = ellipsoid.Direct(start.X, start.Y, diameter.StartAzimuth, diameter.Distance / 2);
            return new(ellipsoid, new(longitude, latitude), isClockwise: false);
        }
        var (centre, isClockwise) = OnSphere(start, middle, end);
        for (var i = 0; i < Refinements && Refine(ellipsoid, centre, start, middle, end) is { } better; i++)
            centre = better;
        return new(ellipsoid, centre, isClockwise);
    }

    /// <summary>Whether longitude and latitude run in a line through three positions.</summary>
    public static bool AreInLine(Position start, Position middle, Position end)
    {
        Position Near(Position position) => new(start.X + Math.IEEERemainder(position.X - start.X, 360), position.Y);
        return ArcStretch.Through(Near(start), Near(middle), Near(end)) is null;
    }

    /// <summary>The way from one position on the circle to the next, as a function of the share travelled.</summary>
    public Func<double, Position> Path(Position from, Position to)
    {
        var (first, last) = (ellipsoid.Inverse(centre.X, centre.Y, from.X, from.Y), ellipsoid.Inverse(centre.X, centre.Y, to.X, to.Y));
        var sense = isClockwise ? 1 : -1;
        var sweep = (((last.StartAzimuth - first.StartAzimuth) * sense % 360) + 360) % 360 * sense;
        return share =>
        {
            var (longitude, latitude) = ellipsoid.Direct(
                centre.X, centre.Y, first.StartAzimuth + (sweep * share), double.Lerp(first.Distance, last.Distance, share));
            return new(longitude, latitude, from.HeightTowards(to, share));
        };
    }

    // On a sphere the centre is where the normal of the three points' plane leaves it, on their side.
    private static (Position Centre, bool IsClockwise) OnSphere(Position start, Position middle, Position end)
    {
        static Vector3D Unit(Position position)
        {
            var (longitude, latitude) = (double.DegreesToRadians(position.X), double.DegreesToRadians(position.Y));
            return new(Math.Cos(latitude) * Math.Cos(longitude), Math.Cos(latitude) * Math.Sin(longitude), Math.Sin(latitude));
        }

        var first = Unit(start);
        var normal = (Unit(middle) - first).Cross(Unit(end) - first);
        var ((x, y, z), side) = (normal, normal.Dot(first) < 0 ? -1 : 1);
        return (new(double.RadiansToDegrees(Math.Atan2(y * side, x * side)), double.RadiansToDegrees(Math.Atan2(z * side, double.Hypot(x, y)))), side < 0);
    }

    // One Newton step towards equal distances: moving the centre a metre along an azimuth shortens the distance there by a metre.
    private static Position? Refine(Ellipsoid ellipsoid, Position centre, Position start, Position middle, Position end)
    {
        (double East, double North, double Distance) To(Position position)
        {
            var way = ellipsoid.Inverse(centre.X, centre.Y, position.X, position.Y);
            var (east, north) = Math.SinCos(double.DegreesToRadians(way.StartAzimuth));
            return (east, north, way.Distance);
        }

        var (a, b, c) = (To(start), To(middle), To(end));
        var (bEast, bNorth, bExcess) = (b.East - a.East, b.North - a.North, b.Distance - a.Distance);
        var (cEast, cNorth, cExcess) = (c.East - a.East, c.North - a.North, c.Distance - a.Distance);
        var determinant = (bEast * cNorth) - (bNorth * cEast);
        var (east, north) = (((bExcess * cNorth) - (bNorth * cExcess)) / determinant, ((bEast * cExcess) - (bExcess * cEast)) / determinant);
        if (Math.Abs(bExcess) + Math.Abs(cExcess) < SettledMetres || !(double.Hypot(east, north) < a.Distance))
            return null;
        var (longitude, latitude) = ellipsoid.Direct(centre.X, centre.Y, double.RadiansToDegrees(Math.Atan2(east, north)), double.Hypot(east, north));
        return new(longitude, latitude);
    }
}
