using System.Buffers.Binary;
using Geomark.Rendering;
using Geomark.Tests.Gml;
using SkiaSharp;

namespace Geomark.Tests.Rendering;

public sealed class BackdropTests : IDisposable
{
    private const string Dot = "{\"type\":\"Feature\",\"properties\":{\"marker-color\":\"#000000\"},\"geometry\":{\"type\":\"Point\",\"coordinates\":[POSITION]}}";

    private readonly Scratch _files = new();

    public void Dispose() => _files.Dispose();

    [Fact]
    public void Without_georeferencing_coordinates_are_pixels()
    {
        var picture = Over(_files.Write("q.png", Picture.Quarters(400)), "300,120");

        Assert.Equal((400, 400), (picture.Result.Width, picture.Result.Height));
        Assert.Equal("000000 00ff00 ffff00", picture.At(300, 120, 300, 130, 300, 280));
        Assert.Equal(["render/plain-coordinates"], picture.Rules);
    }

    [Fact]
    public void A_world_file_places_a_JPEG_in_the_CRS_of_the_data()
    {
        _files.Write("q.jgw", "10\n0\n0\n-10\n500005\n1995\n");
        var input = GmlText.Collection(GmlText.Located(GmlText.Point("500500 500", GmlText.Utm)));
        var picture = Picture.Png(input, new() { Image = _files.Write("q.jpg", Picture.Quarters(200, SKEncodedImageFormat.Jpeg)) });

        Assert.Equal(new Pixel(50, 150), picture.Result.PixelOf(new(500500, 500)));
        Assert.Matches("^2b6cb0 0.0.f.$", picture.At(50, 150, 50, 130));
    }

    // Longitude 9 is the central meridian of UTM zone 32, at an easting of 500,000.
    [Theory]
    [InlineData("-co COMPRESS=LZW")]
    [InlineData("-co TILED=YES -co COMPRESS=DEFLATE -co BIGTIFF=YES")]
    [InlineData("-ot UInt16 -scale 0 255 0 4000")]
    [InlineData("-ot Float32 -co INTERLEAVE=BAND -co TILED=YES -co BLOCKXSIZE=64 -co BLOCKYSIZE=64")]
    public void A_GeoTIFF_from_GDAL_is_placed_by_its_tags(string options)
    {
        var picture = Over(GeoTiff(options), "9,0");

        Assert.Equal("EPSG:32632", picture.Result.Crs!.Name);
        Assert.Equal("000000 ff0000 00ff00 0000ff ffff00", picture.At(50, 150, 50, 50, 150, 50, 50, 130, 150, 150));
    }

    [Fact]
    public void An_image_is_bent_into_another_CRS()
    {
        var picture = Picture.Png(Dot.Replace("POSITION", "9,0", StringComparison.Ordinal), new() { Image = GeoTiff(""), TargetCrs = "EPSG:4326", Width = 200 });

        Assert.Equal("000000 ff0000 ffff00", picture.At(50, 150, 50, 50, 150, 150));
    }

    [Fact]
    public void An_image_bomb_is_refused_before_it_is_decoded()
    {
        var bomb = Picture.Quarters();
        BinaryPrimitives.WriteInt32BigEndian(bomb.AsSpan(16), 60_000);
        BinaryPrimitives.WriteInt32BigEndian(bomb.AsSpan(20), 60_000);

        Assert.Equal("limit/pixels", Picture.Refusal(() => Over(_files.Write("bomb.png", bomb), "1,1")).Rule);
    }

    [Fact]
    public void A_cut_off_image_is_reported()
    {
        var (png, tiff) = (Picture.Quarters(400), File.ReadAllBytes(GeoTiff("")));

        Assert.Contains("image/damaged", Over(_files.Write("cut.png", png[..(png.Length / 2)]), "1,1").Rules);
        Assert.Equal("image/unreadable", Picture.Refusal(() => Over(_files.Write("cut.tif", tiff[..(tiff.Length / 2)]), "1,1")).Rule);
    }

    private static Picture Over(string image, string position) =>
        Picture.Png(Dot.Replace("POSITION", position, StringComparison.Ordinal), new() { Image = image, Legend = false });

    private string GeoTiff(string options)
    {
        string[] arguments = ["-a_srs", "EPSG:32632", "-a_ullr", "499500", "1500", "501500", "-500", "-b", "1", "-b", "2", "-b", "3", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
        Tool.Output("gdal_translate", [.. arguments, _files.Write("source.png", Picture.Quarters(200)), _files["q.tif"]]);
        return _files["q.tif"];
    }
}
