using System.CommandLine;
using Geomark.Gml;

namespace Geomark.Cli;

/// <summary><c>geomark gml resolve IN OUT</c>.</summary>
internal sealed class ResolveCommand : FileCommand
{
    private readonly Option<int?> _depth;
    private readonly Option<string[]> _targets;

    public ResolveCommand()
        : this(
            new("--depth") { HelpName = "N", Description = "How many links in a row are followed. Default: all." },
            new("--targets") { HelpName = "FILE", Description = "Another GML file in which to look for what links name by gml:identifier. May be repeated." })
    {
    }

    private ResolveCommand(Option<int?> depth, Option<string[]> targets)
        : base("resolve", "Puts a copy of each link's target in place of the link.", Paths.GmlInput(), Paths.GmlOutput(), depth, targets) =>
        (_depth, _targets) = (depth, targets);

    protected override string? WrongUsage(ParseResult parsed) => parsed.GetValue(_depth) < 1 ? "--depth takes a whole number above zero."
        : Array.Find(parsed.GetValue(_targets) ?? [], path => !File.Exists(path)) is { } missing ? $"--targets takes a file, and there is none named '{missing}'."
        : null;

    protected override void Run(string input, ParseResult parsed, Job job)
    {
        var options = new ResolveOptions { Depth = parsed.GetValue(_depth), Targets = parsed.GetValue(_targets) ?? [] };
        using var reader = Inputs.Features(input, Reading(parsed, job));
        if (Output(parsed) == Paths.Standard)
            reader.ResolveTo(new StandardOutput(), options);
        else
            reader.ResolveTo(Output(parsed), options, Overwrites(parsed));
    }
}
