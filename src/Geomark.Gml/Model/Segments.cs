using Geomark.Xml;

namespace Geomark.Gml;

[Element(Clause = "10")]
internal abstract partial class AbstractCurveSegment : AbstractShape
{
    [Child] public partial ViewList<AbstractPositions> Positions { get; }
}

[Element(Clause = "10")]
internal sealed partial class LineStringSegment : AbstractCurveSegment;

[Element("GeodesicString", "Geodesic", Clause = "10")]
internal sealed partial class GeodesicString : AbstractCurveSegment;

[Element("ArcString", "Arc", Clause = "10")]
internal sealed partial class ArcString : AbstractCurveSegment;

[Element(Clause = "10")]
internal sealed partial class Circle : AbstractCurveSegment;

[Element("ArcStringByBulge", "ArcByBulge", Clause = "10")]
internal sealed partial class ArcStringByBulge : AbstractCurveSegment
{
    [Child("bulge")] public partial ValueList<double> Bulges { get; }
    [Child("normal")] public partial ValueList<string> Normals { get; }
}

[Element(Clause = "10")]
internal partial class ArcByCenterPoint : AbstractCurveSegment
{
    [Child(Required = true)] public partial Measure? Radius { get; set; }
    [Child] public partial Measure? StartAngle { get; set; }
    [Child] public partial Measure? EndAngle { get; set; }
}

[Element(Clause = "10")]
internal sealed partial class CircleByCenterPoint : ArcByCenterPoint;
