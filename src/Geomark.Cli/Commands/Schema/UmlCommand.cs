using System.CommandLine;
using Geomark.Gml;

namespace Geomark.Cli;

/// <summary><c>geomark schema from-uml XMI OUTDIR</c> and <c>geomark schema to-uml XSD OUT</c>.</summary>
internal sealed class UmlCommand : FileCommand
{
    private readonly Action<UmlModel, string, bool, ParseResult> _save;

    private UmlCommand(string name, string description, string input, Argument<string> output, Action<UmlModel, string, bool, ParseResult> save, params Symbol[] own)
        : base(name, description, Paths.NamedArgument("IN", input), output, own) => _save = save;

    public static UmlCommand FromUml()
    {
        var version = SharedOptions.GmlVersion("The GML to write for. Default: 3.2.", GmlVersion.Gml31, GmlVersion.Gml33);
        var rule = new Option<string>("--encoding-rule") { HelpName = "URL", Description = "The extended encoding rule that each schema names." };
        return new("from-uml", "Makes GML application schemas of a UML model.", "The XMI file to read.", Paths.NamedArgument("OUT", "The folder to write the schemas into."), (model, folder, overwrite, parsed) =>
            model.SaveSchemas(folder, new() { Version = parsed.GetValue(version) ?? GmlVersion.Gml32, ExtendedEncodingRule = parsed.GetValue(rule), Overwrite = overwrite }), version, rule);
    }

    public static UmlCommand ToUml() =>
        new("to-uml", "Makes a UML model of a GML application schema.", "The XSD file to read.", Paths.Argument("OUT", "The XMI file to write, or - for standard output."), (model, output, overwrite, _) =>
        {
            if (output == Paths.Standard)
                model.SaveXmi(new StandardOutput());
            else
                model.SaveXmi(output, overwrite);
        });

    protected override void Run(string input, ParseResult parsed, Job job) => _save(UmlModel.Load(input, Reading(parsed, job)), Output(parsed), Overwrites(parsed), parsed);
}
