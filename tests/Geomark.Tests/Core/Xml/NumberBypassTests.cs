using System.Text;
using System.Xml;
using System.Xml.Linq;
using Geomark.Findings;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Tests.Core.Xml;

/// <summary>The judge is the base library's parser, given the file as it is.</summary>
public sealed class NumberBypassTests
{
    private static readonly string Numbers = string.Join(' ', Enumerable.Range(0, 40).Select(i => $"-{i}.25,{i}"));

    [Theory, InlineData(""), InlineData("<!DOCTYPE r>")]
    public void Texts_and_places_are_those_of_the_file(string prolog)
    {
        var xml = prolog + Mixture();
        var expected = XDocument.Parse(xml, LoadOptions.SetLineInfo | LoadOptions.PreserveWhitespace).Root!.Descendants().Select(Describe);

        Assert.Equal(expected, Trees.Load(xml).Root.Descendants().Select(Describe));
    }

    [Fact]
    public void Lists_that_are_passed_over_leave_later_ones_right()
    {
        var xml = Mixture();
        using var reader = new ElementReader(new Resource("input", null, () => new MemoryStream(Encoding.UTF8.GetBytes(xml))), new Limits(), new FindingLog());
        var found = new List<string>();
        while (reader.ReadNext(name => name.LocalName == "b") is { } element)
        {
            reader.ReadContent(element);
            found.Add(Describe(element));
        }

        Assert.Equal(XDocument.Parse(xml, LoadOptions.SetLineInfo).Descendants("b").Select(Describe), found);
    }

    [Fact]
    public void An_entity_gives_its_list_each_time() =>
        Assert.Equal([Numbers, Numbers], Trees.Load($"<!DOCTYPE r [<!ENTITY e '<a>{Numbers}</a>'>]><r>&e;&e;</r>").Root.Elements.Select(element => element.Text));

    [Theory, InlineData("<a>"), InlineData("<a n='>")]
    public void A_fault_after_lists_is_placed_in_the_file(string start)
    {
        var xml = $"<r><a>{Numbers}</a>{start}{Numbers}</b></r>";
        var expected = Assert.Throws<XmlException>(() => XDocument.Parse(xml));

        Assert.Equal(new Location("input", 1, expected.LinePosition), Assert.Throws<GeomarkException>(() => Trees.Load(xml)).Finding.Location);
    }

    [Theory, InlineData("a&&#108;t;", "a&lt;"), InlineData("\uFDD2", " "), InlineData("&#xFDD2;", " ")]
    public void No_text_passes_for_a_stand_in(string written, string read) =>
        Assert.Equal([read, Numbers], Trees.Load($"<r><a>{written}</a><a>{Numbers}</a></r>").Root.Elements.Select(element => element.Text));

    private static string Mixture()
    {
        var random = new Random(13);
        string[] forms =
        [
            "<a>#</a>", "<b>#</b>", "<b>\n\t#\n\t</b>", "<b>\r\n  # \r\n</b>", "<a>#\n#</a>", "<a>x>#</a>", "<a>&#10;>#</a>", "<a>#<b>#</b>#</a>", "<a n='>#'/>", "<a><![CDATA[<b>#</b>]]></a>",
            "<!--<b>#</b>-->", "<?p <b>#</b>?>", "<b>#<!--c-->#</b>", "<b>#&amp;#</b>", "<a>&lt;</a>", $"<a>{new string(' ', 200)}</a>", "\n", "\r\n",
        ];
        return $"<r>{string.Concat(random.GetItems(forms, 3000).Select(form => form.Replace("&#", "\0", StringComparison.Ordinal).Replace("#", Numbers[random.Next(Numbers.Length / 2)..][..random.Next(8, 150)], StringComparison.Ordinal).Replace("\0", "&#", StringComparison.Ordinal)))}</r>";
    }

    private static string Describe(XElement element) =>
        $"{((IXmlLineInfo)element).LineNumber}:{((IXmlLineInfo)element).LinePosition - 1} {element.Attribute("n")?.Value} {string.Concat(element.Nodes().OfType<XText>().Select(text => text.Value))}";

    private static string Describe(Element element) => $"{element.Location.Line}:{element.Location.Column} {element.Attribute("n")} {element.Text}";
}
