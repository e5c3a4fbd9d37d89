using System.Text.Encodings.Web;
using System.Text.Json;

namespace Geomark.Validation;

/// <summary>The report for programs.</summary>
internal static class JsonReport
{
    private const int MostPending = 1 << 16;

    public static void Write(IEnumerable<ValidationResult> results, Stream output) => WriteObject(output, json =>
    {
        json.WriteStartArray("files");
        foreach (var result in results)
        {
            json.WriteStartObject();
            json.WriteString("path", result.Path);
            json.WriteString("suite", result.Suite);
            json.WriteBoolean("valid", result.IsValid);
            json.WriteStartArray("findings");
            foreach (var finding in result.Findings)
                Write(json, finding);
            json.WriteEndArray();
            json.WriteEndObject();
        }
        json.WriteEndArray();
    });

    /// <summary>Writes one object around the members that <paramref name="fill"/> writes.</summary>
    public static void WriteObject(Stream output, Action<Utf8JsonWriter> fill)
    {
        using (var json = new Utf8JsonWriter(output, new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            fill(json);
            json.WriteEndObject();
        }
        output.Write("\n"u8);
    }

    /// <summary>Ends one of many objects; the writer would otherwise hold them all.</summary>
    public static void EndItem(Utf8JsonWriter json)
    {
        json.WriteEndObject();
        if (json.BytesPending > MostPending)
            json.Flush();
    }

    private static void Write(Utf8JsonWriter json, Finding finding)
    {
        json.WriteStartObject();
        json.WriteString("rule", finding.Rule);
        json.WriteString("severity", finding.Severity.Word());
        json.WriteString("file", finding.Location.File);
        json.WriteNumber("line", finding.Location.Line);
        json.WriteNumber("column", finding.Location.Column);
        json.WriteString("feature", finding.Feature);
        json.WriteString("message", finding.Message);
        if (!finding.Ran)
            json.WriteBoolean("ran", false);
        EndItem(json);
    }
}
