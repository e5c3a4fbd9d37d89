using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Geomark.Features;
using Geomark.Resources;

namespace Geomark.Cli;

/// <summary>The options that every command has: what a file may reach, and the limits.</summary>
internal sealed class CommonOptions
{
    private readonly Option<string> _schemas = new("--schemas") { HelpName = "DIR", Description = "A folder of XML schemas with a catalog.xml. Default: $GEOMARK_SCHEMAS." };
    private readonly Option<string[]> _codeLists = new("--code-list") { HelpName = "FILE", Description = "A GML dictionary or SKOS file for codes whose own list is not at hand. May be repeated." };
    private readonly Option<string[]> _allowPath = new("--allow-path") { HelpName = "DIR", Description = "Lets links lead into this folder too. May be repeated." };
    private readonly Option<bool> _allowNetwork = new("--allow-network") { Description = "Lets links be fetched from public http and https addresses." };
    private readonly Option<string[]> _allowHost = new("--allow-host") { HelpName = "HOST", Description = "With --allow-network, lets links reach this host even if its address is private. May be repeated." };
    private readonly Option<Limits> _limits = new("--limit")
    {
        HelpName = "NAME=N",
        Description = $"Changes a limit: {string.Join(", ", Limits.Names)}. May be repeated.",
        Arity = ArgumentArity.OneOrMore,
        CustomParser = ParseLimits,
    };

    /// <summary>Adds the options, which help lists after the command's own.</summary>
    public void AddTo(Command command)
    {
        // A mistyped folder would otherwise only show as values that have lost their types.
        _schemas.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: { Length: > 0 } folder }] && !Directory.Exists(folder))
                result.AddError($"--schemas takes a folder, and there is none named '{folder}'.");
        });
        command.AddAll(_schemas, _codeLists, _allowPath, _allowNetwork, _allowHost, _limits);
    }

    public ReadOptions Read(ParseResult parsed, Job job) => Read(parsed) with { Findings = job.Findings, Progress = job.Progress, Cancellation = job.Cancellation };

    public ReadOptions Read(ParseResult parsed) => new()
    {
        Access = new AccessOptions
        {
            AllowedPaths = [.. parsed.GetValue(_allowPath)?.Where(path => path.Length > 0) ?? []],
            AllowNetwork = parsed.GetValue(_allowNetwork),
            AllowedHosts = parsed.GetValue(_allowHost) ?? [],
            SchemaFolder = (parsed.GetValue(_schemas) ?? Environment.GetEnvironmentVariable("GEOMARK_SCHEMAS")) is { Length: > 0 } folder ? folder : null,
        },
        CodeLists = parsed.GetValue(_codeLists) ?? [],
        Limits = parsed.GetValue(_limits) ?? new Limits(),
    };

    private static Limits? ParseLimits(ArgumentResult result)
    {
        var limits = new Limits();
        foreach (var token in result.Tokens)
        {
            if (token.Value.Split('=') is [var name, var digits] && long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var value) && limits.With(name, value) is { } changed)
                limits = changed;
            else
                result.AddError($"--limit takes NAME=N with a whole number, not '{token.Value}'. The names are {string.Join(", ", Limits.Names)}.");
        }
        return limits;
    }
}
