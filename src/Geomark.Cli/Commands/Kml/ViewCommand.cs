using System.CommandLine;
using System.CommandLine.Parsing;
using Geomark.Kml;
using Geomark.Time;
using Geomark.Xml;
using static Geomark.Cli.OptionValues;

namespace Geomark.Cli;

/// <summary><c>geomark kml view IN</c>.</summary>
internal sealed class ViewCommand : Command
{
    private readonly Argument<string> _input = Paths.KmlInput();
    private readonly Option<string> _feature = new("--feature") { HelpName = "NAME", Description = "Takes the view of the feature with this id or name. Default: the file's first view." };
    private readonly Option<Camera> _camera = new("--camera") { HelpName = "LON,LAT,ALT[,HEADING,TILT,ROLL]", Description = "Looks from this place.", CustomParser = ParseCamera };
    private readonly Option<LookAt> _lookAt = new("--look-at") { HelpName = "LON,LAT,RANGE[,HEADING,TILT]", Description = "Looks at this place on the ground.", CustomParser = ParseLookAt };
    private readonly Option<double?> _at = new("--at") { HelpName = "SECONDS", Description = "Takes the camera and the document at this moment of a tour.", CustomParser = ParseMoment };
    private readonly Option<string> _tour = new("--tour") { HelpName = "NAME", Description = "The id or name of the tour for --at. Default: the first." };
    private readonly Option<PixelSize?> _size = new("--size") { HelpName = "WxH", Description = "The screen in pixels. Default: 1920x1080.", CustomParser = ParseSize };
    private readonly Option<double?> _fov = new("--fov")
    {
        HelpName = "DEGREES",
        Description = "The field of view from side to side. Default: the view's own, or 60.",
        CustomParser = result => Number(result.Tokens[0].Value) is > 0 and < 180 and var degrees ? degrees : Refuse<double?>(result, "degrees between 0 and 180"),
    };

    private readonly Option<TimePosition?> _time = SharedOptions.Time("The date or time to show. Default: the view's own, or all times.");
    private readonly CommonOptions _common = new();

    public ViewCommand()
        : base("view", "Prints as JSON what a view shows: active regions, overlays, models and photo tiles.")
    {
        this.AddAll(_input, _feature, _camera, _lookAt, _at, _tour, _size, _fov, _time);
        _common.AddTo(this);
        SetAction(parsed =>
        {
            if (new Option[] { _feature, _camera, _lookAt, _at }.Count(option => parsed.GetResult(option) is not null) > 1)
                return Usage.Refuse(this, ["Give one of --feature, --camera, --look-at and --at."]);
            if (parsed.GetValue(_tour) is not null && parsed.GetValue(_at) is null)
                return Usage.Refuse(this, ["--tour needs --at, to say which moment of it."]);
            return Job.Run(parsed.GetRequiredValue(_input), job => Run(parsed, job), showsProgress: Console.IsOutputRedirected);
        });
    }

    /// <summary>From three to <paramref name="most"/> numbers that start with a longitude and a latitude, filled up with zeros.</summary>
    private static double[]? Numbers(ArgumentResult result, int most) =>
        Array.ConvertAll(result.Tokens[0].Value.Split(','), Number) is [>= -180 and <= 180, >= -90 and <= 90, > -1e12 and < 1e12, ..] given && given.Length <= most && !given.Contains(null)
            ? [.. given.OfType<double>(), .. new double[most - given.Length]]
            : null;

    private static Camera? ParseCamera(ArgumentResult result) => Numbers(result, 6) is [var longitude, var latitude, var altitude, var heading, var tilt, var roll]
        ? new() { Longitude = longitude, Latitude = latitude, Altitude = altitude, Heading = heading, Tilt = tilt, Roll = roll, AltitudeMode = AltitudeMode.Absolute }
        : Refuse<Camera>(result, "longitude,latitude,altitude and perhaps heading,tilt,roll, such as 8.5,47.4,2000,90,45");

    private static LookAt? ParseLookAt(ArgumentResult result) => Numbers(result, 5) is [var longitude, var latitude, >= 0 and var range, var heading, var tilt]
        ? new() { Longitude = longitude, Latitude = latitude, Range = range, Heading = heading, Tilt = tilt }
        : Refuse<LookAt>(result, "longitude,latitude,range and perhaps heading,tilt, such as 8.5,47.4,2000,90,45");

    private static PixelSize? ParseSize(ArgumentResult result) => ParsePictureSize(result) switch
    {
        ({ } width, { } height) when Math.Max(width, height) <= 1_000_000 => new PixelSize(width, height),
        (null, null) => null,
        _ => Refuse<PixelSize?>(result, "a width and a height in pixels, such as 1920x1080"),
    };

    private void Run(ParseResult parsed, Job job)
    {
        var (path, options) = (parsed.GetRequiredValue(_input), _common.Read(parsed, job));
        var file = Inputs.Kml(path, options);
        var view = (AbstractView?)parsed.GetValue(_camera) ?? parsed.GetValue(_lookAt);
        if (parsed.GetValue(_at) is { } seconds)
        {
            var tour = new TourTimeline(file.FindTour(parsed.GetValue(_tour)), findings: job.Findings);
            (file, view) = (file.StateAt(tour, seconds), tour.CameraAt(seconds));
        }
        view ??= file.FindView(parsed.GetValue(_feature));
        if (parsed.GetValue(_fov) is { } degrees)
            (view = view.Clone()).HorizFov = degrees;
        var (width, height) = parsed.GetValue(_size) ?? new(1920, 1080);
        SceneJson.Write(new Scene(file, new Viewport(view, width, height), parsed.GetValue(_time), job.Cancellation), new StandardOutput());
    }
}
