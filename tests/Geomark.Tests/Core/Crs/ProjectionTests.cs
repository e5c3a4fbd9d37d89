using Geomark.Crs;

namespace Geomark.Tests.Core.Crs;

public class ProjectionTests
{
    [Theory]
    [InlineData(25832, "transverse Mercator")]
    [InlineData(2046, "transverse Mercator, south oriented")]
    [InlineData(3395, "Mercator A")]
    [InlineData(3994, "Mercator B, across the antimeridian")]
    [InlineData(3857, "web Mercator")]
    [InlineData(27572, "Lambert conic 1SP, from Paris in grads")]
    [InlineData(9549, "Lambert conic 1SP B")]
    [InlineData(2263, "Lambert conic 2SP, in US feet")]
    [InlineData(3112, "Lambert conic 2SP, southern")]
    [InlineData(6201, "Lambert conic 2SP Michigan")]
    [InlineData(3035, "Lambert azimuthal, oblique")]
    [InlineData(6932, "Lambert azimuthal, polar")]
    [InlineData(3338, "Albers")]
    [InlineData(3577, "Albers, southern")]
    [InlineData(28992, "oblique stereographic")]
    [InlineData(32661, "polar stereographic A, northing first")]
    [InlineData(3031, "polar stereographic B")]
    [InlineData(3375, "oblique Mercator A")]
    [InlineData(29873, "oblique Mercator B")]
    [InlineData(2056, "oblique Mercator B, Swiss")]
    [InlineData(2065, "Krovak, south-west from Ferro")]
    [InlineData(5514, "Krovak, east-north")]
    [InlineData(3068, "Cassini")]
    [InlineData(6247, "Colombia urban")]
    [InlineData(4807, "grads from Paris")]
    [InlineData(4978, "geocentric")]
    public void Each_method_agrees_with_cs2cs_both_ways(int code, string method)
    {
        Assert.True(CoordinateReferenceSystem.Parse($"EPSG:{code}").Horizontal?.Georeference is not null, $"The table lacks {method}.");
        Cs2cs.AssertAgreesOn($"EPSG:{code}");
    }

    [Theory]
    [InlineData("EPSG:3031", -90)]
    [InlineData("EPSG:6931", 90)]
    [InlineData("EPSG:3978", 90)]
    public void A_pole_has_its_place_on_the_map(string crs, double latitude)
    {
        var onMap = Cs2cs.AssertAgrees("EPSG:4326", crs, [[latitude, 0, 0]]);
        Assert.Equal(latitude, Cs2cs.Ours(crs, "EPSG:4326", onMap)[0][0], 1e-7);
    }

    [Theory]
    [InlineData("EPSG:25832", "EPSG:4326", 1e9, 1e9)]
    [InlineData("EPSG:3035", "EPSG:4326", 1e8, 1e8)]
    [InlineData("EPSG:5070", "EPSG:4326", 1e8, 1e8)]
    [InlineData("EPSG:3068", "EPSG:4326", 1e8, 1e8)]
    [InlineData("EPSG:27700", "EPSG:4326", double.NaN, 0)]
    [InlineData("EPSG:4326", "EPSG:3857", 91, 0)]
    [InlineData("EPSG:4326", "EPSG:32631", 0, 93)]
    [InlineData("EPSG:4326", "EPSG:3978", -90, 0)]
    public void A_position_off_the_map_becomes_NaN(string source, string target, double first, double second) =>
        Assert.All(Cs2cs.Ours(source, target, [[first, second, 0]])[0][..2], ordinate => Assert.True(double.IsNaN(ordinate)));
}
