using System.Text;
using Geomark.Findings;
using Geomark.Tests.Cli;
using static Geomark.Tests.Tables.Sample;

namespace Geomark.Tests.Tables;

public sealed class ManyInputsTests : IDisposable
{
    private readonly Shell _shell = new();

    private Scratch Files => _shell.Files;

    public void Dispose() => _shell.Dispose();

    [Theory]
    [InlineData("in", "1 a.gml|2 b.GML|3 deep/c.zip")]
    [InlineData("in/", "1 a.gml|2 b.GML|3 deep/c.zip")]
    [InlineData("'in/*.gml'", "1 a.gml|2 b.GML")]
    [InlineData("'in/**/?.zip'", "3 deep/c.zip")]
    [InlineData("'in//deep/*.zip'", "3 c.zip")]
    [InlineData("in/deep/c.zip in/a.*", "3 deep/c.zip|1 a.gml")]
    [InlineData("country.zip", "4 north.zip|5 north.zip|6 south/east.zip")]
    public void A_folder_a_pattern_or_an_archive_of_archives_is_merged_in_order(string inputs, string expected)
    {
        Files.Write("in/b.GML", Site(2));
        Files.Write("in/a.gml", Site(1));
        Files.Write("in/a.xsd", "<schema xmlns='http://www.w3.org/2001/XMLSchema'/>");
        Files.Write("in/deep/c.zip", Scratch.Zip(("c.gml", Site(3))));
        Files.Write("in/readme.pdf", "%PDF");
        Files.Write("in/manifest.json", "{\"files\":3}");
        Files.Write("in/.hidden.gml", Site(9));
        Files.Write("country.zip", Scratch.Zip(("south/east.zip", Scratch.Zip(("e.gml", Site(6)))), ("north.zip", Scratch.Zip(("a.gml", Site(4)), ("b.gml", Site(5))))));

        _shell.Output($"geomark convert {inputs} out.gpkg");

        Assert.Equal(expected, Rows("out.gpkg"));
    }

    [Fact]
    public void Merging_changes_no_feature_of_the_corpus()
    {
        var paths = Directory.EnumerateFiles(Folders.Shared("corpus"), "*", SearchOption.AllDirectories).Where(path => Path.GetExtension(path) is ".kml" or ".gml").Order(StringComparer.Ordinal).Where((_, i) => i % 3 == 0).ToList();
        var options = new ConvertOptions { MaxDeviation = 10, KeepGoing = true };
        var output = new MemoryStream();
        using var reader = GeoFile.Open(paths, options);

        var result = reader.ConvertTo(output, options);

        var merged = new Converted(Encoding.UTF8.GetString(output.ToArray()), []).Features.ToLookup(feature => Path.Join(Folders.Shared("corpus"), (string)feature["properties"]!["source_file"]!));
        Assert.All(paths, path =>
        {
            if (result.Findings.Findings.Any(finding => finding.Rule == "inputs/linked" && finding.Location.File == path))
                return;
            if (result.Failures.Any(failure => failure.Location.File == path))
            {
                Assert.Empty(merged[path]);
                return;
            }
            foreach (var feature in merged[path])
                feature["properties"]!.AsObject().Remove("source_file");
            Assert.Equal(Converted.FromFile(path, options with { KeepGoing = false }).Features.Select(Plain), merged[path].Select(Plain), System.Text.Json.Nodes.JsonNode.DeepEquals);
        });
        Assert.InRange(result.Failures.Count, 1, paths.Count / 3);

        // Once a user's field has claimed "layer", ours keeps its other name for the rest of the output.
        static System.Text.Json.Nodes.JsonNode Plain(System.Text.Json.Nodes.JsonNode feature)
        {
            foreach (var name in (string[])["layer", "_layer"])
                feature["properties"]!.AsObject().Remove(name);
            // The spill keeps each ordinate, but not digits beyond those that a double holds.
            var positions = Converted.Positions(feature["geometry"]).SelectMany(position => position).Select(BitConverter.DoubleToInt64Bits);
            feature["geometry"] = $"{feature["geometry"]?["type"]} {string.Join(' ', positions)}";
            return feature;
        }
    }

    [Fact]
    public void A_file_that_another_links_to_is_merged_once()
    {
        Files.Write("in/a.kml", "<kml><Document><Placemark><name>A</name></Placemark><NetworkLink><Link><href>sub/b.kml</href></Link></NetworkLink></Document></kml>");
        Files.Write("in/sub/b.kml", "<kml><Placemark><name>B</name></Placemark></kml>");

        Assert.Equal(["A a.kml", "B sub/b.kml"], Converted.FromFile(Files["in"]).Features.Select(feature => $"{feature["properties"]!["name"]} {feature["properties"]!["source_file"]}"));
    }

    [Fact]
    public void Columns_widen_across_files_and_all_share_the_first_CRS()
    {
        Files.Write("in/1.gml", GmlPoint("EPSG:25832", "500000 0"));
        Files.Write("in/2.geojson", Collection(Feature("'layer':'Site','n':7", Point(9, 0))));
        Files.Write("in/3.csv", "layer;n;late;lon;lat\nSite;n/a;x;9;0\n");
        Files.Write("in/4.gml", GmlPoint("", "1 2"));

        var rules = GeoFile.Convert(Files["in"], Files["out.gpkg"]).Rules();

        Assert.Equal("|\n7|\nn/a|x", Stores.Sqlite(Files["out.gpkg"], "SELECT n, late FROM Site"));
        Assert.Equal(["POINT (500000 0)", "POINT (500000 0)", "POINT (500000 0)", "POINT (1 2)"], Stores.Wkt(Files["out.gpkg"]));
        Assert.Equal("Site|25832\nSite_2|-1", Stores.Sqlite(Files["out.gpkg"], "SELECT table_name, srs_id FROM gpkg_contents"));
        Assert.Superset(new HashSet<string> { "table/widened", "table/one-crs", "table/no-crs" }, rules.ToHashSet());
    }

    [Fact]
    public void One_bad_file_stops_the_job_and_leaves_the_old_output()
    {
        WriteDelivery();
        Files.Write("out.gpkg", "old");

        var refusal = Assert.Throws<GeomarkException>(() => GeoFile.Convert(Files["in"], Files["out.gpkg"], new() { Overwrite = true }));

        Assert.Equal((Files["in/2.gml"], "old"), (refusal.Finding.Location.File, File.ReadAllText(Files["out.gpkg"])));
        Assert.Equal(["out.gpkg"], _shell.Left);
    }

    [Fact]
    public void Keep_going_leaves_a_bad_file_out_whole_and_a_rerun_reads_only_what_is_new_or_changed()
    {
        WriteDelivery();

        var first = _shell.Run("geomark convert in in/out.gpkg --keep-going");

        Assert.Equal((1, "1 1.gml|3 3.gml"), (first.ExitCode, Rows("in/out.gpkg")));
        Assert.Contains("error inputs/failed: 2 of 4 inputs failed, and nothing of them was written: 2.gml, 4.gml.", first.Errors, StringComparison.Ordinal);
        Assert.Contains("in/4.gml:1:1: error file/format", first.Errors, StringComparison.Ordinal);

        // If the first were read again, it would fail.
        File.SetLastWriteTimeUtc(Files.Write("in/1.gml", "spoilt"), DateTime.UtcNow.AddDays(-1));
        foreach (var number in (int[])[2, 3, 4])
            File.SetLastWriteTimeUtc(Files.Write($"in/{number}.gml", Site(10 * number)), DateTime.UtcNow.AddSeconds(5));
        var second = _shell.Run("geomark convert in in/out.gpkg --resume");

        Assert.Equal((0, "1 1.gml|20 2.gml|30 3.gml|40 4.gml"), (second.ExitCode, Rows("in/out.gpkg")));
        Assert.Contains("1 of 4 inputs were finished", second.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Keep_going_also_leaves_out_what_only_the_writer_would_refuse()
    {
        Files.Write("in/a.gml", GmlPoint("", "1 2"));
        Files.Write("in/b.gml", Site(2));

        var result = GeoFile.Convert(Files["in"], Files["out.kml"], new() { KeepGoing = true });

        Assert.Equal((1, "crs/missing"), (result.FeatureCount, Assert.Single(result.Failures).Rule));
    }

    [Fact]
    public void Resume_never_replaces_a_file_that_no_such_run_wrote()
    {
        WriteDelivery();
        GeoFile.Convert(Parcels, Files["out.gpkg"]);
        var before = File.ReadAllBytes(Files["out.gpkg"]);

        Assert.Contains("--overwrite", Assert.Throws<GeomarkException>(() => GeoFile.Convert(Files["in"], Files["out.gpkg"], new() { Resume = true })).Message, StringComparison.Ordinal);
        Assert.Equal(before, File.ReadAllBytes(Files["out.gpkg"]));
    }

    [Fact]
    public void Into_a_folder_each_input_becomes_a_file_and_a_rerun_skips_those_that_are_there()
    {
        WriteDelivery();
        Files.Write("in/sub/5.gml.gz", Scratch.Gzip(Encoding.UTF8.GetBytes(Site(5))));
        Files.Write("in/3.geojson", Collection(Feature("'n':6")));

        Assert.Equal(1, _shell.Run("geomark convert in out/ --to gpkg --keep-going").ExitCode);
        Assert.Equal("out/1.gpkg\nout/3.geojson.gpkg\nout/3.gml.gpkg\nout/sub/5.gpkg\n", _shell.Output("find out -type f | LC_ALL=C sort"));
        Assert.Contains("--resume", _shell.Run("geomark convert in out --to gpkg").Errors, StringComparison.Ordinal);

        Files.Write("out/1.gpkg", "finished");
        Files.Write("in/2.gml", Site(2));
        File.Delete(Files["in/4.gml"]);
        _shell.Output("geomark convert in out --to gpkg --resume");
        Assert.Equal(("finished", "2"), (File.ReadAllText(Files["out/1.gpkg"]), Stores.Sqlite(Files["out/2.gpkg"], "SELECT n FROM Site")));
    }

    [Fact]
    public void An_entry_cannot_lead_out_of_the_folder()
    {
        Files.Write("in.zip", Scratch.Zip(("../a.gml", Site(1)), ("/tmp/../b.gml", Site(2))));

        _shell.Output("geomark convert in.zip out/ --to geojson");

        Assert.Equal("./out/_/a.geojson\n./out/tmp/_/b.geojson\n", _shell.Output("find . -name '*.geojson' | LC_ALL=C sort"));
    }

    [Theory]
    [InlineData("'none/*.gml' out.gpkg", 1, "No file matches")]
    [InlineData("papers out.gpkg", 1, "No file in this is")]
    [InlineData("samples/trails.kml missing.kml out.gpkg", 1, "missing.kml: error file/unreadable")]
    [InlineData("samples samples --to kml --overwrite", 1, "one of the inputs")]
    [InlineData("samples out/", 2, "--to gpkg")]
    [InlineData("samples out.gpkg --append", 2, "only to a database")]
    [InlineData("samples out.gpkg --resume --overwrite", 2, "Choose one")]
    public void A_mistake_is_named(string arguments, int exitCode, string words)
    {
        Files.Write("papers/a.pdf", "%PDF");

        var result = _shell.Run($"geomark convert {arguments}");

        Assert.Equal((exitCode, true), (result.ExitCode, result.Errors.Contains(words, StringComparison.Ordinal)));
        Assert.Empty(_shell.Left);
    }

    [Fact]
    public void A_link_to_a_folder_is_reported_and_followed_only_if_it_is_named()
    {
        Files.Write("in/a.gml", Site(1));
        Directory.CreateSymbolicLink(Files["in/more"], Path.GetDirectoryName(Files.Write("elsewhere/b.gml", Site(2)))!);

        var result = GeoFile.Convert(Files["in"], Files["one.geojson"]);

        Assert.Equal(1, result.FeatureCount);
        Assert.Equal(Files["in/more"], Assert.Single(result.Findings.Findings, finding => finding.Rule == "link/not-followed").Location.File);
        Assert.Equal(2, GeoFile.Convert([Files["in/a.gml"], Files["in/more"]], Files["both.geojson"]).FeatureCount);
    }

    private static string Site(int number) => GmlPoint("EPSG:25832", "400000 5700000", $"<a:n>{number}</a:n>");

    /// <summary>The second file ends after a whole feature, and the fourth is a failed download.</summary>
    private void WriteDelivery()
    {
        foreach (var number in (int[])[1, 2, 3])
            Files.Write($"in/{number}.gml", number == 2 ? Site(2)[..^3] : Site(number));
        Files.Write("in/4.gml", "<html>Not found</html>");
    }

    private string Rows(string name) => Stores.Sqlite(Files[name], "SELECT n || ' ' || source_file FROM Site ORDER BY fid").Replace('\n', '|');
}
