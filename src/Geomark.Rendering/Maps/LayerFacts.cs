namespace Geomark.Rendering;

/// <summary>What the first pass over a file learns about one layer.</summary>
internal sealed class LayerFacts(string name, int number)
{
    public string Name => Ramp?.Title ?? name;

    /// <summary>Its colours, if it is a coverage.</summary>
    public ColorRamp? Ramp { get; init; }

    public int Number => number;

    /// <summary>What tells the style of its first feature from others.</summary>
    public object? Style { get; init; }

    /// <summary>Whether all its features are styled alike, so that one sample in a legend stands for them.</summary>
    public bool IsUniform { get; set; } = true;

    /// <summary>The look and the dimension of the first thing that was drawn of it.</summary>
    public (Look Look, int Dimension)? Sample { get; set; }
}
