using System.Text.Encodings.Web;
using System.Text.Json;
using Geomark.Features;

namespace Geomark.GeoJson;

/// <summary>Writes properties as JSON, with the geometries among them as GeoJSON.</summary>
internal sealed class JsonValueWriter(Utf8JsonWriter json, GeoJsonGeometryWriter geometries)
{
    private const int LongestPiece = 1 << 17;

    /// <summary>The relaxed encoder leaves accents and markup readable; the output is data, never part of a page.</summary>
    public static JsonWriterOptions Options => new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, SkipValidation = true, MaxDepth = int.MaxValue };

    public void WriteMembers(PropertyMap members, Feature feature)
    {
        foreach (var (name, value) in members.Entries)
        {
            json.WritePropertyName(name);
            Write(value, feature);
        }
    }

    public void Write(PropertyValue value, Feature feature)
    {
        switch (value.Kind)
        {
            case PropertyKind.Null:
                json.WriteNullValue();
                break;
            case PropertyKind.Text:
                WriteText(value.Text!);
                break;
            case PropertyKind.Map:
                json.WriteStartObject();
                WriteMembers(value.Map!, feature);
                json.WriteEndObject();
                break;
            case PropertyKind.List:
                json.WriteStartArray();
                foreach (var item in value.List!)
                    Write(item, feature);
                json.WriteEndArray();
                break;
            case PropertyKind.Geometry:
                geometries.Write(value.Geometry!, feature);
                break;
            default:
                json.WriteRawValue(value.Text!, skipInputValidation: true);
                break;
        }
    }

    // The JSON writer refuses a single piece of over 166 million characters.
    private void WriteText(ReadOnlySpan<char> text)
    {
        if (text.Length <= LongestPiece)
        {
            json.WriteStringValue(text);
            return;
        }
        for (; text.Length > LongestPiece; text = text[LongestPiece..])
            json.WriteStringValueSegment(text[..LongestPiece], isFinalSegment: false);
        json.WriteStringValueSegment(text, isFinalSegment: true);
    }
}
