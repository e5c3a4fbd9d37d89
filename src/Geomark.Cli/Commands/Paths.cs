using System.CommandLine;
using System.CommandLine.Parsing;
using Geomark.Features;

namespace Geomark.Cli;

/// <summary>Arguments that name a file.</summary>
internal static class Paths
{
    /// <summary>Stands for standard input or output.</summary>
    public const string Standard = "-";

    public static Argument<string> Argument(string name, string description)
    {
        var argument = new Argument<string>(name) { Description = description };
        argument.Validators.Add(RefuseOptions);
        return argument;
    }

    public static Argument<string?> OptionalArgument(string name, string description)
    {
        var argument = new Argument<string?>(name) { Description = description, Arity = ArgumentArity.ZeroOrOne };
        argument.Validators.Add(RefuseOptions);
        return argument;
    }

    /// <summary>One that cannot be standard input or output: a folder, or a file that is read with those beside it.</summary>
    public static Argument<string> NamedArgument(string name, string description)
    {
        var argument = Argument(name, description);
        argument.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: Standard }])
                result.AddError($"{name} cannot be standard input or output. {description}");
        });
        return argument;
    }

    public static Argument<string> GmlInput() => Argument("IN", "The GML file to read, or - for standard input.");

    public static Argument<string> KmlInput() => Argument("IN", "The KML or KMZ file to read, or - for standard input.");

    /// <summary>The output of a command that writes only GML, whose name must not promise another format.</summary>
    public static Argument<string> GmlOutput()
    {
        var argument = Argument("OUT", "The GML file to write, or - for standard output.");
        argument.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: var output }] && OutputFormat.ForPath(output) is { } format && format != OutputFormat.Gml)
                result.AddError($"Only GML is written, and '{output}' names another format. End the name in .gml, and convert that.");
        });
        return argument;
    }

    /// <summary>The format that features get in an output; null if its name tells none.</summary>
    public static OutputFormat? FormatOf(string output) => output == Standard ? OutputFormat.GeoJson : OutputFormat.ForPath(output);

    public static string NoFormat(string output) => Path.GetExtension(output).ToUpperInvariant() is ".PNG" or ".SVG" or ".PDF"
        ? $"'{output}' names a picture. Draw one with 'geomark render'."
        : $"The name '{output}' does not end in a format that can be written. End it in {string.Join(", ", OutputFormat.All.SelectMany(format => format.Extensions))}, or pass --to.";

    public static ConversionResult Convert(FeatureReader reader, string output, ConvertOptions options) =>
        output == Standard ? reader.ConvertTo(new StandardOutput(), options) : reader.ConvertTo(output, options);

    /// <summary>Otherwise a mistyped option would be taken for a file.</summary>
    public static void RefuseOptions(ArgumentResult result)
    {
        foreach (var word in result.Tokens.Select(token => token.Value))
        {
            if (word is ['-', _, ..])
                result.AddError($"There is no option '{word}'. For a file of that name, write ./{word}.");
            else if (word is "")
                result.AddError($"{result.Argument.Name} is empty. Name a file.");
        }
    }
}
