using System.CommandLine;
using Geomark.Kml;

namespace Geomark.Cli;

/// <summary><c>geomark kml update IN UPDATE OUT</c>.</summary>
internal sealed class UpdateCommand : KmlFileCommand
{
    private readonly Argument<string> _update;

    public UpdateCommand()
        : this(Paths.Argument("UPDATE", "The KML or KMZ file with the <Update>, or - for standard input."))
    {
    }

    private UpdateCommand(Argument<string> update)
        : base("update", "Applies an Update's Create, Change and Delete, all or nothing.", "The KML or KMZ file to write, or - for standard output.", update) => _update = update;

    protected override string? WrongUsage(ParseResult parsed) => parsed.GetValue<string>("IN") == Paths.Standard && parsed.GetValue(_update) == Paths.Standard
        ? "Only one of IN and UPDATE can be standard input."
        : base.WrongUsage(parsed);

    protected override void Run(KmlFile file, ParseResult parsed, Job job)
    {
        file.ApplyUpdates(Load(parsed.GetRequiredValue(_update), parsed, job));
        Save(file, parsed, job);
    }
}
