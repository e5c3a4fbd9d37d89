using Geomark.Kml;
using Geomark.Xml;

namespace Geomark.Tests.Core.Xml;

public sealed class DescriptorTests
{
    [Fact]
    public void An_edit_keeps_comments_CDATA_and_foreign_elements()
    {
        var document = Trees.Load("<Placemark><!-- draft --><x:tag xmlns:x=\"urn:x\"/><name><![CDATA[A]]><!--n--></name><open>1</open></Placemark>");
        _ = new Placemark(document.Root) { Name = "<B>", Open = null };
        Assert.Equal("<Placemark><!-- draft --><x:tag xmlns:x=\"urn:x\"/><name><![CDATA[<B>]]><!--n--></name></Placemark>", document.ToXml());
    }

    // The order is that of KML 2.3, 9.1.1 and 9.14.1.
    [Fact]
    public void New_children_take_schema_order_and_the_documents_namespace()
    {
        var document = Trees.Load("<k:Placemark xmlns:k=\"http://earth.google.com/kml/2.1\"/>");
        var placemark = new Placemark(document.Root) { Geometry = new Point { Coordinates = new() { Tuples = "8,47" } }, Description = "D", Id = "p" };
        placemark.StyleSelectors.Add(new Style());
        (placemark.Name, placemark.Visibility) = ("N", false);
        Assert.Equal(
            "<k:Placemark xmlns:k=\"http://earth.google.com/kml/2.1\" id=\"p\"><k:name>N</k:name><k:visibility>0</k:visibility><k:description>D</k:description>"
            + "<k:Style/><k:Point><k:coordinates>8,47</k:coordinates></k:Point></k:Placemark>",
            document.ToXml());
    }

    [Fact]
    public void A_substitute_takes_the_place_of_the_old_child()
    {
        var document = Trees.Load("<Placemark><Point/><!--last--></Placemark>");
        var placemark = new Placemark(document.Root) { Geometry = new LineString() };
        Assert.IsType<LineString>(placemark.Geometry);
        Assert.Equal("<Placemark><LineString/><!--last--></Placemark>", document.ToXml());
    }

    [Fact]
    public void Defaults_apply_on_use_and_malformed_values_stay()
    {
        const string Xml = "<LineStyle>\n<width>wide</width></LineStyle>";
        var document = Trees.Load(Xml);
        var style = new LineStyle(document.Root);
        Assert.Equal((null, null), (style.Width, style.Color));
        Assert.Equal((1, new KmlColor(255, 255, 255, 255)), (style.WidthOrDefault, style.ColorOrDefault));
        var (element, message) = Assert.Single(style.Faults());
        Assert.Equal((2, "<width> is 'wide', but should be a number"), (element.Line, message));
        Assert.Equal(Xml, document.ToXml());
    }

    [Fact]
    public void Values_are_printed_as_XML_spells_them()
    {
        var pair = new Pair { Key = StyleState.Highlight, StyleSelector = new Style { LineStyle = new() { Width = 1.5, Color = new(0x7f, 1, 2, 3) } } };
        Assert.Equal(["highlight", "7f010203", "1.5"], pair.Element.Descendants().Select(element => element.Text).Where(text => text.Length > 0));
    }

    [Fact]
    public void A_list_reads_every_name_of_its_member_and_is_live()
    {
        var track = new Track(Trees.Load("<Track xmlns:gx='http://www.google.com/kml/ext/2.2' xmlns:x='urn:x'><gx:coord>1</gx:coord><x:coord>no</x:coord></Track>").Root);
        track.Coord.Add("2");
        track.When.Add(Geomark.Time.TimePosition.Parse("2024"));
        Assert.Equal(["1", "2"], track.Coord.ToList());
        Assert.Equal("when", track.Element.FirstElement!.Name.LocalName);
    }

    [Fact]
    public void Children_besides_those_used_include_repeats_and_strangers()
    {
        var placemark = new Placemark(Trees.Load("<Placemark><name>1</name><name>2</name><open>3</open><other>4</other></Placemark>").Root);
        Assert.Equal(["2", "3", "4"], placemark.ChildrenBesides(new MemberSet(placemark.Descriptor, nameof(Placemark.Name)))!.Select(child => child.Text));
    }
}
