using System.IO.Compression;
using System.Xml.Linq;
using Geomark.Kml;

namespace Geomark.Tests.Kml;

/// <summary>KML to KML, which is a copy.</summary>
public sealed class CopyTests : IDisposable
{
    private const string WithGx = """
        <kml xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="http://www.google.com/kml/ext/2.2"><Document><!-- c -->
        <Schema id="s"><gx:SimpleArrayField name="n"/></Schema>
        <Placemark><LookAt><gx:horizFov>60</gx:horizFov><gx:TimeStamp><when>2020</when></gx:TimeStamp><range>5</range></LookAt><TimeStamp><when>2020</when></TimeStamp>
        <gx:balloonVisibility>1</gx:balloonVisibility><gx:MultiTrack><gx:interpolate>1</gx:interpolate><gx:Track><gx:altitudeMode>clampToSeaFloor</gx:altitudeMode>
        <when>2020</when><gx:coord>1 2 3</gx:coord><gx:angles>0 0 0</gx:angles><ExtendedData><SchemaData><gx:SimpleArrayData name="n"><gx:value>1</gx:value></gx:SimpleArrayData></SchemaData></ExtendedData></gx:Track></gx:MultiTrack></Placemark>
        <Placemark><ExtendedData><Data name="d"><value>1</value></Data></ExtendedData><LineString><gx:drawOrder>1</gx:drawOrder><gx:altitudeOffset>2</gx:altitudeOffset></LineString></Placemark>
        <GroundOverlay><gx:LatLonQuad/></GroundOverlay>
        <gx:Tour><gx:Playlist><gx:FlyTo><gx:duration>1</gx:duration><gx:flyToMode>smooth</gx:flyToMode></gx:FlyTo><gx:SoundCue><gx:delayedStart>1</gx:delayedStart></gx:SoundCue>
        <gx:TourControl><gx:playMode>pause</gx:playMode></gx:TourControl><gx:Wait/><gx:AnimatedUpdate/></gx:Playlist></gx:Tour></Document></kml>

        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Without_options_every_byte_stays() => Assert.Equal(WithGx, Copy(WithGx, null).Text);

    [Fact]
    public void Gx_elements_become_those_of_kml_23_and_back()
    {
        var (newer, rules) = Copy(WithGx, KmlVersion.Kml23);
        var expected = WithGx.Replace("gx:altitudeMode", "seaFloorAltitudeMode", StringComparison.Ordinal).Replace("gx:", "", StringComparison.Ordinal)
            .Replace("drawOrder", "gx:drawOrder", StringComparison.Ordinal).Replace("2.2\"><Document>", "2.2\" version=\"2.3\"><Document>", StringComparison.Ordinal);
        Assert.Equal(expected, newer);
        Assert.Empty(rules);
        Assert.Equal(WithGx, Copy(newer, KmlVersion.Kml22).Text);
        Judges.AssertValidKml22(_scratch["out.kml"]);
    }

    [Fact]
    public void The_free_order_of_kml_23_is_sorted_and_what_22_lacks_is_reported()
    {
        var (text, rules) = Copy(
            """
            <kml xmlns="http://www.opengis.net/kml/2.2" version="2.3"><Document>
            <Placemark><LineString><coordinates>1,2 3,4</coordinates><altitudeOffset>2</altitudeOffset><altitudeMode>absolute</altitudeMode><seaFloorAltitudeMode>relativeToSeaFloor</seaFloorAltitudeMode></LineString>
            <ExtendedData><Data name="d" uom="m"><value>1</value></Data></ExtendedData><!-- its name --><name>P</name></Placemark>
            <Style id="s"/><name>Late</name></Document></kml>
            """,
            KmlVersion.Kml22);
        Judges.AssertValidKml22(_scratch["out.kml"]);
        Assert.Contains("<Placemark><!-- its name --><name>P</name>", text, StringComparison.Ordinal);
        Assert.Equal(["kml/version", "kml/version"], rules);
    }

    [Fact]
    public void An_old_namespace_and_a_gx_mode_that_kml_has_itself_are_put_right()
    {
        var (text, _) = Copy("<kml xmlns='http://earth.google.com/kml/2.1' xmlns:gx='http://www.google.com/kml/ext/2.2'><Placemark><Point><gx:altitudeMode>absolute</gx:altitudeMode></Point></Placemark></kml>", KmlVersion.Kml23);
        Assert.All(XDocument.Parse(text).Descendants(), element => Assert.Equal("http://www.opengis.net/kml/2.2", element.Name.NamespaceName));
        Assert.Contains("<altitudeMode>absolute</altitudeMode>", text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_kmz_keeps_every_entry_and_converts_each_document()
    {
        var input = _scratch.Write("in.kmz", Scratch.Zip(("files/", ""), ("files/a.png", "picture"), ("main.kml", WithGx), ("files/more.kml", WithGx), ("__MACOSX/._main.kml", "x")));
        Assert.Equal(3, GeoFile.Convert(input, _scratch["out.kmz"], new() { KmlVersion = KmlVersion.Kml23 }).FeatureCount);
        using var zip = ZipFile.OpenRead(_scratch["out.kmz"]);
        Assert.Equal(["main.kml", "files/", "files/a.png", "files/more.kml", "__MACOSX/._main.kml"], zip.Entries.Select(entry => entry.FullName));
        Assert.Equal("picture", new StreamReader(zip.Entries[2].Open()).ReadToEnd());
        Assert.Contains("<Tour>", new StreamReader(zip.Entries[3].Open()).ReadToEnd(), StringComparison.Ordinal);
        Assert.Equal(2, GeoFile.Convert(input, _scratch["out.kml"]).Findings.Count("archive/entry-skipped"));
    }

    [Fact]
    public void A_kmz_made_of_a_kml_says_that_its_pictures_are_not_in_it()
    {
        var input = _scratch.Write("in.kml", "<kml><GroundOverlay><Icon><href>map.png</href></Icon></GroundOverlay></kml>");
        Assert.Contains("kml pack", Assert.Single(GeoFile.Convert(input, _scratch["out.kmz"]).Findings.Findings).Message, StringComparison.Ordinal);
    }

    private (string Text, string[] Rules) Copy(string kml, KmlVersion? version)
    {
        var result = GeoFile.Convert(_scratch.Write("in.kml", kml), _scratch["out.kml"], new() { KmlVersion = version, Overwrite = true });
        return (File.ReadAllText(_scratch["out.kml"]), [.. result.Findings.Findings.Select(finding => finding.Rule)]);
    }
}
