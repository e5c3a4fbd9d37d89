using Geomark.Geometries;
using Geomark.Rendering;
using Geomark.Tests.Cli;
using Geomark.Tests.Gml;

namespace Geomark.Tests.Rendering;

public class MapTests
{
    private static readonly RenderOptions Fitted = new() { SystemFonts = false };

    [Fact]
    public void A_file_without_styles_gets_a_colour_for_each_layer_a_legend_and_a_scale_bar()
    {
        var picture = Picture.Of(GmlText.Collection(
            GmlText.Located(GmlText.Polygon("500000 0 501000 0 501000 1000 500000 1000 500000 0", GmlText.Utm)),
            $"<app:Well gml:id='w'><gml:name>Deep</gml:name><app:at>{GmlText.Point("500500 500", GmlText.Utm)}</app:at></app:Well>"), Fitted with { Width = 1200, Height = 1200 });

        Assert.Equal(["Deep", "Site", "Well", "100 m"], picture.Texts);
        Assert.Equal("EPSG:32632", picture.Result.Crs!.Name);
        var (corner, opposite) = (picture.Result.PixelOf(new(500000, 0)), picture.Result.PixelOf(new(501000, 1000)));
        Assert.Equal(opposite.X - corner.X, corner.Y - opposite.Y, 6);
        Assert.InRange(opposite.X - corner.X, 0.85 * 1200, 1200);
        // UTM shrinks lengths on its central meridian to 0.9996.
        var bar = picture.Named("path")[^1].Attribute("d")!.Value.Split(' ')[2].Split(',')[0];
        Assert.Equal((opposite.X - corner.X) / 10 * 0.9996, double.Parse(bar, System.Globalization.CultureInfo.InvariantCulture), 0.01);
        Assert.NotEqual(picture.Named("path")[1].Attribute("stroke")!.Value, picture.Named("circle")[0].Attribute("fill")!.Value);
    }

    [Fact]
    public void The_scale_bar_of_the_webs_Mercator_shows_metres_on_the_ground()
    {
        // At 60 degrees north, which is y = 8,399,738, the map's metres are half as long: 130 pixels are 650 m and not 1300.
        var options = Fitted with { Box = new Bounds(0, 8_394_738, 10_000, 8_404_738), Width = 1000, TargetCrs = "EPSG:3857", Legend = false };
        Assert.Equal(["500 m"], Picture.Of(Feature("{'type':'Point','coordinates':[0.04,60]}"), options).Texts);
    }

    [Fact]
    public void Areas_lie_under_lines_and_lines_under_points_and_holes_stay_open()
    {
        var picture = Picture.Png(Collection(
            Feature("{'type':'Point','coordinates':[0.2,0]}", "'marker-color':'#0000ff'"),
            Feature("{'type':'LineString','coordinates':[[0,0],[0.4,0]]}", "'stroke':'#00ff00','stroke-width':4"),
            Feature("{'type':'Polygon','coordinates':[[[0,-0.4],[1,-0.4],[1,0.4],[0,0.4],[0,-0.4]],[[0.6,-0.1],[0.8,-0.1],[0.8,0.1],[0.6,0.1],[0.6,-0.1]]]}", "'fill':'#ff0000','fill-opacity':1")));

        Assert.Equal("0000ff 00ff00 ff0000 ffffff ffffff", picture.At(20, 50, 35, 50, 50, 50, 70, 50, 50, 5));
    }

    [Fact]
    public void The_antimeridian_does_not_smear()
    {
        var kml = "<kml xmlns='http://www.opengis.net/kml/2.2'><Placemark><Style><PolyStyle><color>ff0000ff</color></PolyStyle></Style><Polygon><outerBoundaryIs><LinearRing>"
            + "<coordinates>179,-1 -179,-1 -179,1 179,1 179,-1</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>";
        var fitted = Picture.Png(kml, Fitted);
        var world = Picture.Png(kml, Fitted with { Box = new Bounds(-180, -90, 180, 90), Width = 720 });
        var across = Picture.Png(kml, Picture.Square with { Box = new Bounds(178, -2, -178, 2) });

        Assert.InRange(fitted.Result.PixelOf(new(-179, 0)).X - fitted.Result.PixelOf(new(179, 0)).X, 1000, 1200);
        Assert.Equal("ff0000", fitted[600, 600]);
        Assert.Equal("ffffff", world[360, 180]);
        Assert.DoesNotContain("ffffff", world.At(0, 180, 719, 180), StringComparison.Ordinal);
        Assert.Equal("ffffff ff0000 ff0000 ff0000 ffffff", across.At(20, 50, 30, 50, 50, 50, 70, 50, 80, 50));
    }

    [Fact]
    public void A_deep_zoom_clips_what_is_far_outside()
    {
        var picture = Picture.Png(
            Feature("{'type':'Polygon','coordinates':[[[-10,-10],[10,-10],[10,10],[-10,-10]]]}", "'fill':'#ff0000','fill-opacity':1"),
            Picture.Square with { Box = new Bounds(-1e-6, -1e-6, 1e-6, 1e-6) });

        Assert.Equal("ffffff ff0000", picture.At(45, 45, 55, 55));
    }

    [Fact]
    public void A_file_too_large_to_keep_is_read_again_and_reported_on_once()
    {
        var line = string.Join(' ', Enumerable.Range(0, 1000).Select(i => $"{500000 + i} {i % 2}"));
        var members = Enumerable.Range(0, 500).Select(i => GmlText.Located(GmlText.Line(line, GmlText.Utm), $"s{i}"));
        var picture = Picture.Png(GmlText.Collection([.. members, GmlText.Located(GmlText.Polygon("500000 100 501000 100 501000 900 500000 900", GmlText.Utm))]), Fitted with { Width = 200 });

        var inside = picture.Result.PixelOf(new(500500, 500));
        Assert.NotEqual("ffffff", picture[(int)inside.X, (int)inside.Y]);
        Assert.Equal(1, picture.Result.Findings.Count("geometry/ring-closed"));
    }

    [Fact]
    public void Data_without_a_CRS_is_drawn_as_it_is_and_without_a_scale()
    {
        var picture = Picture.Of(GmlText.Collection(GmlText.Located(GmlText.Line("0 0 3000 2000"))), Fitted);

        Assert.Equal(["Site"], picture.Texts);
        Assert.Equal(["render/plain-coordinates"], picture.Rules);
    }

    [Fact]
    public void Text_stays_text_and_right_to_left_text_is_marked()
    {
        var picture = Picture.Of(Collection(Point(0.3, 0.3, "<script>&"), Point(0.3, -0.3, "שלום")), Picture.Square with { Width = 200, Height = 200 });

        Assert.Equal(["<script>&", "שלום"], picture.Texts);
        Assert.Empty(picture.Named("script"));
        Assert.Equal([null, "rtl"], picture.Named("text").Select(text => text.Attribute("direction")?.Value));
    }

    [Fact]
    public void Text_is_shaped_and_a_missing_glyph_is_reported()
    {
        var findings = new Geomark.Findings.FindingLog();
        using var fonts = new FontSet([], usesSystem: false);
        using var typesetter = new Typesetter(fonts, findings);
        ShapedText Shape(string text) => typesetter.Shape(text, new(20), default);

        Assert.Equal(Shape("\u00e9").Width, Shape("e\u0301").Width);
        Assert.Equal([8u, 6, 4, 2, 0], Shape("אבגדה").Lines[0].Runs.Single().Clusters);
        Assert.Contains("U+6771", Picture.Of(Point(0.5, 0, "東")).Result.Findings.Findings.Single(finding => finding.Rule == "render/missing-glyph").Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_same_input_gives_the_same_picture()
    {
        var random = new Random(1);
        var crowd = Collection([.. Enumerable.Range(0, 200).Select(i => Point(random.NextDouble(), random.NextDouble() - 0.5, $"Place {i}"))]);

        Assert.Equal(Picture.Png(crowd, Fitted with { Width = 400 }).Bytes, Picture.Png(crowd, Fitted with { Width = 400 }).Bytes);
    }

    [Theory]
    [InlineData("--size 100000x100000", 1, "no side may be over")]
    [InlineData("--size 30000x30000", 1, "limit/pixels")]
    [InlineData("--size 99999999999999999999", 1, "no side may be over")]
    [InlineData("--size 0x10", 2, "a width and a height")]
    [InlineData("--bbox 1,2,3", 2, "west,south,east,north")]
    [InlineData("--bbox 500,500,600,600", 1, "render/bbox")]
    [InlineData("--label nothing", 1, "render/label-field")]
    [InlineData("--font samples/huts.kml", 1, "render/font")]
    [InlineData("--image samples/huts.kml", 1, "image/unreadable")]
    [InlineData("--image none.png", 1, "file/unreadable")]
    public void A_bad_option_is_refused_and_leaves_no_file(string option, int exitCode, string message)
    {
        using var shell = new Shell();
        var result = shell.Run($"geomark render samples/trails.kml out.png {option}");

        Assert.Equal(exitCode, result.ExitCode);
        Assert.Contains(message, result.Errors, StringComparison.Ordinal);
        Assert.Empty(shell.Left);
    }

    [Fact]
    public void Other_programs_draw_the_SVG_and_the_PDF_as_we_draw_the_PNG()
    {
        using var shell = new Shell();
        shell.Output("for f in svg png pdf; do geomark render samples/valley.gml v.$f --size 600; done; rsvg-convert v.svg >svg.png; pdftoppm -r 72 -png -singlefile v.pdf pdf");
        using var ours = SkiaSharp.SKBitmap.Decode(shell.Files["v.png"]);

        foreach (var name in new[] { "svg.png", "pdf.png" })
        {
            using var theirs = SkiaSharp.SKBitmap.Decode(shell.Files[name]);
            Assert.Equal((ours.Width, ours.Height), (theirs.Width, theirs.Height));
            // Only the edges of letters and lines differ.
            Assert.InRange(ours.Pixels.Zip(theirs.Pixels).Count(pair => Math.Abs(pair.First.Red - pair.Second.Red) > 12) / (double)ours.Pixels.Length, 0, 0.07);
        }
        Assert.Contains("Château-Rive", shell.Output("pdftotext v.pdf -"), StringComparison.Ordinal);
    }

    private static string Point(double x, double y, string name) => Feature(FormattableString.Invariant($"{{'type':'Point','coordinates':[{x},{y}]}}"), $"'name':'{name}'");

    private static string Feature(string geometry, string properties = "") => $"{{'type':'Feature','properties':{{{properties}}},'geometry':{geometry}}}".Replace('\'', '"');

    private static string Collection(params string[] features) => $"{{\"type\":\"FeatureCollection\",\"features\":[{string.Join(',', features)}]}}";
}
