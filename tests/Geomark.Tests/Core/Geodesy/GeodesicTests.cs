using System.Globalization;
using Geomark.Geodesy;

namespace Geomark.Tests.Core.Geodesy;

public class GeodesicTests
{
    private const double Tolerance = 0.0005;
    private const double MetresPerDegree = 111_320;

    public static TheoryData<double, double> Ellipsoids => new() { { 6378137, 298.257223563 }, { 6378249.145, 293.465 }, { 6371000, 0 } };

    [Theory, MemberData(nameof(Ellipsoids))]
    public void Inverse_agrees_with_geod_at_every_range(double semiMajorAxis, double inverseFlattening)
    {
        var ellipsoid = Ellipsoid.FromInverseFlattening(semiMajorAxis, inverseFlattening);
        var random = new Random(1);
        List<double[]> lines = [];
        for (var i = 0; i < 3000; i++)
        {
            var (lat, lon, reach) = (Within(random, i % 5 == 0 ? 0.01 : 80), Within(random, 180), Math.Pow(10, 1 - 6 * random.NextDouble()));
            lines.Add([Within(random, 90), lon, Within(random, 90), Within(random, 180)]);
            lines.Add([lat, lon, lat + Within(random, reach), lon + Within(random, reach)]);
            lines.Add([lat, lon, -lat + Within(random, reach), lon + 180 + Within(random, reach)]);
        }

        foreach (var (line, expected) in lines.Zip(Geod(ellipsoid, lines, "-I")))
        {
            var actual = ellipsoid.Inverse(line[1], line[0], line[3], line[2]);
            Assert.Equal(expected[2], actual.Distance, Tolerance);
            Assert.Equal(0, Math.IEEERemainder(expected[0] - actual.StartAzimuth, 360), 1e-5);
            Assert.Equal(0, Math.IEEERemainder(expected[1] + 180 - actual.EndAzimuth, 360), 1e-5);
        }
    }

    [Theory]
    [InlineData(10, 50, 10, 50)]
    [InlineData(-180, 5, 180, 5)]
    [InlineData(0, 0, 90, 0)]
    [InlineData(0, 0, 179, 0)]
    [InlineData(0, 0, 179.5, 0)]
    [InlineData(0, 0, 180, 0)]
    [InlineData(0, 1e-12, 179.2, -1e-13)]
    [InlineData(0, 30, 180, -30)]
    [InlineData(0, -30, 179.8, 30)]
    [InlineData(0, 80, 180, 80)]
    [InlineData(0, 90, 0, -90)]
    [InlineData(20, -90, 75, 89)]
    [InlineData(20, 90, 75, 10)]
    [InlineData(20, 90, 75, 90)]
    public void Special_lines_are_as_long_as_geod_says_and_lead_to_their_end(double lon1, double lat1, double lon2, double lat2)
    {
        var actual = Ellipsoid.Wgs84.Inverse(lon1, lat1, lon2, lat2);

        Assert.Equal(Geod(Ellipsoid.Wgs84, [[lat1, lon1, lat2, lon2]], "-I")[0][2], actual.Distance, Tolerance);
        var end = Geod(Ellipsoid.Wgs84, [[lat1, lon1, actual.StartAzimuth, actual.Distance]])[0];
        AssertSamePlace(lon2, lat2, (end[1], end[0]));
    }

    [Theory, MemberData(nameof(Ellipsoids))]
    public void Direct_agrees_with_geod(double semiMajorAxis, double inverseFlattening)
    {
        var ellipsoid = Ellipsoid.FromInverseFlattening(semiMajorAxis, inverseFlattening);
        var random = new Random(2);
        List<double[]> lines = [[90, 10, 30, 1e6], [-90, 10, 30, 1e6], [0, 0, 90, 3e7], [50, 10, 0, 0], [50, 10, 45, -5000]];
        for (var i = 0; i < 5000; i++)
            lines.Add([Within(random, 90), Within(random, 180), Within(random, 360), 2e7 * Math.Pow(random.NextDouble(), 4)]);

        foreach (var (line, expected) in lines.Zip(Geod(ellipsoid, lines)))
            AssertSamePlace(expected[1], expected[0], ellipsoid.Direct(line[1], line[0], line[2], line[3]));
    }

    private static double Within(Random random, double limit) => limit * (2 * random.NextDouble() - 1);

    private static void AssertSamePlace(double longitude, double latitude, (double Longitude, double Latitude) actual)
    {
        var east = Math.IEEERemainder(longitude - actual.Longitude, 360) * Math.Cos(double.DegreesToRadians(latitude));
        Assert.InRange(double.Hypot(east, latitude - actual.Latitude) * MetresPerDegree, 0, Tolerance);
    }

    private static double[][] Geod(Ellipsoid ellipsoid, List<double[]> lines, params string[] options)
    {
        string[] shape = [FormattableString.Invariant($"+a={ellipsoid.SemiMajorAxis}"), FormattableString.Invariant($"+f={ellipsoid.Flattening}")];
        var input = string.Concat(lines.Select(line => string.Join(' ', line.Select(value => value.ToString("F16", CultureInfo.InvariantCulture))) + "\n"));
        var rows = Tool.Numbers("geod", [.. shape, .. options, "-f", "%.13f", "-F", "%.7f"], input);
        Assert.Equal(lines.Count, rows.Length);
        return rows;
    }
}
