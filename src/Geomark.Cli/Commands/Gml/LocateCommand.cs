using System.CommandLine;
using Geomark.Features;
using Geomark.Geometries;

namespace Geomark.Cli;

/// <summary><c>geomark gml locate IN [OUT]</c>.</summary>
internal sealed class LocateCommand : Command
{
    private readonly InputOptions _input;
    private readonly Argument<string?> _output = Paths.OptionalArgument("OUT", "Where placed events go, in any format. Default: GeoJSON on standard output.");
    private readonly Option<string> _at = new("--at") { HelpName = "DISTANCE", Description = "Prints the coordinates at a distance, such as 1250 or 12+34.5." };
    private readonly Option<Position?> _point = new("--point") { HelpName = "X,Y[,Z]", Description = "Prints the distance and offsets of a place in the routes' CRS, with longitude or easting first.", CustomParser = OptionValues.ParsePosition };
    private readonly Option<string> _events = new("--events") { HelpName = "FILE", Description = "Places the rows of a CSV by its columns route and at, or from and to; or measures its points." };
    private readonly Option<string> _route = new("--route") { HelpName = "NAME", Description = "The route. Default: the only one, or with --point the nearest." };
    private readonly Option<string> _method = new("--method") { HelpName = "NAME", Description = "How distances are measured, such as chainage, milepoint or percentage. Default: the route's own." };
    private readonly Option<string> _toMethod = new("--to-method") { HelpName = "NAME", Description = "Prints the place by this method." };
    private readonly Option<double?> _lateral = new("--lateral") { HelpName = "OFFSET", Description = "How far to the side, by default in metres to the right.", CustomParser = OptionValues.ParseNumber };
    private readonly Option<double?> _vertical = new("--vertical") { HelpName = "OFFSET", Description = "How far up.", CustomParser = OptionValues.ParseNumber };
    private readonly Option<string> _referent = new("--referent") { HelpName = "NAME", Description = "What a relative method measures from." };
    private readonly Option<string> _towards = new("--towards") { HelpName = "NAME", Description = "The referent that it measures towards." };
    private readonly Option<string> _routeField = new("--route-field") { HelpName = "FIELD", Description = "The field that names each line. Default: its id, or else its name." };
    private readonly Option<string> _startField = new("--start-field") { HelpName = "FIELD", Description = "The field with the distance at the start of each line." };
    private readonly Option<string> _endField = new("--end-field") { HelpName = "FIELD", Description = "The field with the distance at its end." };
    private readonly Option<bool> _horizontal = new("--horizontal") { Description = "Measures without the changes in height." };
    private readonly Option<string> _eventsCrs = new("--events-crs") { HelpName = "CRS", Description = "The CRS of the events' points. Default: what they say, or else the routes'." };
    private readonly Option<string> _targetCrs = SharedOptions.TargetCrs("The CRS of placed events, as in convert.");
    private readonly Option<OutputFormat> _to = SharedOptions.To("The format of placed events");
    private readonly Option<bool> _json = SharedOptions.Json();
    private readonly Option<bool> _overwrite = SharedOptions.Overwrite();

    public LocateCommand()
        : base("locate", "Turns distances along routes into coordinates and back. Routes are linear elements, or the lines of any file.")
    {
        _input = new InputOptions(this);
        this.AddAll(_output, _at, _point, _events, _route, _method, _toMethod, _lateral, _vertical, _referent, _towards, _routeField, _startField, _endField, _horizontal, _eventsCrs, _targetCrs, _to, _json, _overwrite);
        _input.AddTo(this);
        SetAction(parsed => WrongUsage(parsed) is { } problem ? Usage.Refuse(this, [problem]) : Job.Run(_input.Path(parsed), job => Run(parsed, job), showsProgress: false));
    }

    private string? WrongUsage(ParseResult parsed)
    {
        Option? Given(params Option[] options) => options.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false });
        if (new Option[] { _at, _point, _events }.Where(option => Given(option) is not null).ToList() is not [var mode])
            return "Give one of --at, --point and --events.";
        var stray = (mode == _at ? null : Given(_lateral, _vertical, _referent, _towards)) ?? (mode == _events ? Given(_route, _toMethod, _json) : Given(_eventsCrs, _targetCrs, _to, _overwrite));
        return stray is not null ? $"{stray.Name} does not go with {mode.Name}. Leave it out."
            : parsed.GetValue(_output) is not { } output ? null
            : mode != _events ? "OUT goes only with --events. Leave it out."
            : (parsed.GetValue(_to) ?? Paths.FormatOf(output)) is null ? Paths.NoFormat(output)
            : null;
    }

    private void Run(ParseResult parsed, Job job)
    {
        using var reader = _input.Open(parsed, job);
        var network = RouteNetwork.Read(reader, new()
        {
            Method = parsed.GetValue(_method),
            NameField = parsed.GetValue(_routeField),
            StartField = parsed.GetValue(_startField),
            EndField = parsed.GetValue(_endField),
            IsHorizontal = parsed.GetValue(_horizontal),
        });
        if (parsed.GetValue(_events) is not { } table)
        {
            Answer(network, parsed, job);
            return;
        }
        using var events = Inputs.Features(table, _input.Reading(parsed, job) with { SourceCrs = parsed.GetValue(_eventsCrs), AxisOrder = AxisOrder.Auto, GeometryProperty = null });
        var output = parsed.GetValue(_output) ?? Paths.Standard;
        var options = new ConvertOptions { Format = parsed.GetValue(_to) ?? Paths.FormatOf(output), Overwrite = parsed.GetValue(_overwrite), TargetCrs = parsed.GetValue(_targetCrs) };
        Paths.Convert(network.Place(events), output, options);
    }

    private void Answer(RouteNetwork network, ParseResult parsed, Job job)
    {
        var (name, point) = (parsed.GetValue(_route), parsed.GetValue(_point));
        var route = name is null && point is not null ? network.Nearest(point.Value) : network.Named(name);
        var method = network.MethodOf(route);
        var distance = point is null ? method.Parse(parsed.GetValue(_at)!) : 0;
        if (distance is null)
        {
            job.Fail(new("linear/position", Severity.Error, Effect.None, new("--at"), $"'{parsed.GetValue(_at)}' is not a distance. Give a number, or a station such as 12+34.5."));
            return;
        }
        var position = point is not null ? route.Project(point.Value, method)
            : new(distance.Value, parsed.GetValue(_lateral) ?? 0, parsed.GetValue(_vertical) ?? 0) { From = parsed.GetValue(_referent), Towards = parsed.GetValue(_towards) };
        var (x, y, z) = point ?? route.Locate(position, method);
        if (parsed.GetValue(_toMethod) is { } other && network.Method(other) is var target)
            (position, method) = (route.Translate(position, method, target), target);

        static PropertyValue Of(double? number) => number is null ? default : PropertyValue.Of(number.Value);
        (string Name, PropertyValue Value)[] fields =
        [
            ("route", PropertyValue.Of(route.Name)), ("method", PropertyValue.Of(method.Name)), ("referent", PropertyValue.Of(position.From)), ("distance", Of(position.Distance)),
            ("station", PropertyValue.Of(method.Spell(position.Distance) is var text && text.Contains('+', StringComparison.Ordinal) ? text : null)), ("units", PropertyValue.Of(method.Units)),
            ("lateral", Of(position.Lateral == 0 && point is null ? null : position.Lateral)), ("vertical", Of(position.Vertical == 0 ? null : position.Vertical)),
            ("x", Of(x)), ("y", Of(y)), ("z", Of(z)), ("crs", PropertyValue.Of(route.Curve.Crs?.Name)),
        ];
        var answer = new PropertyMap();
        foreach (var field in fields.Where(field => field.Value.Text is not null))
            answer[field.Name] = field.Value;
        Answers.Print([answer], parsed.GetValue(_json));
    }
}
