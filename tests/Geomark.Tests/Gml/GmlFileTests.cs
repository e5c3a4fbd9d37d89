using Geomark.Findings;
using Geomark.Gml;
using Geomark.Xml;

namespace Geomark.Tests.Gml;

public class GmlFileTests
{
    private const string Old = "<app:Site xmlns:app=\"urn:app\" xmlns:g=\"http://www.opengis.net/gml\" g:id=\"s\"><!-- draft --><g:name codeSpace=\"urn:a\">A</g:name><app:size>007</app:size></app:Site>";

    [Fact]
    public void An_edit_keeps_everything_else_and_takes_the_documents_namespace()
    {
        var file = GmlFile.Parse(Old);
        var site = Assert.IsType<ApplicationFeature>(file.Root);
        site.Description = new StringOrRef("new");
        site.Add("shape", new Property<Point>(new Point { Id = "p", Positions = { new DirectPosition(1, 2.5) } }));

        Assert.Equal((GmlVersion.Gml31, "s", "A", "007"), (file.Version, site.Id, site.NameIn("urn:a"), site.TextOf("size")));
        Assert.Equal(
            Old.Replace("<g:name", "<g:description>new</g:description><g:name", StringComparison.Ordinal)
                .Replace("</app:Site>", "<app:shape><g:Point g:id=\"p\"><g:pos>1 2.5</g:pos></g:Point></app:shape></app:Site>", StringComparison.Ordinal),
            file.ToXml().Trim());
    }

    [Theory]
    [InlineData(GmlVersion.Gml2)]
    [InlineData(GmlVersion.Gml31)]
    [InlineData(GmlVersion.Gml32)]
    public void A_geometry_made_in_code_is_valid_in_each_version(GmlVersion version)
    {
        static Property<AbstractRing> Ring(string tuples) => [new LinearRing { Positions = { new Coordinates { Tuples = tuples } } }];
        var polygon = new Polygon { Interiors = { Ring("1,1 2,1 2,2 1,1") }, Exterior = Ring("0,0 9,0 9,9 0,0"), Id = "p", SrsName = "EPSG:25832" };

        OfficialSchemas.AssertValid(new GmlFile(polygon, version).ToXml(), version);
    }

    [Fact]
    public void A_property_is_inline_linked_or_nil()
    {
        var file = GmlFile.Parse(GmlText.Collection(GmlText.Site(
            "<app:at><gml:Point gml:id='p'><gml:pos>1 2</gml:pos></gml:Point></app:at><app:at xlink:href='#p'/><app:at xsi:nil='true' nilReason='withheld'/>")));
        var site = Assert.Single(((ApplicationFeature)file.Root).Features);
        var properties = site.Properties<Point>("at").ToList();

        Assert.Equal(["p", "p", null], properties.Select(property => file.ValueOf(property)?.Id));
        Assert.Equal([false, false, true], properties.Select(property => property.IsNil));
        Assert.Equal(NilReason.Withheld, properties[2].NilReason);
        properties[2].Value = properties[0].Clone().Value!.Clone();
        Assert.False(properties[2].IsNil);
        Assert.Equal(2, file.Descendants<Point>().Count());
    }

    [Fact]
    public async Task A_file_survives_streams_and_disks()
    {
        var token = TestContext.Current.CancellationToken;
        using var stream = new MemoryStream();
        var feature = new ApplicationFeature(new XmlName("Site", "urn:app", "app")) { Id = "s1", Names = { new Code("Zürich") { Language = "de" } } };
        await new GmlFile(new FeatureCollection { Members = { new(feature) } }).SaveAsync(stream, token);
        stream.Position = 0;

        var file = await GmlFile.LoadAsync(stream, "stream", cancellation: token);

        Assert.Equal(("Zürich", "de"), file.Find("s1")!.Names.Select(name => (name.Value, name.Language)).Single());
        Assert.Throws<GeomarkException>(() => GmlFile.Parse("<html/>"));
    }

    [Theory]
    [InlineData("2024-366", "2024-12-31")]
    [InlineData("2023-366", null)]
    [InlineData("0000-001", null)]
    [InlineData("2020-W53-5", "2021-01-01")]
    [InlineData("2009-W01", "2008-12-29")]
    [InlineData("2021-W53", null)]
    [InlineData("9999-W52-7", null)]
    [InlineData("2024-03", "2024-03")]
    public void Ordinal_and_week_dates_are_days_of_the_calendar(string text, string? expected) =>
        Assert.Equal(expected, new GmlTimePosition { Value = text }.ToTimePosition()?.Text);

    [Fact]
    public void Dates_are_spelled_as_ordinal_and_week_dates() =>
        Assert.Equal(("2021-003", "2020-W53-7"), (IsoDates.ToOrdinal(new(2021, 1, 3)), IsoDates.ToWeek(new(2021, 1, 3))));
}
