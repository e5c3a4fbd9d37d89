using Geomark.Crs;
using static Geomark.Crs.AxisConvention;

namespace Geomark.Tests.Core.Crs;

public class SrsNameTests
{
    private static readonly (string Text, string Name, AxisConvention Convention)[] Spellings =
    [
        ("urn:ogc:def:crs:EPSG::4326", "EPSG:4326", Authority),
        ("urn:ogc:def:crs:EPSG:4326", "EPSG:4326", Authority),
        ("urn:ogc:def:crs:EPSG:6.8:4283", "EPSG:4283", Authority),
        ("urn:x-ogc:def:crs:EPSG:6.11.2:26713", "EPSG:26713", Authority),
        ("urn:x-ogc:def:crs:EPSG:4979", "EPSG:4979", Authority),
        ("urn:fes:def:crs:EPSG::4326", "EPSG:4326", Authority),
        ("urn:ogc:def:epsg:6.6:crs:4326", "EPSG:4326", Authority),
        ("urn:EPSG:geographicCRS:4326", "EPSG:4326", Authority),
        ("http://www.opengis.net/def/crs/EPSG/0/3044", "EPSG:3044", Authority),
        ("https://example.org/def/crs/EPSG/0/4326", "EPSG:4326", Authority),
        ("http://www.opengis.net/def/crs?authority=EPSG&version=0&code=4258", "EPSG:4258", Authority),
        ("http://www.opengis.net/gml/srs/epsg.xml#4326", "EPSG:4326", EastFirst),
        ("urn:ogc:def:crs:OGC:1.3:CRS84", "EPSG:4326", EastFirst),
        ("http://www.opengis.net/def/crs/OGC/1.3/CRS84", "EPSG:4326", EastFirst),
        ("http://www.opengis.net/def/crs/OGC/0/CRS84h", "EPSG:4979", EastFirst),
        ("CRS:84", "EPSG:4326", EastFirst),
        ("CRS84", "EPSG:4326", EastFirst),
        ("CRS:83", "EPSG:4269", EastFirst),
        ("OGC:CRS27", "EPSG:4267", EastFirst),
        ("EPSG:4326", "EPSG:4326", Ambiguous),
        (" epsg:25832 ", "EPSG:25832", Ambiguous),
        ("28992", "EPSG:28992", Ambiguous),
        ("https://epsg.io/2180", "EPSG:2180", Ambiguous),
        ("http://spatialreference.org/ref/epsg/2180/", "EPSG:2180", Ambiguous),
        ("EPSG:900913", "EPSG:3857", Ambiguous),
        ("ESRI:102100", "EPSG:3857", Ambiguous),
        ("EPSG:25832+5783", "EPSG:25832+5783", Ambiguous),
        ("urn:ogc:def:crs,crs:EPSG::25832,crs:EPSG::5783", "EPSG:25832+5783", Authority),
        ("urn:ogc:def:crs,crs:EPSG:6.12:31466,crs:EPSG:6.12:5783", "EPSG:31466+5783", Authority),
        ("http://www.opengis.net/def/crs/EPSG/0/6697", "EPSG:6697", Authority),
        ("http://www.opengis.net/def/crs-compound?1=http://www.opengis.net/def/crs/EPSG/0/4258&2=http://www.opengis.net/def/crs/EPSG/0/5730", "EPSG:4258+5730", Authority),
        ("http://example.org/def/crs-compound?1=http://example.org/def/crs/EPSG/0/32633&2=http://example.org/def/crs/OGC/0/UnixTime", "EPSG:32633", Authority),
        ("http://xml.fmi.fi/gml/crs/compoundCRS.php?crs=4258&time=unixtime", "EPSG:4258", Authority),
        ("urn:adv:crs:ETRS89_UTM32", "EPSG:25832", EastFirst),
        ("urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH", "EPSG:25832+7837", EastFirst),
        ("urn:adv:crs:DE_DHDN_3GK4*DE_DHHN92_NH", "EPSG:31468+5783", EastFirst),
        ("urn:adv:crs:ETRS89_Lat-Lon", "EPSG:4258", Authority),
        ("osgb:BNG", "EPSG:27700", EastFirst),
        ("fguuid:jgd2011.bl", "EPSG:6668", Authority),
        ("fguuid:jgd2024.bl", "EPSG:6668", Authority),
    ];

    [Fact]
    public void Each_spelling_gives_its_CRS_and_axis_convention() => Assert.All(Spellings, spelling =>
    {
        var (crs, convention) = SrsName.Parse(spelling.Text);
        Assert.Equal((true, spelling.Name, spelling.Convention), (crs.IsKnown, crs.Name, convention));
        Assert.Same(CoordinateReferenceSystem.Parse(spelling.Name), crs);
    });

    [Theory]
    [InlineData("")]
    [InlineData("#local-CRS-1")]
    [InlineData("gmljp2://xml/crs.gml#id")]
    [InlineData("urn:ogc:def:crs:EPSG::99999")]
    [InlineData("EPSG:99999999999999999999")]
    [InlineData("EPSG:5783")]
    [InlineData("http://www.opengis.net/def/crs/OGC/0/Index2D")]
    [InlineData("+proj=longlat +datum=WGS84")]
    public void A_name_that_places_nothing_is_unknown_and_refused(string text)
    {
        var crs = CoordinateReferenceSystem.Parse(text);
        Assert.Equal((false, text), (crs.IsKnown, crs.Name));
        var refusal = Assert.Throws<Findings.GeomarkException>(() => CoordinateTransformation.Create(crs, CoordinateReferenceSystem.Wgs84, useProj: false, default));
        Assert.Equal("crs/unknown", refusal.Finding.Rule);
        Assert.Contains("--source-crs", refusal.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(4326, true, true, 2)]
    [InlineData(4979, true, true, 3)]
    [InlineData(6697, true, true, 3)]
    [InlineData(25832, false, false, 2)]
    [InlineData(31466, false, true, 2)]
    [InlineData(5555, false, false, 3)]
    [InlineData(5041, false, false, 2)]
    [InlineData(32661, false, true, 2)]
    [InlineData(4978, false, false, 3)]
    public void Kind_axis_order_and_dimension_are_those_of_EPSG(int code, bool isGeographic, bool isNorthFirst, int dimension)
    {
        var crs = CoordinateReferenceSystem.Parse($"EPSG:{code}");
        Assert.Equal((isGeographic, isNorthFirst, dimension), (crs.IsGeographic, crs.IsNorthFirst, crs.Dimension));
    }
}
