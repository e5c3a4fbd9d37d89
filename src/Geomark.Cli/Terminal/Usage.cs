using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace Geomark.Cli;

/// <summary>Says what is wrong with a command line.</summary>
internal static partial class Usage
{
    public static int Refuse(ParseResult parsed) => Refuse(parsed.CommandResult.Command, Problems(parsed));

    public static int Refuse(Command command, IEnumerable<string> problems)
    {
        var name = NameOf(command);
        foreach (var problem in problems)
            Console.Error.WriteLine($"{name}: {WithoutSecrets(problem)}");
        Console.Error.WriteLine($"See '{name} --help'.");
        return ExitCode.WrongUsage;
    }

    /// <summary>The words that run a command, such as <c>geomark kml fix</c>.</summary>
    public static string NameOf(Symbol command) => command.Parents.FirstOrDefault() is { } parent ? $"{NameOf(parent)} {command.Name}" : "geomark";

    /// <summary>A text without the password of any database's address in it.</summary>
    public static string WithoutSecrets(string text) => Password().Replace(text, "***");

    [GeneratedRegex(@"(?<=://[^:/@]*:).*(?=@)|(?<=password=)[^&]*", RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex Password();

    // One mistake shifts the words after it, and the parser complains of each. This names only the cause.
    private static IEnumerable<string> Problems(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (command.Subcommands.Count > 0)
        {
            var advice = $"Start with a command: {string.Join(", ", command.Subcommands.Select(each => each.Name))}.";
            if (parsed.UnmatchedTokens is not [var word, ..])
                return [advice];
            var deeper = command.Subcommands.SelectMany(group => group.Subcommands).FirstOrDefault(each => each.Name == word);
            return [$"There is no command '{word}'. {(deeper is null ? advice : $"Try '{NameOf(deeper)}'.")}"];
        }
        var missing = command.Arguments.Where(argument => parsed.GetResult(argument) is not { Tokens.Count: > 0 }).ToList();
        var ofValues = parsed.Errors.Where(error => error.SymbolResult is { } result && result != parsed.CommandResult
            && !missing.Exists(argument => parsed.GetResult(argument) == result)).ToList();
        // What a faulty option leaves over is taken for further inputs.
        if (ofValues.Count > 0)
            return (ofValues.FindAll(error => error.SymbolResult is OptionResult || error.SymbolResult?.Parent is OptionResult) is [_, ..] ofOptions ? ofOptions : ofValues).Select(error => error.Message);
        if (missing.Count > 0)
            return missing.Select(argument => $"{argument.Name} is missing. {argument.Description}");
        return parsed.UnmatchedTokens switch
        {
            [['-', _, ..] option, ..] => [$"There is no option '{option}'."],
            [var extra, ..] => [$"'{extra}' is one argument too many. Put a name that has spaces in quotes."],
            _ => parsed.Errors.Select(error => error.Message),
        };
    }
}
