using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A direction in one of its forms, or a link to one (GML 3.1, clause 17).</summary>
[Element("direction", Clause = "17")]
public sealed partial class DirectionProperty : AbstractProperty
{
    [Child(Choice = "form")] public partial DirectionVector? Vector { get; set; }
    [Child("DirectionDescription", Choice = "form")] public partial DirectionDescription? Description { get; set; }
    [Child("CompassPoint", Choice = "form")] public partial CompassPoint? CompassPoint { get; set; }
    [Child("DirectionKeyword", Choice = "form")] public partial Code? Keyword { get; set; }
    [Child("DirectionString", Choice = "form")] public partial StringOrRef? Text { get; set; }
}

/// <summary>A direction as a vector, or as two angles (GML 3.1, clause 17).</summary>
[Element(Clause = "17")]
public sealed partial class DirectionVector : ElementView
{
    [Child(Choice = "form", Required = true)] public partial Vector? Vector { get; set; }
    [Child(Choice = "form")] public partial Measure? HorizontalAngle { get; set; }
    [Child] public partial Measure? VerticalAngle { get; set; }
}

/// <summary>A direction in words, as GML 3.2 has it (GML 3.1, clause 17).</summary>
[ComplexType(Clause = "17")]
public sealed partial class DirectionDescription : ElementView
{
    [Child(Choice = "form", Required = true)] public partial CompassPoint? CompassPoint { get; set; }
    [Child("keyword", Choice = "form")] public partial Code? Keyword { get; set; }
    [Child(Choice = "form")] public partial string? Description { get; set; }
    [Child(Choice = "form")] public partial Reference? Reference { get; set; }
}
