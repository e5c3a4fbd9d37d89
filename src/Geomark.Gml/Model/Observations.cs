using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>An act of observing, with its result. Its <see cref="AbstractFeature.Location"/> is the observer's (GML 3.1, 18.2.1).</summary>
[Element(Clause = "18.2.1")]
public partial class Observation : AbstractFeature
{
    [Child(Required = true)] public partial Property<AbstractTimePrimitive>? ValidTime { get; set; }
    [Child] public partial Property<AbstractFeature>? Using { get; set; }

    /// <summary>A feature or a geometry.</summary>
    [Child("target", "subject")] public partial Property<AbstractGml>? Target { get; set; }
    [Child(Required = true)] public partial Property<AbstractObject>? ResultOf { get; set; }
}

/// <summary>An observation that was made in a direction (GML 3.1, 18.3.2).</summary>
[Element(Clause = "18.3.2")]
public partial class DirectedObservation : Observation
{
    [Child("direction", Required = true)] public partial DirectionProperty? Direction { get; set; }
}

/// <summary>An observation of a target in a direction and at a distance from the observer (GML 3.1, 18.3.3).</summary>
[Element(Clause = "18.3.3")]
public sealed partial class DirectedObservationAtDistance : DirectedObservation
{
    [Child(Required = true)] public partial Measure? Distance { get; set; }
}
