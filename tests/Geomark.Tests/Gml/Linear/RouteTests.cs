using Geomark.Crs;
using Geomark.Findings;
using Geomark.Geometries;
using Geomark.Gml;

namespace Geomark.Tests.Gml;

public class RouteTests
{
    [Fact]
    public void Distances_run_along_a_true_arc_and_a_true_clothoid()
    {
        var arc = new Route(new LineGeometry(new([100, 0, 0, 100, -100, 0], 2, null), Interpolation.CircularArc));
        AssertNear(new(110 * Math.Cos(0.5), 110 * Math.Sin(0.5)), arc.Locate(new(50, Lateral: 10)));
        var part = Assert.IsType<LineGeometry>(arc.Between(new(0), new(200))).Positions;
        Assert.All(Enumerable.Range(1, part.Count - 1), i => Assert.InRange(double.Hypot(part[i].X + part[i - 1].X, part[i].Y + part[i - 1].Y) / 2, 99.99, 100));

        // Fresnel's integrals at 1: the series s - s^5/40 + s^9/3456 and s^3/6 - s^7/336 + s^11/42240.
        var clothoid = new Route(new ClothoidGeometry(new([0, 0], 2, null), new(1, 0), new(0, 1), 100, 0, 150));
        AssertNear(new(97.52877, 16.37140), clothoid.Locate(new(100)));
    }

    [Fact]
    public void Metres_in_a_geographic_CRS_are_on_the_ellipsoid()
    {
        var equator = new Route(new LineGeometry(new([0, 0, 1, 0], 2, CoordinateReferenceSystem.Wgs84)));

        Assert.Equal(6_378_137 * Math.PI / 180, equator.Length, 0.001);
        Assert.Equal(-100 / 110_574.276, equator.Locate(new(5000, 100)).Y, 1e-8);
    }

    [Fact]
    public void Locating_and_projecting_agree_by_every_method()
    {
        var random = new Random(8);
        Assert.Equal(24, LinearMethod.All.DistinctBy(method => method.Name).Count());
        foreach (var method in LinearMethod.All)
        {
            var count = 21;
            double[] ordinates = [.. Enumerable.Range(0, count).SelectMany(i => new[] { i * 300.0, random.Next(-40, 40), random.Next(20) })];
            var isLocal = method.Type == LinearMethodType.LocalInterpolative;
            var route = new Route(new LineGeometry(new(ordinates, 3, null), isLocal ? Interpolation.Linear : Interpolation.CircularArc))
            {
                Measure = method.Name == "address" ? (98, method.Units) : null,
                VertexMeasures = isLocal ? [.. Enumerable.Range(0, count).Select(i => i * i * 0.5)] : [],
                Referents = { ["a"] = 700, ["b"] = 3100 },
            };
            for (var i = 0; i < 40; i++)
            {
                var chainage = new LinearPosition(random.NextDouble() * route.Length, random.NextDouble() - 0.5, random.NextDouble());
                var place = route.Locate(chainage);
                var own = route.Project(place, method);

                AssertNear(place, route.Locate(own, method));
                Assert.Equal(chainage.Distance, route.Translate(own, method, LinearMethod.Chainage).Distance, 0.001);
            }
        }
    }

    [Fact]
    public void A_relative_method_measures_from_the_last_referent_or_post()
    {
        var route = new Route(new LineGeometry(new([0, 0, 5000, 0], 2, null))) { Referents = { ["bridge"] = 1000, ["mill"] = 4000 } };

        Assert.Equal(new(0.5, -2) { From = "3" }, route.Project(new(3500, 2), LinearMethod.Named("kilopost")));
        Assert.Equal(new(1) { From = "bridge" }, route.Project(new(2609.344, 0), LinearMethod.Named("Reference Post")));
        Assert.Contains("no referent 'ford'", Assert.Throws<GeomarkException>(() => route.Locate(new(1) { From = "ford" }, LinearMethod.Named("crossStreet"))).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("stationing", "12+34.5", 1234.5)]
    [InlineData("stationing", "-0+50", -50)]
    [InlineData("metricStationing", "1+004.5", 1004.5)]
    public void A_station_is_read_and_spelled(string name, string text, double distance)
    {
        var method = LinearMethod.Named(name)!;

        Assert.Equal((distance, text), (method.Parse(text), method.Spell(distance)));
    }

    private static void AssertNear(Position expected, Position actual) => GmlShapes.AssertNear(expected, actual, 0.001);
}
