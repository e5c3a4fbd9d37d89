using Geomark.Findings;
using Geomark.Gml;
using Geomark.Validation;

namespace Geomark.Tests.Gml;

/// <summary>Positions are held to the area, heights and times of their CRS, as GML 3.1 gives them and as they are after an upgrade.</summary>
public sealed class CrsValidityTests
{
    private const string Utm = "urn:ogc:def:crs:EPSG::32632";

    private static readonly string Triangle = CrsText.Polygon("47 5 47 15 55 5 47 5", hole: "48 6 49 6 48 7 48 6");

    public static TheoryData<string, string, string, string> Limits => new()
    {
        { Triangle, "50 8 0", "54 14 0", "the position (14, 54, 0), outside the area" },
        { Triangle, "47 10 0", "48.2 6.2 0", "outside the area" },
        { Triangle + CrsText.Polygon("53 13 53 15 55 14 53 13"), "54 14 0", "52 12 0", "outside the area" },
        { CrsText.Box, "55 15 0", "55.1 15 0", "outside the area" },
        { CrsText.Polygon("0 170 0 -170 10 -170 0 170") + CrsText.Polygon("0 0 0 1 1 0 0 0"), "1 -175 0", "9 175 0", "outside the area" },
        { CrsText.Polygon("60 0 60 90 60 180 60 -90 60 0"), "70 -10 0", "50 10 0", "outside the area" },

        // The central meridian of the zone is 9° east.
        { CrsText.Polygon("500000 5300000 700000 5300000 500000 6000000 500000 5300000", crs: Utm), "50 9.0001 0", "50 8.9999 0", "outside the area" },
        { CrsText.Heights, "50 8 3000", "50 8 3000.01", "outside the heights" },
        { CrsText.Heights + Vertical("4000", "5000", ""), "50 8 4500", "50 8 3500", "outside the heights" },
        { Vertical("0", "100", "srsName='EPSG:5783'"), "50 8 100", "50 8 101", "outside the heights" },

        // 1000 feet are 304.8 m, from another datum.
        { Vertical("0", "1000", "srsName='EPSG:8228'"), "50 8 400", "50 8 420", "outside the heights" },
        { "<boundingBox srsName='urn:ogc:def:crs:EPSG::4979'><lowerCorner>47 5 0</lowerCorner><upperCorner>55 15 500</upperCorner></boundingBox>", "50 8 500", "50 8 700", "outside the heights" },
    };

    [Theory, MemberData(nameof(Limits))]
    public void A_position_is_held_to_the_union_of_the_extents(string extent, string inside, string outside, string message)
    {
        foreach (var upgrades in new[] { false, true })
        {
            Assert.Empty(Findings(Compound(extent), inside, upgrades));
            var finding = Assert.Single(Findings(Compound(extent), outside, upgrades));
            Assert.Equal((Severity.Warning, "s1"), (finding.Severity, finding.Feature));
            Assert.Contains(message, finding.Message, StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData("<gml:validTime><gml:TimeInstant><gml:timePosition>2009-12-31</gml:timePosition></gml:TimeInstant></gml:validTime>", false)]
    [InlineData("<gml:validTime><gml:TimeInstant><gml:timePosition>2010-06-01</gml:timePosition></gml:TimeInstant></gml:validTime>", true)]
    [InlineData("<gml:validTime><gml:TimePeriod><gml:beginPosition>1980</gml:beginPosition><gml:endPosition>1995</gml:endPosition></gml:TimePeriod></gml:validTime>", false)]
    [InlineData("<gml:boundedBy><gml:EnvelopeWithTimePeriod><gml:beginPosition>1980</gml:beginPosition><gml:endPosition>1985</gml:endPosition></gml:EnvelopeWithTimePeriod></gml:boundedBy>", true)]
    [InlineData("", false)]
    public void The_time_of_a_feature_is_held_to_the_temporal_extent(string time, bool isOutside)
    {
        foreach (var upgrades in new[] { false, true })
            Assert.Equal(isOutside ? [true] : [], Findings(Compound(CrsText.Years), "50 8 0", upgrades, time).Select(finding => finding.Message.Contains("outside the periods", StringComparison.Ordinal)));
    }

    [Fact]
    public void An_ordinate_of_time_is_held_to_the_temporal_extent_and_not_to_the_heights()
    {
        // The ten years from 2000 have 3653 days.
        var crs = Compound(CrsText.Heights + CrsText.Years, $"<includesCRS>{CrsText.Temporal}</includesCRS>");

        Assert.Empty(Findings(crs, "50 8 3652"));
        Assert.Contains("has the time 2010-01-02", Assert.Single(Findings(crs, "50 8 3654")).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_extent_in_a_CRS_that_is_not_known_is_not_run()
    {
        var finding = Assert.Single(Findings(Compound(CrsText.Polygon("0 0 1 0 0 1 0 0", crs: "urn:example:site-grid")), "50 8 0"));

        Assert.False(finding.Ran);
        Assert.Contains("a box or polygon of 'My CompoundCRS' cannot be read", finding.Message, StringComparison.Ordinal);
    }

    private static string Vertical(string low, string high, string crs) => $"<verticalExtent {crs}><lowerCorner>{low}</lowerCorner><upperCorner>{high}</upperCorner></verticalExtent>";

    private static string Compound(string extent, string third = "<includesCRS xlink:href='urn:ogc:def:crs:EPSG::5783'/>") =>
        CrsText.Document(CrsText.Object("CompoundCRS", "srs", $"<validArea>{extent}</validArea><includesCRS xlink:href='urn:ogc:def:crs:EPSG::4326'/>{third}"));

    private static IReadOnlyList<Finding> Findings(string crs, string position, bool upgrades = false, string time = "")
    {
        using var files = new Scratch();
        var definition = files.Write(upgrades ? "old.gml" : "crs.gml", crs);
        if (upgrades)
        {
            using var reader = GeoFile.Open(definition);
            reader.UpgradeTo(files["crs.gml"]);
        }
        var site = GmlText.Site($"{time}<app:shape>{GmlText.Point(position, "srsName='crs.gml#CompoundCRS'")}</app:shape>");
        return Validator.Validate(files.Write("a.gml", GmlText.Collection(site)), new() { Rules = ["gml/crs-area"] }).Findings;
    }
}
