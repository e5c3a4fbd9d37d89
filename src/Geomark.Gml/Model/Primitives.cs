using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Whatever describes a shape: a geometry, an envelope, a curve segment or a surface patch.</summary>
[ComplexType]
internal abstract partial class AbstractShape : ElementView;

[Element(Clause = "9")]
internal abstract partial class AbstractGeometry : AbstractShape;

/// <summary>A geometry that its positions alone describe.</summary>
[ComplexType]
internal abstract partial class AbstractPositioned : AbstractGeometry
{
    [Child] public partial ViewList<AbstractPositions> Positions { get; }
}

[Element("Envelope", "Box", "EnvelopeWithTimePeriod", Clause = "9")]
internal sealed partial class Envelope : AbstractShape
{
    [Child] public partial ViewList<AbstractPositions> Corners { get; }
}

[Element(Clause = "9")]
internal sealed partial class Point : AbstractPositioned;

[Element(Clause = "9")]
internal sealed partial class LineString : AbstractPositioned;

[Element(Clause = "9")]
internal sealed partial class LinearRing : AbstractPositioned;

/// <summary>A polygon, or one of the planar patches, which have the same content.</summary>
[Element("Polygon", "PolygonPatch", "Triangle", "Rectangle", Clause = "9")]
internal sealed partial class Polygon : AbstractGeometry
{
    [Child("exterior", "outerBoundaryIs")] public partial ViewList<Association> Exterior { get; }
    [Child("interior", "innerBoundaryIs")] public partial ViewList<Association> Interior { get; }
}

[Element(Clause = "10")]
internal sealed partial class Curve : AbstractGeometry
{
    [Child] public partial ViewList<Association> Segments { get; }
}

[Element("Surface", "PolyhedralSurface", "TriangulatedSurface", "Tin", "gmltin:TriangulatedSurface", "gmltin:TIN", Clause = "10")]
internal sealed partial class Surface : AbstractGeometry
{
    [Child("patches", "polygonPatches", "trianglePatches")] public partial ViewList<Association> Patches { get; }
}

[Element("OrientableCurve", "OrientableSurface", Clause = "10")]
internal sealed partial class Orientable : AbstractGeometry
{
    [Attr(Default = "+")] public partial string? Orientation { get; set; }
    [Child("baseCurve", "baseSurface")] public partial ViewList<Association> Base { get; }
}

[Element(Clause = "10")]
internal sealed partial class Solid : AbstractGeometry
{
    [Child("exterior", "interior")] public partial ViewList<Association> Shells { get; }
}

/// <summary>Shapes that are recognised, so that they are reported and kept, but that nothing evaluates.</summary>
[Element(
    "CubicSpline", "BSpline", "Bezier", "Clothoid", "OffsetCurve", "Cone", "Cylinder", "Sphere", "Grid", "RectifiedGrid",
    "TopoPoint", "TopoCurve", "TopoSurface", "TopoVolume",
    "gmlce:SimplePolygon", "gmlce:SimpleRectangle", "gmlce:SimpleTriangle", "gmlce:SimpleMultiPoint", "gmlce:SimpleArcString", "gmlce:SimpleArc",
    "gmlce:SimpleArcByCenterPoint", "gmlce:SimpleArcStringByBulge", "gmlce:SimpleArcByBulge", "gmlce:SimpleCircle", "gmlce:SimpleCircleByCenterPoint",
    "gmltin:SimpleTrianglePatch", "gmlrgrid:ReferenceableGridByArray", "gmlrgrid:ReferenceableGridByVectors", "gmlrgrid:ReferenceableGridByTransformation")]
internal sealed partial class UnsupportedShape : AbstractShape;
