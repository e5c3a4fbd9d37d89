using Geomark.Kml;
using static Geomark.Tests.Kml.SceneText;

namespace Geomark.Tests.Kml;

public sealed class ViewTests
{
    [Fact]
    public void A_camera_stands_back_from_what_it_looks_at()
    {
        // In the plane of the equator the eye is 500 km above the target's tangent and 866 km along it.
        var (up, back) = (Radius + 500_000, 1e6 * Math.Sqrt(0.75));
        var angle = double.RadiansToDegrees(Math.Atan2(back, up));

        var camera = new LookAt { Heading = 90, Tilt = 60, Range = 1e6 }.ToCamera();

        Assert.Equal(-angle, camera.LongitudeOrDefault, 1e-8);
        Assert.Equal(double.Hypot(up, back) - Radius, camera.AltitudeOrDefault, 1e-3);
        Assert.Equal(60 - angle, camera.TiltOrDefault, 1e-6);
        Assert.Equal((0.0, 90.0, 0.0), (camera.LatitudeOrDefault.Degrees, camera.HeadingOrDefault.Degrees, camera.RollOrDefault.Degrees));
    }

    [Fact]
    public void Any_look_at_comes_back_from_its_camera()
    {
        var random = new Random(3);
        for (var i = 0; i < 200; i++)
        {
            double Next(double low, double high) => double.Lerp(low, high, random.NextDouble());
            var view = new LookAt { Longitude = Next(-180, 180), Latitude = Next(-89, 89), Heading = Next(1, 359), Tilt = Next(1, 85), Range = Math.Pow(10, Next(1, 7.5)) };
            var back = view.ToCamera().ToLookAt()!;
            Assert.Equal(view.LongitudeOrDefault, back.LongitudeOrDefault, 1e-4);
            Assert.Equal(view.LatitudeOrDefault, back.LatitudeOrDefault, 1e-5);
            Assert.Equal(view.HeadingOrDefault, back.HeadingOrDefault, 1e-3);
            Assert.Equal(view.TiltOrDefault, back.TiltOrDefault, 1e-4);
            Assert.Equal(view.RangeOrDefault, back.RangeOrDefault, 1.0);
        }
    }

    [Fact]
    public void A_level_camera_sees_no_ground_but_a_mountain()
    {
        var camera = Above(0, 0, 100, tilt: 90);
        Assert.Null(camera.ToLookAt());
        Assert.Equal(0.01 * North, camera.ToLookAt(new() { Ground = (_, y) => y > 0.01 ? 500 : 0 })!.RangeOrDefault, 0.1);
    }

    [Theory]
    [InlineData(0, 0, 500, 550)]
    [InlineData(90, 0, 450, 500)]
    [InlineData(0, 90, 450, 500)]
    public void North_is_up_until_the_camera_turns(double heading, double roll, double x, double y)
    {
        var viewport = new Viewport(Above(0, 0, 1000, heading, 0, roll), 1000, 1000);
        var point = viewport.Project(new(0, 100 / North, 0))!.Value;
        Assert.Equal((x, y), (Math.Round(point.X, 2), Math.Round(point.Y, 2)));
        Assert.Null(viewport.Project(new(180, 0, 0)));
        Assert.Null(viewport.Project(new(0, 0, 2000)));
    }

    [Theory]
    [InlineData("", 2, 6, 12)]
    [InlineData("<heading>90</heading>", 6, -2, 12)]
    [InlineData("<tilt>90</tilt>", 2, 12, -6)]
    [InlineData("<roll>90</roll>", -12, 6, 2)]
    [InlineData("<heading>90</heading><tilt>90</tilt><roll>90</roll>", 2, 12, -6)]
    public void A_model_is_scaled_then_turned_then_moved(string angles, double east, double north, double up)
    {
        var model = First<Model>($"""
            <Model><altitudeMode>relativeToGround</altitudeMode><Location><altitude>5</altitude></Location>
            <Orientation>{angles}</Orientation><Scale><x>2</x><y>3</y><z>4</z></Scale></Model>
            """);
        AssertMetres(east, north, up + 105, model.Place(new() { Ground = (_, _) => 100 }).PositionOf(1, 2, 3));
    }

    [Theory]
    [InlineData("models/house.dae", @".\old\red brick.jpg", "files/brick.jpg")]
    [InlineData("models/house.dae", "../images/roof.png", "images/roof.png")]
    [InlineData("house.dae", "../roof.png", "../roof.png")]
    [InlineData("https://example.org/a/house.dae", "../roof.png", "https://example.org/roof.png")]
    [InlineData("models/house.dae", "https://example.org/roof.png", "https://example.org/roof.png")]
    public void A_texture_is_found_by_its_alias_or_beside_the_model(string link, string source, string href) => Assert.Equal(href, First<Model>($"""
        <Model><Link><href>{link}</href></Link>
        <ResourceMap><Alias><targetHref>files/brick.jpg</targetHref><sourceHref>old/red%20brick.jpg</sourceHref></Alias></ResourceMap></Model>
        """).ResourceHref(source));

    [Theory]
    [InlineData(99, 0)]
    [InlineData(125, 0.25)]
    [InlineData(500, 1)]
    [InlineData(900, 0.5)]
    [InlineData(1000, 0)]
    public void A_region_fades_in_and_out(double pixels, double opacity) =>
        Assert.Equal(opacity, new Lod { MinLodPixels = 100, MaxLodPixels = 1000, MinFadeExtent = 100, MaxFadeExtent = 200 }.OpacityAt(pixels));

    [Theory]
    [InlineData(0, -0.005, 0.005)]
    [InlineData(180, 179.995, 180.005)]
    [InlineData(-180, 179.995, -179.995)]
    public void A_square_seen_from_above_measures_its_width(double longitude, double west, double east)
    {
        var state = RegionOf(new() { West = west, East = east, South = -0.005, North = 0.005 }).StateIn(new(Above(longitude, 0, 2000), 1000, 800));
        Assert.Equal(Math.Sqrt(East * North) / 100 * 500 / 2000, state.Pixels, 0.01);
        Assert.Equal((true, 1), (state.IsActive, state.Opacity));
    }

    [Fact]
    public void The_whole_earth_measures_its_disc()
    {
        var radius = 500 * Math.Tan(Math.Asin(1 / 4.0));
        Assert.Equal(radius * Math.Sqrt(Math.PI), RegionOf(new()).StateIn(new(Above(0, 0, 3 * Radius), 1000, 1000)).Pixels, 2.0);
    }

    [Theory]
    [InlineData(0.3, 0.2, 10, 0, true)]
    [InlineData(0.3, 0.2, 10, 170, false)]
    [InlineData(3, 0, 1000, 0, false)]
    [InlineData(180, 0, 1e7, 0, false)]
    [InlineData(0, -3, 10_000, 88, true)]
    [InlineData(0, -3, 100, 88, false)]
    public void A_region_is_out_of_view_off_the_screen_and_behind_the_horizon(double longitude, double latitude, double altitude, double tilt, bool isInView) =>
        Assert.Equal(isInView, RegionOf(new() { West = -1, East = 1, South = -1, North = 1 }).StateIn(new(Above(longitude, latitude, altitude, 0, tilt), 800, 600)).IsInView);

    [Fact]
    public void A_box_shows_its_top_from_above_and_fills_the_view_from_inside()
    {
        var region = RegionOf(new() { West = -0.005, East = 0.005, South = -0.005, North = 0.005, MaxAltitude = 1000, AltitudeMode = AltitudeMode.Absolute });
        Assert.Equal(Math.Sqrt(East * North) / 100 / 2, region.StateIn(new(Above(0, 0, 2000), 1000, 800)).Pixels, 0.2);
        Assert.Equal(new(true, double.PositiveInfinity, true, 1), region.StateIn(new(Above(0, 0, 500), 1000, 800)));
    }

    [Fact]
    public void The_nearest_region_decides_what_is_drawn()
    {
        var file = Load("""
            <Folder><Region id='far'><LatLonAltBox><west>50</west><east>51</east></LatLonAltBox></Region>
              <Folder><Placemark><name>inherits</name></Placemark></Folder>
              <Placemark><name>own</name><Region id='all'/></Placemark>
              <Placemark><name>hidden</name><visibility>0</visibility><Region id='too'/></Placemark>
            </Folder>
            """);
        Assert.Equal(["far", "all", "too"], file.Descendants<Placemark>().Select(placemark => placemark.EffectiveRegion()!.Id));
        Assert.Equal(["own"], new Scene(file, new(Above(0, 0, 1000), 800, 600), cancellation: TestContext.Current.CancellationToken).Features.Select(feature => feature.Name));
    }

    private static Region RegionOf(LatLonAltBox box) => new() { LatLonAltBox = box, Lod = new() { MinLodPixels = 128 } };
}
