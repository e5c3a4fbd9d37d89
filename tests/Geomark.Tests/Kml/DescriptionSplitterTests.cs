using static Geomark.Tests.Kml.KmlText;

namespace Geomark.Tests.Kml;

public sealed class DescriptionSplitterTests
{
    [Theory]
    [InlineData("<table><tr><td>ID:</td><td> 007 </td></tr><tr><th>Owner<td>A &amp; B</table>", "{'ID':'007','Owner':'A & B'}")]
    [InlineData("<html><body><table><tr><td>007</td></tr><tr><td><table><tr><td>ID<td>007<tr><td>Note<td>&lt;Null&gt;</table></table></body></html>", "{'ID':'007','Note':null}")]
    [InlineData("<table><tr><th>Field Name<th>Field Value<tr><td>ID<td>007</table>", "{'ID':'007'}")]
    [InlineData("<table><tr><th>A<th>B<th>C<tr><td>1<td>2<td>3</table>", "{'A':'1','B':'2','C':'3'}")]
    [InlineData("<table><tr><th>ID<th>Owner<tr><td>007<td>Ann</table>", "{'ID':'007','Owner':'Ann'}")]
    public void A_table_of_attributes_becomes_fields(string html, string expected) => Converted.AssertJson(expected, Split(html).Properties);

    [Theory]
    [InlineData("Closed in winter.<table><tr><td>ID<td>007</table>")]
    [InlineData("<table><tr><td>ID<td><a href='more.html'>007</a></table>")]
    public void A_description_that_says_more_stays(string html)
    {
        var properties = Split(html).Properties;
        Assert.Equal((html, "007"), ((string?)properties["description"], (string?)properties["ID"]));
    }

    [Fact]
    public void Absurd_nesting_is_not_parsed() =>
        Assert.Equal(["kml/description-not-split"], Split(string.Concat(Enumerable.Repeat("<div>", 600)) + "<table><tr><td>A<td>1</table>").Rules);

    private static Converted Split(string html) => ConvertPlacemark($"<description><![CDATA[{html}]]></description>", new() { SplitDescription = true });
}
