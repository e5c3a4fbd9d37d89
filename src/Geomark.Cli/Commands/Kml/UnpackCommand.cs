using System.CommandLine;
using Geomark.Kml;

namespace Geomark.Cli;

/// <summary><c>geomark kml unpack IN DIR</c>.</summary>
internal sealed class UnpackCommand : Command
{
    private readonly Argument<string> _input = Paths.Argument("IN", "The KMZ file to read, or - for standard input.");
    private readonly Argument<string> _folder = Paths.NamedArgument("DIR", "The folder to write into, which is created if need be.");
    private readonly Option<bool> _overwrite = SharedOptions.Overwrite("Replaces files that exist in the folder.");
    private readonly CommonOptions _common = new();

    public UnpackCommand()
        : base("unpack", "Writes the files of a KMZ into a folder, and nowhere else.")
    {
        this.AddAll(_input, _folder, _overwrite);
        _common.AddTo(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var (input, folder, overwrite) = (parsed.GetRequiredValue(_input), parsed.GetRequiredValue(_folder), parsed.GetValue(_overwrite));
        return Job.Run(input, job => _ = input == Paths.Standard
            ? KmzFile.Unpack(Console.OpenStandardInput(), Inputs.StandardName, folder, overwrite, _common.Read(parsed, job))
            : KmzFile.Unpack(input, folder, overwrite, _common.Read(parsed, job)));
    }
}
