using System.CommandLine;
using Geomark.Gml;

namespace Geomark.Cli;

/// <summary><c>geomark gml upgrade IN OUT</c>.</summary>
internal sealed class UpgradeCommand() : FileCommand(
    "upgrade", "Moves GML 2, GML 3.1 and deprecated forms to GML 3.2, with a schema that lies beside the file.", Paths.GmlInput(), Paths.GmlOutput())
{
    protected override void Run(string input, ParseResult parsed, Job job)
    {
        using var reader = Inputs.Features(input, Reading(parsed, job));
        if (Output(parsed) == Paths.Standard)
            reader.UpgradeTo(new StandardOutput());
        else
            reader.UpgradeTo(Output(parsed), Overwrites(parsed));
    }
}
