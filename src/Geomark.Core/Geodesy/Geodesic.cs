namespace Geomark.Geodesy;

/// <summary>
/// Geodesics as great circles on the auxiliary sphere of reduced latitudes, with Vincenty's series (1975) for
/// length and longitude. His iteration for the inverse problem fails near the antipode; bisection takes over there.
/// </summary>
internal readonly struct Geodesic(Ellipsoid ellipsoid)
{
    private const int MaxIterations = 30;
    private const int MaxBisections = 200;
    private const double NearlyAntipodalArc = 3;

    public (double Longitude, double Latitude) Direct(double longitude, double latitude, double azimuth, double distance)
    {
        var start = Reduce(latitude);
        var (sinAzimuth, cosAzimuth) = Math.SinCos(azimuth * Angle.RadiansPerDegree);
        var arc = new Arc(start.Cos * sinAzimuth, Math.Atan2(start.Sin, start.Cos * cosAzimuth), 0);
        for (var i = 0; i < MaxIterations; i++)
        {
            var step = (distance - Length(arc)) / ellipsoid.SemiMinorAxis;
            arc = arc with { Extent = arc.Extent + step };
            if (Math.Abs(step) < 1e-14)
                break;
        }

        var (sinArc, cosArc) = Math.SinCos(arc.Extent);
        var northward = start.Cos * cosArc * cosAzimuth - start.Sin * sinArc;
        var endLatitude = Math.Atan2(
            start.Sin * cosArc + start.Cos * sinArc * cosAzimuth,
            (1 - ellipsoid.Flattening) * double.Hypot(arc.SinNodeAzimuth, northward));
        var onSphere = Math.Atan2(sinArc * sinAzimuth, start.Cos * cosArc - start.Sin * sinArc * cosAzimuth);
        return (Angle.Wrap(longitude + (onSphere - LongitudeLag(arc)) * Angle.DegreesPerRadian), endLatitude * Angle.DegreesPerRadian);
    }

    public GeodesicSolution Inverse(double lon1, double lat1, double lon2, double lat2)
    {
        var longitude = Angle.Wrap(lon2 - lon1) * Angle.RadiansPerDegree;
        var (start, end) = (Reduce(lat1), Reduce(lat2));
        var onSphere = longitude;
        for (var i = 0; ; i++)
        {
            var (sin, cos) = Math.SinCos(onSphere);
            var (east, north) = (end.Cos * sin, start.Cos * end.Sin - start.Sin * end.Cos * cos);
            var sinArc = double.Hypot(east, north);
            var extent = Math.Atan2(sinArc, start.Sin * end.Sin + start.Cos * end.Cos * cos);
            if (extent > NearlyAntipodalArc)
                return NearlyAntipodal(longitude, lat1, lat2);
            if (sinArc == 0)
                return default;

            var arc = new Arc(start.Cos * east / sinArc, Math.Atan2(start.Sin, start.Cos * north / sinArc), extent);
            var next = longitude + LongitudeLag(arc);
            if (Math.Abs(next - onSphere) < 1e-15 || i == MaxIterations)
            {
                var endAzimuth = Math.Atan2(start.Cos * sin, start.Cos * end.Sin * cos - start.Sin * end.Cos);
                return new(Length(arc), Math.Atan2(east, north) * Angle.DegreesPerRadian, endAzimuth * Angle.DegreesPerRadian);
            }

            onSphere = next;
        }
    }

    /// <summary>Mirrors and reverses the problem into the one case that <see cref="Bisect"/> solves.</summary>
    private GeodesicSolution NearlyAntipodal(double longitude, double lat1, double lat2)
    {
        if (Math.Abs(lat1) < Math.Abs(lat2))
        {
            var back = NearlyAntipodal(-longitude, lat2, lat1);
            return new(back.Distance, Angle.Wrap(back.EndAzimuth + 180), Angle.Wrap(back.StartAzimuth + 180));
        }

        var path = Bisect(Math.Abs(longitude), Reduce(-Math.Abs(lat1)), Reduce(lat1 < 0 ? lat2 : -lat2));
        return new(path.Distance, Restore(path.StartAzimuth), Restore(path.EndAzimuth));

        double Restore(double azimuth) => Math.CopySign(lat1 < 0 ? azimuth : 180 - azimuth, longitude);
    }

    /// <summary>
    /// From a southern start at least as far from the equator as the end, the longitude at which a geodesic climbs
    /// through the end's parallel grows steadily with its azimuth, from 0 (due north) to 180° (due south).
    /// </summary>
    private GeodesicSolution Bisect(double longitude, (double Sin, double Cos) start, (double Sin, double Cos) end)
    {
        var widening = Math.Max(0, start.Cos < -start.Sin
            ? (end.Cos - start.Cos) * (end.Cos + start.Cos)
            : (start.Sin - end.Sin) * (start.Sin + end.Sin));
        if (start.Sin == 0 && longitude <= (1 - ellipsoid.Flattening) * Math.PI)
            return new(ellipsoid.SemiMajorAxis * longitude, 90, 90);

        // The unknown is counted from due east, where the longitude changes fastest and doubles lie closest.
        var (low, high) = (-Math.PI / 2, Math.PI / 2);
        for (var i = 0; ; i++)
        {
            var southOfEast = (low + high) / 2;
            var sinNodeAzimuth = start.Cos * Math.Cos(southOfEast);
            var startNorth = -start.Cos * Math.Sin(southOfEast);
            var endNorth = Math.Sqrt(startNorth * startNorth + widening);
            var startArc = Math.Atan2(start.Sin, startNorth);
            var arc = new Arc(sinNodeAzimuth, startArc, Math.Atan2(end.Sin, endNorth) - startArc);
            if (southOfEast == low || southOfEast == high || i == MaxBisections)
                return new(Length(arc), 90 + southOfEast * Angle.DegreesPerRadian, Math.Atan2(sinNodeAzimuth, endNorth) * Angle.DegreesPerRadian);

            var onSphere = Math.Atan2(sinNodeAzimuth * end.Sin, endNorth) - Math.Atan2(sinNodeAzimuth * start.Sin, startNorth);
            (low, high) = onSphere - LongitudeLag(arc) < longitude ? (southOfEast, high) : (low, southOfEast);
        }
    }

    private (double Sin, double Cos) Reduce(double latitude)
    {
        var (sin, cos) = Math.SinCos(latitude * Angle.RadiansPerDegree);
        return Angle.Normalize((1 - ellipsoid.Flattening) * sin, cos);
    }

    private double Length(Arc arc)
    {
        var u2 = arc.CosNodeAzimuthSquared * ellipsoid.SecondEccentricitySquared;
        var a = 1 + u2 / 16384 * (4096 + u2 * (-768 + u2 * (320 - 175 * u2)));
        var b = u2 / 1024 * (256 + u2 * (-128 + u2 * (74 - 47 * u2)));
        var (sin, cos) = Math.SinCos(arc.Extent);
        var middle = arc.CosTwiceMiddle;
        var inner = cos * (2 * middle * middle - 1) - b / 6 * middle * (4 * sin * sin - 3) * (4 * middle * middle - 3);
        return ellipsoid.SemiMinorAxis * a * (arc.Extent - b * sin * (middle + b / 4 * inner));
    }

    /// <summary>How much less longitude the geodesic covers on the ellipsoid than on the sphere, in radians.</summary>
    private double LongitudeLag(Arc arc)
    {
        var f = ellipsoid.Flattening;
        var c = f / 16 * arc.CosNodeAzimuthSquared * (4 + f * (4 - 3 * arc.CosNodeAzimuthSquared));
        var (sin, cos) = Math.SinCos(arc.Extent);
        var middle = arc.CosTwiceMiddle;
        return (1 - c) * f * arc.SinNodeAzimuth * (arc.Extent + c * sin * (middle + c * cos * (2 * middle * middle - 1)));
    }

    /// <summary>Part of a great circle, in radians from the node where it crosses the equator northwards.</summary>
    private readonly record struct Arc(double SinNodeAzimuth, double Start, double Extent)
    {
        public double CosNodeAzimuthSquared => 1 - SinNodeAzimuth * SinNodeAzimuth;

        public double CosTwiceMiddle => Math.Cos(2 * Start + Extent);
    }
}
