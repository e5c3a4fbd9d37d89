using System.CommandLine;
using System.Globalization;
using Geomark.Gml;
using Geomark.Units;

namespace Geomark.Cli;

/// <summary><c>geomark gml transform SOURCE</c>.</summary>
internal sealed class TransformCommand : Command
{
    private readonly Argument<string> _source = new("SOURCE") { Description = "An operation or a CRS: FILE, FILE#ID, or a code such as EPSG:25832." };
    private readonly Option<string[]> _at = new("--at") { HelpName = "A,B[,C]", Description = "A position to transform, in the order and the units of the source's axes. May be repeated." };
    private readonly Option<string> _target = SharedOptions.TargetCrs("Transforms from the source CRS to this one, which is named in the same way. Default: runs the source's own operation.");
    private readonly Option<bool> _inverse = new("--inverse") { Description = "Goes the other way." };
    private readonly Option<string> _to = new Option<string>("--to") { Description = "Without --at: the form to print the CRS in. Default: gml for a code, and wkt for a file." }.OneOf("gml", "wkt");
    private readonly CommonOptions _common = new();

    public TransformCommand()
        : base("transform", "Applies a coordinate operation to positions, or prints the definition of a CRS as GML or WKT.")
    {
        this.AddAll(_source, _at, _target, _inverse, _to);
        _common.AddTo(this);
        SetAction(Run);
    }

    /// <summary>The file and the id in a name; null if it names no file.</summary>
    private static (string Path, string? Id)? FileIn(string name) => File.Exists(name) ? (name, null)
        : name.LastIndexOf('#') is > 0 and var hash && File.Exists(name[..hash]) ? (name[..hash], name[(hash + 1)..]) : null;

    private int Run(ParseResult parsed)
    {
        var (source, texts) = (parsed.GetRequiredValue(_source), parsed.GetValue(_at) ?? []);
        var positions = Array.ConvertAll(texts, text => Array.ConvertAll(text.Split(','), OptionValues.Number));
        if (Array.FindIndex(positions, position => position.Contains(null)) is >= 0 and var odd)
            return Usage.Refuse(this, [$"--at takes numbers with commas between them, such as 51.96,7.62, not '{texts[odd]}'."]);
        if (texts.Length == 0 ? parsed.GetValue(_target) is not null || parsed.GetValue(_inverse) : parsed.GetValue(_to) is not null)
            return Usage.Refuse(this, ["--target-crs and --inverse go with --at, and --to goes without it."]);
        return Job.Run(source, job =>
        {
            GmlFile Load(string path) => GmlFile.Load(path, _common.Read(parsed, job));
            DefinedCrs CrsOf(string name) => FileIn(name) is var (path, id) ? Load(path).CrsNamed(id) : DefinedCrs.Parse(name);
            if (texts.Length == 0)
            {
                if ((parsed.GetValue(_to) ?? (FileIn(source) is null ? "gml" : "wkt")) == "gml")
                    CrsOf(source).WriteGml(new StandardOutput());
                else
                    Console.Out.WriteLine(CrsOf(source).ToWkt());
                return;
            }
            var operation = parsed.GetValue(_target) is { } target ? CrsOf(source).To(CrsOf(target), job.Findings)
                : FileIn(source) is var (file, name) ? Load(file).OperationNamed(name)
                : CrsOf(source) is var crs ? crs.FromBase ?? crs.To(DefinedCrs.Parse("EPSG:4326"), job.Findings) : null!;
            operation = parsed.GetValue(_inverse) ? operation.Inverse() : operation;
            string Spell(double ordinate, int axis) =>
                (Math.Round(ordinate, operation.Target?.Axes.ElementAtOrDefault(axis)?.Unit.ConvertsTo(Unit.Metre) == true ? 4 : 9) + 0).ToString("0.#########", CultureInfo.InvariantCulture);
            Console.Out.Write(string.Concat(positions.Select(position => string.Join(',', operation.Apply(Array.ConvertAll(position, each => each!.Value)).Select(Spell)) + "\n")));
            if (operation.Accuracy is { } metres)
                job.Findings.Add(new("crs/accuracy", Severity.Info, Effect.None, new(source), $"'{operation.Name}' is accurate to {UnitsCommand.Spell(metres)} m."));
        }, showsProgress: false);
    }
}
