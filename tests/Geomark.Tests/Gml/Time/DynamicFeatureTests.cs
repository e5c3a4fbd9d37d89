using Geomark.Time;

namespace Geomark.Tests.Gml;

public class DynamicFeatureTests
{
    // The cyclone of GML 3.1, 14.5.7.
    private static readonly string Cyclone = GmlText.Collection(GmlText.Site($"<gml:track>{Status("13", "140. -35.", "12.", "SE")}{Status("14", "140.1 -34.9", "23.", "ESE")}</gml:track>"));

    [Fact]
    public void A_track_becomes_a_KML_track_and_a_valid_GML_one_again()
    {
        using var files = new Scratch();
        GeoFile.Convert(files.Write("a.gml", Cyclone), files["a.kml"]);
        var kml = File.ReadAllText(files["a.kml"]);
        Assert.All(["<gx:Track>", "<when>2005-11-28T14:00:00</when>", "<gx:coord>140.1 -34.9", "<gx:value>ESE</gx:value>"], part => Assert.Contains(part, kml, StringComparison.Ordinal));

        foreach (var version in new[] { Geomark.Gml.GmlVersion.Gml31, Geomark.Gml.GmlVersion.Gml32 })
        {
            GeoFile.Convert(files["a.kml"], files["b.gml"], new() { GmlVersion = version, Overwrite = true });
            Judges.AssertValid(files["b.gml"], files["b.xsd"]);
            var back = Converted.FromFile(files["b.gml"]);

            Assert.Equal(2, Geomark.Gml.GmlFile.Load(files["b.gml"]).Descendants<Geomark.Gml.MovingObjectStatus>().Count());
            Converted.AssertJson("""["2005-11-28T13:00:00","2005-11-28T14:00:00"]""", back.Properties["times"]);
            Converted.AssertJson("[[140,-35],[140.1,-34.9]]", back.Geometry!["coordinates"]);
            Assert.Equal("LineString", (string?)Assert.Single(Judges.GdalFeatures(files["b.gml"]))["geometry"]!["type"]);
        }
    }

    [Fact]
    public void A_track_of_several_parts_is_one_history_and_gets_its_parts_back()
    {
        static string Track(params int[] hours) => $"<Track>{string.Concat(hours.Select(hour => $"<when>2024-01-01T0{hour}:00:00Z</when>"))}{string.Concat(hours.Select(hour => $"<coord>{hour} 50 0</coord>"))}</Track>";
        using var files = new Scratch();
        GeoFile.Convert(files.Write("a.kml", $"<kml xmlns='http://www.opengis.net/kml/2.2' version='2.3'><Placemark><MultiTrack>{Track(1, 2)}{Track(2, 4, 5)}</MultiTrack></Placemark></kml>"), files["b.gml"]);

        Judges.AssertValid(files["b.gml"], files["b.xsd"]);
        Assert.Equal(5, Geomark.Gml.GmlFile.Load(files["b.gml"]).Descendants<Geomark.Gml.MovingObjectStatus>().Count());
        Converted.AssertJson(
            "[['2024-01-01T01:00:00Z','2024-01-01T02:00:00Z'],['2024-01-01T02:00:00Z','2024-01-01T04:00:00Z','2024-01-01T05:00:00Z']]", Converted.FromFile(files["b.gml"]).Properties["times"]);
        Converted.AssertJson("[4,50,0]", Converted.FromFile(files["b.gml"], new() { Time = TimePosition.Parse("2024-01-01T04:30:00Z") }).Geometry!["coordinates"]);
    }

    [Theory]
    [InlineData(Geomark.Gml.GmlVersion.Gml31)]
    [InlineData(Geomark.Gml.GmlVersion.Gml32)]
    public void Parts_of_a_track_that_overlap_in_time_have_a_history_each(Geomark.Gml.GmlVersion version)
    {
        static string Track(int north, params int[] hours) =>
            $"<Track>{string.Concat(hours.Select(hour => $"<when>2024-01-01T0{hour}:00:00Z</when>"))}{string.Concat(hours.Select(hour => $"<coord>{hour} {north} 0</coord>"))}</Track>";
        using var files = new Scratch();
        var kml = $"<kml xmlns='http://www.opengis.net/kml/2.2' version='2.3'><Placemark><MultiTrack>{Track(50, 3, 6)}{Track(51, 1, 4)}{Track(52, 5, 7)}</MultiTrack></Placemark></kml>";

        GeoFile.Convert(files.Write("a.kml", kml), files["b.gml"], new() { GmlVersion = version });

        Judges.AssertValid(files["b.gml"], files["b.xsd"]);
        Assert.Equal([2, 4], System.Xml.Linq.XDocument.Load(files["b.gml"]).Descendants().Where(each => each.Name.LocalName == "history").Select(history => history.Elements().Count()));
        Converted.AssertJson(
            "[['2024-01-01T03:00:00Z','2024-01-01T06:00:00Z'],['2024-01-01T01:00:00Z','2024-01-01T04:00:00Z'],['2024-01-01T05:00:00Z','2024-01-01T07:00:00Z']]",
            Converted.FromFile(files["b.gml"]).Properties["times"]);
        Converted.AssertJson("[4,51,0]", Converted.FromFile(files["b.gml"], new() { Time = TimePosition.Parse("2024-01-01T04:30:00Z") }).Geometry!["coordinates"]);
    }

    [Theory]
    [InlineData("2005-11-28T13:59:00Z", "[140,-35]")]
    [InlineData("2005-11-28T14:00:00Z", "[140.1,-34.9]")]
    [InlineData("2005-11", "[140,-35]")]
    [InlineData("2005-11-28T12:00:00Z", null)]
    [InlineData("2005-11-28T14:00:01Z", null)]
    public void The_state_of_a_track_is_its_last_position(string time, string? expected) =>
        Assert.Equal(expected, At(Cyclone, time).Features.SingleOrDefault()?["geometry"]!["coordinates"]!.ToJsonString());

    [Theory]
    [InlineData("1999", null)]
    [InlineData("2005", "mill 10")]
    [InlineData("2015", "mill 14")]
    [InlineData("2030", "museum 14")]
    public void Slices_accumulate_in_the_order_of_time(string time, string? expected)
    {
        static string Slice(string year, string content) => $"<app:Change><gml:validTime>{GmlTimeTests.Instant(year)}</gml:validTime>{content}</app:Change>";
        var text = GmlText.Collection(GmlText.Site($"<gml:history>{Slice("2020", "<app:use>museum</app:use>")}{Slice("2000", "<app:use>mill</app:use><app:height>10</app:height>")}{Slice("2010", "<app:height>14</app:height>")}</gml:history>"));

        Assert.Equal(expected, State(At(text, time), "use", "height"));
    }

    [Theory]
    [InlineData("2017-06-01", null)]
    [InlineData("2018-03-01T00:00:00Z", "Donlon open")]
    [InlineData("2018-05-11T12:00:00Z", "Donlon closed")]
    [InlineData("2018-05-11T16:00:00Z", "Donlon open")]
    [InlineData("2018-07-01T12:00:00Z", "Donlon open")]
    [InlineData("2019-06-01T00:00:00Z", "Donlon-West open")]
    public void Temporary_AIXM_slices_override_the_baseline_while_they_hold(string time, string? expected)
    {
        static string Slice(string kind, int sequence, int correction, string? period, string content) =>
            $"<app:timeSlice><app:SiteTimeSlice>{(period is null ? "<gml:validTime nilReason='inapplicable'/>" : $"<gml:validTime>{Period(period)}</gml:validTime>")}<app:interpretation>{kind}</app:interpretation>"
            + $"<app:sequenceNumber>{sequence}</app:sequenceNumber><app:correctionNumber>{correction}</app:correctionNumber>{content}</app:SiteTimeSlice></app:timeSlice>";
        const string Identifier = "<gml:identifier codeSpace='urn:uuid:'>1</gml:identifier>", Closed = "<app:status>closed</app:status>";
        var text = GmlText.Collection(
            GmlText.Site(Identifier + Slice("TEMPDELTA", 1, 0, "2018-05-11T10:00:00Z/2018-05-11T18:00:00Z", Closed) + Slice("TEMPDELTA", 1, 1, "2018-05-11T10:00:00Z/2018-05-11T16:00:00Z", Closed)
                + Slice("TEMPDELTA", 2, 0, "2018-07-01T00:00:00Z/2018-07-02T00:00:00Z", Closed) + Slice("TEMPDELTA", 2, 1, null, ""), "notam"),
            GmlText.Site(Identifier + Slice("BASELINE", 1, 0, "2018-01-01T00:00:00Z/", "<app:name>Donlon</app:name><app:status>open</app:status>") + Slice("PERMDELTA", 1, 0, "2019-01-01T00:00:00Z/", "<app:name>Donlon-West</app:name>")));

        Assert.Equal(expected, State(At(text, time), "name", "status"));
    }

    [Fact]
    public void A_real_NOTAM_without_its_baseline_says_so()
    {
        var state = Converted.FromFile(Folders.Shared("corpus/gml/aixm-donlon/digitalNOTAM/DN_AD.LIM_limited_weight.xml"), new() { Time = TimePosition.Parse("2018-05-11T12:00:00Z"), Layers = ["AirportHeliport"] });

        Assert.Contains("LIMITED", state.Properties["availability"]!.ToJsonString(), StringComparison.Ordinal);
        Assert.Contains("time/no-baseline", state.Rules);
    }

    [Fact]
    public void Valid_times_become_time_stamps_and_spans_and_an_impossible_one_is_named()
    {
        using var files = new Scratch();
        string[] times = [GmlTimeTests.Instant("2002-11-12"), Period("2001-05-23/"), GmlTimeTests.Instant("2023-02-30")];
        var result = GeoFile.Convert(files.Write("a.gml", GmlText.Collection([.. times.Select((time, i) => GmlText.Site($"<gml:validTime>{time}</gml:validTime>", $"s{i}"))])), files["a.kml"]);
        var kml = string.Concat(File.ReadAllText(files["a.kml"]).Where(letter => !char.IsWhiteSpace(letter)));

        Assert.All(["<TimeStamp><when>2002-11-12</when></TimeStamp>", "<TimeSpan><begin>2001-05-23</begin></TimeSpan>", "2023-02-30"], part => Assert.Contains(part, kml, StringComparison.Ordinal));
        Assert.Equal(4, Assert.Single(result.Findings.Findings, finding => finding.Rule == "time/position").Location.Line);
    }

    private static string Period(string ends) => ends.Split('/') is [var begin, var end]
        ? $"<gml:TimePeriod><gml:beginPosition>{begin}</gml:beginPosition><gml:endPosition{(end.Length == 0 ? " indeterminatePosition='unknown'" : "")}>{end}</gml:endPosition></gml:TimePeriod>" : "";

    private static string Status(string hour, string place, string speed, string bearing) => $"<gml:MovingObjectStatus><gml:validTime>{GmlTimeTests.Instant($"2005-11-28T{hour}:00:00")}</gml:validTime>"
        + $"<gml:location>{GmlText.Point(place)}</gml:location><gml:speed uom='#kph'>{speed}</gml:speed><gml:bearing><gml:CompassPoint>{bearing}</gml:CompassPoint></gml:bearing></gml:MovingObjectStatus>";

    private static Converted At(string text, string time) => Converted.FromText(text, new() { Time = TimePosition.Parse(time) });

    private static string? State(Converted converted, params string[] names) => converted.Features.SingleOrDefault() is { } feature ? string.Join(' ', names.Select(name => feature["properties"]![name])) : null;
}
