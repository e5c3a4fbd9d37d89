using Geomark.Features;
using Geomark.Geometries;
using Geomark.Styles;
using Geomark.Time;

namespace Geomark.Rendering;

/// <summary>How a file is read and drawn.</summary>
public sealed record RenderOptions : ReadOptions
{
    /// <summary>The default options.</summary>
    public RenderOptions()
    {
    }

    /// <summary>Options that read a file as <paramref name="reading"/> does.</summary>
    public RenderOptions(ReadOptions reading)
        : base(reading)
    {
    }

    /// <summary>The format to write; by default the one that the output's extension names.</summary>
    public PictureFormat? Format { get; init; }

    /// <summary>Whether an existing output file is replaced.</summary>
    public bool Overwrite { get; init; }

    /// <summary>The width in pixels. By default it suits the height and the shape of the data; without either, the longer side is 1200.</summary>
    public int? Width { get; init => field = value is null or > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), "The width must be above zero."); }

    /// <summary>The height in pixels; by default it suits the width.</summary>
    public int? Height { get; init => field = value is null or > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), "The height must be above zero."); }

    /// <summary>
    /// What the picture shows, in WGS 84 degrees; a west side beyond the east one crosses the antimeridian. If the numbers cannot be
    /// degrees, or the map has no CRS, they are in the map's own units. By default all that is drawn is shown.
    /// </summary>
    public Bounds? Box { get; init; }

    /// <summary>Only features that exist at this instant, or in this year, month or day, are drawn, and tracks as points.</summary>
    public TimePosition? Time { get; init; }

    /// <summary>If there are any, only these layers and the folders inside them are drawn.</summary>
    public IReadOnlyList<string> Layers { get; init; } = [];

    /// <summary>Whether the features that KML hides with <c>visibility</c> are drawn too.</summary>
    public bool ShowHidden { get; init; }

    /// <summary>The CRS to draw in; by default that of the image, or else of the data.</summary>
    public string? TargetCrs { get; init; }

    /// <summary>The path of an image to draw over. Its own georeferencing or a world file places it; without either, coordinates are its pixels.</summary>
    public string? Image { get; init; }

    /// <summary>Annotations to draw over everything, besides any that the input holds.</summary>
    public IReadOnlyList<Annotations.Annotation> Annotations { get; init; } = [];

    /// <summary>The field that labels each feature; by default its style decides, or else <c>name</c> or <c>title</c>.</summary>
    public string? LabelField { get; init; }

    /// <summary>The field of a coverage that gives the colours; by default its first.</summary>
    public string? Band { get; init; }

    /// <summary>Whether labels are drawn.</summary>
    public bool Labels { get; init; } = true;

    /// <summary>Whether the layers are listed along the bottom.</summary>
    public bool Legend { get; init; } = true;

    /// <summary>Whether a scale bar is drawn, if the scale is known.</summary>
    public bool ScaleBar { get; init; } = true;

    /// <summary>The colour under everything, which may be transparent.</summary>
    public RgbaColor Background { get; init; } = Colors.White;

    /// <summary>Decides random colours and the places of crowded labels. The same seed gives the same picture.</summary>
    public int Seed { get; init; }

    /// <summary>The paths of fonts to use before the packaged ones.</summary>
    public IReadOnlyList<string> Fonts { get; init; } = [];

    /// <summary>Whether the system's fonts supply characters that no other font has.</summary>
    public bool SystemFonts { get; init; } = true;
}
