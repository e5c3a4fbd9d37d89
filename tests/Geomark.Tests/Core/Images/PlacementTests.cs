using Geomark.Features;
using Geomark.Geometries;
using Geomark.Images;

namespace Geomark.Tests.Core.Images;

public sealed class PlacementTests : IDisposable
{
    private readonly Scratch _files = new();

    [Theory]
    [InlineData("BIGTIFF=NO", "AREA_OR_POINT=Area")]
    [InlineData("BIGTIFF=YES", "AREA_OR_POINT=Area")]
    [InlineData("ENDIANNESS=BIG", "AREA_OR_POINT=Point")]
    public void The_tags_that_GDAL_writes_place_the_corners(string creation, string metadata)
    {
        Tool.Output("gdal_create", ["-outsize", "40", "20", "-a_srs", "EPSG:25832", "-a_ullr", "1000", "5000", "1080", "4900", "-co", creation, "-mo", metadata, _files["a.tif"]]);
        using var stream = File.OpenRead(_files["a.tif"]);

        var (width, height, placement) = GeoTiffTags.Read(stream)!;

        Assert.Equal((40, 20, "EPSG:25832"), (width, height, placement!.Crs!.Name));
        Assert.Equal(new Position(1000, 5000), placement.ToMap(new(0, 0)));
        Assert.Equal(new Position(40, 20), placement.ToPixel(new(1080, 4900)));
    }

    [Fact]
    public void A_directory_past_the_end_is_no_TIFF() => Assert.Null(GeoTiffTags.Read(new MemoryStream([(byte)'I', (byte)'I', 42, 0, 255, 255, 255, 127])));

    [Theory]
    [InlineData("a.pgw", "2\n0\n0\n-2\n101\n199\n")]
    [InlineData("a.pngw", "\uFEFF2,0\r\n0\r\n0\r\n-2,0\r\n101\r\n199\r\n\r\n")]
    [InlineData("a.WLD", "2 0 0 -2 101 199")]
    public void A_world_file_gives_the_centre_of_the_first_pixel(string name, string text)
    {
        _files.Write(name, text);
        using var context = ReadContext.Open(_files.Write("a.png", "picture"), null, null);

        Assert.Equal(new Position(100, 200), WorldFile.Beside(context.Input, context)!.Origin);
    }

    [Fact]
    public void A_world_file_of_flat_pixels_is_reported()
    {
        _files.Write("a.pgw", "0\n0\n0\n0\n1\n1\n");
        using var context = ReadContext.Open(_files.Write("a.png", "picture"), null, null);

        Assert.Null(WorldFile.Beside(context.Input, context));
        Assert.Equal("image/georeferencing", Assert.Single(context.Findings.Findings).Rule);
    }

    public void Dispose() => _files.Dispose();
}
