using System.Diagnostics.CodeAnalysis;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A feature that is a snapshot at one time, or has a history (GML 3.1, 14.5.4). It is an element from GML 3.2 on.</summary>
[Element(Clause = "14.5.4")]
public partial class DynamicFeature : AbstractFeature
{
    [Child] public partial Property<AbstractTimePrimitive>? ValidTime { get; set; }
    [Child("history", "track")] public partial Property<AbstractTimeSlice>? History { get; set; }
    [Child("dataSource")] public partial StringOrRef? DataSource { get; set; }
    [Child] public partial Reference? DataSourceReference { get; set; }
}

/// <summary>Dynamic features that change as a whole too (GML 3.1, 14.5.5). It is an element from GML 3.2 on.</summary>
[Element(Clause = "14.5.5")]
[SuppressMessage("Naming", "CA1711", Justification = "It is the standard's name.")]
public sealed partial class DynamicFeatureCollection : DynamicFeature
{
    [Child("dynamicMembers", Required = true)] public partial Property<DynamicFeature>? Members { get; set; }
}

/// <summary>The properties of a feature that changed at an instant or for a period (GML 3.1, 14.5.6).</summary>
[Element(Clause = "14.5.6")]
public abstract partial class AbstractTimeSlice : AbstractGml
{
    [Child(Required = true)] public partial Property<AbstractTimePrimitive>? ValidTime { get; set; }
    [Child("dataSource")] public partial StringOrRef? DataSource { get; set; }
}

/// <summary>Where a moving object is at one time, and how it moves (GML 3.1, 14.5.7). GML 3.1 gives the place only as <see cref="Location"/>.</summary>
[Element(Clause = "14.5.7")]
public sealed partial class MovingObjectStatus : AbstractTimeSlice
{
    [Child(Choice = "place", Required = true)] public partial LocationProperty? Location { get; set; }
    [Child(Choice = "place")] public partial Property<AbstractGeometry>? Position { get; set; }
    [Child(Choice = "place")] public partial DirectPosition? Pos { get; set; }
    [Child("locationName", Choice = "place")] public partial Code? LocationName { get; set; }
    [Child(Choice = "place")] public partial Reference? LocationReference { get; set; }
    [Child] public partial Measure? Speed { get; set; }
    [Child("bearing")] public partial DirectionProperty? Bearing { get; set; }
    [Child] public partial Measure? Acceleration { get; set; }
    [Child] public partial Measure? Elevation { get; set; }
    [Child("status")] public partial StringOrRef? Status { get; set; }
    [Child] public partial Reference? StatusReference { get; set; }
}
