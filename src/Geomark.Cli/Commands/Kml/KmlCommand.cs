using System.CommandLine;

namespace Geomark.Cli;

/// <summary><c>geomark kml</c>, which only groups its subcommands.</summary>
internal sealed class KmlCommand : Command
{
    public KmlCommand()
        : base("kml", "Works on KML and KMZ files.")
    {
        Subcommands.Add(StyleCommand.Styles());
        Subcommands.Add(StyleCommand.Balloons());
        Subcommands.Add(new UpdateCommand());
        Subcommands.Add(new FlattenCommand());
        Subcommands.Add(new PackCommand());
        Subcommands.Add(new UnpackCommand());
        Subcommands.Add(new FixCommand());
        Subcommands.Add(new TileCommand());
        Subcommands.Add(new TourCommand());
        Subcommands.Add(new ViewCommand());
    }
}
