using System.CommandLine;

namespace Geomark.Cli;

/// <summary>Arguments that name a file.</summary>
internal static class Paths
{
    /// <summary>Stands for standard input or output.</summary>
    public const string Standard = "-";

    public static Argument<string> Argument(string name, string description)
    {
        var argument = new Argument<string>(name) { Description = description };
        argument.Validators.Add(result =>
        {
            // Otherwise a mistyped option would be taken for a file.
            if (result.Tokens is [{ Value: ['-', _, ..] and var word }])
                result.AddError($"There is no option '{word}'. For a file of that name, write ./{word}.");
            else if (result.Tokens is [{ Value: "" }])
                result.AddError($"{name} is empty. Name a file.");
        });
        return argument;
    }
}
