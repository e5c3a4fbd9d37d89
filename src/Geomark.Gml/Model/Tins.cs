using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A surface of triangles, which may be in their compact form (GML 3.3, clause 8).</summary>
[Element("gmltin:TriangulatedSurface", Clause = "3.3: 8")]
public partial class SimpleTriangulatedSurface : Surface;

/// <summary>A triangle of three positions (GML 3.3, clause 8).</summary>
[Element("gmltin:SimpleTrianglePatch", Clause = "3.3: 8")]
public sealed partial class SimpleTrianglePatch : AbstractSurfacePatch, IPositioned
{
    [Attr(Default = SurfaceInterpolation.Planar)] public partial SurfaceInterpolation? Interpolation { get; set; }
    [Child(Required = true)] public partial ViewList<AbstractPositions> Positions { get; }
}

/// <summary>Triangles with the points, lines and areas that they are made from (GML 3.3, clause 8).</summary>
[Element("gmltin:TIN", Clause = "3.3: 8")]
public sealed partial class ExtendedTin : SimpleTriangulatedSurface
{
    [Child("gmltin:tinElement")] public partial ViewList<Property<TinElement>> TinElements { get; }
    [Child("gmltin:maxLength")] public partial Measure? MaxLength { get; set; }
}

/// <summary>Points, a line or an area that shapes an <see cref="ExtendedTin"/> (GML 3.3, clause 8).</summary>
[Element("gmltin:TINElement", Clause = "3.3: 8")]
public sealed partial class TinElement : AbstractFeature
{
    [Child("gmltin:elementType", Required = true)] public partial string? ElementType { get; set; }
    [Child("gmltin:elementID")] public partial int? ElementId { get; set; }
    [Child("gmltin:elementTag")] public partial string? ElementTag { get; set; }
    [Child("gmltin:elementGeometry", Required = true)] public partial Property<AbstractGeometry>? ElementGeometry { get; set; }
}
