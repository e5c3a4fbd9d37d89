using System.Globalization;
using Geomark.Findings;
using static Geomark.Tests.Tables.Sample;

namespace Geomark.Tests.Tables;

public sealed class GeoPackageTests : IDisposable
{
    private readonly Scratch _files = new();

    private string Output => _files["out.gpkg"];

    public void Dispose() => _files.Dispose();

    [Fact]
    public void GDAL_reads_each_type_of_value()
    {
        Assert.Empty(_files.Convert(Typed, "out.gpkg"));

        var layer = Assert.Single(Stores.Layers(Output));
        Assert.Equal("name:String code:String count:Integer64 big:Integer64 area:Real open:Boolean day:Date at:DateTime tags:JSON", layer.Fields());
        Converted.AssertJson(
            "{'name':'Łódź \\'Ost\\'','code':'007','count':12,'big':9007199254740993,'area':353.4,'open':true,'day':'2024/02/29','at':'2024/03/31 14:30:00+00','tags':['a',{'b':1}]}",
            layer.Features()[0]["properties"]);
        Assert.Equal((4326, "out", 3), (layer.EpsgCode(), (string?)layer["name"], layer.Features().Length));
        Assert.Equal([-70.25, -33.5, 19.5, 51.75], layer.Extent());
        Assert.Null(layer.Features()[2]["geometry"]);
        Stores.AssertValidGeoPackages(Output);
    }

    [Fact]
    public void Arcs_stay_arcs_in_the_source_CRS_and_their_bulge_counts_in_the_extent()
    {
        _files.Convert(GmlSite("<gml:Curve srsName='EPSG:25832'><gml:segments><gml:Arc><gml:posList>400000 5700000 400002 5700004 400010 5700000</gml:posList></gml:Arc></gml:segments></gml:Curve>"), "out.gpkg");

        Assert.Equal(["CIRCULARSTRING (400000 5700000,400002 5700004,400010 5700000)"], Stores.Wkt(Output));
        var layer = Assert.Single(Stores.Layers(Output));
        // The circle has its centre at 400005, 5700000 and the radius 5.
        Assert.Equal([400000, 5700000, 400010, 5700005], layer.Extent().Select(edge => Math.Round(edge, 6)));
        Assert.Equal(25832, layer.EpsgCode());
        Stores.AssertValidGeoPackages(Output);
    }

    [Fact]
    public void Each_folder_is_a_table_and_all_of_it_comes_back()
    {
        GeoFile.Convert(Trails, Output);

        Assert.Equal(["Trails", "Places"], Stores.Layers(Output).Select(layer => (string?)layer["name"]));
        Assert.Equal("Trails|LINESTRING|2\nPlaces|GEOMETRY|0", Stores.Sqlite(Output, "SELECT table_name, geometry_type_name, z FROM gpkg_geometry_columns ORDER BY rowid"));
        var (before, after) = (Converted.FromFile(Trails), Converted.FromFile(Output));
        Assert.Equal((string?)before.Json["name"], (string?)after.Json["name"]);
        Assert.All(before.Features.Zip(after.Features), pair =>
        {
            Converted.AssertJson(pair.First["geometry"]!.ToJsonString(), pair.Second["geometry"]);
            Assert.All(pair.First["properties"]!.AsObject(), field => Converted.AssertJson(field.Value!.ToJsonString(), pair.Second["properties"]![field.Key]));
        });
    }

    [Theory]
    [InlineData("1", "2.5", "REAL|1.0|2.5")]
    [InlineData("7", "'007'", "TEXT|7|007")]
    [InlineData("0.1", "'n/a'", "TEXT|0.1|n/a")]
    [InlineData("true", "3", "TEXT|true|3")]
    [InlineData("9007199254740993", "0.5", "TEXT|9007199254740993|0.5")]
    [InlineData("'2024-03-31T14:30:00Z'", "'2024-03-31'", "TEXT|2024-03-31T14:30:00Z|2024-03-31")]
    [InlineData("'a'", "['b']", "TEXT|\"a\"|[\"b\"]")]
    [InlineData("[1]", "'2024-03-31'", "TEXT|[1]|\"2024-03-31\"")]
    [InlineData("false", "{'a':1}", "TEXT|false|{\"a\":1}")]
    [InlineData("null", "5", "INTEGER||5")]
    public void A_column_widens_and_no_value_changes(string first, string second, string expected)
    {
        _files.Convert(Collection(Feature($"'v':{first}"), Feature("'late':1"), Feature($"'v':{second}")), "out.gpkg");

        Assert.Equal(expected, Stores.Sqlite(Output, "SELECT (SELECT type FROM pragma_table_info('out') WHERE name = 'v'), (SELECT v FROM out WHERE fid = 1), (SELECT v FROM out WHERE fid = 3)"));
        Assert.Equal("2|1|\nok", Stores.Sqlite(Output, "SELECT fid, late, v FROM out WHERE late; PRAGMA integrity_check"));
    }

    [Fact]
    public void Names_stay_text_and_ours_give_way()
    {
        var rules = _files.Convert(Collection(Feature("'fid':'f','geom':'g','Name':1,'name':2,'a\\'); DROP TABLE x;--':3,'layer':'gpkg_\\'contents'")), "out.gpkg");

        var layer = Assert.Single(Stores.Layers(Output));
        Assert.Equal(("_gpkg_\"contents", "_fid", "_geom"), ((string?)layer["name"], (string?)layer["fidColumnName"], (string?)layer["geometryFields"]![0]!["name"]));
        Assert.Equal("fid:String geom:String Name:Integer64 name_2:Integer64 a\"); DROP TABLE x;--:Integer64", layer.Fields());
        Assert.Equal(["table/renamed"], rules);
        Assert.Equal("1", Stores.Sqlite(Output, "SELECT id FROM \"rtree__gpkg_\"\"contents__geom\""));
    }

    [Fact]
    public void Fields_past_the_widest_table_are_kept_as_JSON()
    {
        var rules = _files.Convert(Collection(Feature(string.Join(',', Enumerable.Range(0, 2100).Select(i => $"'f{i}':{i}")))), "out.gpkg");

        Assert.Equal("1984|2099", Stores.Sqlite(Output, "SELECT f1984, json_extract(other_fields, '$.f2099') FROM out"));
        Assert.Equal(["table/too-wide"], rules);
    }

    // One leaf, a root above leaves, three levels, and more than one batch.
    [Theory, InlineData(51), InlineData(52), InlineData(3000), InlineData(270_000)]
    public void The_index_is_sound_and_finds_what_a_scan_finds(int count)
    {
        var random = new Random(count);
        var points = Enumerable.Range(0, count).Select(_ => (X: Math.Round(random.NextDouble() * 10, 6), Y: Math.Round(random.NextDouble() * 10, 6))).ToList();
        GeoFile.Convert(_files.Write("in.csv", $"lon,lat\n{string.Join('\n', points.Select(point => string.Create(CultureInfo.InvariantCulture, $"{point.X:F6},{point.Y:F6}")))}"), Output);

        var inside = points.Index().Where(each => each.Item is { X: >= 2 and <= 5, Y: >= 4 and <= 8 }).Select(each => each.Index + 1L).ToList();
        Assert.Equal($"ok\n{count}\n{inside.Count}|{inside.Sum()}", Stores.Sqlite(Output,
            "SELECT rtreecheck('rtree_out_geom'); SELECT count(*) FROM rtree_out_geom; SELECT count(*), sum(id) FROM rtree_out_geom WHERE maxx >= 2 AND minx <= 5 AND maxy >= 4 AND miny <= 8"));
    }

    [Fact]
    public void The_index_passes_over_rows_without_a_geometry()
    {
        var rows = Enumerable.Range(1, 1000).Select(row => row % 150 == 0 ? $"{row},," : $"{row},{row % 90},{row % 80}");
        GeoFile.Convert(_files.Write("in.csv", $"row,lon,lat\n{string.Join('\n', rows)}"), Output);

        Assert.Equal("ok\n994", Stores.Sqlite(Output, "SELECT rtreecheck('rtree_out_geom'); SELECT count(*) FROM out JOIN rtree_out_geom ON id = fid WHERE minx = fid % 90 AND miny = fid % 80"));
    }

    [Fact]
    public void Editing_in_GDAL_keeps_the_index_right()
    {
        _files.Convert(Typed, "out.gpkg");

        Stores.Run("ogrinfo", Output, "-sql", "UPDATE out SET geom = (SELECT geom FROM out WHERE fid = 1) WHERE fid = 3");
        Stores.Run("ogrinfo", Output, "-sql", "DELETE FROM out WHERE fid = 2");

        Assert.Equal("1|19.5\n3|19.5", Stores.Sqlite(Output, "SELECT id, minx FROM rtree_out_geom ORDER BY id"));
    }

    [Theory]
    [InlineData("", "-1", "table/no-crs")]
    [InlineData("urn:ogc:def:crs:EPSG::7415", "7415", null)]
    [InlineData("urn:ogc:def:crs,crs:EPSG::28992,crs:EPSG::5709", "100000", null)]
    public void The_CRS_is_kept_with_its_heights_and_never_guessed(string crs, string id, string? rule)
    {
        var rules = _files.Convert(GmlPoint(crs, "155000 463000 3.5"), "out.gpkg");

        Assert.Equal($"{id}|1", Stores.Sqlite(Output, "SELECT srs_id, z FROM gpkg_geometry_columns"));
        Assert.Equal(rule is null ? [] : [rule], rules);
        Assert.Equal(["POINT Z (155000 463000 3.5)"], Stores.Wkt(Output));
        Assert.Equal(crs != "", Stores.Run("ogrinfo", "-so", "-al", Output).Contains("Normaal Amsterdams Peil", StringComparison.Ordinal));
        Stores.AssertValidGeoPackages(Output);
    }

    [Theory, InlineData("in.gpkg"), InlineData("in.gpkg.gz"), InlineData("in.zip")]
    public void GDALs_own_is_read_also_when_packed(string name)
    {
        var made = _files["made/in.gpkg"];
        Stores.Run("ogr2ogr", made, _files.Write("made/sites.geojson", Typed));
        Stores.Run("ogr2ogr", "-update", made, _files.Write("made/arcs.csv", "WKT,n\n\"CIRCULARSTRING ZM (400000 5700000 1 9,400005 5700005 1 9,400010 5700000 1 9)\",x\n"), "-a_srs", "EPSG:25832", "-oo", "KEEP_GEOM_COLUMNS=NO");
        Stores.Run("sqlite3", made, "PRAGMA journal_mode = WAL");
        var bytes = File.ReadAllBytes(made);
        var path = _files.Write(name, name == "in.gpkg" ? bytes : name == "in.zip" ? Scratch.Zip(("data/in.gpkg", bytes)) : Scratch.Gzip(bytes));

        using var reader = GeoFile.Open(path);
        var features = reader.ToList();

        Assert.Equal(["sites", "sites", "sites", "arcs"], features.Select(feature => feature.Layer));
        Assert.Equal("Łódź \"Ost\"|007|12|9007199254740993|353.4|true|2024-02-29|2024-03-31T14:30:00Z|List", string.Join('|', features[0].Properties.Select(field => field.Value)));
        var arc = Assert.IsType<Geomark.Geometries.LineGeometry>(features[3].Geometry);
        Assert.Equal((Geomark.Geometries.Interpolation.CircularArc, "EPSG:25832", new Geomark.Geometries.Position(400005, 5700005, 1)), (arc.Interpolation, arc.Crs!.Name, arc.Positions[1]));
        Assert.Equal(["geometry/extra-ordinates"], reader.Findings.Findings.Select(finding => finding.Rule));
        Assert.Equal([name], _files.Names);
    }

    [Theory]
    [InlineData("UPDATE out SET geom = x'47500001E6100000010100000000' WHERE fid = 1", "table/geometry")]
    [InlineData("UPDATE out SET name = x'00FF' WHERE fid = 1", "geopackage/binary")]
    [InlineData("INSERT INTO gpkg_contents (table_name, data_type) VALUES ('gone', 'features')", "geopackage/not-read")]
    [InlineData("CREATE TABLE t (a); INSERT INTO gpkg_contents (table_name, data_type) VALUES ('t', 'tiles')", "geopackage/not-read")]
    [InlineData("UPDATE gpkg_contents SET description = 'Surveyed in May'", "geopackage/metadata")]
    [InlineData("CREATE TABLE gpkg_metadata (md_standard_uri, metadata); INSERT INTO gpkg_metadata VALUES ('http://mrcc.com/qgis.dtd', '<qgis/>')", "geopackage/metadata")]
    public void What_is_not_read_is_reported(string change, string rule)
    {
        _files.Convert(Typed, "out.gpkg");
        Stores.Run("sqlite3", "-cmd", ".dbconfig enable_trigger off", Output, change);

        var read = Converted.FromFile(Output);

        Assert.Equal((3, rule), (read.Features.Length, Assert.Single(read.Rules)));
    }

    [Fact]
    public void A_CRS_that_only_the_newer_well_known_text_spells_is_read()
    {
        _files.Convert(GmlPoint("EPSG:25832", "500000 0"), "out.gpkg");
        var definition = Stores.Run("gdalsrsinfo", "-o", "wkt2", "+proj=tmerc +lon_0=10 +k=0.9996 +x_0=500000 +datum=WGS84");
        Stores.Run("sqlite3", Output, $"""
            ALTER TABLE gpkg_spatial_ref_sys ADD definition_12_063 TEXT;
            UPDATE gpkg_spatial_ref_sys SET organization = 'NONE', definition = 'undefined', definition_12_063 = '{definition}' WHERE srs_id = 25832
            """);

        Converted.AssertJson("[10,0]", Converted.FromFile(Output).Features[0]["geometry"]!["coordinates"]);
    }

    [Fact]
    public void A_stream_that_can_only_be_written_takes_a_whole_GeoPackage()
    {
        using (var reader = GeoFile.Open(Trails))
        using (var output = File.OpenWrite(Output))
            reader.ConvertTo(output, new() { Format = OutputFormat.GeoPackage });

        Assert.Equal(4, Stores.Layers(Output).Sum(layer => layer.Features().Length));
        Stores.AssertValidGeoPackages(Output);
    }

    [Fact]
    public void A_truncated_file_or_another_database_is_refused()
    {
        _files.Convert(Typed, "out.gpkg");
        Stores.Run("sqlite3", _files["other.db"], "CREATE TABLE t (a)");

        Assert.Equal("table/damaged", Converted.Refusal(() => Converted.FromBytes(File.ReadAllBytes(Output)[..^9000])).Rule);
        Assert.Contains("not a GeoPackage", Converted.Refusal(() => Converted.FromFile(_files["other.db"])).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_corpus_becomes_valid_GeoPackages_that_hold_every_feature()
    {
        var written = new List<string>();
        foreach (var path in Directory.EnumerateFiles(Folders.Shared("corpus"), "*", SearchOption.AllDirectories).Where(path => Path.GetExtension(path) is ".kml" or ".kmz" or ".gml" or ".xml").Order(StringComparer.Ordinal))
        {
            var output = _files[$"{written.Count}-{Path.GetFileName(path)}.gpkg"];
            long count;
            try
            {
                count = GeoFile.Convert(path, output, new() { MaxDeviation = 10 }).FeatureCount;
            }
            catch (GeomarkException fault) when (fault.Finding.Rule != "file/unwritable")
            {
                continue;
            }
            using var reader = GeoFile.Open(output);
            Assert.Equal((path, count), (path, reader.LongCount()));
            Assert.DoesNotContain(reader.Findings.Findings, finding => finding.Rule == "table/geometry");
            written.Add(output);
        }
        Assert.True(written.Count > 300, $"Only {written.Count} files were converted.");
        Stores.AssertValidGeoPackages([.. written.Where((_, i) => i % 8 == 0)]);
    }
}
