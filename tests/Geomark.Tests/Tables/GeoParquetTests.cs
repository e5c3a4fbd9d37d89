using System.Text.Json.Nodes;
using static Geomark.Tests.Tables.Sample;

namespace Geomark.Tests.Tables;

public sealed class GeoParquetTests : IDisposable
{
    private readonly Scratch _files = new();

    private string Output => _files["out.parquet"];

    public void Dispose() => _files.Dispose();

    [Fact]
    public void DuckDB_queries_each_type_of_value_and_the_boxes()
    {
        Assert.Empty(_files.Convert(Typed, "out.parquet"));

        Assert.Equal("VARCHAR VARCHAR BIGINT BIGINT DOUBLE BOOLEAN DATE TIMESTAMP WITH TIME ZONE VARCHAR", Stores.DuckDb($"SELECT string_agg(column_type, ' ') FROM (DESCRIBE SELECT * EXCLUDE (geometry, bbox) FROM '{Output}')"));
        Assert.Equal(
            "Łódź \"Ost\"|007|12|9007199254740993|353.4|true|2024-02-29|2024-03-31 14:30:00+00|[\"a\",{\"b\":1}]|POINT (19.5 51.75)",
            Stores.DuckDb($"SELECT * EXCLUDE (bbox) FROM '{Output}' WHERE bbox.xmin > 0 AND bbox.ymax < 60"));
        Assert.Equal("nowhere|-3|false|true", Stores.DuckDb($"SELECT name, count, open, bbox IS NULL FROM '{Output}' WHERE geometry IS NULL"));
    }

    [Fact]
    public void The_metadata_is_that_of_version_1_1_and_the_row_groups_can_be_skipped_by_their_boxes()
    {
        _files.Convert(Typed, "out.parquet");

        var geo = JsonNode.Parse(Stores.DuckDb($"SELECT decode(value) FROM parquet_kv_metadata('{Output}') WHERE decode(key) = 'geo'"))!;
        Assert.Equal(4326, (int)geo["columns"]!["geometry"]!["crs"]!["id"]!["code"]!);
        geo["columns"]!["geometry"]!.AsObject().Remove("crs");
        Converted.AssertJson("""
            {'version':'1.1.0','primary_column':'geometry','columns':{'geometry':{'encoding':'WKB','geometry_types':['Point'],'bbox':[-70.25,-33.5,19.5,51.75],
            'covering':{'bbox':{'xmin':['bbox','xmin'],'ymin':['bbox','ymin'],'xmax':['bbox','xmax'],'ymax':['bbox','ymax']}}}}}
            """, geo);
        Assert.Equal("-70.25|19.5", Stores.DuckDb($"SELECT stats_min_value, stats_max_value FROM parquet_metadata('{Output}') WHERE path_in_schema = 'bbox, xmin'"));
    }

    [Fact]
    public void The_box_of_a_file_with_heights_has_their_range()
    {
        _files.Convert(Collection(Feature("", "{'type':'LineString','coordinates':[[1,2,30],[3,4,-5]]}"), Feature("", Point(8, 1))), "out.parquet");

        Assert.Contains("\"bbox\":[1,1,-5,8,4,30]", Stores.DuckDb($"SELECT decode(value) FROM parquet_kv_metadata('{Output}')"), StringComparison.Ordinal);
        Assert.Equal([1, 1, 8, 4], Assert.Single(Stores.Layers(Output)).Extent());
    }

    [Fact]
    public void Each_row_group_has_its_own_values_and_statistics()
    {
        var padding = new string('ü', 1000);

        _files.Convert(Collection(Enumerable.Range(1000, 9000).Select(i => Feature(i % 7 == 0 ? "" : $"'text':'{i}{padding}','n':{i}", i % 5 == 0 ? "null" : Point(i / 100, 0)))), "out.parquet");

        // Of the numbers from 1000 to 9999, 1286 are multiples of 7 and 1800 of 5.
        Assert.Equal("9000|7714|7200|0", Stores.DuckDb(
            $"SELECT count(*), count(text), count(geometry), count(*) FILTER (text <> n || '{padding}' OR bbox.xmin <> n // 100 OR geometry::VARCHAR <> 'POINT (' || n // 100 || ' 0)') FROM '{Output}'"));
        Assert.Equal("true|true", Stores.DuckDb(
            $"SELECT count(*) > 2, bool_and(left(t.stats_min_value, 4) = n.stats_min_value AND left(t.stats_max_value, 4) = n.stats_max_value) FROM parquet_metadata('{Output}') t "
            + $"JOIN parquet_metadata('{Output}') n USING (row_group_id) WHERE t.path_in_schema = 'text' AND n.path_in_schema = 'n'"));
    }

    [Fact]
    public void GDAL_reads_the_features_and_the_source_CRS()
    {
        Assert.Equal(["geometry/linearised"], GeoFile.Convert(Parcels, Output).Rules());

        var layer = Assert.Single(Stores.Layers(Output));
        Assert.Equal((25832, "feature_id:String number:String use:String area:Real"), (layer.EpsgCode(), layer.Fields()));
        Assert.Equal([405000, 5757000, 405115, 5757030], layer.Extent().Select(edge => Math.Round(edge, 1)));
        Assert.Equal("POLYGON ((405040 5757000,405100 5757000,405100 5757030,405040 5757030,405040 5757000))", Stores.Wkt(Output)[1]);
    }

    [Fact]
    public void A_missing_CRS_is_not_taken_for_WGS_84()
    {
        _files.Convert(GmlPoint("", "1 2 3", "<a:geometry>mine</a:geometry><a:b.c>dotted</a:b.c>"), "out.parquet");

        Assert.Contains("\"geometry_types\":[\"Point Z\"],\"crs\":null", Stores.DuckDb($"SELECT decode(value) FROM parquet_kv_metadata('{Output}')"), StringComparison.Ordinal);
        Assert.Equal("mine|dotted|POINT Z (1 2 3)", Stores.DuckDb($"SELECT geometry, \"b.c\", _geometry FROM '{Output}'"));
    }

    [Fact]
    public void Layers_and_parts_get_files_of_their_own()
    {
        var input = Collection(Enumerable.Range(1, 300).Select(i => Feature($"'n':{i},'layer':'{(i % 3 == 0 ? "b/../c" : "a")}'", Point(i / 10.0, 0))));

        _files.Convert(input, "out.parquet", new() { PartSize = 4000 });

        Assert.Superset(new HashSet<string> { "out.parquet", "out.2.parquet", "out_b____c.parquet" }, _files.Names.ToHashSet());
        Assert.Equal("300|45150", Stores.DuckDb($"SELECT count(*), sum(n) FROM '{_files.Folder}/out*.parquet'"));
        _files.Convert(input, "out.parquet", new() { Overwrite = true });
        Assert.Equal(["out.parquet", "out_b____c.parquet"], _files.Names);
    }

    [Fact]
    public void No_features_give_a_file_without_rows()
    {
        _files.Convert(Collection(), "out.parquet");

        Assert.Equal("0", Stores.DuckDb($"SELECT count(*) FROM '{Output}'"));
    }
}
