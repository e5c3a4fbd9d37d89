using System.Text.Encodings.Web;
using System.Text.Json;

namespace Geomark.Cli;

/// <summary>The form of the JSON that commands print: indented, with text unescaped where JSON allows, and a last line break.</summary>
internal static class JsonAnswer
{
    public static void Print(Stream target, Action<Utf8JsonWriter> write)
    {
        using (var json = new Utf8JsonWriter(target, new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            write(json);
        target.Write("\n"u8);
    }
}
