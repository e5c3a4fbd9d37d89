using static Geomark.Tests.Kml.KmlText;

namespace Geomark.Tests.Kml;

public sealed class TrackTests
{
    private const string Times = "<when>2024-01-01T10:00:00Z</when><when>2024-01-01T10:01:00Z</when>";
    private const string Track = $"<gx:Track>{Times}<gx:coord>8 47 1</gx:coord><gx:coord>9 48 2</gx:coord></gx:Track>";

    [Theory]
    [InlineData(Track)]
    [InlineData($"<Track>{Times}<coord>8 47 1</coord><coord>9 48 2</coord></Track>")]
    public void A_track_is_a_line_with_its_times(string track)
    {
        var converted = ConvertPlacemark(track);
        Converted.AssertJson("{'type':'LineString','coordinates':[[8,47,1],[9,48,2]]}", converted.Geometry);
        Converted.AssertJson("{'times':['2024-01-01T10:00:00Z','2024-01-01T10:01:00Z'],'begin':'2024-01-01T10:00:00Z','end':'2024-01-01T10:01:00Z'}", converted.Properties);
        Assert.Empty(converted.Findings);
    }

    [Fact]
    public void A_multitrack_has_one_list_of_times_for_each_line()
    {
        var converted = ConvertPlacemark($"<gx:MultiTrack>{Track}<gx:Track/>{Track}</gx:MultiTrack>");
        Assert.Equal([2, 2], converted.Geometry!["coordinates"]!.AsArray().Select(line => line!.AsArray().Count));
        Assert.Equal([2, 2], converted.Properties["times"]!.AsArray().Select(times => times!.AsArray().Count));
    }

    [Fact]
    public void Array_data_is_typed_by_its_schema()
    {
        var data = "<ExtendedData><SchemaData schemaUrl='#s'><gx:SimpleArrayData name='pulse'><gx:value>90</gx:value><gx:value/></gx:SimpleArrayData></SchemaData></ExtendedData></gx:Track>";
        var converted = ConvertDocument(
            $"<Schema id='s'><gx:SimpleArrayField name='pulse' type='int'/></Schema><Placemark>{Track.Replace("</gx:Track>", data, StringComparison.Ordinal)}</Placemark>");
        Converted.AssertJson("[90,null]", converted.Properties["pulse"]);
    }

    [Fact]
    public void An_empty_position_is_interpolated_by_time()
    {
        var converted = ConvertPlacemark($"<Track>{Times}<when>2024-01-01T10:04:00Z</when><coord>0 0 0</coord><coord/><coord>4 8 100</coord></Track>");
        Converted.AssertJson("[[0,0,0],[1,2,25],[4,8,100]]", converted.Geometry!["coordinates"]);
        Assert.Equal(["kml/track-interpolated"], converted.Rules);
    }

    [Fact]
    public void Times_that_do_not_pair_up_are_reported() => Assert.Equal(["kml/track"], ConvertPlacemark($"<Track>{Times}<coord>0 0 0</coord></Track>").Rules);
}
