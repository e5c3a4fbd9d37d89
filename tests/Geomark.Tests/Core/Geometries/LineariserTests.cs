using Geomark.Crs;
using Geomark.Findings;
using Geomark.Geometries;

namespace Geomark.Tests.Core.Geometries;

public sealed class LineariserTests
{
    [Theory]
    [InlineData(1, 0.01)]
    [InlineData(100, 0.01)]
    [InlineData(5000, 0.001)]
    [InlineData(5000, 10)]
    public void Chords_stay_within_the_deviation_and_are_not_wasted(double radius, double deviation)
    {
        var line = Straightened([radius, 0, 0, radius, -radius, 0], Interpolation.CircularArc, "EPSG:25832", deviation);
        Assert.All(line, position => Assert.Equal(radius, double.Hypot(position.X, position.Y), 1e-5));
        Assert.All(line.Zip(line.Skip(1)), chord =>
            Assert.InRange(radius - double.Hypot((chord.First.X + chord.Second.X) / 2, (chord.First.Y + chord.Second.Y) / 2), deviation / 2, deviation));
        Assert.Equal((new Position(radius, 0), new Position(-radius, 0)), (line[0], line[^1]));
        Assert.Contains(new Position(0, radius), line);
    }

    [Fact]
    public void An_arc_through_points_in_a_row_is_straight() =>
        Assert.Equal([new(0, 0), new(1, 1), new(2, 2)], Straightened([0, 0, 1, 1, 2, 2], Interpolation.CircularArc, "EPSG:25832", 0.01));

    // The middle position from PROJ's geod +ellps=WGS84 +lat_1=50 +lon_1=-30 +lat_2=50 +lon_2=30 +n_S=2.
    [Fact]
    public void A_geodesic_bends_towards_the_pole()
    {
        var line = Straightened([-30, 50, 30, 50], Interpolation.Geodesic, "EPSG:4326", 10);
        Assert.Equal(54.00497907, line.Max(position => position.Y), 1e-6);
    }

    [Fact]
    public void A_curve_that_needs_too_many_points_is_refused() => Assert.Equal(
        "limit/points", Assert.Throws<GeomarkException>(() => Straightened([1e6, 0, 0, 1e6, -1e6, 0], Interpolation.CircularArc, "EPSG:25832", 1e-9)).Finding.Rule);

    private static Position[] Straightened(double[] ordinates, Interpolation interpolation, string crs, double deviation) =>
        ((LineGeometry)new LineGeometry(new PositionList(ordinates, 2, CoordinateReferenceSystem.Parse(crs)), interpolation).Linearise(deviation)).Positions.ToArray();
}
