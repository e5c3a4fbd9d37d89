using Geomark.Features;

namespace Geomark.Validation;

/// <summary>Which rules a file is held to. Findings go to the result, not to <see cref="ReadOptions.Findings"/>.</summary>
public sealed record ValidationOptions : ReadOptions
{
    /// <summary>The default options.</summary>
    public ValidationOptions()
    {
    }

    /// <summary>Options that read a file as <paramref name="reading"/> does.</summary>
    public ValidationOptions(ReadOptions reading)
        : base(reading)
    {
    }

    /// <summary>The name of a suite, such as <c>kml-2.3</c>; by default the one that the file calls for.</summary>
    public string? Suite { get; init; }

    /// <summary>The level, 1 to 3, that a file must reach. By default all levels run, and only errors make a file invalid.</summary>
    public int? Level { get; init; }

    /// <summary>The ids of the only rules to run. The root may then be any element.</summary>
    public IReadOnlyList<string> Rules { get; init; } = [];

    /// <summary>How many metres apart two GML positions may be and still coincide. The default is a millimetre.</summary>
    public double Tolerance { get; init; } = 0.001;

    /// <summary>The paths of the files that are validated together, if there are several.</summary>
    internal IReadOnlyList<string>? AllInputs { get; init; }
}
