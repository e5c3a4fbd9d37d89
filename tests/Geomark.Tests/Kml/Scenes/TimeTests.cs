using Geomark.Findings;
using Geomark.Geometries;
using Geomark.Kml;
using Geomark.Time;
using static Geomark.Tests.Kml.KmlText;
using static Geomark.Tests.Kml.SceneText;

namespace Geomark.Tests.Kml;

public sealed class TimeTests
{
    private const string Dated = """
        <Placemark><name>always</name></Placemark>
        <Placemark><name>noon</name><TimeStamp><when>2024-02-29T13:00:00+01:00</when></TimeStamp></Placemark>
        <Folder><TimeSpan><begin>2020</begin><end>2024-02</end></TimeSpan>
          <Folder><Placemark><name>inherited</name></Placemark></Folder>
          <Placemark><name>own</name><TimeSpan><begin>2024-03-01</begin></TimeSpan></Placemark>
        </Folder>
        """;

    [Theory]
    [InlineData("2019-12-31T23:59:59Z", "always")]
    [InlineData("2020-01-01T00:00:00Z", "always inherited")]
    [InlineData("2024-02-29T12:00:00Z", "always noon inherited")]
    [InlineData("2024-02-29T23:59:59.9Z", "always inherited")]
    [InlineData("2024-02-29", "always noon inherited")]
    [InlineData("2024-03-01T00:00:00Z", "always own")]
    [InlineData("2024", "always noon inherited own")]
    [InlineData("9999", "always own")]
    public void Features_exist_throughout_their_own_or_inherited_time(string time, string names)
    {
        var (file, at) = (Load(Dated), TimePosition.Parse(time));
        Assert.Equal(names.Split(' '), ConvertDocument(Dated, At(time)).Column("name"));
        Assert.Equal(names.Split(' '), Converted.FromText(ConvertDocument(Dated).Text, At(time)).Column("name"));
        Assert.Equal(names.Split(' '), file.FeaturesAt(at).Select(feature => feature.Name));
        Assert.Equal(names.Split(' '), file.Descendants<Placemark>().Where(feature => feature.ExistsAt(at)).Select(feature => feature.Name));
    }

    [Fact]
    public void A_track_is_a_point_with_its_angles_and_values()
    {
        var arrays = $"<ExtendedData><SchemaData schemaUrl='#s'>{Array("pulse", "100", "", "140")}{Array("lap", "1", "", "2")}{Array("gear", "low", "high", "top")}</SchemaData></ExtendedData>";
        var track = Track(0, $"<angles>350 0 -10</angles><angles/><angles>30 8 10</angles>{arrays}", "179 0 0", "", "-179 4 40");
        var content = $"<Schema id='s'><SimpleArrayField name='pulse' type='int'/><SimpleArrayField name='lap' type='string'/></Schema><Placemark>{track}</Placemark>";

        var converted = ConvertDocument(content, At("2024-01-01T10:01:30Z"));

        Converted.AssertJson("{'type':'Point','coordinates':[-179.5,3,30]}", converted.Geometry);
        Converted.AssertJson("{'pulse':130,'lap':'1','gear':'high','heading':20,'tilt':6,'roll':5,'timestamp':'2024-01-01T10:01:30Z'}", converted.Properties);
        var data = new TrackTimeline(First<Track>(content)).At(TimePosition.Parse("2024-01-01T10:01:30Z"))!.Data;
        Assert.Equal(["130", "1", "high"], data.Select(field => field.Value.Text));
    }

    [Theory]
    [InlineData(false, "2024-01-01T10:02:00Z", 1.0)]
    [InlineData(true, "2024-01-01T10:02:00Z", 2.0)]
    [InlineData(false, "2024-01-01T10:05:30Z", 5.5)]
    [InlineData(true, "2024-01-01T10:06:00Z", 6.0)]
    [InlineData(true, "2024-01", 0.0)]
    [InlineData(true, "2024-01-01T10:06:01Z", null)]
    [InlineData(true, "2023", null)]
    public void Between_tracks_the_object_waits_unless_they_interpolate(bool joined, string time, double? longitude)
    {
        var tracks = $"<MultiTrack><interpolate>{(joined ? 1 : 0)}</interpolate>{Track(5, "", "5 0 0", "6 0 0")}{Track(0, "", "0 0 0", "1 0 0")}</MultiTrack>";
        Assert.Equal(longitude, new TrackTimeline(First<MultiTrack>(tracks)).At(TimePosition.Parse(time))?.Position.X);
        Assert.Equal(longitude, (double?)ConvertPlacemark(tracks, At(time)).Features.SingleOrDefault()?["geometry"]!["coordinates"]![0]);
    }

    [Theory]
    [InlineData("<Folder><TimeSpan><end>2023</end></TimeSpan><Placemark>TRACK</Placemark></Folder>", "2024")]
    [InlineData("<Placemark><TimeSpan><begin>2020</begin></TimeSpan>TRACK</Placemark>", "2023")]
    public void A_track_is_there_only_when_both_it_and_its_placemark_are(string around, string time)
    {
        var content = around.Replace("TRACK", Track(0, "", "0 0 0", "1 0 0"), StringComparison.Ordinal);
        Assert.Contains("No feature exists at", ConvertDocument(content, At(time)).Finding("features/none").Message);
        Assert.Empty(Load(content).FeaturesAt(TimePosition.Parse(time)));
    }

    [Fact]
    public void Without_angles_a_model_faces_the_way_it_moves_after_its_own_turn()
    {
        var track = First<Track>(Track(0, "<altitudeMode>absolute</altitudeMode><Model><Orientation><heading>90</heading></Orientation></Model>", "0 0 0", "0.001 0 111.3194908"));
        var sample = new TrackTimeline(track).At(TimePosition.Parse("2024"))!;
        Assert.Equal((90, -45), (sample.Heading, Math.Round(sample.Tilt, 4)));
        // The model's left side is turned to the north, and then points the way: east and up.
        AssertMetres(Math.Sqrt(50), 0, Math.Sqrt(50), sample.PlaceModel()!.PositionOf(-10, 0, 0));
    }

    [Fact]
    public void Bad_samples_are_passed_over_and_reported()
    {
        var findings = new FindingLog();
        var text = Track(0, "<angles>north</angles>", "0 0 0", "9 9 9", "2 0 0").Replace("2024-01-01T10:01:00Z", "soon", StringComparison.Ordinal);
        Assert.Equal(new Position(1, 0, 0), new TrackTimeline(First<Track>(text), findings).At(TimePosition.Parse("2024-01-01T10:01:00Z"))!.Position);
        Assert.Equal(2, findings.Count("kml/track"));
        Assert.Throws<GeomarkException>(() => new TrackTimeline(First<Track>(Track(0, "", "here"))));
    }

    private static ConvertOptions At(string time) => new() { Time = TimePosition.Parse(time) };

    private static string Array(string name, params string[] values) => $"<SimpleArrayData name='{name}'>{string.Concat(values.Select(value => $"<value>{value}</value>"))}</SimpleArrayData>";

    /// <summary>A track with a sample each minute.</summary>
    private static string Track(int minute, string rest, params string[] coords) =>
        $"<Track>{string.Concat(coords.Select((coord, i) => $"<when>2024-01-01T10:0{minute + i}:00Z</when><coord>{coord}</coord>"))}{rest}</Track>";
}
