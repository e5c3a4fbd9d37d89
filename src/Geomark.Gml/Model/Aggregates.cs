using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Primitives that do not overlap, with their boundaries (GML 3.1, clause 11).</summary>
[Element(Clause = "11")]
public sealed partial class GeometricComplex : AbstractGeometry
{
    [Attr] public partial AggregationType? AggregationType { get; set; }
    [Child("element", Required = true)] public partial ViewList<Property<AbstractGeometricPrimitive>> Members { get; }
}

/// <summary>Curves that each start where the last one ends (GML 3.1, clause 11).</summary>
[Element(Clause = "11")]
public sealed partial class CompositeCurve : AbstractCurve
{
    [Attr] public partial AggregationType? AggregationType { get; set; }
    [Child("curveMember", Required = true)] public partial ViewList<Property<AbstractCurve>> Members { get; }
}

/// <summary>Surfaces that join along their edges (GML 3.1, clause 11).</summary>
[Element(Clause = "11")]
public sealed partial class CompositeSurface : AbstractSurface
{
    [Attr] public partial AggregationType? AggregationType { get; set; }
    [Child("surfaceMember", Required = true)] public partial ViewList<Property<AbstractSurface>> Members { get; }
}

/// <summary>Solids that join along their faces (GML 3.1, clause 11).</summary>
[Element(Clause = "11")]
public sealed partial class CompositeSolid : AbstractSolid
{
    [Attr] public partial AggregationType? AggregationType { get; set; }
    [Child("solidMember", Required = true)] public partial ViewList<Property<AbstractSolid>> Members { get; }
}

/// <summary>Geometries without any structure among them (GML 3.1, clause 11).</summary>
[Element(Clause = "11")]
public abstract partial class AbstractGeometricAggregate : AbstractGeometry
{
    [Attr] public partial AggregationType? AggregationType { get; set; }
}

/// <summary>Geometries of any kinds (GML 3.1, clause 11).</summary>
// GeometryCollection is not GML, but producers write it.
[Element("MultiGeometry", "GeometryCollection", Clause = "11")]
public sealed partial class MultiGeometry : AbstractGeometricAggregate
{
    [Child("geometryMember", "pointMember", "lineStringMember", "polygonMember")] public partial ViewList<Property<AbstractGeometry>> Members { get; }
    [Child("geometryMembers")] public partial Property<AbstractGeometry>? MemberArray { get; set; }
}

/// <summary>Several points (GML 3.1, clause 11).</summary>
[Element(Clause = "11")]
public sealed partial class MultiPoint : AbstractGeometricAggregate
{
    [Child("pointMember")] public partial ViewList<Property<Point>> Members { get; }
    [Child("pointMembers")] public partial Property<Point>? MemberArray { get; set; }
}

/// <summary>Several curves (GML 3.1, clause 11).</summary>
[Element(Clause = "11")]
public sealed partial class MultiCurve : AbstractGeometricAggregate
{
    [Child("curveMember")] public partial ViewList<Property<AbstractCurve>> Members { get; }
    [Child("curveMembers")] public partial Property<AbstractCurve>? MemberArray { get; set; }
}

/// <summary>Several surfaces (GML 3.1, clause 11).</summary>
[Element(Clause = "11")]
public sealed partial class MultiSurface : AbstractGeometricAggregate
{
    [Child("surfaceMember")] public partial ViewList<Property<AbstractSurface>> Members { get; }
    [Child("surfaceMembers")] public partial Property<AbstractSurface>? MemberArray { get; set; }
}

/// <summary>Several solids (GML 3.1, clause 11).</summary>
[Element(Clause = "11")]
public sealed partial class MultiSolid : AbstractGeometricAggregate
{
    [Child("solidMember")] public partial ViewList<Property<AbstractSolid>> Members { get; }
    [Child("solidMembers")] public partial Property<AbstractSolid>? MemberArray { get; set; }
}

/// <summary>Several line strings, before GML 3.2 (GML 3.1, clause 11).</summary>
[Element(Clause = "11")]
public sealed partial class MultiLineString : AbstractGeometricAggregate
{
    [Child("lineStringMember")] public partial ViewList<Property<LineString>> Members { get; }
}

/// <summary>Several polygons, before GML 3.2 (GML 3.1, clause 11).</summary>
[Element(Clause = "11")]
public sealed partial class MultiPolygon : AbstractGeometricAggregate
{
    [Child("polygonMember")] public partial ViewList<Property<Polygon>> Members { get; }
}
