using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>What stays the same when shapes are stretched: which of them meet, and how (GML 3.1, clause 13).</summary>
[Element(Clause = "13")]
public abstract partial class AbstractTopology : AbstractGml;

/// <summary>A node, an edge, a face or a solid (GML 3.1, clause 13).</summary>
[Element(Clause = "13")]
public abstract partial class AbstractTopoPrimitive : AbstractTopology
{
    [Attr] public partial AggregationType? AggregationType { get; set; }

    /// <summary>The primitives inside it that have at least two dimensions fewer, and so are no part of its boundary.</summary>
    [Child] public partial ViewList<Property<AbstractTopoPrimitive>> Isolated { get; }

    /// <summary>The primitive in which it is isolated.</summary>
    [Child] public partial Property<AbstractTopoPrimitive>? Container { get; set; }
}

/// <summary>A place where edges meet (GML 3.1, clause 13).</summary>
[Element("Node", Clause = "13")]
public sealed partial class TopoNode : AbstractTopoPrimitive
{
    /// <summary>Its coboundary, which may be left out: edges that leave it are negative, and edges that arrive positive.</summary>
    [Child] public partial ViewList<DirectedEdge> DirectedEdges { get; }
    [Child("pointProperty")] public partial Property<Point>? Point { get; set; }
}

/// <summary>A connection from one node to another, or to the same (GML 3.1, clause 13).</summary>
[Element("Edge", Clause = "13")]
public sealed partial class TopoEdge : AbstractTopoPrimitive
{
    /// <summary>Its boundary: the start is negative, and the end positive.</summary>
    [Child(Required = true)] public partial ViewList<DirectedNode> DirectedNodes { get; }

    /// <summary>Its coboundary, which may be left out: in the plane the face on its left is positive.</summary>
    [Child] public partial ViewList<DirectedFace> DirectedFaces { get; }
    [Child("curveProperty")] public partial Property<AbstractCurve>? Curve { get; set; }
}

/// <summary>An area that edges bound (GML 3.1, clause 13).</summary>
[Element("Face", Clause = "13")]
public sealed partial class TopoFace : AbstractTopoPrimitive
{
    /// <summary>Whether it is the unbounded face around all others.</summary>
    [Attr(Default = false)] public partial bool? Universal { get; set; }

    /// <summary>Its boundary: cycles that have the face on their left, and each dangling edge once in each direction.</summary>
    [Child(Required = true)] public partial ViewList<DirectedEdge> DirectedEdges { get; }

    /// <summary>Its coboundary, which may be left out: the solid behind it is positive.</summary>
    [Child] public partial ViewList<DirectedTopoSolid> DirectedSolids { get; }
    [Child("surfaceProperty")] public partial Property<AbstractSurface>? Surface { get; set; }
}

/// <summary>A volume that faces bound (GML 3.1, clause 13).</summary>
[Element(Clause = "13")]
public sealed partial class TopoSolid : AbstractTopoPrimitive
{
    /// <summary>Whether it is the unbounded solid around all others.</summary>
    [Attr(Default = false)] public partial bool? Universal { get; set; }

    /// <summary>Its boundary: a face that looks outwards is positive.</summary>
    [Child(Required = true)] public partial ViewList<DirectedFace> DirectedFaces { get; }
    [Child("solidProperty")] public partial Property<AbstractSolid>? Solid { get; set; }
}

/// <summary>A primitive, inside the property or behind its link, in its own direction or the opposite one (GML 3.1, clause 13).</summary>
[ComplexType(Clause = "13")]
public abstract partial class AbstractDirectedProperty : AbstractProperty
{
    [Attr(Default = "+")] public partial Sign? Orientation { get; set; }

    /// <summary>The same element as a property, for <see cref="GmlFile.ValueOf"/>.</summary>
    public Property<AbstractTopoPrimitive> Primitive => new(Element);
}

/// <summary>A node as the start (-) or the end (+) of an edge (GML 3.1, clause 13).</summary>
[Element("directedNode", Clause = "13")]
public sealed partial class DirectedNode : AbstractDirectedProperty
{
    [Child] public partial TopoNode? Node { get; set; }
}

/// <summary>An edge, forwards (+) or backwards (-) (GML 3.1, clause 13).</summary>
[Element("directedEdge", Clause = "13")]
public sealed partial class DirectedEdge : AbstractDirectedProperty
{
    [Child] public partial TopoEdge? Edge { get; set; }
}

/// <summary>A face, with its own upper side (+) or the opposite one (-) (GML 3.1, clause 13).</summary>
[Element("directedFace", Clause = "13")]
public sealed partial class DirectedFace : AbstractDirectedProperty
{
    [Child] public partial TopoFace? Face { get; set; }
}

/// <summary>A solid behind (+) or in front of (-) a face (GML 3.1, clause 13).</summary>
[Element("directedTopoSolid", Clause = "13")]
public sealed partial class DirectedTopoSolid : AbstractDirectedProperty
{
    [Child] public partial TopoSolid? Solid { get; set; }
}

/// <summary>A feature's shape, given by primitives that other features may share (GML 3.1, clause 13).</summary>
[ComplexType(Clause = "13")]
public abstract partial class AbstractTopoExpression : AbstractTopology;

/// <summary>A point that is a node (GML 3.1, clause 13).</summary>
[Element(Clause = "13")]
public sealed partial class TopoPoint : AbstractTopoExpression
{
    [Child(Required = true)] public partial DirectedNode? DirectedNode { get; set; }
}

/// <summary>A curve of edges, each starting where the last one ends (GML 3.1, clause 13).</summary>
[Element(Clause = "13")]
public sealed partial class TopoCurve : AbstractTopoExpression
{
    [Attr] public partial AggregationType? AggregationType { get; set; }
    [Child(Required = true)] public partial ViewList<DirectedEdge> DirectedEdges { get; }
}

/// <summary>A surface of faces that join along their edges (GML 3.1, clause 13).</summary>
[Element(Clause = "13")]
public sealed partial class TopoSurface : AbstractTopoExpression
{
    [Attr] public partial AggregationType? AggregationType { get; set; }
    [Child(Required = true)] public partial ViewList<DirectedFace> DirectedFaces { get; }
}

/// <summary>A volume of solids that join along their faces (GML 3.1, clause 13).</summary>
[Element(Clause = "13")]
public sealed partial class TopoVolume : AbstractTopoExpression
{
    [Attr] public partial AggregationType? AggregationType { get; set; }
    [Child(Required = true)] public partial ViewList<DirectedTopoSolid> DirectedSolids { get; }
}

/// <summary>Primitives that do not overlap, together with all that bounds them (GML 3.1, clause 13).</summary>
[Element(Clause = "13")]
public sealed partial class TopoComplex : AbstractTopology
{
    [Attr(Default = false)] public partial bool? IsMaximal { get; set; }
    [Attr] public partial AggregationType? AggregationType { get; set; }

    /// <summary>The complex that holds this one and is in no other; a maximal complex names itself.</summary>
    [Child(Required = true)] public partial Property<TopoComplex>? MaximalComplex { get; set; }
    [Child("superComplex")] public partial ViewList<Property<TopoComplex>> SuperComplexes { get; }
    [Child("subComplex")] public partial ViewList<Property<TopoComplex>> SubComplexes { get; }
    [Child("topoPrimitiveMember")] public partial ViewList<Property<AbstractTopoPrimitive>> Members { get; }
    [Child("topoPrimitiveMembers")] public partial Property<AbstractTopoPrimitive>? MemberArray { get; set; }
}
