using Geomark.Findings;
using Geomark.Kml;
using static Geomark.Tests.Kml.SceneText;

namespace Geomark.Tests.Kml;

public sealed class TourTests
{
    private const string Pin = """
        <Placemark id='p'><name>old</name><Style><IconStyle id='i'><color>ff0000ff</color></IconStyle></Style><Point id='at'><coordinates>179,0</coordinates></Point></Placemark>
        """;

    [Fact]
    public void Flights_and_waits_take_turns_and_the_rest_run_beside_them()
    {
        var tour = Timeline($"""
            {Fly(0, 2)}<gx:SoundCue><gx:delayedStart>1.5</gx:delayedStart></gx:SoundCue>{Update(30, "", delay: 1)}
            <gx:TourControl/>{Wait(3)}{Fly(1, 4)}
            """);
        Assert.Equal([(0, 2), (3.5, 3.5), (3, 33), (2, 2), (2, 5), (5, 9)], tour.Cues.Select(cue => (cue.Start, cue.End)));
        Assert.Equal(9, tour.Duration);
    }

    [Theory]
    [InlineData("bounce", "", 0)]
    [InlineData("smooth", "", 2.5)]
    [InlineData("smooth", "<gx:AnimatedUpdate/>", 2.5)]
    [InlineData("smooth", "<gx:Wait/>", 0)]
    public void Only_unbroken_smooth_flights_keep_their_speed(string mode, string between, double degreesPerSecond)
    {
        var tour = Timeline($"{Fly(0, 0)}{Fly(10, 4, mode)}{between}{Fly(20, 4, mode)}");
        double Longitude(double seconds) => tour.CameraAt(seconds)!.LongitudeOrDefault;
        double Speed(double seconds) => (Longitude(seconds + 0.001) - Longitude(seconds)) * 1000;

        Assert.Equal([0, 0, 10, 20, 20], new double[] { -1, 0, 4, 8, 99 }.Select(Longitude));
        Assert.Equal([0, degreesPerSecond, degreesPerSecond, 0], new[] { 0, 3.999, 4, 7.999 }.Select(seconds => Math.Round(Speed(seconds), 2)));
    }

    [Fact]
    public void The_camera_goes_and_turns_the_short_way_and_its_time_runs_on()
    {
        static string When(int day) => $"<gx:TimeStamp><when>2024-01-0{day}T00:00:00Z</when></gx:TimeStamp>";
        var tour = Timeline(Fly(170, 0, rest: $"<heading>350</heading><altitude>100</altitude>{When(1)}") + Fly(-160, 2, rest: $"<heading>30</heading><altitude>300</altitude>{When(3)}"));
        var camera = tour.CameraAt(1)!;
        Assert.Equal((-175.0, 10.0, 200.0), (camera.LongitudeOrDefault.Degrees, camera.HeadingOrDefault.Degrees, camera.AltitudeOrDefault));
        Assert.Equal("2024-01-02T00:00:00Z", ((TimeStamp)camera.TimePrimitive!).When.ToString());
        Assert.Equal(90, Timeline(Fly(0, 0) + Fly(180, 2)).CameraAt(1)!.LatitudeOrDefault, 1e-6);
    }

    [Theory]
    [InlineData(0.5, "old", null, "ff0000ff", "179,0")]
    [InlineData(4, "old", 4.0, "ffbf0040", "-179.5,3,30")]
    [InlineData(5, "new", 5.0, "ffff0000", "-179,4,40")]
    public void Numbers_colours_and_coordinates_move_and_text_changes_at_the_end(double seconds, string name, double? scale, string color, string coordinates)
    {
        const string changes = """
            <Placemark targetId='p'><name>new</name><Style><IconStyle><scale>5</scale></IconStyle></Style></Placemark>
            <IconStyle targetId='i'><color>ffff0000</color></IconStyle><Point targetId='at'><coordinates>-179,4,40</coordinates></Point>
            """;
        var file = Load(Pin + Tour(Update(4, changes, delay: 1) + Wait(9)));
        var before = file.ToXml();

        var state = file.StateAt(new(file.FindTour()), seconds);

        var icon = (IconStyle)state.Find("i")!;
        Assert.Equal((name, scale, color, coordinates), (((Placemark)state.Find("p")!).Name, icon.Scale, icon.Color.ToString(), ((Point)state.Find("at")!).Coordinates!.Tuples));
        Assert.Equal(before, file.ToXml());
    }

    [Theory]
    [InlineData(3, 2.5)]
    [InlineData(5, 1.5)]
    [InlineData(99, 1)]
    public void A_second_update_goes_on_from_where_the_first_has_got_and_the_end_cuts_it_off(double seconds, double scale)
    {
        static string Scale(int to) => $"<IconStyle targetId='i'><scale>{to}</scale></IconStyle>";
        var file = Load(Pin + Tour(Update(4, Scale(5)) + Wait(2) + Update(6, Scale(0)) + Wait(4)));
        Assert.Equal(scale, ((IconStyle)file.StateAt(new(file.FindTour()), seconds).Find("i")!).Scale);
    }

    [Fact]
    public void Faults_are_reported_and_the_tour_plays_on()
    {
        var elsewhere = Update(0, "<Placemark targetId='p'><name>other</name></Placemark>").Replace("<targetHref/>", "<targetHref>other.kml</targetHref>", StringComparison.Ordinal);
        var file = Load(Pin + Tour(Update(0, "<Point targetId='gone'/>") + Wait(-1) + "<gx:FlyTo/>" + Update(0, "<Placemark targetId='p'><name>new</name></Placemark>") + elsewhere));
        var tour = new TourTimeline(file.FindTour(), findings: file.Findings);

        Assert.Equal("new", ((Placemark)file.StateAt(tour, 0).Find("p")!).Name);
        Assert.Null(tour.CameraAt(0));
        Assert.Equal(["kml/incomplete", "kml/tour-update", "kml/tour-update", "kml/value"], file.Findings.Findings.Select(finding => finding.Rule).Order(StringComparer.Ordinal));
        Assert.Equal("kml/not-found", Assert.Throws<GeomarkException>(() => file.FindTour("other")).Finding.Rule);
    }

    [Fact]
    public void A_flight_is_its_path_its_cues_and_a_camera_for_each_step()
    {
        var file = Load(Tour(Fly(0, 0) + Fly(10, 2) + Wait(1)));
        using var flight = file.ReadFlights([new(file.FindTour())], step: 2, TestContext.Current.CancellationToken);
        Assert.Equal(["path 0", "FlyTo 0", "FlyTo 0", "Wait 2", "camera 0", "camera 2", "camera 3"], flight.Select(feature => $"{feature.Properties["kind"]} {feature.Properties["seconds"]}"));
    }

    private static string Tour(string playlist) => $"<gx:Tour><gx:Playlist>{playlist}</gx:Playlist></gx:Tour>";

    private static TourTimeline Timeline(string playlist) => new(First<Tour>(Tour(playlist)));

    private static string Wait(int seconds) => $"<gx:Wait><gx:duration>{seconds}</gx:duration></gx:Wait>";

    private static string Fly(int longitude, int seconds, string mode = "bounce", string rest = "") =>
        $"<gx:FlyTo><gx:duration>{seconds}</gx:duration><gx:flyToMode>{mode}</gx:flyToMode><Camera><longitude>{longitude}</longitude>{rest}</Camera></gx:FlyTo>";

    private static string Update(int seconds, string changes, int delay = 0) =>
        $"<gx:AnimatedUpdate><gx:duration>{seconds}</gx:duration><Update><targetHref/><Change>{changes}</Change></Update><gx:delayedStart>{delay}</gx:delayedStart></gx:AnimatedUpdate>";
}
