using System.Text.Json.Nodes;
using Geomark.Crs;
using Geomark.Features;
using Geomark.Tables;
using Geomark.WellKnown;
using Parquet;

namespace Geomark.GeoParquet;

/// <summary>Writes GeoParquet 1.1: a file for each table or part of one, with geometries as well-known binary and a box in each row.</summary>
internal sealed class GeoParquetWriter(Stream target, long partSize, WriteSettings settings, ReadContext source) : SpilledTables(Format, settings, source)
{
    /// <summary>Small enough to spread over a cluster, and large enough that a file is worth a task.</summary>
    public const long UsualPartSize = 1_000_000_000;

    // A row group is held in memory several times over while it is encoded.
    private const long GroupSize = 2 << 20;

    private static readonly TableFormat Format = new("GeoParquet", 10_000) { HasArcs = false };

    private readonly TableFiles _files = new(Format.Name, target, settings.Companions, source.Findings);

    // By default the library keeps 80 MB of buffers for use again.
    private static ParquetOptions Options => new() { CompressionMethod = CompressionMethod.Snappy, MaximumSmallPoolFreeBytes = 4 << 20, MaximumLargePoolFreeBytes = 4 << 20 };

    protected override void WriteTables(PropertyMap properties, Location location)
    {
        var about = Tabulator.JsonOf(properties, location);
        foreach (var table in Tables)
        {
            // Spark and DuckDB ignore the case of names.
            var namer = new Namer(Format.Name, StringComparer.OrdinalIgnoreCase, Findings);
            var layout = new Layout(table, new RowGroup(table, namer), CrsDefinitions.Of(table, Findings, CrsDialect.ProjJson), about);
            var (suffix, parts) = (_files.Suffix(table), 0);
            using var rows = RowsOf(table).GetEnumerator();
            var hasMore = rows.MoveNext();
            do
                _files.Write(suffix + TableFiles.Part(++parts), stream => hasMore = WritePart(layout, rows, hasMore, stream).GetAwaiter().GetResult());
            while (hasMore);
            _files.RemoveParts(suffix, parts + 1);
            _files.ReportParts(suffix, parts, location);
        }
        _files.Report(location);
    }

    /// <summary>Writes rows from the present one on, and says whether any are left.</summary>
    private async Task<bool> WritePart(Layout layout, IEnumerator<StoredRow> rows, bool hasMore, Stream stream)
    {
        var (counted, extent, group, hasHeights) = (new CountingStream(stream), new FileExtent(), layout.Group, layout.Table.HasZ != false);
        var writer = await ParquetWriter.CreateAsync(group.Schema, counted, Options).ConfigureAwait(false);
        await using (writer.ConfigureAwait(false))
        {
            for (var isFull = false; hasMore && !isFull; isFull = counted.Position >= partSize && _files.HasFolder)
            {
                for (; hasMore && group.Size < Math.Min(GroupSize, partSize); hasMore = rows.MoveNext())
                {
                    group.Add(rows.Current);
                    if (rows.Current.Wkb is not null)
                        extent.Add(rows.Current.Box);
                    if (hasHeights && GeometryOf(rows.Current) is { } geometry)
                        extent.AddHeights(geometry);
                }
                await group.Write(writer).ConfigureAwait(false);
            }
            var metadata = new Dictionary<string, string> { ["geo"] = Metadata(layout, extent) };
            if (layout.About is not null)
                metadata[Xml.XmlName.GeomarkNamespace] = layout.About;
            writer.CustomMetadata = metadata;
        }
        return hasMore;
    }

    private static string Metadata(Layout layout, FileExtent extent)
    {
        var (table, group, crs, _) = layout;
        var types = table.Shapes.Select(shape => $"{shape.Type}{(shape.HasZ ? " Z" : "")}").Order(StringComparer.Ordinal);
        var column = new JsonObject
        {
            ["encoding"] = "WKB",
            ["geometry_types"] = new JsonArray([.. types.Select(type => (JsonNode)type)]),
            // Null says that it is not known; leaving it out would say WGS 84.
            ["crs"] = crs is null ? null : JsonNode.Parse(crs),
            ["covering"] = new JsonObject { ["bbox"] = new JsonObject(RowGroup.Edges.Select(edge => KeyValuePair.Create<string, JsonNode?>(edge.Name, new JsonArray(group.BoxName, edge.Name)))) },
        };
        if (extent.ToJson() is { } box)
            column["bbox"] = box;
        return new JsonObject { ["version"] = "1.1.0", ["primary_column"] = group.GeometryName, ["columns"] = new JsonObject { [group.GeometryName] = column } }.ToJsonString();
    }

    /// <summary>What the parts of a table share. Its CRS is in PROJJSON, and the input's own properties are in JSON.</summary>
    private sealed record Layout(Table Table, RowGroup Group, string? Crs, string? About);
}
