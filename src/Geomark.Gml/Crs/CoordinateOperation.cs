using System.Globalization;

namespace Geomark.Gml;

/// <summary>An operation at work (GML 3.1, clause 12). Ordinates are in the order and the units of the axes of their CRS. Immutable.</summary>
public sealed class CoordinateOperation
{
    private readonly Func<double[], double[]> _forward;
    private readonly Func<double[], double[]> _back;

    internal CoordinateOperation(string name, DefinedCrs? source, DefinedCrs? target, Func<double[], double[]> forward, Func<double[], double[]> back) =>
        (Name, Source, Target, _forward, _back) = (name, source, target, forward, back);

    /// <summary>Its title.</summary>
    public string Name { get; }

    /// <summary>The CRS that it takes, if it names one.</summary>
    public DefinedCrs? Source { get; }

    /// <summary>The CRS that it gives, if it names one.</summary>
    public DefinedCrs? Target { get; }

    /// <summary>The metres by which its results may be off, if it says so.</summary>
    public double? Accuracy { get; private init; }

    internal Location Location { get; init; } = new("geomark");

    /// <summary>The way back.</summary>
    public CoordinateOperation Inverse() => new(Name, Target, Source, _back, _forward) { Accuracy = Accuracy, Location = Location };

    /// <summary>The ordinates of one position after it.</summary>
    /// <exception cref="GeomarkException">They are too few or too many, or have no counterpart.</exception>
    public double[] Apply(params double[] ordinates)
    {
        ArgumentNullException.ThrowIfNull(ordinates);
        if (Source is { Axes: var axes } && axes.Count != ordinates.Length)
            throw CrsDefinitionRules.Operation.Refuse(Location, $"{Quote.Of(Name)} takes {axes.Count} ordinates, not {ordinates.Length}. Give {string.Join(", ", axes.Select(axis => $"{axis.Name} in {axis.Unit}"))}.");
        return _forward(ordinates) is var result && Array.TrueForAll(result, double.IsFinite) ? result : throw CrsDefinitionRules.Operation.Refuse(
            Location, $"{Quote.Of(Name)} has no result for {string.Join(',', ordinates.Select(each => each.ToString(CultureInfo.InvariantCulture)))}. Check the order and the units of the ordinates.");
    }

    /// <summary>Like <see cref="Apply"/>, but what has no counterpart is not a number.</summary>
    internal double[] Run(double[] ordinates) => _forward(ordinates);

    internal CoordinateOperation With(double? accuracy) => new(Name, Source, Target, _forward, _back) { Accuracy = accuracy ?? Accuracy, Location = Location };
}
