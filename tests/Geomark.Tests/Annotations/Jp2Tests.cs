using System.Buffers.Binary;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Geomark.Annotations;
using Geomark.Findings;
using Geomark.Rendering;
using Geomark.Tests.Cli;
using Geomark.Tests.Rendering;
using Geomark.Validation;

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
        var text = Encoding.Latin1.GetString(File.ReadAllBytes(_shell.Files["samples/valley.jp2"]));
        const string End = "</gmljp2:GMLJP2CoverageCollection>";
        var root = text[text.IndexOf("<gmljp2:GMLJP2CoverageCollection", StringComparison.Ordinal)..(text.IndexOf(End, StringComparison.Ordinal) + End.Length)];

        // xmllint cannot compile the schemas of earth observation metadata, which we do not write.
        var schema = Regex.Replace(File.ReadAllText(Folders.Shared("schemas/schemas.opengis.net/gmljp2/2.0/gmljp2.xsd")), "<[^<]*(eop.xsd|eop:EarthObservation)\"/>", "");
        Judges.AssertValid(_shell.Files.Write("root.xml", root), _shell.Files.Write("gmljp2.xsd", schema));
        // Requirement 3: the pixel 5,5 of 20 m in the coverage's own CRS.
        Assert.Contains("<gml:pos>420100 5210900</gml:pos>", root, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("GMLJP2=NO")]
    [InlineData("GMLJP2=YES")]
    [InlineData("GMLJP2V2_DEF=YES")]
    public void The_GML_is_announced_as_GDAL_announces_it(string source)
    {
        static byte[] Head(byte[] file) => file[..file.AsSpan().IndexOf("jp2h"u8)];
        foreach (var (name, option) in new[] { ("ours.jp2", source), ("theirs.jp2", "GMLJP2V2_DEF=YES") })
            Gdal("gdal_translate", "-of", "JP2OpenJPEG", "-co", option, "-co", "PROFILE=UNRESTRICTED", "-srcwin", "0", "0", "64", "64", _shell.Files["samples/valley.jp2"], _shell.Files[name]);

        _shell.Output("geomark annotate add ours.jp2 --pixels --point 5,5");

        Assert.Equal(Head(File.ReadAllBytes(_shell.Files["theirs.jp2"])), Head(File.ReadAllBytes(_shell.Files["ours.jp2"])));
    }

    // The length of a mask, two masks, the counted flags with their masks, and the counted features of vendors. GML is flag 43 in hexadecimal.
    [Theory]
    [InlineData("02 FF80 F000 0001 0005F000 0000", "02 FFC0 F000 0002 0005F000 00430040 0000")]
    [InlineData("01 FF 80 0001 000580 0001 0123456789ABCDEF0123456789ABCDEF7F", "01 FF 80 0002 000580 004300 0001 0123456789ABCDEF0123456789ABCDEF7F")]
    [InlineData("01 80 80 0009 0005", "01 80 80 0009 0005")]
    public void The_flag_for_GML_joins_the_reader_requirements_that_a_file_has(string before, string after)
    {
        static byte[] Bytes(string hex) => Convert.FromHexString(hex.Replace(" ", "", StringComparison.Ordinal));

        var boxes = JpxSignals.ForGml([.. "jpx \0\0\0\0jpx "u8], Bytes(before))!;

        Assert.Equal(Bytes(after), boxes[(boxes.AsSpan().IndexOf("rreq"u8) + 4)..]);
    }

    [Fact]
    public void A_file_is_saved_over_itself_again_unless_another_program_has_changed_it()
    {
        var path = _shell.Files["samples/valley.jp2"];
        var file = AnnotationFile.Load(path);
        foreach (var id in new[] { "first", "second" })
        {
            file.Add(new(id, new() { Location = Locations.Point(new(5, 5), Anchor.Pixels) }));
            file.Save(path, cancellation: TestContext.Current.CancellationToken);
        }
        Assert.Equal(["first", "second"], AnnotationFile.Load(path).Annotations.Select(annotation => annotation.Id));

        _shell.Output("geomark annotate add samples/valley.jp2 --pixels --point 9,9");
        Assert.Equal("annotation/not-editable", Assert.Throws<GeomarkException>(() => file.Save(Stream.Null)).Finding.Rule);
    }

    [Fact]
    public void A_root_instance_in_UTF16_is_read_and_the_boxes_beside_it_stay()
    {
        var beside = Jp2Boxes.Make("xml ", [.. "<note/>"u8]);
        ImageWith(Jp2Boxes.Make("xml ", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Coverage("annotation"))]), beside);

        Assert.Equal("a2\na\tpoint\t\na2\tpoint\t\n", _shell.Output("geomark annotate add in.jp2 --pixels --point 5,5 && geomark annotate list in.jp2"));
        Assert.Contains(Convert.ToHexString(beside), Convert.ToHexString(File.ReadAllBytes(_shell.Files["in.jp2"])), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("annotation", RuleOutcome.Passed)]
    [InlineData("feature", RuleOutcome.Failed)]
    public void An_annotation_must_stand_in_the_element_for_annotations(string holder, RuleOutcome outcome)
    {
        var result = Validator.Validate(ImageWith(Jp2Boxes.Make("xml ", Encoding.UTF8.GetBytes(Coverage(holder)))), new() { Rules = ["annotations/gmljp2"] });

        Assert.Equal(outcome, result.OutcomeOf(result.Rules.Single()));
    }

    [Fact]
    public void The_examples_of_version_1_are_read()
    {
        var file = AnnotationFile.Load(Version1(Example("annotation"), Example("featureOfInterest"), Example("pointOfInterest"), Example("regionOfInterest")));
        static string? Shape(Geometries.Geometry? shape) => ShapeText.Of(shape!).Split(';')[^1];

        Assert.Equal(
            [
                ("AN001", "Text Describing Region1 of Interest", null, "POINT (0 10)"),
                ("AN001.2", "Text Describing Region2 of Interest", null, "POINT (90 10)"),
                ("FOI001", null, "file///c/BuildingPhoto.jpg", "POINT (10.5 10.5)"),
                ("POI001", null, "file///c/BuildingPhoto.jpg", "POINT (10.5 10.5)"),
                ("ROI001", "Text Describing Region of Interest", null, "POINT (0 10)"),
            ],
            file.Annotations.Select(each => (each.Id, each.Label.Text, each.Label.Image, Shape(each.Label.Position))));
        var (building, point, region) = (file.Annotations[2], file.Annotations[3], file.Annotations[4]);
        Assert.Equal(("www.abc.com/building.xml#B001", "POINT (30 30)", "high"), (building.Anchor.AnnotatedFeature, Shape(building.Anchor.Location), building.Attributes["certainty"].Text));
        Assert.Equal(("stroke: blue; stroke-width: 5", "stroke: maroon; stroke-width: 5", "http://symbology.com/stars.svg#Star01"), ($"{point.Connector.Symbolizer}", $"{point.Label.ImageSymbolizer}", point.Anchor.Icon));
        Assert.Equal(("Author Name", "2004-12-12T01:01:01", "POLYGON ((22 44, 55 77, 88 100, 22 44))"), (region.Author, region.Time?.Text, Shape(region.Anchor.Location)));
        Assert.EndsWith("LINESTRING (12 34, 45 36, 78 34)", region.Attributes["pointer"].Text, StringComparison.Ordinal);
        Assert.Equal((1, 0), (file.Findings.Count("annotation/outlined"), file.Findings.Count("annotation/not-read")));
    }

    [Fact]
    public void An_edit_moves_annotations_of_version_1_to_version_2()
    {
        var path = Version1(Example("pointOfInterest"), Example("featureOfInterest"), Example("regionOfInterest"));
        var before = AnnotationFile.Load(path).Annotations;
        Assert.Contains(Validator.Validate(path).Findings, finding => finding.Rule == "annotations/gmljp2");

        _shell.Output("geomark annotate remove in.jp2 FOI001");

        Assert.Equal([before[0], before[2]], AnnotationFile.Load(path).Annotations);
        Assert.Empty(Validator.Validate(path, new() { Rules = ["annotations/gmljp2", "annotations/gml"] }).Findings);
    }

    [Theory]
    [InlineData("<Annotation gml:id='a'><content>{0}</content><annotates/></Annotation>", "polygon", "")]
    [InlineData("<Annotation gml:id='a'><content>{0}</content><annotates xlink:href='#p'/></Annotation>", "point", "")]
    [InlineData("<Annotation gml:id='a'><content>{0}</content><annotates xlink:href='far.gml#p'/></Annotation>", "", "annotation/not-read")]
    [InlineData("{0}", "point", "")]
    public void An_annotation_of_version_1_is_about_its_region_or_else_the_whole_image(string annotation, string shape, string finding)
    {
        const string Label = "<Label gml:id='a'><textContent>Hut</textContent><anchorPoint><gml:Point gml:id='p'><gml:pos>3 4</gml:pos></gml:Point></anchorPoint></Label>";
        var xml = $"<gml:FeatureCollection xmlns='{XimaReader.Namespace}' xmlns:gml='http://www.opengis.net/gml' xmlns:xlink='http://www.w3.org/1999/xlink'><gml:featureMember>{annotation.Replace("{0}", Label, StringComparison.Ordinal)}</gml:featureMember></gml:FeatureCollection>";
        // It stands in a box beside the root instance.
        var image = File.ReadAllBytes(Version1());
        var (start, end) = (image.AsSpan().IndexOf("asoc"u8) - 4, image.AsSpan().IndexOf("jp2c"u8) - 4);
        _shell.Files.Write("in.jp2", [.. image[..start], .. Jp2Boxes.Make("asoc", image[(start + 8)..end], Jp2Boxes.Labelled("notes.xml", Jp2Boxes.Make("xml ", Encoding.UTF8.GetBytes(xml)))), .. image[end..]]);

        var result = _shell.Run("geomark annotate list in.jp2");

        Assert.Matches($"^a\t{(shape.Length == 0 ? "[^p]*" : shape)}\tHut\n$", result.Output);
        Assert.Equal(finding.Length > 0, result.Errors.Contains("annotation/not-read", StringComparison.Ordinal));
    }

    [Fact]
    public void Labels_whose_CRS_is_a_link_take_little_memory()
    {
        var labels = Enumerable.Range(0, 100).Select(number =>
            $"<Label><textContent>A</textContent><anchorPoint><gml:Point gml:id='p{number}' srsName='gmljp2://xml/crs.gml#id'><gml:pos>3 4</gml:pos></gml:Point></anchorPoint></Label>");
        var xml = $"<Annotation xmlns='{XimaReader.Namespace}' xmlns:gml='http://www.opengis.net/gml'><content>{string.Concat(labels)}</content></Annotation>";
        var image = File.ReadAllBytes(Version1());
        var (start, end) = (image.AsSpan().IndexOf("asoc"u8) - 4, image.AsSpan().IndexOf("jp2c"u8) - 4);
        using var input = new MemoryStream([.. image[..start], .. Jp2Boxes.Labelled("gml.data", Jp2Boxes.Labelled("gml.root-instance", Jp2Boxes.Make("xml ", Encoding.UTF8.GetBytes(xml)))), .. image[end..]]);
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Equal(100, AnnotationFile.Load(input, "in.jp2").Annotations.Count);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 200_000_000);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void A_file_with_an_index_is_edited_without_moving_a_byte(bool hasGml, bool isOpen)
    {
        var original = Indexed(hasGml, isOpen, out var codestream);
        var checksum = $"{Info(_shell.Files["in.jp2"])["bands"]![0]!["checksum"]}";

        var first = _shell.Run("geomark annotate add in.jp2 --pixels --point 5,5 --text First");
        var once = File.ReadAllBytes(_shell.Files["in.jp2"]);
        _shell.Output("geomark annotate add in.jp2 --pixels --point 9,9 --text Second && geomark annotate remove in.jp2 a2");
        var edited = File.ReadAllBytes(_shell.Files["in.jp2"]);

        Assert.Equal((0, !hasGml), (first.ExitCode, first.Errors.Contains("jp2/not-announced", StringComparison.Ordinal)));
        Assert.Equal(original[codestream..], edited[codestream..original.Length]);
        Assert.Equal(once, edited);
        Assert.Equal("a1\tpoint\tFirst\n", _shell.Output("geomark annotate list in.jp2"));
        Assert.Equal(checksum, $"{Info(_shell.Files["in.jp2"])["bands"]![0]!["checksum"]}");
        Assert.Contains("Name (String) = First", Gdal("ogrinfo", "-ro", "-al", _shell.Files["in.jp2"]).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void GML_that_an_index_points_into_is_not_replaced()
    {
        var image = File.ReadAllBytes(_shell.Files["samples/valley.jp2"]);
        var fragments = new byte[16];
        (fragments[1], fragments[13]) = (1, 4);
        BinaryPrimitives.WriteInt64BigEndian(fragments.AsSpan(2), image.AsSpan().IndexOf("gml.root-instance"u8));
        _shell.Files.Write("in.jp2", [.. image, .. Jp2Boxes.Make("jpch", Jp2Boxes.Make("cref", [.. "lbl "u8], Jp2Boxes.Make("flst", fragments)))]);

        Assert.StartsWith("in.jp2: error annotation/not-editable", _shell.Run("geomark annotate add in.jp2 --pixels --point 5,5").Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void What_OpenJPEG_takes_of_a_header_and_a_codestream_is_read()
    {
        var image = File.ReadAllBytes(_shell.Files["samples/valley.jp2"]);
        var (header, codestream) = (image.AsSpan().IndexOf("ihdr"u8) - 4, image.AsSpan().IndexOf("jp2c"u8) - 4);
        var end = header - 8 + BinaryPrimitives.ReadInt32BigEndian(image.AsSpan(header - 8));
        // The image header comes last in its box, and the codestream is padded.
        var path = _shell.Files.Write("in.jp2", [.. image[..header], .. image[(header + 22)..end], .. image[header..(header + 22)], .. image[end..codestream], .. Jp2Boxes.Make("jp2c", image[(codestream + 8)..], new byte[100])]);

        AssertPlacement(Info(path), path);
    }

    [Fact]
    public void The_brand_of_another_part_stays() => Assert.Equal("jph \0\0\0\0jph jp2 jpx "u8, JpxSignals.ForGml([.. "jph \0\0\0\0jph jp2 "u8], null).AsSpan(8, 20));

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
    [InlineData("no height")]
    public void A_damaged_file_is_refused_and_untouched(string damage)
    {
        var bytes = File.ReadAllBytes(_shell.Files["samples/valley.jp2"]);
        if (damage == "cut with an open length")
            bytes.AsSpan(bytes.AsSpan().IndexOf("jp2c"u8) - 4, 4).Clear();
        if (damage == "no height")
            bytes.AsSpan(bytes.AsSpan().IndexOf("ihdr"u8) + 4, 4).Clear();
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
        _shell.Files.Write("icon.kml", "<kml><Placemark><Style><IconStyle><Icon><href>q.jp2</href></Icon></IconStyle></Style><Point><coordinates>1,2</coordinates></Point></Placemark></kml>");
        Assert.Matches("render/missing-icon: .*apt install libopenjp2-7", _shell.Output("GEOMARK_OPENJPEG=none geomark render icon.kml o.png 2>&1"));
    }

    private static string Coverage(string holder) => $"""
        <GMLJP2CoverageCollection xmlns="http://www.opengis.net/gmljp2/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:ann="http://www.opengis.net/annotations/1.0">
        <featureMember><GMLJP2GridCoverage gml:id="c"><{holder}>
        <ann:Annotation gml:id="a"><ann:location><gml:Point gml:id="p"><gml:pos>1 2</gml:pos></gml:Point></ann:location></ann:Annotation>
        </{holder}></GMLJP2GridCoverage></featureMember></GMLJP2CoverageCollection>
        """;

    private static string Example(string name) =>
        File.ReadAllText(Folders.Shared($"corpus/gml/ogc-examples/gml/3.1.1/profiles/gmlJP2Profile/1.0.0/annotation/{name}.xml")).Split("?>", 2)[1];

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
            if (Encoding.Latin1.GetString(file, at + 4, 4) is not ("asoc" or "ftyp" or "rreq"))
                boxes.Add(Convert.ToHexString(file, at, length));
        }
        return boxes;
    }

    /// <summary>Writes <c>in.jp2</c> with a root instance of version 1 that has these members.</summary>
    private string Version1(params string[] members) => ImageWith(Jp2Boxes.Make("xml ", Encoding.UTF8.GetBytes(
        $"<g:FeatureCollection xmlns:g='http://www.opengis.net/gml'>{string.Concat(members.Select(member => $"<g:featureMember>{member}</g:featureMember>"))}</g:FeatureCollection>")));

    /// <summary>Writes <c>in.jp2</c> with a JPIP index finder before its codestream, and gives it with the start of the codestream's content.</summary>
    private byte[] Indexed(bool hasGml, bool isOpen, out int codestream)
    {
        Gdal("gdal_translate", "-of", "JP2OpenJPEG", "-co", hasGml ? "GMLJP2V2_DEF=YES" : "GMLJP2=NO", "-srcwin", "0", "0", "64", "64", _shell.Files["samples/valley.jp2"], _shell.Files["plain.jp2"]);
        var plain = File.ReadAllBytes(_shell.Files["plain.jp2"]);
        var at = plain.AsSpan().IndexOf("jp2c"u8) - 4;
        if (isOpen)
            plain.AsSpan(at, 4).Clear();
        byte[] image = [.. plain[..at], .. Jp2Boxes.Make("iptr", new byte[16]), .. plain[at..]];
        codestream = at + 24 + 8;
        _shell.Files.Write("in.jp2", image);
        return image;
    }

    /// <summary>Writes <c>in.jp2</c>: the sample, with these boxes as its root instance.</summary>
    private string ImageWith(params byte[][] root)
    {
        var image = File.ReadAllBytes(_shell.Files["samples/valley.jp2"]);
        var (start, end) = (image.AsSpan().IndexOf("asoc"u8) - 4, image.AsSpan().IndexOf("jp2c"u8) - 4);
        return _shell.Files.Write("in.jp2", [.. image[..start], .. Jp2Boxes.Labelled("gml.data", Jp2Boxes.Labelled("gml.root-instance", root)), .. image[end..]]);
    }
}
