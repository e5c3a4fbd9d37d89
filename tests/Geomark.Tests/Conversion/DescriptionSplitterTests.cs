namespace Geomark.Tests.Conversion;

public sealed class DescriptionSplitterTests
{
    private const string Beds = "<table><tr><td>Beds</td><td>024</td></tr></table>";

    [Theory]
    [InlineData(Beds, "{'Beds': '024'}")]
    [InlineData("<TABLE><TR><TH>Beds:<TD> 24 <TR><TH>Cook<TD>A &amp; B</TABLE>", "{'Beds': '24', 'Cook': 'A & B'}")]
    [InlineData("<table><tr><th>a<th>b<th>c<tr><td>1<td>2<td>3</table>", "{'a': '1', 'b': '2', 'c': '3'}")]
    [InlineData("<table><tr><th>ID<th>Owner<tr><td>007<td>Ann</table>", "{'ID': '007', 'Owner': 'Ann'}")]
    [InlineData("<table><tr><th>Field Name<th>Field Value<tr><td>a<td>&lt;Null&gt;</table>", "{'a': null}")]
    [InlineData($"<html><body><table><tr><td>024<tr><td>{Beds}</table></body></html>", "{'Beds': '024'}")]
    [InlineData("<table><tr><td>a<td>1<tr><td>a<td>2</table>", "{'a': ['1', '2']}")]
    public void A_table_becomes_fields_in_place_of_the_description(string html, string fields) => Converted.AssertJson(fields, Split(html).Properties);

    [Theory]
    [InlineData($"Closed in winter. {Beds}")]
    [InlineData($"<img src='hut.png'>{Beds}")]
    [InlineData("<table><tr><td>Beds<td><a href='book.html'>024</a></table>")]
    public void A_description_that_says_more_is_kept(string html)
    {
        var properties = Split(html).Properties;

        Assert.Equal((html, "024"), ((string?)properties["description"], (string?)properties["Beds"]));
    }

    [Fact]
    public void Absurdly_nested_HTML_is_reported_and_left()
    {
        var converted = Split(string.Concat(Enumerable.Repeat("<div>", 5000)) + Beds);

        Assert.Equal(["kml/description-not-split"], converted.Rules);
        Assert.Null(converted.Properties["Beds"]);
    }

    private static Converted Split(string html) => Converted.FromText(
        $"<kml xmlns='http://www.opengis.net/kml/2.2'><Placemark><description><![CDATA[{html}]]></description></Placemark></kml>", new() { SplitDescription = true });
}
