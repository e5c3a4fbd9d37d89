using Geomark.Kml;
using Geomark.Rendering;
using Geomark.Time;
using static Geomark.Tests.Kml.KmlText;

namespace Geomark.Tests.Rendering;

public sealed class KmlDrawingTests : IDisposable
{
    private const string Icon = "<Icon><href>q.png</href></Icon>";
    private const string Box = "<north>0.4</north><south>-0.4</south><east>0.9</east><west>0.1</west>";
    private const string Centre = "<Point><coordinates>0.5,0</coordinates></Point>";

    private readonly Scratch _files = new();

    public KmlDrawingTests() => _files.Write("q.png", Picture.Quarters());

    public void Dispose() => _files.Dispose();

    [Fact]
    public void Lines_and_polygons_have_their_colours_and_widths()
    {
        var picture = Draw(Area("ff0000ff", style: "<LineStyle><color>ffff0000</color><width>6</width></LineStyle>")
            + "<Placemark><Style><LineStyle><color>8000ff00</color><width>4</width></LineStyle></Style><LineString><coordinates>0,0.45 1,0.45</coordinates></LineString></Placemark>");

        Assert.Equal("ff0000 0000ff 0000ff ffffff 7fff7f ffffff", picture.At(50, 50, 12, 50, 7, 50, 6, 50, 50, 3, 50, 2));
    }

    [Theory]
    [InlineData("<fill>0</fill>", "ffffff 0000ff")]
    [InlineData("<outline>0</outline>", "ff0000 ffffff")]
    public void A_polygon_may_be_hollow_or_without_an_outline(string mode, string colours) =>
        Assert.Equal(colours, Draw(Area("ff0000ff", mode, "<LineStyle><color>ffff0000</color><width>6</width></LineStyle>")).At(50, 50, 8, 50));

    [Theory]
    [InlineData("", 42, 42, "ff0000")]
    [InlineData("", 58, 58, "ffff00")]
    [InlineData("", 30, 42, "ffffff")]
    [InlineData("<scale>2</scale>", 22, 22, "ff0000")]
    [InlineData("<heading>90</heading>", 58, 42, "ff0000")]
    [InlineData("<color>ff00ff00</color>", 58, 58, "00ff00")]
    [InlineData("<hotSpot x='0' y='0' xunits='fraction' yunits='fraction'/>", 58, 42, "0000ff")]
    [InlineData("<hotSpot x='64' y='0' xunits='pixels' yunits='insetPixels'/>", 42, 58, "00ff00")]
    [InlineData("<heading>180</heading><hotSpot x='0' y='0' xunits='pixels' yunits='pixels'/>", 42, 58, "0000ff")]
    public void An_icon_is_scaled_turned_tinted_and_held_at_its_hot_spot(string style, int x, int y, string colour) =>
        Assert.Equal(colour, Draw($"<Placemark><Style><IconStyle>{style}{Icon}</IconStyle></Style>{Centre}</Placemark>")[x, y]);

    [Fact]
    public void An_icon_may_be_a_cell_of_a_palette_and_is_found_from_the_document_that_has_the_style()
    {
        _files.Write("styles/p.png", Picture.Quarters());
        _files.Write("styles/s.kml", Document("<Style id='s'><IconStyle><Icon><href>p.png</href><gx:x>32</gx:x><gx:y>0</gx:y><gx:w>32</gx:w><gx:h>32</gx:h></Icon></IconStyle></Style>"));

        Assert.Equal("ffff00 ffff00", Draw($"<Placemark><styleUrl>styles/s.kml#s</styleUrl>{Centre}</Placemark>").At(40, 40, 60, 60));
    }

    [Fact]
    public void A_missing_icon_gets_a_plain_marker_and_one_finding()
    {
        var placemark = $"<Placemark><styleUrl>#s</styleUrl>{Centre}</Placemark>";
        var picture = Draw($"<Style id='s'><IconStyle><color>ff0000ff</color><Icon><href>gone.png</href></Icon></IconStyle></Style>{placemark}{placemark}");

        Assert.Equal("ff0000", picture[50, 50]);
        Assert.Equal("render/missing-icon", Assert.Single(picture.Result.Findings.Findings).Rule);
    }

    [Fact]
    public void A_label_has_its_colour_and_scale()
    {
        string Named(string name, string style) => $"<Placemark><name>{name}</name><Style><LabelStyle>{style}</LabelStyle></Style>{Centre}</Placemark>";
        var picture = Picture.Of(Document(Named("A", "<color>ff0000ff</color><scale>2</scale>") + Named("B", "<scale>0</scale>")));

        var label = Assert.Single(picture.Named("text")).Parent!;
        Assert.Equal(("A", "#ff0000", "24"), (label.Value, label.Attribute("fill")!.Value, label.Attribute("font-size")!.Value));
    }

    [Fact]
    public void A_random_colour_follows_the_seed_and_keeps_to_its_channels()
    {
        var area = Area("ffff00ff", "<colorMode>random</colorMode>");
        string[] colours = [.. new[] { 1, 1, 2 }.Select(seed => Draw(area, Picture.Square with { Seed = seed })[50, 50])];

        Assert.Equal(colours[0], colours[1]);
        Assert.NotEqual(colours[0], colours[2]);
        Assert.All(colours, colour => Assert.Equal("00", colour[2..4]));
    }

    [Fact]
    public void Draw_order_overrules_the_order_of_the_file()
    {
        string Overlay(string colour, int order) => $"<GroundOverlay><color>{colour}</color><drawOrder>{order}</drawOrder><LatLonBox>{Box}</LatLonBox></GroundOverlay>";

        Assert.Equal("ff0000", Draw(Overlay("ff0000ff", 2) + Overlay("ffff0000", 1))[50, 50]);
        Assert.Equal("ff0000", Draw(Area("ff0000ff", order: "<gx:drawOrder>1</gx:drawOrder>") + Area("ffff0000"))[50, 50]);
        Assert.Equal("00ff00", Draw(Area("ff00ff00") + Overlay("ffff0000", 9))[50, 50]);
    }

    [Fact]
    public void What_is_hidden_or_of_another_time_is_not_drawn()
    {
        var hidden = Area("ff0000ff") + $"<Folder><visibility>0</visibility>{Area("ffff0000")}</Folder>";
        var dated = Area("ff0000ff") + $"<Folder><TimeSpan><begin>2020</begin></TimeSpan>{Area("ffff0000")}</Folder>";
        static RenderOptions At(string year) => Picture.Square with { Time = TimePosition.TryParse(year, out var time) ? time : null };

        Assert.Equal(("ff0000", "0000ff"), (Draw(hidden)[50, 50], Draw(hidden, Picture.Square with { ShowHidden = true })[50, 50]));
        Assert.Equal(["render/hidden"], Draw(hidden).Rules);
        Assert.Equal(("ff0000", "0000ff"), (Draw(dated, At("2019"))[50, 50], Draw(dated, At("2021"))[50, 50]));
    }

    // The region's box is 80 pixels square.
    [Theory]
    [InlineData("<minLodPixels>79</minLodPixels>", "ff0000")]
    [InlineData("<minLodPixels>81</minLodPixels>", "ffffff")]
    [InlineData("<maxLodPixels>79</maxLodPixels>", "ffffff")]
    [InlineData("<minLodPixels>60</minLodPixels><minFadeExtent>100</minFadeExtent>", "ffcccc")]
    public void A_region_is_active_by_its_size_on_the_picture(string lod, string colour) =>
        Assert.Equal(colour, Draw($"<Folder><Region><LatLonAltBox>{Box}</LatLonAltBox><Lod>{lod}</Lod></Region>{Area("ff0000ff")}</Folder>")[50, 50]);

    [Theory]
    [InlineData(79, "ff0000")]
    [InlineData(81, "ffffff")]
    public void The_region_of_a_link_decides_for_all_that_is_behind_it(int least, string colour)
    {
        _files.Write("inner.kml", Document($"<Region><LatLonAltBox>{Box}</LatLonAltBox></Region>{Area("ff0000ff")}"));
        var link = $"<NetworkLink><Region><LatLonAltBox>{Box}</LatLonAltBox><Lod><minLodPixels>{least}</minLodPixels></Lod></Region><Link><href>inner.kml</href></Link></NetworkLink>";

        Assert.Equal(colour, Draw(link)[50, 50]);
    }

    [Theory]
    [InlineData($"<LatLonBox>{Box}</LatLonBox>", "ff0000 00ff00 0000ff ffff00 ffffff")]
    [InlineData($"<LatLonBox>{Box}<rotation>90</rotation></LatLonBox>", "00ff00 ffff00 ff0000 0000ff ffffff")]
    [InlineData("<gx:LatLonQuad><coordinates>0,-0.5 1,-0.5 0.7,0.5 0.3,0.5</coordinates></gx:LatLonQuad>", "ff0000 00ff00 0000ff ffff00 0000ff")]
    public void A_ground_overlay_lies_in_its_box_or_quadrilateral(string extent, string colours)
    {
        var picture = Draw($"<GroundOverlay>{Icon}{extent}</GroundOverlay>");

        Assert.Equal(colours, picture.At(30, 30, 70, 30, 30, 70, 70, 70, 5, 95));
        Assert.Equal("ffffff", picture[20, 5]);
    }

    [Fact]
    public void A_screen_overlay_is_placed_on_the_picture()
    {
        var picture = Draw($"<ScreenOverlay>{Icon}<overlayXY x='0' y='1'/><screenXY x='10' y='10' xunits='pixels' yunits='insetPixels'/><size x='0.4' y='0'/></ScreenOverlay>");

        Assert.Equal("ffffff ff0000 ffff00 ffffff", picture.At(8, 8, 12, 12, 47, 47, 52, 52));
    }

    [Fact]
    public void A_folder_of_files_is_drawn_as_one_map()
    {
        _files.Write("in/a.kml", $"<kml>{Area("ff0000ff")}</kml>");
        _files.Write("in/b.csv", "name,lat,lon\nHut,0,0.5\n");

        Assert.Equal("ff0000", Picture.Png(_files["in"])[20, 80]);
        Assert.Equal(["Hut"], Picture.Of(_files["in"]).Texts);
    }

    [Fact]
    public void The_flight_of_a_tour_is_drawn_in_place_of_its_file()
    {
        static string FlyTo(double longitude) => FormattableString.Invariant(
            $"<FlyTo><duration>1</duration><Camera><longitude>{longitude}</longitude><latitude>0</latitude><altitude>100</altitude></Camera></FlyTo>");
        var file = KmlFile.Load(_files.Write("tour.kml", $"<kml xmlns='http://www.opengis.net/kml/2.2'><Tour><Playlist>{FlyTo(0.1)}{FlyTo(0.9)}</Playlist></Tour></kml>"));
        using var flights = file.ReadFlights([new TourTimeline(file.FindTour(null))], 1, TestContext.Current.CancellationToken);
        var output = new MemoryStream();

        var result = flights.RenderTo(output, Picture.Square with { Format = PictureFormat.Png });

        Assert.NotEqual("ffffff", new Picture(output.ToArray(), result)[30, 50]);
    }

    [Fact]
    public void More_icons_than_a_writer_keeps_are_each_drawn_in_their_own_tint()
    {
        var placemarks = string.Concat(Enumerable.Range(0, 600).Select(i => $"<Placemark><Style><IconStyle><color>ff{i:x4}80</color>{Icon}</IconStyle></Style>{Centre}</Placemark>"));
        var path = _files.Write("icons.kml", $"<kml><Document>{placemarks}</Document></kml>");

        Assert.Equal(600, Picture.Of(path).Named("image").DistinctBy(image => image.Attribute("id")!.Value).Count());
        // The last has the tint 80 57 02, which leaves that share of the red and the green quarter.
        Assert.Equal("800000 005700", Picture.Png(path).At(42, 42, 58, 42));
    }

    private static string Area(string colour, string mode = "", string style = "", string order = "") =>
        $"<Placemark><Style>{style}<PolyStyle><color>{colour}</color>{mode}</PolyStyle></Style><Polygon>{order}<outerBoundaryIs><LinearRing>"
        + "<coordinates>0.1,-0.4 0.9,-0.4 0.9,0.4 0.1,0.4 0.1,-0.4</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>";

    private Picture Draw(string content, RenderOptions? options = null) => Picture.Png(_files.Write("doc.kml", Document(content)), options);
}
