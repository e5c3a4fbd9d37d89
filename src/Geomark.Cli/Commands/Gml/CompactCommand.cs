using System.CommandLine;
using Geomark.Gml;

namespace Geomark.Cli;

/// <summary><c>geomark gml compact IN OUT</c> and its opposite, <c>geomark gml expand IN OUT</c>.</summary>
internal sealed class CompactCommand : FileCommand
{
    private readonly Action<GmlFile, ParseResult> _rewrite;

    private CompactCommand(string name, string description, Action<GmlFile, ParseResult> rewrite, params Symbol[] own)
        : base(name, description, Paths.GmlInput(), Paths.GmlOutput(), own) => _rewrite = rewrite;

    public static CompactCommand Compact()
    {
        var all = new Option<bool>("--all-multipoints") { Description = "Also rewrites multi-points in the properties of an application schema, which must allow that." };
        return new("compact", "Rewrites geometries in the compact forms of GML 3.3.", (file, parsed) => file.Compact(parsed.GetValue(all)), all);
    }

    public static CompactCommand Expand() => new("expand", "Rewrites the compact geometries of GML 3.3 as GML 3.2.", (file, _) => file.Expand());

    protected override void Run(string input, ParseResult parsed, Job job)
    {
        var file = Inputs.Gml(input, Reading(parsed, job));
        _rewrite(file, parsed);
        if (Output(parsed) == Paths.Standard)
            file.Save(new StandardOutput());
        else
            file.Save(Output(parsed), Overwrites(parsed), job.Cancellation);
    }
}
