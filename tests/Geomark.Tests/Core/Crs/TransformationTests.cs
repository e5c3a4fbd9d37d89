using Geomark.Crs;
using Geomark.Findings;

namespace Geomark.Tests.Core.Crs;

public class TransformationTests
{
    private const double MetresPerUsFoot = 1200.0 / 3937;

    [Theory]
    [InlineData("EPSG:4230")]
    [InlineData("EPSG:26713")]
    [InlineData("EPSG:27700")]
    public void Each_position_gets_the_shift_that_cs2cs_picks(string crs) => Cs2cs.AssertAgreesOn(crs);

    [Fact]
    public void A_shift_is_reported_with_its_accuracy()
    {
        var finding = Assert.Single(FindingsOf("EPSG:27700", 530_000, 180_000));
        Assert.Equal(("crs/datum-shift", Severity.Info), (finding.Rule, finding.Severity));
        Assert.Contains("'OSGB36 to WGS 84 (6)' (accurate to 2 m)", finding.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_datum_without_a_known_shift_gives_a_warning() =>
        Assert.Equal(Severity.Warning, Assert.Single(FindingsOf("EPSG:4001", 0, 50)).Severity);

    [Fact]
    public void A_projection_of_WGS_84_gives_no_finding() => Assert.Empty(FindingsOf("EPSG:32632", 500_000, 5_000_000));

    [Theory]
    [InlineData("EPSG:4258", "EPSG:4326", true)]
    [InlineData("EPSG:25832+5783", "EPSG:25832", true)]
    [InlineData("EPSG:4326+6360", "EPSG:4326", false)]
    [InlineData("EPSG:4277", "EPSG:4326", false)]
    public void Identity_is_recognised(string source, string target, bool isIdentity) => Assert.Equal(isIdentity, Create(source, target).IsIdentity);

    [Theory]
    [InlineData("EPSG:2263+6360", "EPSG:4326", MetresPerUsFoot)]
    [InlineData("EPSG:8767", "EPSG:4326", MetresPerUsFoot)]
    [InlineData("EPSG:2263+8228", "EPSG:2263+5703", 0.3048)]
    [InlineData("EPSG:2263+5703", "EPSG:2263+6360", 1 / MetresPerUsFoot)]
    [InlineData("EPSG:2263+5715", "EPSG:4326", -1)]
    [InlineData("EPSG:2263", "EPSG:4326", 1)]
    public void Heights_follow_the_unit_and_direction_of_the_vertical_CRS(string source, string target, double factor) =>
        Assert.Equal(100 * factor, Cs2cs.Ours(source, target, [[1_000_000, 200_000, 100]])[0][2], 1e-9);

    [Fact]
    public void Heights_taken_over_without_a_geoid_are_reported() =>
        Assert.Contains("NAP height", Assert.Single(FindingsOf("EPSG:7415", 155_000, 463_000), finding => finding.Rule == "crs/height").Message, StringComparison.Ordinal);

    [Fact]
    public void Geocentric_positions_give_ellipsoidal_heights()
    {
        double[][] positions = [[3_771_793.968, 140_253.342, 5_124_304.349]];
        Assert.Equal(Cs2cs.AssertAgrees("EPSG:4978", "EPSG:4979", positions)[0][2], Cs2cs.Ours("EPSG:4978", "EPSG:4979", positions)[0][2], 0.001);
    }

    [Fact]
    public void Two_datums_meet_in_WGS_84()
    {
        double[][] positions = [[155_000, 463_000, 0]];
        var expected = Cs2cs.Run("EPSG:4326", "EPSG:31370", Cs2cs.Run("EPSG:28992", "EPSG:4326", positions))[0];
        var actual = Cs2cs.Ours("EPSG:28992", "EPSG:31370", positions)[0];
        Assert.Equal(0, double.Hypot(expected[0] - actual[0], expected[1] - actual[1]), 0.01);
    }

    private static CoordinateTransformation Create(string source, string target) =>
        CoordinateTransformation.Create(CoordinateReferenceSystem.Parse(source), CoordinateReferenceSystem.Parse(target), useProj: false, default);

    private static List<Finding> FindingsOf(string source, double x, double y)
    {
        var transformation = Create(source, "EPSG:4326");
        transformation.Transform([x, y, 0], 3);
        return [.. transformation.FindingsAt(default)];
    }
}
