using Geomark.Findings;
using Geomark.Tests.Cli;
using static Geomark.Tests.Tables.Sample;

namespace Geomark.Tests.Tables;

public sealed class PostGisTests(PostGisServer server) : IClassFixture<PostGisServer>, IDisposable
{
    private readonly Shell _shell = new();
    private readonly string _schema = $"s{Guid.NewGuid():N}";

    private string Address => $"{server.Address}?schema={_schema}";

    public void Dispose() => _shell.Dispose();

    [Fact]
    public void Each_type_of_value_arrives_with_a_key_and_an_index()
    {
        _shell.Files.Write("sites.json", Typed);
        _shell.Output($"geomark convert sites.json '{Address}'");

        Assert.Equal(
            "1|Łódź \"Ost\"|007|12|9007199254740993|353.4|t|2024-02-29|2024-03-31 14:30:00+00|1|SRID=4326;POINT(19.5 51.75)\n2||||||||||SRID=4326;POINT(-70.25 -33.5)\n3|nowhere||-3|||f||||",
            Query("SELECT fid, name, code, count, big, area, open, day, at, tags -> 1 ->> 'b', ST_AsEWKT(geom) FROM sites ORDER BY fid"));
        Assert.Equal("btree (fid)\ngist (geom)", Query($"SELECT split_part(indexdef, 'USING ', 2) FROM pg_indexes WHERE schemaname = '{_schema}' ORDER BY 1"));
        var layer = Assert.Single(Stores.Layers($"PG:{server.Address}", $"{_schema}.sites"));
        Assert.Equal((4326, "name:String code:String count:Integer64 big:Integer64 area:Real open:Boolean day:Date at:DateTime tags:JSON"), (layer.EpsgCode(), layer.Fields()));
        Assert.Equal([-70.25, -33.5, 19.5, 51.75], layer.Extent());
    }

    [Fact]
    public void Arcs_heights_and_the_source_CRS_are_kept()
    {
        GeoFile.Convert(Parcels, Address);
        GeoFile.Convert(Trails, Address);

        Assert.Equal("CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(405100 5757000,405115 5757015,405100 5757030),(405100 5757030,405100 5757000)))", Query("SELECT ST_AsText(geom) FROM \"Parcel\" WHERE number = '0043'"));
        Assert.Equal("Parcel|25832\nPlaces|4326\nTrails|4326", Query($"SELECT f_table_name, srid FROM geometry_columns WHERE f_table_schema = '{_schema}' ORDER BY 1"));
        Assert.Equal("2\n3", Query("SELECT ST_NDims(geom) FROM \"Trails\" ORDER BY fid"));
    }

    [Fact]
    public void A_load_that_is_begun_again_for_a_late_style_has_each_feature_once()
    {
        GeoFile.Convert(_shell.Files.Write("in.gml.gz", Gml.LateStyleTests.Packed), Address);

        Assert.Equal($"#0000ff|{Gml.LateStyleTests.Count}", Query("SELECT fill, count(*) FROM \"Site\" GROUP BY 1"));
    }

    [Fact]
    public void Names_from_a_file_stay_names()
    {
        var name = new string('ü', 40);
        var rules = Load(Collection(Feature($"'layer':'x\\'; DROP TABLE spatial_ref_sys; --','a\\'b $1 @c;':1,'xmin':2,'{name}a':3,'{name}b':4,'fid':5,'z':'a\\u0000b'")));

        Assert.Equal($"1|2|3|4|5|a\uFFFDb", Query($"SELECT \"a\"\"b $1 @c;\", xmin_, \"{name[..31]}\", \"{name[..30]}_2\", fid, z FROM \"x\"\"; DROP TABLE spatial_ref_sys; --\""));
        Assert.Equal(["table/character", "table/renamed"], rules);
    }

    [Fact]
    public void A_table_that_exists_is_only_changed_when_asked()
    {
        Load(Collection(Feature("'n':1")));

        Assert.Contains("--append", Assert.Throws<GeomarkException>(() => Load(Collection(Feature("'n':2")))).Message, StringComparison.Ordinal);
        Load(Collection(Feature("'n':3")), new() { Append = true });
        Assert.Equal("1|1\n2|3", Query("SELECT fid, n FROM t ORDER BY fid"));
        Load(Collection(Feature("'m':4")), new() { Overwrite = true });
        Assert.Equal("1|4", Query("SELECT fid, m FROM t"));
    }

    [Theory]
    [InlineData("bigint", "9007199254740993", "0.30000000000000004", "numeric|9007199254740993|0.30000000000000004")]
    [InlineData("smallint", "7", "100000", "bigint|7|100000")]
    [InlineData("real", "0.1", "0.123456789012", "double precision|0.1|0.123456789012")]
    [InlineData("numeric(4,1)", "1.5", "2.25", "numeric|1.5|2.25")]
    [InlineData("double precision", "1.5", "2", "double precision|1.5|2")]
    [InlineData("varchar(2)", "'ab'", "'longer'", "text|ab|longer")]
    [InlineData("bigint", "7", "'007'", "text|7|007")]
    [InlineData("text", "'a'", "1.50", "text|a|1.50")]
    [InlineData("text", "'a'", "['b']", "json|\"a\"|[\"b\"]")]
    [InlineData("jsonb", "'[1]'", "'b'", "jsonb|[1]|\"b\"")]
    [InlineData("timestamptz", "'2024-03-31T14:30:00Z'", "'soon'", "text|2024-03-31T14:30:00Z|soon")]
    [InlineData("date", "'2024-03-31'", "null", "date|2024-03-31|")]
    [InlineData("time", "'14:30'", "'08:00'", "time without time zone|14:30:00|08:00:00")]
    public void Appending_widens_a_column_and_changes_no_value(string type, string old, string value, string expected)
    {
        Query($"CREATE SCHEMA {_schema}; CREATE TABLE t (id serial, v {type}); INSERT INTO t (v) VALUES ({old})");

        Load(Collection(Feature($"'V':{value},'late':true")), new() { Append = true });

        Assert.Equal(expected, Query("SELECT pg_typeof(a.v), a.v, b.v FROM t a, t b WHERE a.id = 1 AND b.late AND ST_X(b.geom) = 1"));
    }

    [Fact]
    public void Appending_brings_geometries_into_the_tables_CRS_and_widens_their_type()
    {
        Load(GmlPoint("EPSG:25832", "500000 0"));

        Load(Collection(Feature("'layer':'Site'", "{'type':'LineString','coordinates':[[9,0,5],[9,0,6]]}")), new() { Append = true });

        Assert.Equal("SRID=25832;POINT(500000 0)\nSRID=25832;LINESTRING(500000 0 5,500000 0 6)", Query("SELECT ST_AsEWKT(geom, 3) FROM \"Site\" ORDER BY fid"));
        Assert.Equal("postgis/append", Assert.Throws<GeomarkException>(() => Load(GmlPoint("", "1 2"), new() { Append = true })).Finding.Rule);
    }

    [Fact]
    public void A_load_that_fails_leaves_the_tables_as_they_were()
    {
        Load(Collection(Feature("'n':1")));
        var twoLayers = Collection(Feature("'n':2,'layer':'t'"), Feature("'n':3,'layer':'u'"));
        Query("CREATE TABLE u (n int); CREATE VIEW v AS SELECT * FROM u");

        Assert.Contains("depend", Assert.Throws<GeomarkException>(() => Load(twoLayers, new() { Overwrite = true })).Message, StringComparison.Ordinal);
        Assert.Equal("file/truncated", Assert.Throws<GeomarkException>(() => Load(twoLayers[..^9], new() { Overwrite = true })).Finding.Rule);
        Assert.Equal("convert/strict", Assert.Throws<GeomarkException>(() => Load(Collection(Feature("'xmin':2")), new() { Overwrite = true, Strict = true })).Finding.Rule);

        Assert.Equal("1", Query("SELECT n FROM t"));
    }

    // The second table is locked, so the load waits when it has replaced the first.
    [Theory, InlineData(true), InlineData(false)]
    public void A_lost_connection_or_a_killed_process_leaves_the_tables_as_they_were(bool isKilled)
    {
        _shell.Files.Write("new.json", Collection(Feature("'n':2,'layer':'t'"), Feature("'n':3,'layer':'u'")));
        Load(Collection(Feature("'n':1,'layer':'t'"), Feature("'n':1,'layer':'u'")));
        var holder = _shell.Start($"exec psql -qAtX '{server.Address}'");
        holder.StandardInput.WriteLine($"BEGIN; SELECT count(*) FROM {_schema}.u;");
        holder.StandardOutput.ReadLine();
        var load = _shell.Start($"exec geomark convert new.json '{Address}' --overwrite");
        const string Waiting = "FROM pg_stat_activity WHERE application_name = 'geomark' AND wait_event_type = 'Lock'";
        while (Query($"SELECT count(*) {Waiting}") == "0")
            Assert.False(load.WaitForExit(50), "The load did not wait.");

        if (isKilled)
            load.Kill();
        else
            Query($"SELECT pg_terminate_backend(pid) {Waiting}");
        var errors = load.StandardError.ReadToEnd();
        holder.StandardInput.Close();

        Assert.Equal("1|1", Query("SELECT t.n, u.n FROM t, u"));
        Assert.True(isKilled || errors.Contains("The database is as it was", StringComparison.Ordinal), errors);
    }

    [Theory]
    [InlineData("samples/trails.kml 'postgresql://gis:hunter2@127.0.0.1:PORT/gis'", 1, "password authentication failed")]
    [InlineData("samples/trails.kml 'postgresql://127.0.0.1:PORT/gis?user=gis&password=hunter2'", 1, "password authentication failed")]
    [InlineData("samples/trails.kml 'postgresql://gis:1/hunter2@127.0.0.1:PORT/gis'", 1, "%2F")]
    [InlineData("samples/trails.kml 'postgresql://gis:1?table=hunter2@127.0.0.1:PORT/gis'", 1, "%2F")]
    [InlineData("samples/trails.kml 'postgresql://gis@127.0.0.1:PORT/gis?password=a&hunter2'", 1, "parameter")]
    [InlineData("samples/trails.kml 'postgresql://gis:hunter2@127.0.0.1:PORT/gis' out.gpkg", 1, "only be written")]
    [InlineData("'postgresql://gis:hunter2@127.0.0.1:PORT/gis' out.gpkg", 1, "only be written")]
    [InlineData("samples/trails.kml 'postgis://gis:hunter2@127.0.0.1:PORT/gis'", 2, "does not end in a format")]
    public void A_password_is_never_printed(string arguments, int exitCode, string words)
    {
        var result = _shell.Run($"geomark convert {arguments.Replace("PORT", server.Port, StringComparison.Ordinal)} --report r.json; code=$?; cat r.json; exit $code");

        Assert.Equal(exitCode, result.ExitCode);
        Assert.Contains(words, result.Errors, StringComparison.Ordinal);
        Assert.DoesNotContain("hunter2", result.Output + result.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_database_without_PostGIS_is_named_as_the_cause() => Assert.Contains(
        "CREATE EXTENSION postgis", Assert.Throws<GeomarkException>(() => GeoFile.Convert(Trails, server.Address[..^3] + "postgres")).Message, StringComparison.Ordinal);

    [Fact]
    public void A_rerun_adds_only_the_inputs_that_had_failed()
    {
        _shell.Files.Write("in/a.geojson", Collection(Feature("'n':1")));
        _shell.Files.Write("in/b.geojson", Collection(Feature("'n':2"), Feature("'n':3"))[..^9]);
        Assert.Equal(1, _shell.Run($"geomark convert in '{Address}&table=all' --keep-going").ExitCode);
        _shell.Files.Write("in/b.geojson", Collection(Feature("'n':2")));

        _shell.Output($"geomark convert in '{Address}&table=all' --resume && geomark convert in '{Address}&table=all' --resume");

        Assert.Equal("1|a.geojson\n2|b.geojson", Query("SELECT n, source_file FROM \"all\" ORDER BY fid"));
    }

    private string[] Load(string input, ConvertOptions? options = null) => GeoFile.Convert(_shell.Files.Write("t.txt", input), Address, options).Rules();

    private string Query(string sql) => server.Query($"SET search_path = {_schema}, public; {sql};");
}
