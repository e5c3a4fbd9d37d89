using System.CommandLine;
using System.CommandLine.Parsing;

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
