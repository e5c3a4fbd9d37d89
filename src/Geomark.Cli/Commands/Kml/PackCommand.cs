using System.CommandLine;
using Geomark.Kml;

namespace Geomark.Cli;

/// <summary><c>geomark kml pack IN OUT</c>.</summary>
internal sealed class PackCommand() : KmlFileCommand(
    "pack", "Writes a KMZ with the pictures, sounds, models and documents that a file links to.", "The KMZ file to write, or - for standard output.")
{
    protected override string? WrongUsage(ParseResult parsed) =>
        Output(parsed) == Paths.Standard || Output(parsed).EndsWith(".kmz", StringComparison.OrdinalIgnoreCase) ? null : $"The name '{Output(parsed)}' must end in .kmz.";

    protected override void Run(KmlFile file, ParseResult parsed, Job job)
    {
        if (Output(parsed) == Paths.Standard)
            file.Pack(new StandardOutput(), job.Cancellation);
        else
            file.Pack(Output(parsed), Overwrites(parsed), job.Cancellation);
    }
}
