using Geomark.Time;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A part of time, or a structure of such parts (GML 3.1, 14.2.2).</summary>
[Element(Clause = "14.2.2.1")]
public abstract partial class AbstractTimeObject : AbstractGml;

/// <summary>An instant, a period, a node or an edge (GML 3.1, 14.2.2.2).</summary>
[Element(Clause = "14.2.2.2")]
public abstract partial class AbstractTimePrimitive : AbstractTimeObject
{
    [Child("relatedTime")] public partial ViewList<RelatedTime> RelatedTimes { get; }
}

/// <summary>Another time, and how its owner lies to that (GML 3.1, 14.2.2.4).</summary>
[ComplexType(Clause = "14.2.2.4")]
public sealed partial class RelatedTime : AbstractProperty
{
    [Child] public partial AbstractTimePrimitive? Value { get; set; }

    /// <summary>The <c>relativePosition</c> attribute, which is one relation; null if it is absent or malformed.</summary>
    public TemporalRelations? RelativePosition
    {
        get => TemporalRelationNames.Parse(Relation);
        set => Relation = value?.Names().Single();
    }

    /// <summary>The same element as a property, for <see cref="GmlFile.ValueOf"/>.</summary>
    public Property<AbstractTimePrimitive> Time => new(Element);

    [Attr("relativePosition", Pattern = "Before|After|Begins|Ends|During|Equals|Contains|Overlaps|Meets|OverlappedBy|MetBy|BegunBy|EndedBy")]
    internal partial string? Relation { get; set; }
}

/// <summary>An instant or a period (GML 3.1, 14.2.3.1).</summary>
[Element(Clause = "14.2.3.1")]
public abstract partial class AbstractTimeGeometricPrimitive : AbstractTimePrimitive
{
    /// <summary>The reference system of the positions that name none of their own.</summary>
    [Attr(Default = "#ISO-8601")] public partial string? Frame { get; set; }
}

/// <summary>One position in time (GML 3.1, 14.2.3.2).</summary>
[Element(Clause = "14.2.3.2")]
public sealed partial class TimeInstant : AbstractTimeGeometricPrimitive
{
    [Child("timePosition", Required = true)] public partial GmlTimePosition? Position { get; set; }
}

/// <summary>The time between two instants, each given as a position or as an object (GML 3.1, 14.2.3.4).</summary>
[Element(Clause = "14.2.3.4")]
public sealed partial class TimePeriod : AbstractTimeGeometricPrimitive
{
    [Child(Choice = "begin", Required = true)] public partial GmlTimePosition? BeginPosition { get; set; }
    [Child(Choice = "begin")] public partial Property<TimeInstant>? Begin { get; set; }
    [Child(Choice = "end", Required = true)] public partial GmlTimePosition? EndPosition { get; set; }
    [Child(Choice = "end")] public partial Property<TimeInstant>? End { get; set; }
    [Child(Choice = "length", Xsd = "duration")] public partial TimeDuration? Duration { get; set; }
    [Child(Choice = "length")] public partial TimeIntervalLength? TimeInterval { get; set; }
}

/// <summary>A length of time: its value, times <see cref="Radix"/> to the power of minus <see cref="Factor"/>, in a unit (GML 3.1, 14.2.3.7).</summary>
[ComplexType(Clause = "14.2.3.7")]
public sealed partial class TimeIntervalLength : ElementView
{
    [Attr(Required = true, Pattern = @"year|month|day|hour|minute|second|other:\w{2,}")] public partial string? Unit { get; set; }
    [Attr(Default = 10, Xsd = "positiveInteger")] public partial int? Radix { get; set; }
    [Attr(Default = 0)] public partial int? Factor { get; set; }
    [Content(Xsd = "decimal")] public partial double? Value { get; set; }
}

/// <summary>A structure of primitives (GML 3.1, 14.2.2.5).</summary>
[Element(Clause = "14.2.2.5")]
public abstract partial class AbstractTimeComplex : AbstractTimeObject;

/// <summary>A node or an edge, which has a place in an order whether or not it has a date (GML 3.1, 14.3.2.1).</summary>
[Element(Clause = "14.3.2.1")]
public abstract partial class AbstractTimeTopologyPrimitive : AbstractTimePrimitive
{
    [Child] public partial Reference? Complex { get; set; }
}

/// <summary>Nodes and edges that hang together and have no cycle (GML 3.1, 14.3.2.3).</summary>
[Element(Clause = "14.3.2.3")]
public sealed partial class TimeTopologyComplex : AbstractTimeComplex
{
    [Child("primitive", Required = true)] public partial ViewList<Property<AbstractTimeTopologyPrimitive>> Primitives { get; }
}

/// <summary>An event that ends some states and starts others (GML 3.1, 14.3.2.4).</summary>
[Element(Clause = "14.3.2.4")]
public sealed partial class TimeNode : AbstractTimeTopologyPrimitive
{
    [Child("previousEdge")] public partial ViewList<Property<TimeEdge>> PreviousEdges { get; }
    [Child("nextEdge")] public partial ViewList<Property<TimeEdge>> NextEdges { get; }
    [Child] public partial Property<TimeInstant>? Position { get; set; }
}

/// <summary>A state that lasts from one node to another (GML 3.1, 14.3.2.6).</summary>
[Element(Clause = "14.3.2.6")]
public sealed partial class TimeEdge : AbstractTimeTopologyPrimitive
{
    [Child(Required = true)] public partial Property<TimeNode>? Start { get; set; }
    [Child(Required = true)] public partial Property<TimeNode>? End { get; set; }
    [Child] public partial Property<TimePeriod>? Extent { get; set; }
}
