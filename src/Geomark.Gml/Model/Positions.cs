using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>One of the ways to give positions. A geometry may mix them, and their order counts.</summary>
[Element(Clause = "9")]
internal abstract partial class AbstractPositions : ElementView;

[Element("pos", "lowerCorner", "upperCorner", Clause = "9")]
internal sealed partial class Pos : AbstractPositions;

[Element("posList", Clause = "9")]
internal sealed partial class PosList : AbstractPositions
{
    [Attr] public partial int? Count { get; set; }
}

[Element("coordinates", Clause = "9")]
internal sealed partial class Coordinates : AbstractPositions
{
    [Attr(Default = ".")] public partial string? Decimal { get; set; }
    [Attr(Default = ",")] public partial string? Cs { get; set; }
    [Attr(Default = " ")] public partial string? Ts { get; set; }
}

[Element("coord", Clause = "9")]
internal sealed partial class Coord : AbstractPositions
{
    [Child("X", Required = true)] public partial string? X { get; set; }
    [Child("Y")] public partial string? Y { get; set; }
    [Child("Z")] public partial string? Z { get; set; }
}

[Element("pointProperty", "pointRep", Clause = "9")]
internal sealed partial class PointProperty : AbstractPositions;
