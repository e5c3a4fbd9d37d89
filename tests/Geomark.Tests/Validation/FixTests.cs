using Geomark.Kml;
using static Geomark.Tests.Validation.Validated;

namespace Geomark.Tests.Validation;

public sealed class FixTests
{
    [Theory]
    [InlineData("<Placemark><Point/><!-- n --><name>A</name></Placemark>", "<Placemark><!-- n --><name>A</name><Point/></Placemark>", "fix/order")]
    [InlineData("<ExtendedData><x:a/><Data/></ExtendedData>", "<ExtendedData><Data/><x:a/></ExtendedData>", "fix/order")]
    [InlineData("<LinearRing><coordinates>\n 0.0,0\n 1,0\n 1,1\n</coordinates></LinearRing>", "<LinearRing><coordinates>\n 0.0,0\n 1,0\n 1,1\n 0.0,0\n</coordinates></LinearRing>", "fix/ring-closed")]
    [InlineData("<LineString><coordinates>1 , 2.50, 3  4,\n5</coordinates></LineString>", "<LineString><coordinates>1,2.50,3  4,5</coordinates></LineString>", "fix/tuple-spacing")]
    [InlineData("<Point><altitudeMode> ABSOLUTE </altitudeMode></Point>", "<Point><altitudeMode>absolute</altitudeMode></Point>", "fix/enumeration")]
    [InlineData("<Point><extrude>True</extrude></Point>", "<Point><extrude>true</extrude></Point>", "fix/enumeration")]
    [InlineData("<ItemIcon><state>Open error</state></ItemIcon>", "<ItemIcon><state>open error</state></ItemIcon>", "fix/enumeration")]
    [InlineData("<hotSpot xunits='Pixels'/>", "<hotSpot xunits='pixels'/>", "fix/enumeration")]
    public void A_fault_with_one_safe_repair_is_repaired_and_listed(string before, string after, string rule)
    {
        var file = KmlFile.Parse(InKml(before));

        Assert.Equal(rule, Assert.Single(file.Fix()).Rule);
        Assert.Equal(KmlFile.Parse(InKml(after)).ToXml(), file.ToXml());
    }

    [Theory]
    [InlineData("<LineString><coordinates>1,2, 3,4</coordinates></LineString>", "")]
    [InlineData("<LineString><coordinates>0,0 1,0 1,1</coordinates></LineString>", "")]
    [InlineData("<LinearRing><coordinates>0,0 1,0</coordinates></LinearRing>", "")]
    [InlineData("<Point><extrude> 1 </extrude><altitudeMode>floating</altitudeMode></Point>", "")]
    [InlineData("<Icon><gx:w>1</gx:w><gx:x>1</gx:x></Icon>", "")]
    [InlineData("<Placemark><Point/><name>A</name></Placemark>", "version='2.3'")]
    public void Nothing_else_is_touched(string content, string attributes)
    {
        var file = KmlFile.Parse(InKml(content, attributes));
        var before = file.ToXml();

        Assert.Empty(file.Fix());
        Assert.Equal(before, file.ToXml());
    }

    [Theory]
    [InlineData("<kml xmlns='http://earth.google.com/kml/2.1'><Folder><name>A</name></Folder></kml>")]
    [InlineData("<k:kml xmlns:k='http://earth.google.com/kml/2.0'><k:Folder><k:name>A</k:name></k:Folder></k:kml>")]
    [InlineData("<kml><Folder><name>A</name></Folder></kml>")]
    public void An_older_namespace_becomes_the_OGC_s(string xml)
    {
        var file = KmlFile.Parse(xml);

        Assert.Equal("fix/namespace", Assert.Single(file.Fix()).Rule);
        Assert.Empty(Validate(file.ToXml()).Findings);
    }

    [Fact]
    public void A_fixed_file_of_the_corpus_has_no_fault_of_order_and_needs_no_second_fix()
    {
        var root = Folders.Shared("corpus/kml");
        var paths = File.ReadLines(Path.Combine(root, "xsd-verdicts.tsv")).Select(line => line.Split('\t')).Where(row => row is [_, "yes", _, _, "no", "kml:kml", ..]);

        Assert.All(paths.Select(row => KmlFile.Load(Path.Combine(root, row[0]))), file =>
        {
            file.Fix();
            Assert.Empty(KmlFile.Parse(file.ToXml()).Fix());
            Assert.DoesNotContain(Validate(file.ToXml(), new() { Level = 1 }).Findings, finding => finding.Message.Contains("must come before", StringComparison.Ordinal));
        });
    }
}
