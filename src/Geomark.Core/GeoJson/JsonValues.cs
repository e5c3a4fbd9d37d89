using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Geomark.Features;

namespace Geomark.GeoJson;

/// <summary>JSON values as properties.</summary>
internal static class JsonValues
{
    public static PropertyValue Read(JsonElement json, Location location, FindingLog findings)
    {
        switch (json.ValueKind)
        {
            case JsonValueKind.Object:
                var map = new PropertyMap(json.GetPropertyCount());
                foreach (var member in json.EnumerateObject())
                    Add(map, NameOf(member), Read(member.Value, location, findings), location, findings);
                return PropertyValue.Of(map);
            case JsonValueKind.Array:
                return PropertyValue.Of([.. json.EnumerateArray().Select(item => Read(item, location, findings))]);
            case JsonValueKind.String:
                return PropertyValue.Of(TextOf(json));
            case JsonValueKind.Number:
                return PropertyValue.OfDigits(json.GetRawText());
            default:
                return json.ValueKind == JsonValueKind.Null ? default : PropertyValue.Of(json.ValueKind == JsonValueKind.True);
        }
    }

    public static void Add(PropertyMap map, string name, PropertyValue value, Location location, FindingLog findings)
    {
        if (map.Contains(name))
            findings.Add(GeoJsonRules.RepeatedName.At(location, $"The name {Quote.Of(name)} stands twice in one object; its values became a list. Give each its own name."));
        map.Append(name, value);
    }

    public static string TextOf(JsonElement json)
    {
        try
        {
            return json.GetString()!;
        }
        catch (InvalidOperationException)
        {
            return Unescaped(JsonMarshal.GetRawUtf8Value(json)[1..^1]);
        }
    }

    public static string NameOf(JsonProperty member)
    {
        try
        {
            return member.Name;
        }
        catch (InvalidOperationException)
        {
            return Unescaped(JsonMarshal.GetRawUtf8PropertyName(member));
        }
    }

    /// <summary>The member of that name, or an undefined value if there is none or <paramref name="json"/> is no object.</summary>
    public static JsonElement Member(this JsonElement json, string name) =>
        json.ValueKind == JsonValueKind.Object ? json.EnumerateObject().FirstOrDefault(member => NameOf(member) == name).Value : default;

    public static string? TextMember(this JsonElement json, string name) => json.Member(name) is { ValueKind: JsonValueKind.String } text ? TextOf(text) : null;

    // JSON allows half of a surrogate pair, as left by a program that cut a text short; the base library does not.
    private static string Unescaped(ReadOnlySpan<byte> raw) => Regex.Unescape(Encoding.UTF8.GetString(raw));
}
