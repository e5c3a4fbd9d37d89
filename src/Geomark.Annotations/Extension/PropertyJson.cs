using System.Text;
using System.Text.Json;
using Geomark.Features;
using Geomark.GeoJson;

namespace Geomark.Annotations;

/// <summary>Properties as a JSON document, which keeps its order and the digits of its numbers.</summary>
internal static class PropertyJson
{
    extension(PropertyValue value)
    {
        /// <summary>The text of a string, and not of a number or a truth value.</summary>
        public string? AsString => value.Kind == PropertyKind.Text ? value.Text : null;

        /// <summary>The items of a list, nothing for null, and else the value by itself.</summary>
        public IReadOnlyList<PropertyValue> Items => value.List ?? (value.Kind == PropertyKind.Null ? [] : [value]);

        /// <summary>The member of an object, or null.</summary>
        public PropertyValue Member(string name) => value.Map?[name] ?? default;
    }

    /// <summary>An object of the members that are not null.</summary>
    public static PropertyMap Map(params (string Name, PropertyValue Value)[] members)
    {
        var map = new PropertyMap(members.Length);
        foreach (var (name, value) in members.Where(member => member.Value.Kind != PropertyKind.Null))
            map[name] = value;
        return map;
    }

    public static PropertyValue Object(params (string Name, string? Text)[] members) => PropertyValue.Of(Map([.. members.Select(member => (member.Name, PropertyValue.Of(member.Text)))]));

    public static PropertyValue Array(IEnumerable<PropertyValue> items) => PropertyValue.Of([.. items]);

    public static PropertyMap Where(PropertyMap map, Func<string, bool> isKept)
    {
        var kept = new PropertyMap(map.Count);
        foreach (var (name, value) in map.Where(member => isKept(member.Key)))
            kept[name] = value;
        return kept;
    }

    public static string Spell(PropertyValue value)
    {
        using var bytes = new MemoryStream();
        Write(value, bytes, isIndented: false);
        return Encoding.UTF8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length);
    }

    /// <summary>Null if the text is not JSON.</summary>
    public static PropertyValue Parse(string text)
    {
        try
        {
            using var json = JsonDocument.Parse(Encoding.UTF8.GetBytes(text), new() { MaxDepth = 600 });
            return JsonValues.Read(json.RootElement, default, new FindingLog());
        }
        catch (JsonException)
        {
            return default;
        }
    }

    public static void Write(PropertyValue value, Stream target, bool isIndented)
    {
        using var json = new Utf8JsonWriter(target, JsonBuffer.Options with { Indented = isIndented, NewLine = "\n" });
        Write(value, json);
    }

    public static void Write(PropertyValue value, Utf8JsonWriter json)
    {
        switch (value.Kind)
        {
            case PropertyKind.Map:
                json.WriteStartObject();
                foreach (var (name, member) in value.Map!.Entries)
                {
                    json.WritePropertyName(name);
                    Write(member, json);
                }
                json.WriteEndObject();
                break;
            // A position stays on one line.
            case PropertyKind.List when value.List is [{ Number: not null }, ..] numbers && numbers.All(item => item.Number is not null):
                json.WriteRawValue($"[{string.Join(json.Options.Indented ? ", " : ",", numbers)}]");
                break;
            case PropertyKind.List:
                json.WriteStartArray();
                foreach (var item in value.List!)
                    Write(item, json);
                json.WriteEndArray();
                break;
            case PropertyKind.Text or PropertyKind.Geometry:
                json.WriteStringValue(value.Text ?? ShapeText.Of(Locations.Simplest(value.Geometry!)));
                break;
            default:
                json.WriteRawValue(value.Text ?? "null", skipInputValidation: true);
                break;
        }
    }
}
