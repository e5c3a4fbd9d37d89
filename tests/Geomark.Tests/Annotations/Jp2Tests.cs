using System.Buffers.Binary;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Geomark.Annotations;
using Geomark.Rendering;
using Geomark.Tests.Cli;
using Geomark.Tests.Rendering;

namespace Geomark.Tests.Annotations;

public sealed class Jp2Tests : IDisposable
{
    private readonly Shell _shell = new();

    public static TheoryData<string> Images =>
    [
        "byte_gmljp2_with_nul_car", "byte_nogeoref", "byte_with_xmp", "gmljp2_dtedsm_epsg_4326_axes_alt_offsetVector", "gmljp2_epsg3035_easting_northing", "inconsitant_geojp2_gmljp2",
    ];

    public void Dispose() => _shell.Dispose();

    [Theory, MemberData(nameof(Images))]
    public void Embedding_leaves_the_image_as_GDAL_knew_it_and_GDAL_sees_the_annotations(string name)
    {
        var original = File.ReadAllBytes(Folders.Shared($"corpus/annotations/gdal-gmljp2-v1/{name}.jp2"));
        var before = Info(_shell.Files.Write("in.jp2", original));
        _shell.Output("geomark annotate add n.gml --pixels --box 2,3,12,9 --text Quarry && geomark annotate embed in.jp2 n.gml out.jp2");
        var after = Info(_shell.Files["out.jp2"]);

        Assert.Equal(OtherBoxes(original), OtherBoxes(File.ReadAllBytes(_shell.Files["out.jp2"])));
        Assert.Equal(($"{before["bands"]![0]!["checksum"]}", $"{before["stac"]!["proj:epsg"]}"), ($"{after["bands"]![0]!["checksum"]}", $"{after["stac"]!["proj:epsg"]}"));
        AssertPlacement(before, _shell.Files["in.jp2"]);
        AssertPlacement(after, _shell.Files["in.jp2"]);
        AssertPlacement(after, _shell.Files["out.jp2"]);
        Assert.Equal(before["geoTransform"] is not null, Gdal("ogrinfo", "-ro", "-al", _shell.Files["out.jp2"]).Output.Contains("Name (String) = Quarry", StringComparison.Ordinal));
        Assert.Equal("a1\tpolygon\tQuarry\n", _shell.Output("geomark annotate extract out.jp2 - | geomark annotate list -"));
    }

    [Fact]
    public void The_root_instance_is_valid_GMLJP2()
    {
        _shell.Output("geomark annotate add samples/valley.jp2 --pixels --point 5,5 --text Here");
        var text = System.Text.Encoding.Latin1.GetString(File.ReadAllBytes(_shell.Files["samples/valley.jp2"]));
        const string End = "</gmljp2:GMLJP2CoverageCollection>";
        var root = text[text.IndexOf("<gmljp2:GMLJP2CoverageCollection", StringComparison.Ordinal)..(text.IndexOf(End, StringComparison.Ordinal) + End.Length)];

        // xmllint cannot compile the schemas of earth observation metadata, which we do not write.
        var schema = Regex.Replace(File.ReadAllText(Folders.Shared("schemas/schemas.opengis.net/gmljp2/2.0/gmljp2.xsd")), "<[^<]*(eop.xsd|eop:EarthObservation)\"/>", "");
        Judges.AssertValid(_shell.Files.Write("root.xml", root), _shell.Files.Write("gmljp2.xsd", schema));
        // Requirement 3: the pixel 5,5 of 20 m in the coverage's own CRS.
        Assert.Contains("<gml:pos>420100 5210900</gml:pos>", root, StringComparison.Ordinal);
    }

    [Fact]
    public void What_GDAL_embedded_is_read_and_edited()
    {
        string[] sources = [Folders.Shared("corpus/annotations/ogc-14-002/barcelona.kml"), _shell.Files["samples/huts.kml"]];
        var definition = _shell.Files.Write("v2.json", $$"""{"root_instance": {"annotations": ["{{sources[0]}}", "{{sources[1]}}"]} }""");
        Gdal("gdal_translate", "-of", "JP2OpenJPEG", "-co", $"GMLJP2V2_DEF={definition}", "-co", "GeoJP2=NO", _shell.Files["samples/valley.jp2"], _shell.Files["g.jp2"]);
        var names = Judges.GdalFeatures(sources[1]).Select(feature => (string?)feature["properties"]!["Name"]).ToList();

        Assert.Equal(["Barcelona", .. names], AnnotationFile.Load(_shell.Files["g.jp2"]).Annotations.Select(annotation => annotation.Label.Text));
        AssertPlacement(Info(_shell.Files["g.jp2"]), _shell.Files["g.jp2"]);
        _shell.Output("geomark annotate remove g.jp2 ID_204");
        Assert.Equal(names, AnnotationFile.Load(_shell.Files["g.jp2"]).Annotations.Select(annotation => annotation.Label.Text));
    }

    [Theory]
    [InlineData("cut in the codestream")]
    [InlineData("cut in a header")]
    [InlineData("cut with an open length")]
    [InlineData("length past the end")]
    [InlineData("length too short")]
    public void A_damaged_file_is_refused_and_untouched(string damage)
    {
        var bytes = File.ReadAllBytes(_shell.Files["samples/valley.jp2"]);
        if (damage == "cut with an open length")
            bytes.AsSpan(bytes.AsSpan().IndexOf("jp2c"u8) - 4, 4).Clear();
        if (damage.StartsWith("length", StringComparison.Ordinal))
            BinaryPrimitives.WriteUInt32BigEndian(bytes.AsSpan(bytes.AsSpan().IndexOf("asoc"u8) - 4), damage == "length too short" ? 3 : 0xFFFFFFF0);
        bytes = damage == "cut in a header" ? bytes[..15] : damage.StartsWith("cut", StringComparison.Ordinal) ? bytes[..^500] : bytes;
        var path = _shell.Files.Write("bad.jp2", bytes);

        foreach (var command in new[] { "annotate add bad.jp2 --pixels --point 1,1", "annotate extract bad.jp2 n.gml", "render bad.jp2 o.png" })
            Assert.StartsWith("bad.jp2: error jp2/boxes", _shell.Run($"geomark {command}").Errors, StringComparison.Ordinal);
        Assert.Equal(bytes, File.ReadAllBytes(path));
        Assert.Equal(["bad.jp2"], _shell.Left);
    }

    [Fact]
    public void Its_pixels_are_drawn_through_OpenJPEG_or_its_absence_is_explained()
    {
        Gdal("gdal_translate", "-of", "JP2OpenJPEG", "-co", "REVERSIBLE=YES", "-co", "QUALITY=100", _shell.Files.Write("q.png", Picture.Quarters()), _shell.Files["q.jp2"]);

        Assert.Equal("ff0000 00ff00 0000ff ffff00", Picture.Png(_shell.Files["q.jp2"], new()).At(9, 9, 50, 9, 9, 50, 50, 50));
        Assert.Contains("apt install libopenjp2-7", _shell.Run("GEOMARK_OPENJPEG=none geomark render q.jp2 o.png").Errors, StringComparison.Ordinal);
    }

    private static ToolResult Gdal(string program, params string[] arguments)
    {
        var home = Path.Combine(Folders.Root, ".tools", "gdal-jp2");
        return !Directory.Exists(home) ? Tool.Run(program, arguments)
            : Tool.Run("env", [$"GDAL_DRIVER_PATH={home}/lib/gdalplugins", $"GDAL_DATA={home}/share/gdal", $"PROJ_DATA={home}/share/proj", "GDAL_PAM_ENABLED=NO", $"{home}/bin/{program}", .. arguments]);
    }

    private static JsonNode Info(string path) => JsonNode.Parse(Gdal("gdalinfo", "-json", "-checksum", path).Output)!;

    private static void AssertPlacement(JsonNode gdal, string path)
    {
        double[] ours = GeoImage.PlacementOf(path) is var (origin, across, down, _) ? [origin.X, across.X, down.X, origin.Y, across.Y, down.Y] : [];
        Assert.Equal(gdal["geoTransform"]?.AsArray().Select(number => (double)number!) ?? [], ours, (one, other) => Math.Abs(one - other) < 1e-8);
        Assert.Equal((int?)gdal["stac"]!["proj:epsg"], GeoImage.PlacementOf(path)?.Crs?.EpsgCode);
    }

    private static List<string> OtherBoxes(byte[] file)
    {
        var boxes = new List<string>();
        for (int at = 0, length; at < file.Length; at += length)
        {
            length = BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(at)) is > 0 and var stated ? stated : file.Length - at;
            if (!file.AsSpan(at + 4).StartsWith("asoc"u8))
                boxes.Add(Convert.ToHexString(file, at, length));
        }
        return boxes;
    }
}
