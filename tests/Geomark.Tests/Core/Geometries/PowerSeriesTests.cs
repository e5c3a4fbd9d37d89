using Geomark.Geometries;

namespace Geomark.Tests.Core.Geometries;

public sealed class PowerSeriesTests
{
    private static readonly CurveGeometry Arc = new LineGeometry(new PositionList([2, 0, 0, 2, -2, 0], 2, null), Interpolation.CircularArc);

    // The quarter of that circle as a rational Bézier curve, whose parameter does not grow evenly with its length.
    private static readonly CurveGeometry Rational = new BSplineGeometry(new PositionList([2, 0, 2, 2, 0, 2], 2, null), 2, [new(0, 3), new(1, 0, Math.Sqrt(0.5)), new(1, 3)]);

    [Fact]
    public void On_a_circle_each_derivative_by_length_is_the_last_turned_left_and_divided_by_the_radius()
    {
        foreach (var stretch in new[] { Arc.Stretches.First(), Rational.Stretches.Single() })
        {
            var (x, y, _) = stretch.At(0.3);
            var expected = new Vector3D(x, y);
            foreach (var derivative in PowerSeries.DerivativesByLength(stretch.VelocitySeries(0.3, 8)!))
            {
                expected = new(-expected.Y / 2, expected.X / 2);
                Assert.Equal(0, (derivative - expected).Length, 1e-9);
            }
        }
    }

    [Fact]
    public void The_series_of_a_velocity_sums_to_the_velocity_nearby()
    {
        CurveGeometry[] curves =
        [
            Arc, Rational, new CubicSplineGeometry(new PositionList([0, 0, 4, 3, 9, 1], 2, null), new(1, 0), new(0, -1)),
            new ClothoidGeometry(new PositionList([0, 0], 2, null), new(1, 0), new(0, 1), -50, -20, 70),
        ];
        foreach (var stretch in curves.SelectMany(curve => curve.Stretches).SelectMany(forward => new[] { forward, forward.Reversed() }))
        {
            var sum = stretch.VelocitySeries(0.4, 12)!.Select((term, k) => term * Math.Pow(0.1, k)).Aggregate((all, term) => all + term);

            Assert.Equal(0, (sum - stretch.Velocity(0.5)).Length, 1e-8);
        }
    }
}
