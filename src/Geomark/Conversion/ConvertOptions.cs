using Geomark.Features;
using Geomark.Geometries;
using Geomark.Gml;
using Geomark.Kml;
using Geomark.Time;

namespace Geomark;

/// <summary>How a file is read, filtered and written.</summary>
public sealed record ConvertOptions : ReadOptions
{
    /// <summary>The defaults.</summary>
    public ConvertOptions()
    {
    }

    /// <summary>The defaults for writing, with these options for reading.</summary>
    public ConvertOptions(ReadOptions reading)
        : base(reading)
    {
    }

    /// <summary>The format to write; by default the one that the output's extension names.</summary>
    public OutputFormat? Format { get; init; }

    /// <summary>Whether an existing output file, or table in a database, is replaced.</summary>
    public bool Overwrite { get; init; }

    /// <summary>Whether rows are added to the tables that a database has. <see cref="Overwrite"/> then has no effect.</summary>
    public bool Append { get; init; }

    /// <summary>Whether, of many inputs, one that fails is left out whole and reported, so that the rest are converted.</summary>
    public bool KeepGoing { get; init; }

    /// <summary>Whether, of many inputs, those that an earlier run has finished are skipped.</summary>
    public bool Resume { get; init; }

    /// <summary>The bytes after which GeoParquet or a Shapefile goes on in a further file; by default 1 GB, and the 2 GB that a Shapefile can hold.</summary>
    public long? PartSize
    {
        get;
        init => field = value is null or > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), "The size must be above zero.");
    }

    /// <summary>The CRS to write; by default WGS 84 in GeoJSON and KML, and otherwise the source's.</summary>
    public string? TargetCrs { get; init; }

    /// <summary>Whether an installed PROJ does all transformations, with any grids that it has.</summary>
    public bool UseProj { get; init; }

    /// <summary>How many metres a straight line may lie from the curve that it stands for.</summary>
    public double MaxDeviation
    {
        get;
        init => field = value is > 0 and < double.PositiveInfinity ? value : throw new ArgumentOutOfRangeException(nameof(value), "The deviation must be above zero.");
    } = Lineariser.DefaultMaxDeviation;

    /// <summary>If there are any, only these layers and the folders inside them are converted.</summary>
    public IReadOnlyList<string> Layers { get; init; } = [];

    /// <summary>Only features that touch this box, in WGS 84 degrees, are converted. A west side beyond the east one crosses the antimeridian.</summary>
    public Bounds? Box { get; init; }

    /// <summary>Only features that exist at this instant, or in this year, month or day, are converted, and tracks become points.</summary>
    public TimePosition? Time { get; init; }

    /// <summary>Whether KML's geometries get heights above the geoid, and positions that follow its interpolation within <see cref="MaxDeviation"/>.</summary>
    public bool Tessellate { get; init; }

    /// <summary>Whether KML's geometries get heights above the geoid, and those with <c>extrude</c> are joined to the ground.</summary>
    public bool Extrude { get; init; }

    /// <summary>Whether KML's geometries get heights above the geoid, and each <c>Model</c> becomes the faces of its COLLADA file.</summary>
    public bool Models { get; init; }

    /// <summary>What KML's altitudes are measured from, for <see cref="Tessellate"/>, <see cref="Extrude"/> and <see cref="Models"/>.</summary>
    public Terrain Terrain { get; init; } = Terrain.Flat;

    /// <summary>Whether an HTML table of names and values in a description becomes fields.</summary>
    public bool SplitDescription { get; init; }

    /// <summary>Whether each feature gets the fields <c>length</c>, <c>area</c> and <c>volume</c> that suit its geometry, in metres.</summary>
    public bool Measures { get; init; }

    /// <summary>Whether each code whose list is at hand gets its label as the field <c>name@label</c>.</summary>
    public bool CodeLabels { get; init; }

    /// <summary>Whether any loss or repair fails the job.</summary>
    public bool Strict { get; init; }

    /// <summary>The KML to write; by default that of a KML input, and otherwise 2.2 with gx.</summary>
    public KmlVersion? KmlVersion { get; init; }

    /// <summary>The field that names each placemark in KML; by default <c>name</c> or <c>title</c>. Dots lead into nested fields.</summary>
    public string? NameField { get; init; }

    /// <summary>Whether tags in descriptions from other formats act as HTML in KML. By default they show as text.</summary>
    public bool HtmlDescriptions { get; init; }

    /// <summary>The GML to write; by default that of a GML input whose features no option changes, and otherwise 3.2.</summary>
    public GmlVersion? GmlVersion { get; init; }

    /// <summary>The path of the image that annotations are about. Its georeferencing takes them between pixels and the map, and a KMZ shows it under them.</summary>
    public string? Image { get; init; }

    /// <summary>Whether a file must pass through features, even on its way to its own format.</summary>
    internal bool ChangesFeatures => Layers.Count > 0 || Box is not null || Time is not null || Tessellate || Extrude || Models || SplitDescription || Measures || CodeLabels || NameField is not null;

    internal KmlOutputOptions Kml => new(KmlVersion, HtmlDescriptions);
}

/// <summary>What a conversion did.</summary>
/// <param name="FeatureCount">How many features it wrote.</param>
/// <param name="Findings">What was wrong, repaired, assumed or lost.</param>
public sealed record ConversionResult(long FeatureCount, FindingLog Findings)
{
    /// <summary>The error of each input that <see cref="ConvertOptions.KeepGoing"/> left out, in the order of the inputs.</summary>
    public IReadOnlyList<Finding> Failures { get; init; } = [];
}
