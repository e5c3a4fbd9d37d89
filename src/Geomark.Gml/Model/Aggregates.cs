using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A geometry made of member geometries. Single and array members may be mixed, and their order counts.</summary>
[ComplexType(Clause = "11")]
internal abstract partial class AbstractAssembly : AbstractGeometry
{
    [Child(
        "pointMember", "pointMembers", "curveMember", "curveMembers", "lineStringMember", "surfaceMember", "surfaceMembers", "polygonMember",
        "solidMember", "solidMembers", "geometryMember", "geometryMembers", "element")]
    public partial ViewList<Association> Members { get; }
}

[Element(Clause = "10")]
internal sealed partial class Ring : AbstractAssembly;

[Element(Clause = "11")]
internal sealed partial class CompositeCurve : AbstractAssembly;

[Element("MultiPoint", "MultiCurve", "MultiLineString", "MultiSurface", "MultiPolygon", "MultiSolid", "CompositeSurface", "CompositeSolid", "Shell", Clause = "11")]
internal sealed partial class UniformAggregate : AbstractAssembly;

[Element("MultiGeometry", "GeometricComplex", "GeometryCollection", Clause = "11")]
internal sealed partial class MultiGeometry : AbstractAssembly;
