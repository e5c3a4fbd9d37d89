using System.CommandLine;
using Geomark.Gml;

namespace Geomark.Cli;

/// <summary><c>geomark schema diagram IN</c>.</summary>
internal sealed class DiagramCommand : Command
{
    private readonly Argument<string> _input = Paths.NamedArgument("IN", "The XSD or XMI file to read.");
    private readonly Option<string> _format = new Option<string>("--to", "--format") { Description = "The language of the diagram. Default: mermaid." }.OneOf("mermaid", "plantuml");
    private readonly Option<string> _around = new("--around", "--type", "--package") { HelpName = "NAME", Description = "Shows only this package, or this type with its neighbours." };
    private readonly CommonOptions _common = new();

    public DiagramCommand()
        : base("diagram", "Prints a class diagram of a schema or a UML model.")
    {
        this.AddAll(_input, _format, _around);
        _common.AddTo(this);
        SetAction(parsed => Job.Run(parsed.GetRequiredValue(_input), job => Console.Out.Write(UmlModel.Load(parsed.GetRequiredValue(_input), _common.Read(parsed, job))
            .ToDiagram(parsed.GetValue(_format) == "plantuml" ? DiagramFormat.PlantUml : DiagramFormat.Mermaid, parsed.GetValue(_around))), showsProgress: false));
    }
}
