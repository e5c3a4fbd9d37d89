using Geomark.Annotations;
using Geomark.Features;

namespace Geomark.Cli;

/// <summary>Prints the answers to a query: a line for each field and an empty one between answers, or a JSON array of objects.</summary>
internal static class Answers
{
    public static void Print(IEnumerable<PropertyMap> answers, bool asJson)
    {
        if (!asJson)
        {
            Console.Out.Write(string.Join('\n', answers.Select(Lines)));
            return;
        }
        JsonAnswer.Print(Console.OpenStandardOutput(), json => PropertyJson.Write(PropertyValue.Of([.. answers.Select(PropertyValue.Of)]), json));
    }

    private static string Lines(PropertyMap answer)
    {
        var width = answer.Select(field => field.Key.Length).DefaultIfEmpty().Max();
        return string.Concat(answer.Select(field => Quote.Printable($"{field.Key.PadRight(width)}  {field.Value.Text ?? "-"}") + "\n"));
    }
}
