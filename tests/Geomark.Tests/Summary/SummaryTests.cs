using System.Text;
using Geomark.Features;
using Geomark.Geometries;

namespace Geomark.Tests.Summary;

public sealed class SummaryTests
{
    [Theory]
    [InlineData("1", "2", PropertyKind.Integer)]
    [InlineData("1", "2.5", PropertyKind.Real)]
    [InlineData("null", "true", PropertyKind.Boolean)]
    [InlineData("1", "null", PropertyKind.Integer)]
    [InlineData("1", "true", PropertyKind.Text)]
    [InlineData("1", "[2]", PropertyKind.List)]
    public void A_field_has_the_narrowest_kind_that_holds_its_values(string first, string second, PropertyKind kind)
    {
        var lines = new[] { first, second }.Select(value => $$"""{"type": "Feature", "properties": {"a": {{value}}}, "geometry": null}""");

        Assert.Equal([new FieldSummary("a", kind)], Assert.Single(Describe(string.Join('\n', lines)).Layers).Fields);
    }

    [Fact]
    public void Several_CRSs_have_an_extent_only_in_degrees()
    {
        var summary = Describe(Points(("EPSG:3857", "0 0"), ("CRS:84", "10 20")));

        Assert.Equal(2, summary.Crs.Count);
        Assert.Equal(new Bounds(0, 0, 10, 20), summary.Extent);
        Assert.Null(summary.SourceExtent);
    }

    [Fact]
    public void An_unknown_CRS_is_described_and_not_refused()
    {
        var summary = Describe(Points(("site-grid", "1 2"), ("site-grid", "3 4")));

        Assert.Equal(new Bounds(1, 2, 3, 4), summary.SourceExtent);
        Assert.Null(summary.Extent);
        Assert.False(Assert.Single(summary.Crs).IsKnown);
    }

    [Fact]
    public void Times_are_ordered_as_instants_and_not_as_text()
    {
        var summary = Describe("""
            <kml xmlns="http://www.opengis.net/kml/2.2"><Document>
              <Placemark><TimeStamp><when>2020-01-01T09:00:00Z</when></TimeStamp></Placemark>
              <Placemark><TimeStamp><when>2020-01-01T10:00:00+05:00</when></TimeStamp></Placemark>
            </Document></kml>
            """);

        Assert.Equal(("2020-01-01T10:00:00+05:00", "2020-01-01T09:00:00Z"), (summary.Time?.Begin?.Text, summary.Time?.End?.Text));
    }

    private static string Points(params (string Crs, string Position)[] points) =>
        "<FeatureCollection xmlns='http://www.opengis.net/gml' xmlns:a='urn:a'>"
        + string.Concat(points.Select(point => $"<featureMember><a:Site><a:at><Point srsName='{point.Crs}'><pos>{point.Position}</pos></Point></a:at></a:Site></featureMember>"))
        + "</FeatureCollection>";

    private static FileSummary Describe(string text)
    {
        using var reader = GeoFile.Open(new MemoryStream(Encoding.UTF8.GetBytes(text)), "input");
        return reader.Describe();
    }
}
