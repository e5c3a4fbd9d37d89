using Geomark.Features;
using static Geomark.Tests.Gml.GmlText;
using static Geomark.Tests.Support.Converted;

namespace Geomark.Tests.Gml;

public class GmlCrsTests
{
    private const string Bare = "srsName='EPSG:4326'";

    [Fact]
    public void The_nearest_name_applies()
    {
        static string Envelope(string name) => $"<gml:boundedBy><gml:Envelope {name}><gml:lowerCorner>0 0</gml:lowerCorner><gml:upperCorner>9 9</gml:upperCorner></gml:Envelope></gml:boundedBy>";
        var unnamed = $"<app:shape>{Point("1 2", "")}</app:shape>";
        var result = FromText(Document($"""
            <gml:FeatureCollection>{Envelope(LatLon)}<gml:featureMembers>
            {Site(unnamed)}{Site(Envelope(LonLat) + unnamed)}{Site(unnamed)}
            {Located($"<gml:MultiPoint {LonLat}><gml:pointMember>{Point("1 2", "")}</gml:pointMember><gml:pointMember>{Point("1 2", LatLon)}</gml:pointMember></gml:MultiPoint>")}
            </gml:featureMembers></gml:FeatureCollection>
            """));
        Assert.Equal([[2, 1], [1, 2], [2, 1], [1, 2], [2, 1]], result.Features.SelectMany(feature => Positions(feature["geometry"])));
        Assert.Empty(result.Findings);
    }

    [Fact]
    public void A_bare_name_is_longitude_first_with_one_finding()
    {
        var result = FromText(Collection(Located(Point("8 50", Bare)), Located(Point("9 51", Bare))));
        AssertJson("[8,50]", result.Features[0]["geometry"]!["coordinates"]);
        Assert.Contains("--axis-order north-east", result.Finding("crs/axis-order").Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_late_value_that_rules_out_longitude_first_decides_for_the_whole_file()
    {
        var result = FromText(Collection(Located(Point("50 8", Bare)), Located(Point("35 139", Bare))));
        Assert.Equal([[8, 50], [139, 35]], result.Features.SelectMany(feature => Positions(feature["geometry"])));
        Assert.Contains("latitude was read first", result.Finding("crs/axis-order").Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Bare, AxisOrder.NorthEast, "[2,1]")]
    [InlineData(LatLon, AxisOrder.EastNorth, "[1,2]")]
    public void The_option_overrides_the_axis_order(string name, AxisOrder order, string expected)
    {
        var result = Convert(Point("1 2", name), new() { AxisOrder = order });
        AssertJson(expected, result.Geometry!["coordinates"]);
        Assert.Empty(result.Findings);
    }

    [Theory]
    [InlineData("", "crs/missing")]
    [InlineData("srsName='#site-grid'", "crs/unknown")]
    public void Without_a_usable_name_the_job_is_refused_until_the_user_gives_one(string name, string rule)
    {
        var refusal = Refusal(() => Convert(Point("500000 0", name)));
        Assert.Equal((rule, 2), (refusal.Rule, refusal.Location.Line));
        Assert.Contains("--source-crs", refusal.Message, StringComparison.Ordinal);
        // The false origin of UTM zone 32 is on the equator at 9 degrees east.
        AssertJson("[9,0]", Convert(Point("500000 0", name), new() { SourceCrs = "EPSG:32632" }).Geometry!["coordinates"]);
    }

    [Fact]
    public void A_geometry_without_a_name_takes_the_only_one_in_the_file()
    {
        var result = FromText(Collection(Located(Point("500000 0", "")), Located(Point("500000 0", Utm))));
        AssertJson("[9,0]", result.Features[0]["geometry"]!["coordinates"]);
        Assert.Equal(["crs/assumed"], result.Rules);
    }

    [Fact]
    public void Between_two_names_none_is_chosen() =>
        Assert.Equal("crs/missing", Refusal(() => FromText(Collection(Located(Point("1 2", "")), Located(Point("500000 0", Utm)), Located(Point("1 2"))))).Rule);

    [Fact]
    public void Metres_under_a_geographic_name_are_refused() => Assert.Equal("crs/out-of-range", Refusal(() => Convert(Point("500000 5000000", LatLon))).Rule);

    [Theory]
    [InlineData("urn:ogc:def:crs,crs:EPSG::25832,crs:EPSG::5783", "500000 0 7 500000 0 8")]
    [InlineData("urn:ogc:def:crs:EPSG::4979", "0 9 7 0 9 8")]
    public void A_three_dimensional_crs_gives_three_numbers_to_a_position(string name, string positions) =>
        AssertJson("[[9,0,7],[9,0,8]]", Convert(Line(positions, $"srsName='{name}'")).Geometry!["coordinates"]);

    [Fact]
    public void Heights_that_nobody_declared_show_in_where_the_positions_would_lie()
    {
        var result = Convert(Line("500000 5700000 50 500010 5700010 51", "srsName='EPSG:25832'"), new() { TargetCrs = "EPSG:25832" });
        AssertJson("[[500000,5700000,50],[500010,5700010,51]]", result.Geometry!["coordinates"]);
        Assert.Contains("gml/dimension", result.Rules);
    }

    [Fact]
    public void A_nas_delivery_names_its_crs_once()
    {
        var result = FromText(Document($"""
            <app:AX_Bestandsdatenauszug><app:koordinatenangaben><app:AA_Koordinatenreferenzsystemangaben>
              <app:crs xlink:href="urn:adv:crs:ETRS89_UTM32"/><app:standard>true</app:standard>
            </app:AA_Koordinatenreferenzsystemangaben></app:koordinatenangaben>
            <app:geaenderteObjekte><wfs:Transaction><wfs:Insert>{Located(Point("500000 0", ""))}</wfs:Insert>
            <wfs:Delete typeName="Site"><app:Filter>s0</app:Filter></wfs:Delete></wfs:Transaction></app:geaenderteObjekte></app:AX_Bestandsdatenauszug>
            """));
        AssertJson("{'type':'Feature','id':'s1','properties':{'transaction':'Insert','layer':'Site'},'geometry':{'type':'Point','coordinates':[9,0]}}", result.Features[0]);
        AssertJson("{'@typeName':'Site','Filter':'s0','layer':'Delete'}", result.Features[1]["properties"]);
    }
}
