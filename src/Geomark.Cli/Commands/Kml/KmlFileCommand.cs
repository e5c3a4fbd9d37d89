using System.CommandLine;
using Geomark.Kml;

namespace Geomark.Cli;

/// <summary>A command that loads a KML or KMZ file whole and makes an output from it: <c>IN … OUT</c>.</summary>
/// <param name="name">The subcommand.</param>
/// <param name="description">What it does.</param>
/// <param name="output">What <c>OUT</c> is.</param>
/// <param name="own">The options of the command, and any arguments between <c>IN</c> and <c>OUT</c>.</param>
internal abstract class KmlFileCommand(string name, string description, string output, params Symbol[] own)
    : FileCommand(name, description, Paths.KmlInput(), Paths.Argument("OUT", output), own)
{
    protected sealed override void Run(string input, ParseResult parsed, Job job) => Run(Load(input, parsed, job), parsed, job);

    protected abstract void Run(KmlFile file, ParseResult parsed, Job job);

    /// <summary>What is wrong with the arguments, if anything. By default the output must be KML or KMZ.</summary>
    protected override string? WrongUsage(ParseResult parsed) =>
        Output(parsed) == Paths.Standard || Path.GetExtension(Output(parsed)).ToUpperInvariant() is ".KML" or ".KMZ" ? null : $"The name '{Output(parsed)}' must end in .kml or .kmz.";

    protected KmlFile Load(string path, ParseResult parsed, Job job) => Inputs.Kml(path, Reading(parsed, job));

    protected void Save(KmlFile file, ParseResult parsed, Job job)
    {
        if (Output(parsed) == Paths.Standard)
            file.Save(new StandardOutput());
        else
            file.Save(Output(parsed), Overwrites(parsed), job.Cancellation);
    }
}
