using Geomark.Gml;
using static Geomark.Tests.Gml.GmlText;
using static Geomark.Tests.Support.Converted;

namespace Geomark.Tests.Gml;

public sealed class XPointerTests
{
    // Two namespaces have the same names, so that only a binding tells the points apart.
    private static readonly string[] Twins =
    [
        $"<app:Site gml:id='a'><app:code>7</app:code><app:shape>{Point("1 1")}</app:shape><o:shape xmlns:o='urn:other'>{Point("3 3")}</o:shape></app:Site>",
        $"<o:Site xmlns:o='urn:other' gml:id='b'><o:code>7</o:code><o:shape>{Point("2 2")}</o:shape></o:Site>",
    ];

    [Theory]
    [InlineData("xpointer(//x:Site[x:code='7']/x:shape/*)", 1)]
    [InlineData("xmlns(x=urn:other)xpointer(//x:Site[x:code='7']/x:shape/*)", 2)]
    [InlineData("xmlns(x=urn:other) xpointer(//x:Site/x:shape/*)", 2)]
    [InlineData("xmlns(x=urn:other)xpointer(id('a')/x:shape/*)", 3)]
    [InlineData("xmlns(x=urn:other)xpointer(/*/*/x:Site/x:shape/*)", 2)]
    [InlineData("xmlns(x=urn:other)xpointer(//x:Site[x:code > 6]//gml:Point)", 2)]
    [InlineData("xmlns(x=urn:app)xmlns(x=urn:other)xpointer(//x:Site/*/gml:Point)", 2)]
    [InlineData("xmlns(x=urn:none)xpointer(//x:Site/*/*)xmlns(x=urn:app)xpointer(//x:Site/x:shape/*)", 1)]
    public void A_prefix_means_what_the_pointer_binds_it_to(string fragment, int ordinate)
    {
        var text = Linking(fragment);

        AssertJson($"[[{ordinate},{ordinate}]]", FromText(text).Features[^1]["geometry"]!["coordinates"]);
        var file = GmlFile.Parse(text);
        Assert.Equal($"{ordinate} {ordinate}", file.ValueOf(file.Descendants<MultiPoint>().Single().Members.First())?.Element.FirstElement!.Text);
    }

    [Fact]
    public void A_file_too_large_to_hold_is_converted_without_that_link()
    {
        var converted = FromText(Linking("xpointer(//app:Site[app:code > 6]//gml:Point)"), new() { Limits = new() { XPath = 50 } });

        Assert.Equal(3, converted.Features.Length);
        Assert.Contains(converted.Findings, finding => finding.Message.Contains("--limit xpath=", StringComparison.Ordinal));
        Assert.Empty(Positions(converted.Features[^1]["geometry"]));
    }

    [Fact]
    public void A_costly_pointer_is_stopped()
    {
        var converted = FromText(Linking("xpointer(//*[count(//*[count(//*[count(//*) > 0]) > 0]) = 0])"), new() { Limits = new() { XPath = 1000 } });

        Assert.Contains(converted.Findings, finding => finding.Message.Contains("over 1000 steps", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("#s2", "s2")]
    [InlineData("#element(/1/4/1)", "s3")]
    [InlineData("#xpointer(id('s1 s4'))", "s1 s4")]
    [InlineData("#xpointer(id('s1') | id('s3'))", "s1 s3")]
    [InlineData("#xpointer(//app:Site[app:use='farm'])", "s2 s4")]
    [InlineData("#xpointer(/*/wfs:member[position() > 2])", "s3 s4")]
    [InlineData("#xpointer(id('s2')/range-to(id('s4')))", "s2 s3 s4")]
    [InlineData("#xpointer(id('s1')/range-to(../following-sibling::*[1]/*))", "s1 s2")]
    [InlineData("https://example.org/survey", "")]
    public void Metadata_describes_the_features_that_it_is_about(string about, string ids)
    {
        var text = WithMetaData(about);

        var converted = FromText(text);
        var described = converted.Features.Where(feature => feature["properties"]!["metaDataProperty"] is not null).ToList();
        Assert.Equal(ids, string.Join(' ', described.Select(feature => (string?)feature["id"])));
        Assert.All(described, feature => AssertJson("{'GenericMetaData':{'accuracy':'2 m'}}", feature["properties"]!["metaDataProperty"]));
        Assert.Equal(about, (string?)converted.Json["metaDataProperty"]!["@about"]);
        Assert.Empty(converted.Findings);

        var file = GmlFile.Parse(text);
        Assert.Equal(ids, string.Join(' ', file.ObjectsDescribedBy(file.Descendants<MetaDataProperty>().Single()).Select(each => each.Id)));
    }

    [Theory]
    [InlineData("#gone")]
    [InlineData("#xpointer(id('s3')/range-to(id('s1')))")]
    [InlineData("#xpointer(//[)")]
    public void Metadata_about_nothing_is_reported(string about) => Assert.Contains(about, FromText(WithMetaData(about)).Finding("link/unresolved").Message, StringComparison.Ordinal);

    [Fact]
    public void Metadata_without_about_describes_its_owner()
    {
        var file = GmlFile.Parse(Collection(Site("<gml:metaDataProperty><gml:GenericMetaData/></gml:metaDataProperty>")));

        Assert.Equal("s1", Assert.Single(file.ObjectsDescribedBy(file.Descendants<MetaDataProperty>().Single())).Id);
    }

    private static string Linking(string pointer) => Collection([.. Twins, Located($"<gml:MultiPoint {LonLat}><gml:pointMember xlink:href=\"#{pointer}\"/></gml:MultiPoint>")]);

    private static string WithMetaData(string about) => Collection([.. Enumerable.Range(1, 4).Select(n => Site($"<app:use>{(n % 2 == 0 ? "farm" : "mill")}</app:use>", $"s{n}"))]).Replace(
        ">\n<wfs:member><app:Site gml:id='s1'",
        $"><gml:metaDataProperty about=\"{about}\"><gml:GenericMetaData><app:accuracy>2 m</app:accuracy></gml:GenericMetaData></gml:metaDataProperty>\n<wfs:member><app:Site gml:id='s1'",
        StringComparison.Ordinal);
}
