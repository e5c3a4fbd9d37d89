using System.CommandLine;
using Geomark.Geometries;
using Geomark.Rendering;
using Geomark.Styles;
using Geomark.Time;
using static Geomark.Cli.OptionValues;

namespace Geomark.Cli;

/// <summary><c>geomark render IN OUT</c>.</summary>
internal sealed class RenderCommand : Command
{
    private readonly InputOptions _input;
    private readonly Argument<string> _output = Paths.Argument("OUT", "The picture to write, or - for standard output. Its extension names the format.");
    private readonly Option<PictureFormat?> _to = new("--to")
    {
        HelpName = "FORMAT",
        Description = "The format to write: svg, png or pdf.",
        CustomParser = result => PictureFormats.Named(result.Tokens[0].Value) ?? Refuse<PictureFormat?>(result, "svg, png or pdf"),
    };
    private readonly Option<(int? Width, int? Height)> _size = SharedOptions.PictureSize("The size in pixels. With only W or xH, the other side suits the data. Default: 1200 on the longer side, or the image's.");
    private readonly Option<Bounds?> _box = SharedOptions.PictureBox("Shows this box, in WGS 84 degrees or else the map's own units.");
    private readonly Option<TimePosition?> _time = SharedOptions.Time("Draws only the features that exist at this date or time, and tracks as points.");
    private readonly Option<string> _image = new("--image") { HelpName = "FILE", Description = "Draws over this image, placed by its georeferencing or world file, or else in its pixels." };
    private readonly Option<string[]> _annotations = new("--annotations") { HelpName = "FILE", Description = "Draws the annotations of this file on top. May be repeated." };
    private readonly Option<string[]> _layers = SharedOptions.Layers("Draws");
    private readonly Option<bool> _showHidden = new("--show-hidden") { Description = "Also draws the features that KML hides." };
    private readonly Option<string> _targetCrs = SharedOptions.TargetCrs("The CRS to draw in. Default: the image's, else the data's.");
    private readonly Option<string> _label = new("--label") { HelpName = "FIELD", Description = "The field that labels each feature. Default: what its style says, else name or title." };
    private readonly Option<string> _band = new("--band") { HelpName = "NAME", Description = "The field of a coverage that gives the colours. Default: its first." };
    private readonly Option<bool> _noLabels = new("--no-labels") { Description = "Leaves out all labels." };
    private readonly Option<bool> _noLegend = new("--no-legend") { Description = "Leaves out the legend." };
    private readonly Option<bool> _noScaleBar = new("--no-scale-bar") { Description = "Leaves out the scale bar." };
    private readonly Option<RgbaColor?> _background = new("--background")
    {
        HelpName = "COLOUR",
        Description = "A CSS colour, or transparent. Default: white.",
        CustomParser = result => CssValues.Color(result.Tokens[0].Value) ?? Refuse<RgbaColor?>(result, "a colour such as black, #f4f1ea or transparent"),
    };
    private readonly Option<int> _seed = SharedOptions.Seed("random colours and the places of crowded labels");
    private readonly Option<string[]> _fonts = new("--font") { HelpName = "FILE", Description = "A TrueType or OpenType font to use before the packaged ones. May be repeated." };
    private readonly Option<bool> _noSystemFonts = new("--no-system-fonts") { Description = "Uses no font of this machine, so that every machine draws the same." };
    private readonly Option<bool> _overwrite = SharedOptions.Overwrite();

    public RenderCommand()
        : base("render", "Draws a file as a map in SVG, PNG or PDF.")
    {
        _input = new InputOptions(this);
        this.AddAll(_output, _to, _size, _box, _time, _image, _annotations, _layers, _showHidden, _targetCrs, _band, _label, _noLabels, _noLegend, _noScaleBar, _background, _seed, _fonts, _noSystemFonts, _overwrite);
        _input.AddTo(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var output = parsed.GetRequiredValue(_output);
        var options = new RenderOptions
        {
            Format = parsed.GetValue(_to) ?? (output == Paths.Standard ? PictureFormat.Svg : PictureFormats.ForPath(output)),
            Overwrite = parsed.GetValue(_overwrite),
            Width = parsed.GetValue(_size).Width,
            Height = parsed.GetValue(_size).Height,
            Box = parsed.GetValue(_box),
            Time = parsed.GetValue(_time),
            Image = parsed.GetValue(_image),
            Layers = parsed.GetValue(_layers) ?? [],
            ShowHidden = parsed.GetValue(_showHidden),
            TargetCrs = parsed.GetValue(_targetCrs),
            Band = parsed.GetValue(_band),
            LabelField = parsed.GetValue(_label),
            Labels = !parsed.GetValue(_noLabels),
            Legend = !parsed.GetValue(_noLegend),
            ScaleBar = !parsed.GetValue(_noScaleBar),
            Seed = parsed.GetValue(_seed),
            Fonts = parsed.GetValue(_fonts) ?? [],
            SystemFonts = !parsed.GetValue(_noSystemFonts),
        };
        if (parsed.GetValue(_background) is { } background)
            options = options with { Background = background };
        if (options.Format is null)
            return Usage.Refuse(this, [$"The name '{output}' does not end in a format of pictures. End it in .svg, .png or .pdf, or pass --to."]);
        return Job.Run(_input.Path(parsed), job =>
        {
            options = options with { Annotations = [.. (parsed.GetValue(_annotations) ?? []).SelectMany(path => GeoPicture.AnnotationsOver(path, _input.Reading(parsed, job)))] };
            using var reader = _input.Open(parsed, job);
            _ = output == Paths.Standard ? reader.RenderTo(new StandardOutput(), options) : reader.RenderTo(output, options);
        }, showsProgress: output != Paths.Standard || Console.IsOutputRedirected);
    }
}
