using Geomark.Findings;
using Geomark.Geometries;
using Geomark.Kml;
using static Geomark.Tests.Kml.SceneText;

namespace Geomark.Tests.Kml;

public sealed class OverlayTests
{
    private const string Pyramid = "<ImagePyramid><maxWidth>4096</maxWidth><maxHeight>4096</maxHeight></ImagePyramid>";

    [Theory]
    [InlineData("<LatLonBox><north>4</north><south>0</south><east>-170</east><west>170</west></LatLonBox>", 0.75, 0.25, -175, 1)]
    [InlineData("<LatLonBox><north>1</north><south>-1</south><east>2</east><west>-2</west><rotation>90</rotation></LatLonBox>", 1, 0.5, 0, 2)]
    [InlineData("<LatLonBox><north>61</north><south>59</south><east>2</east><west>-2</west><rotation>90</rotation></LatLonBox>", 1, 0.5, 0, 61)]
    [InlineData("<gx:LatLonQuad><coordinates>0,0 4,0 6,8 0,4</coordinates></gx:LatLonQuad>", 0.5, 0.5, 2.5, 3)]
    [InlineData("<LatLonQuad><coordinates>178,0,5 -178,0,5 -178,4,5 178,4,5</coordinates></LatLonQuad>", 0.75, 1, -179, 4)]
    public void A_point_of_a_ground_overlay_has_a_position(string extent, double x, double y, double longitude, double latitude) => Assert.Equal(
        new Position(longitude, latitude, 30), First<GroundOverlay>($"<GroundOverlay><altitude>30</altitude><altitudeMode>absolute</altitudeMode>{extent}</GroundOverlay>").PositionOf(x, y));

    [Theory]
    [InlineData("<overlayXY x='0.5' y='0.5'/><screenXY x='0.5' y='0.5'/><size x='0' y='0'/>", 400, 250, 200, 100)]
    [InlineData("<overlayXY x='0' y='1'/><screenXY x='0' y='1'/>", 0, 500, 200, 100)]
    [InlineData("<screenXY x='10' y='20' xunits='insetPixels' yunits='insetPixels'/><size x='-1' y='0.2'/>", 790, 460, 200, 120)]
    [InlineData("<overlayXY x='5' y='0' xunits='pixels'/><screenXY x='0' y='0'/><size x='0' y='0.5'/>", -5, 0, 600, 300)]
    [InlineData("<size x='100' y='0' xunits='pixels'/>", 900, 550, 100, 50)]
    public void A_screen_overlay_is_sized_and_pinned(string content, double left, double bottom, double width, double height)
    {
        var box = First<ScreenOverlay>($"<ScreenOverlay>{content}</ScreenOverlay>").Place(new(1000, 600), new(200, 100))!;
        Assert.Equal((left, bottom, width, height), (box.Left, box.Bottom, box.Width, box.Height));
    }

    [Theory]
    [InlineData("", 750, 200)]
    [InlineData("<rotationXY x='0' y='0'/>", -300, 500)]
    public void A_screen_overlay_turns_anticlockwise_about_its_centre_or_a_point_of_the_screen(string pivot, double x, double y)
    {
        var overlay = First<ScreenOverlay>($"<ScreenOverlay><overlayXY x='0' y='0'/><screenXY x='0.5' y='0.5'/>{pivot}<size x='350' y='150' xunits='pixels' yunits='pixels'/><rotation>90</rotation></ScreenOverlay>");
        var corner = overlay.Place(new(1000, 600))!.Corners[0];
        Assert.Equal((x, y), (Math.Round(corner.X, 6), Math.Round(corner.Y, 6)));
    }

    [Theory]
    [InlineData("PNG")]
    [InlineData("JPEG")]
    [InlineData("GIF")]
    [InlineData("BMP")]
    public void A_scene_reads_the_size_of_a_picture_that_GDAL_made(string format)
    {
        using var files = new Scratch();
        Assert.Equal(0, Tool.Run("gdal_create", ["-of", "GTiff", "-outsize", "300", "70", files["plain.tif"]]).ExitCode);
        Assert.Equal(0, Tool.Run("gdal_translate", ["-of", format, files["plain.tif"], files["logo"]]).ExitCode);
        var file = KmlFile.Load(files.Write("doc.kml", KmlText.Document("<ScreenOverlay><Icon><href>logo</href></Icon></ScreenOverlay><ScreenOverlay><Icon><href>gone</href></Icon></ScreenOverlay>")));

        var box = Assert.Single(new Scene(file, new(new Camera(), 800, 600), cancellation: TestContext.Current.CancellationToken).ScreenOverlays).Placement;

        Assert.Equal((300, 70), (box.Width, box.Height));
        Assert.Contains("gone", Assert.Single(file.Findings.Findings).Message);

        file.Entries.Set("gone", File.ReadAllBytes(files["logo"]));
        Assert.Equal([box, box], new Scene(file, new(new Camera(), 800, 600), cancellation: TestContext.Current.CancellationToken).ScreenOverlays.Select(overlay => overlay.Placement));
    }

    [Theory]
    [InlineData("", 1, 1, 10, 10, 10)]
    [InlineData("", 0.75, 0.5, 5, 10, 0)]
    [InlineData("<rotation>90</rotation>", 1, 0.5, 0, 10, 10)]
    [InlineData("<shape>cylinder</shape>", 1, 1, 7.071, 7.071, 10)]
    [InlineData("<shape>sphere</shape>", 1, 1, 5, 5, 7.071)]
    public void A_photo_lies_on_its_shape(string content, double x, double y, double east, double north, double up) =>
        AssertMetres(east, north, 100 + up, new PhotoPlacement(Photo(content)).PositionOf(x, y));

    [Fact]
    public void The_pyramid_of_the_standard_has_five_levels()
    {
        var pyramid = new TilePyramid(new() { MaxWidth = 3600, MaxHeight = 2700 });
        Assert.Equal([(1, 1), (2, 2), (4, 3), (8, 6), (15, 11)], Enumerable.Range(0, pyramid.MaxLevel + 1).Select(pyramid.GridAt));
        Assert.Equal("4/r10_c7.jpg", pyramid.TileAt(4, 0.5, 1).Href("$[level]/r$[y]_c$[x].jpg"));
        var fromTop = new TilePyramid(new() { MaxWidth = 3600, MaxHeight = 2700, GridOrigin = GridOrigin.UpperLeft });
        Assert.Equal(new(4, 7, 0), fromTop.TileAt(4, 0.5, 1));
        Assert.Equal(new(2048 / 3600.0, 0, 1, 1 - (2048 / 2700.0)), fromTop.ExtentOf(new(1, 1, 1)));
    }

    [Theory]
    [InlineData(250, 90, 0, 1)]
    [InlineData(1000, 90, 2, 16)]
    [InlineData(1000, 5, 4, 4)]
    public void A_view_needs_the_tiles_that_match_its_pixels(int size, double degrees, int level, int count)
    {
        var photo = Photo(Pyramid);
        photo.View!.HorizFov = degrees;
        Assert.Equal(Enumerable.Repeat(level, count), new PhotoPlacement(photo).TilesIn(new(photo.View, size, size)).Select(tile => tile.Level));
        Assert.Empty(new PhotoPlacement(photo).TilesIn(new(Above(0, 0, 100, 180, 90), size, size)));
    }

    [Fact]
    public void What_cannot_be_placed_is_refused()
    {
        Assert.Throws<GeomarkException>(() => new PhotoPlacement(new()));
        Assert.Throws<GeomarkException>(() => new PhotoPlacement(Photo("<ImagePyramid/>")));
        Assert.Throws<GeomarkException>(() => new GroundOverlay().PositionOf(0, 0));
        Assert.Null(new ScreenOverlay().Place(new(800, 600)));
    }

    private static PhotoOverlay Photo(string content) => First<PhotoOverlay>($"""
        <PhotoOverlay><Camera><altitude>100</altitude><tilt>90</tilt></Camera>
        <ViewVolume><leftFov>-45</leftFov><rightFov>45</rightFov><bottomFov>-45</bottomFov><topFov>45</topFov><near>10</near></ViewVolume>{content}</PhotoOverlay>
        """);
}
