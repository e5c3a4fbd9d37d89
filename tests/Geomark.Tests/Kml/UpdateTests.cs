using Geomark.Findings;
using Geomark.Kml;
using static Geomark.Tests.Kml.KmlText;

namespace Geomark.Tests.Kml;

public sealed class UpdateTests
{
    private const string Laid = """

          <!-- kept -->
          <Style id="s"><LineStyle id="line"><width>1.50</width></LineStyle></Style>
          <Folder id="empty"/>
          <Folder id="open">
          </Folder>
          <Folder id="f">
            <name><![CDATA[A & B]]></name>
            <Placemark id="p"><Point id="pt"><coordinates>1,2</coordinates></Point></Placemark>
            <Placemark id="q"/>
          </Folder>

        """;

    private static readonly string[] Operations =
    [
        "<Create><Folder targetId='empty'><Placemark/></Folder></Create>",
        "<Create><Folder targetId='open'><Placemark/><Folder/></Folder></Create>",
        "<Create><Folder targetId='f'><Style/><Placemark/></Folder></Create>",
        "<Change><Folder targetId='f' extra='1'><name>C</name><open>1</open></Folder></Change>",
        "<Change><Placemark targetId='p'><LineString/></Placemark></Change>",
        "<Change><Point targetId='pt'><extrude>1</extrude><coordinates>3,4</coordinates></Point></Change>",
        "<Change><LineStyle targetId='line'><width>2</width></LineStyle></Change>",
        "<Delete><Placemark targetId='q'/></Delete>",
        "<Delete><Point targetId='pt'/></Delete>",
        "<Delete><Folder targetId='f'/></Delete>",
    ];

    [Theory]
    [InlineData("<Folder id='f'><Placemark/></Folder>", "<Create><Folder targetId='f'><Folder id='g'/></Folder><Folder targetId='g'><Placemark id='n'/></Folder></Create>",
        "<Folder id='f'><Placemark/><Folder id='g'><Placemark id='n'/></Folder></Folder>")]
    [InlineData("<Document id='d'><name>D</name><Placemark/></Document>", "<Create><Document targetId='d'><Style id='a'/><Style id='b'/></Document></Create>",
        "<Document id='d'><name>D</name><Style id='a'/><Style id='b'/><Placemark/></Document>")]
    [InlineData("<Placemark><MultiGeometry id='m'><Point id='a'/></MultiGeometry></Placemark>",
        "<Create><MultiGeometry targetId='m'><LineString/></MultiGeometry></Create><Delete><Point targetId='a'/></Delete>",
        "<Placemark><MultiGeometry id='m'><LineString/></MultiGeometry></Placemark>")]
    [InlineData("<Placemark><gx:MultiTrack id='m'/></Placemark>", "<Create><gx:MultiTrack targetId='m'><gx:Track/></gx:MultiTrack></Create>",
        "<Placemark><gx:MultiTrack id='m'><gx:Track/></gx:MultiTrack></Placemark>")]
    [InlineData("<Folder id='f'><Placemark id='p'/></Folder>", "<Delete><Placemark targetId='p'/></Delete><Create><Folder targetId='f'><Folder id='p'/></Folder></Create>",
        "<Folder id='f'><Folder id='p'/></Folder>")]
    [InlineData("<Placemark id='p'><!--c--><open>0</open><Point><extrude>1</extrude><coordinates>1,2</coordinates></Point></Placemark>",
        "<Change><Placemark targetId='p'><name>N</name><Point><coordinates>3.0,4</coordinates></Point></Placemark></Change>",
        "<Placemark id='p'><!--c--><name>N</name><open>0</open><Point><extrude>1</extrude><coordinates>3.0,4</coordinates></Point></Placemark>")]
    [InlineData("<Placemark id='p'><ExtendedData><Data name='a'><displayName>A</displayName><value>1</value></Data><Data name='b'><value>2</value></Data></ExtendedData></Placemark>",
        "<Change><Placemark targetId='p'><ExtendedData><Data name='a'><value>9</value></Data><Data name='c'><value>3</value></Data></ExtendedData></Placemark></Change>",
        "<Placemark id='p'><ExtendedData><Data name='a'><displayName>A</displayName><value>9</value></Data><Data name='b'><value>2</value></Data><Data name='c'><value>3</value></Data></ExtendedData></Placemark>")]
    [InlineData("<Placemark><gx:Track id='t'><when>2001</when><when>2002</when><gx:coord>1 1</gx:coord></gx:Track></Placemark>",
        "<Change><gx:Track targetId='t'><when>2003</when></gx:Track></Change>",
        "<Placemark><gx:Track id='t'><when>2003</when><gx:coord>1 1</gx:coord></gx:Track></Placemark>")]
    [InlineData("<Style><IconStyle id='i'><Icon><href>a</href><gx:x>1</gx:x></Icon><hotSpot x='1' y='2'/></IconStyle></Style>",
        "<Change><IconStyle targetId='i'><Icon><href>b</href></Icon><hotSpot y='3'/></IconStyle></Change>",
        "<Style><IconStyle id='i'><Icon><href>b</href><gx:x>1</gx:x></Icon><hotSpot x='1' y='3'/></IconStyle></Style>")]
    [InlineData("<Placemark><Point id='p'><gx:altitudeMode>clampToSeaFloor</gx:altitudeMode></Point></Placemark>",
        "<Change><Point targetId='p'><altitudeMode>absolute</altitudeMode></Point></Change>",
        "<Placemark><Point id='p'><altitudeMode>absolute</altitudeMode></Point></Placemark>")]
    public void Operations_change_what_they_name_and_nothing_else(string before, string operations, string after)
    {
        var file = KmlFile.Parse(Document(before));
        file.Apply(UpdateOf(operations));
        Assert.Equal(KmlFile.Parse(Document(after)).ToXml(), file.ToXml());
        Assert.Empty(file.Findings.Findings);
    }

    [Theory]
    [InlineData("<Delete><Placemark targetId='none'/></Delete>", "kml/update-target")]
    [InlineData("<Delete><Placemark id='p'/></Delete>", "kml/update-target")]
    [InlineData("<Delete><Placemark targetId='f'/></Delete>", "kml/update-target")]
    [InlineData("<Delete><Folder targetId='f'/><Placemark targetId='p'/></Delete>", "kml/update-target")]
    [InlineData("<Delete><Style targetId='s'/></Delete>", "kml/update-content")]
    [InlineData("<Create><Placemark targetId='p'/></Create>", "kml/update-content")]
    [InlineData("<Create><Folder targetId='f'><Point/></Folder></Create>", "kml/update-content")]
    [InlineData("<Create><Folder targetId='f'><Placemark id='q'/></Folder></Create>", "kml/update-content")]
    [InlineData("<Change><Folder targetId='f'><Placemark/></Folder></Change>", "kml/update-content")]
    [InlineData("<Change><Placemark targetId='p'><coordinates>1,1</coordinates></Placemark></Change>", "kml/update-content")]
    [InlineData("<Replace/>", "kml/update-content")]
    public void What_cannot_be_done_is_refused(string operations, string rule) =>
        Assert.Equal(rule, Assert.Throws<GeomarkException>(() => KmlFile.Parse(Document(Laid)).Apply(UpdateOf(operations))).Finding.Rule);

    [Fact]
    public void A_failed_update_leaves_every_character_as_it_was()
    {
        var random = new Random(13);
        var file = KmlFile.Parse(Document(Laid));
        var before = file.ToXml();
        for (var round = 0; round < 200; round++)
        {
            var update = UpdateOf($"{string.Concat(random.GetItems(Operations, 6))}<Delete><Folder targetId='none'/></Delete>");
            Assert.Throws<GeomarkException>(() => file.Apply(update));
            Assert.Equal(before, file.ToXml());
        }
        file.Apply(UpdateOf(Operations[5]));
        Assert.Contains("3,4", file.ToXml());
    }

    [Fact]
    public void Objects_that_code_has_added_or_renamed_are_found()
    {
        var file = KmlFile.Parse(Document(Laid));
        file.Apply(UpdateOf(Operations[6]));
        ((Folder)file.Find("f")!).Features.Add(new Placemark { Id = "new" });
        file.Find("q")!.Id = "r";
        file.Apply(UpdateOf("<Delete><Placemark targetId='new'/><Placemark targetId='r'/></Delete>"));
        Assert.Equal(["p"], file.Descendants<Placemark>().Select(placemark => placemark.Id));
    }

    [Fact]
    public void A_change_of_many_fields_pairs_them_by_name()
    {
        static string Fields(int first, int value) => $"<ExtendedData>{string.Concat(Enumerable.Range(first, 100_000).Select(i => $"<Data name='f{i}'><value>{value}</value></Data>"))}</ExtendedData>";
        var file = KmlFile.Parse(Document($"<Placemark id='p'>{Fields(0, 1)}</Placemark>"));

        file.Apply(UpdateOf($"<Change><Placemark targetId='p'>{Fields(10, 2)}</Placemark></Change>"));

        Assert.Equal([10, 100_000], file.Descendants<Data>().CountBy(data => data.Value!).Select(same => same.Value));
    }

    [Fact]
    public void New_elements_take_the_namespace_of_the_file()
    {
        var file = KmlFile.Parse("<kml xmlns='http://earth.google.com/kml/2.1'><Folder id='empty'/></kml>");
        file.Apply(UpdateOf(Operations[0]));
        Assert.Contains("<Folder id=\"empty\"><Placemark/></Folder>", file.ToXml());
    }

    private static Update UpdateOf(string operations) => (Update)KmlFile.Parse(
        $"<Update xmlns='http://www.opengis.net/kml/2.2' xmlns:gx='http://www.google.com/kml/ext/2.2'><targetHref/>{operations}</Update>").Root;
}
