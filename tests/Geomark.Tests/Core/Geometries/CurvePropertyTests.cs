using Geomark.Crs;
using Geomark.Geometries;

namespace Geomark.Tests.Core.Geometries;

/// <summary>Laws that hold for random curves of every kind.</summary>
public sealed class CurvePropertyTests
{
    private static readonly CoordinateReferenceSystem Utm = CoordinateReferenceSystem.Parse("EPSG:25832");

    public static TheoryData<string> Kinds => ["arc", "arc in space", "arc on the ellipsoid", "geodesic", "cubic", "b-spline", "rational", "clothoid", "offset"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void No_point_of_a_curve_is_further_from_its_line_than_the_deviation(string kind)
    {
        var random = new Random(20240);
        for (var round = 0; round < 25; round++)
        {
            var (curve, deviation) = (Make(kind, random), Math.Pow(10, (2.5 * random.NextDouble()) - 2.5));
            var line = ((LineGeometry)curve.Linearise(deviation)).Positions.ToArray();
            // Metres on a sphere that is as large as the ellipsoid's flattest part never fall short.
            var (east, north) = curve.Crs!.IsGeographic ? (111_700 * double.CosPi(50.0 / 180), 111_700) : (1, 1);
            NetTopologySuite.Geometries.CoordinateZ Metres(Position at) => new(at.X * east, at.Y * north, at.Z ?? 0);
            var corners = Array.ConvertAll(line, Metres);
            foreach (var point in curve.Stretches.SelectMany(stretch => Enumerable.Range(0, 30).Select(_ => Metres(stretch.At(random.NextDouble())))))
            {
                var nearest = Enumerable.Range(1, corners.Length - 1).Min(i => NetTopologySuite.Algorithm.CGAlgorithms3D.DistancePointSegment(point, corners[i - 1], corners[i]));
                Assert.True(nearest <= deviation, $"Round {round}: {nearest} is over {deviation}.");
            }
            Assert.Equal((curve.StartPoint, curve.EndPoint), (line[0], line[^1]));
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_reversed_curve_is_the_same_curve(string kind)
    {
        var random = new Random(77);
        for (var round = 0; round < 5; round++)
        {
            var curve = Make(kind, random);
            var reversed = (SegmentGeometry)curve.Reversed();
            Assert.Equal(((LineGeometry)curve.Linearise()).Positions.Reversed().ToArray(), ((LineGeometry)reversed.Linearise()).Positions.ToArray());

            // Moving nowhere makes it anew from its parameters, as a reader of written GML would.
            var rebuilt = reversed.Moved(new Move(new Metric(curve.Crs), positions => positions));
            var length = curve.Length();
            Assert.InRange(new Metric(curve.Crs).Distance(curve.PointAt(0.3 * length), rebuilt.PointAt(0.7 * length)), 0, 1e-3);
        }
    }

    [Theory]
    [InlineData("cubic")]
    [InlineData("rational")]
    [InlineData("clothoid")]
    [InlineData("offset")]
    public void Parameters_follow_a_change_of_crs_that_is_nearly_affine(string kind)
    {
        var curve = Make(kind, new Random(5));
        Move To(string name) => new(new Metric(Utm), positions => PositionList.Of(
            [.. positions.ToArray().Select(at => ((PointGeometry)new PointGeometry(PositionList.Of([at], Utm)).Transform(CoordinateReferenceSystem.Parse(name))).Positions[0])],
            CoordinateReferenceSystem.Parse(name)));

        var moved = To("EPSG:25833").Keeping(curve, 0.01);

        Assert.IsType(curve.GetType(), moved);
        Assert.InRange(new Metric(moved!.Crs).Distance(To("EPSG:25833").Of(curve.EndPoint), moved.EndPoint), 0, 0.01);
        Assert.Null(To("EPSG:3857").Keeping(curve, 1e-7));
    }

    private static SegmentGeometry Make(string kind, Random random)
    {
        double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());
        Vector3D Direction() => new(Between(-1, 1), Between(-1, 1));
        PositionList Grid(int count, bool hasHeights = false) =>
            PositionList.Of([.. Enumerable.Range(0, count).Select(_ => new Position(Between(7e5, 700_100), Between(5.6e6, 5_600_100), hasHeights ? Between(0, 100) : null))], Utm);
        PositionList Degrees(double size) =>
            PositionList.Of([.. Enumerable.Range(0, 3).Select(_ => new Position(Between(8, 8 + size), Between(50, 50 + size)))], CoordinateReferenceSystem.Wgs84);
        var degree = random.Next(2, 7);
        SplineKnot[] Knots(bool isRational) => [.. Enumerable.Range(0, 8).Select(i =>
            new SplineKnot(Math.Clamp(i, 0, 8 - degree), i == 0 ? degree + 1 : i == 7 ? 2 : 1, isRational ? Math.Pow(10, Between(-1.5, 1.5)) : 1))];
        return kind switch
        {
            "arc" or "arc in space" => new LineGeometry(Grid(5, kind != "arc"), Interpolation.CircularArc),
            "arc on the ellipsoid" => new LineGeometry(Degrees(0.002), Interpolation.CircularArc),
            "geodesic" => new LineGeometry(Degrees(0.1), Interpolation.Geodesic),
            "cubic" => new CubicSplineGeometry(Grid(5), Direction(), Direction()),
            "b-spline" or "rational" => new BSplineGeometry(Grid(8), degree, Knots(kind == "rational")),
            "clothoid" => new ClothoidGeometry(Grid(1), Direction(), Direction(), Between(20, 100), Between(-100, 0), Between(1, 100)),
            _ => new OffsetCurveGeometry(Make(random.Next(2) == 0 ? "arc" : "cubic", random), Between(-3, 3)),
        };
    }
}
