using System.Text.Json;
using Geomark.Features;

namespace Geomark.Cli;

/// <summary>Prints the answers to a query: a line for each field and an empty one between answers, or a JSON array of objects.</summary>
internal static class Answers
{
    public static void Print(IEnumerable<PropertyMap> answers, bool asJson)
    {
        if (!asJson)
        {
            var blocks = answers.Select(answer => answer.Max(field => field.Key.Length) is var width
                ? string.Concat(answer.Select(field => $"{field.Key.PadRight(width)}  {field.Value.Text?.ReplaceLineEndings(" ") ?? "-"}\n")) : "");
            Console.Out.Write(string.Join('\n', blocks));
            return;
        }
        JsonAnswer.Print(Console.OpenStandardOutput(), json => Write(json, PropertyValue.Of([.. answers.Select(PropertyValue.Of)])));
    }

    private static void Write(Utf8JsonWriter json, PropertyValue value)
    {
        if (value.Map is { } map)
        {
            json.WriteStartObject();
            foreach (var (name, field) in map)
            {
                json.WritePropertyName(name);
                Write(json, field);
            }
            json.WriteEndObject();
        }
        else if (value.List is { } list)
        {
            json.WriteStartArray();
            list.ToList().ForEach(item => Write(json, item));
            json.WriteEndArray();
        }
        else if (value.Number is not null || value.Truth is not null)
        {
            json.WriteRawValue(value.Text!);
        }
        else
        {
            json.WriteStringValue(value.Text);
        }
    }
}
