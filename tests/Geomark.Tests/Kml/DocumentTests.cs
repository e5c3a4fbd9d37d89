using System.Text;
using static Geomark.Tests.Kml.KmlText;

namespace Geomark.Tests.Kml;

public sealed class DocumentTests
{
    [Theory]
    [InlineData("xmlns='http://earth.google.com/kml/2.0'", "2.0")]
    [InlineData("xmlns='http://earth.google.com/kml/2.1'", "2.1")]
    [InlineData("xmlns='http://www.opengis.net/kml/2.2'", "2.2")]
    [InlineData("xmlns='http://www.opengis.net/kml/2.2' version='2.3.0'", "2.3")]
    [InlineData("xmlns='http://www.google.com/earth/kml/2'", null)]
    [InlineData("", null)]
    public void Every_version_is_read(string attributes, string? version)
    {
        using var reader = GeoFile.Open(new MemoryStream(Encoding.UTF8.GetBytes($"<kml {attributes}>{Named("A")}</kml>")), "input");
        Assert.Equal("A", Assert.Single(reader).Properties["name"].Text);
        Assert.Equal(("KML", version), (reader.Format, reader.Version));
    }

    [Theory]
    [InlineData("<Placemark xmlns='http://www.opengis.net/kml/2.2'><Point><coordinates>8,47</coordinates></Point></Placemark>")]
    [InlineData("<k:Point xmlns:k='http://www.opengis.net/kml/2.2'><k:coordinates>8,47</k:coordinates></k:Point>")]
    [InlineData($"<kml xmlns='http://earth.google.com/kml/2.0'><Document><Schema name='Well' parent='Placemark'/><Well>{Point}</Well></Document></kml>")]
    public void Fragments_and_old_placemark_types_are_read(string kml) => Converted.AssertJson("[8,47]", Converted.FromText(kml).Geometry!["coordinates"]);

    [Fact]
    public void Folders_become_layer_paths_and_the_document_names_the_file()
    {
        var converted = ConvertDocument(
            $"<name>File</name>{Named("a")}<Folder><name>A</name><Folder><name>B</name>{Named("b")}</Folder><Folder>{Named("c")}</Folder></Folder><Folder>{Named("d")}<name>Late</name></Folder>");
        Assert.Equal(["a", "b", "c", "d"], converted.Column("name"));
        Assert.Equal(["", "A/B", "A", "Late"], converted.Column("layer"));
        Assert.Equal("File", (string?)converted.Json["name"]);
        Assert.Empty(converted.Findings);
    }

    [Fact]
    public void Time_and_visibility_are_inherited()
    {
        var converted = ConvertDocument(
            "<Folder><visibility>0</visibility><TimeStamp><when>2001</when></TimeStamp><Placemark/><Placemark><TimeStamp><when>2002</when></TimeStamp></Placemark></Folder><Placemark/>");
        Assert.Equal(["2001", "2002", ""], converted.Column("timestamp"));
        Assert.Equal(["false", "false", ""], converted.Column("visibility"));
    }

    [Theory]
    [InlineData("<Placemark>", "</Placemark>")]
    [InlineData("<Placemark><MultiGeometry>", "</MultiGeometry></Placemark>")]
    [InlineData("<Placemark><Folder>", "</Folder></Placemark>")]
    [InlineData("<Style><IconStyle>", "</IconStyle></Style>")]
    [InlineData("<ScreenOverlay>", "</ScreenOverlay>")]
    [InlineData("<group>", "</group>")]
    public void A_placemark_in_the_wrong_place_is_still_a_feature(string before, string after)
    {
        var converted = ConvertDocument(before + Named("stray") + after);
        Assert.Single(converted.Column("name"), "stray");
        Assert.Contains("kml/structure", converted.Rules);
    }

    [Theory]
    [InlineData("<ScreenOverlay/>")]
    [InlineData("<gx:Tour><gx:Playlist><gx:AnimatedUpdate><Update><Change><Placemark targetId='a'/></Change></Update></gx:AnimatedUpdate></gx:Playlist></gx:Tour>")]
    [InlineData("<Folder><description>About</description></Folder>")]
    public void What_is_not_converted_is_reported(string content)
    {
        var converted = ConvertDocument(content + Named("a"));
        Assert.Equal(["a"], converted.Column("name"));
        Assert.Equal(["kml/not-converted"], converted.Rules);
    }

    [Fact]
    public void An_id_stays_the_features_id() => Assert.Equal("007", (string?)ConvertDocument("<Placemark id='007'/>").Feature["id"]);

    [Fact]
    public void An_id_that_only_looks_like_ours_is_kept() => Assert.Equal("geomark-7", (string?)ConvertDocument($"<Placemark id='geomark-7'>{Point}</Placemark>").Feature["id"]);
}
