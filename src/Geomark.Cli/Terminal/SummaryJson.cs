using System.Text.Json;
using Geomark.Geometries;

namespace Geomark.Cli;

/// <summary>What <c>info --json</c> prints. Its field names are a promise to users' programs.</summary>
internal static class SummaryJson
{
    public static void Write(FileSummary file, string path, Stream target)
    {
        JsonAnswer.Print(target, json =>
        {
            json.WriteStartObject();
            json.WriteString("path", path);
            json.WriteString("format", file.Format);
            json.WriteString("version", file.Version);
            WriteCommon(file, json);
            json.WriteStartArray("layers");
            foreach (var layer in file.Layers)
                WriteLayer(layer, json);
            json.WriteEndArray();
            json.WriteEndObject();
        });
    }

    private static void WriteLayer(LayerSummary layer, Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("name", layer.Name);
        WriteCommon(layer, json);
        json.WriteStartObject("geometryTypes");
        foreach (var (type, count) in layer.GeometryTypes)
            json.WriteNumber(type, count);
        json.WriteEndObject();
        json.WriteStartArray("fields");
        foreach (var field in layer.Fields)
        {
            json.WriteStartObject();
            json.WriteString("name", field.Name);
            json.WriteString("type", SummaryText.NameOf(field.Kind));
            json.WriteEndObject();
        }
        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteCommon(FeatureSummary summary, Utf8JsonWriter json)
    {
        json.WriteNumber("features", summary.FeatureCount);
        json.WriteStartArray("crs");
        foreach (var crs in summary.Crs)
            json.WriteStringValue(crs.Name);
        json.WriteEndArray();
        WriteBox("extent", summary.Extent, json);
        WriteBox("sourceExtent", summary.SourceExtent, json);
        if (summary.Time is not { } time)
        {
            json.WriteNull("time");
            return;
        }
        json.WriteStartObject("time");
        json.WriteString("begin", time.Begin?.Text);
        json.WriteString("end", time.End?.Text);
        json.WriteEndObject();
    }

    private static void WriteBox(string name, Bounds? box, Utf8JsonWriter json)
    {
        if (box is not var (minX, minY, maxX, maxY))
        {
            json.WriteNull(name);
            return;
        }
        json.WriteStartArray(name);
        foreach (var side in new[] { minX, minY, maxX, maxY })
            json.WriteNumberValue(side);
        json.WriteEndArray();
    }
}
