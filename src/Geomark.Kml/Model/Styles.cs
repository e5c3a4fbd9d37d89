using Geomark.Xml;

namespace Geomark.Kml;

[Element(Clause = "12.1")]
internal abstract partial class AbstractStyleSelector : AbstractObject;

[Element(Clause = "12.2")]
internal sealed partial class Style : AbstractStyleSelector
{
    [Child] public partial IconStyle? IconStyle { get; set; }
    [Child] public partial LabelStyle? LabelStyle { get; set; }
    [Child] public partial LineStyle? LineStyle { get; set; }
    [Child] public partial PolyStyle? PolyStyle { get; set; }
}

[Element(Clause = "12.3")]
internal sealed partial class StyleMap : AbstractStyleSelector
{
    [Child] public partial ViewList<Pair> Pairs { get; }
}

internal enum StyleState
{
    Normal,
    Highlight,
}

[Element(Clause = "12.4")]
internal sealed partial class Pair : AbstractObject
{
    [Child(Default = StyleState.Normal)] public partial StyleState? Key { get; set; }
    [Child] public partial string? StyleUrl { get; set; }
    [Child] public partial AbstractStyleSelector? StyleSelector { get; set; }
}

[Element(Clause = "12.10")]
internal abstract partial class AbstractColorStyle : AbstractObject
{
    [Child(Default = "ffffffff")] public partial KmlColor? Color { get; set; }
}

[Element(Clause = "12.12")]
internal sealed partial class IconStyle : AbstractColorStyle
{
    [Child(Default = 1)] public partial double? Scale { get; set; }
    [Child(Default = 0)] public partial double? Heading { get; set; }
    [Child("Icon")] public partial Link? Icon { get; set; }
}

[Element(Clause = "12.14")]
internal sealed partial class LabelStyle : AbstractColorStyle
{
    [Child(Default = 1)] public partial double? Scale { get; set; }
}

[Element(Clause = "12.15")]
internal sealed partial class LineStyle : AbstractColorStyle
{
    [Child(Default = 1)] public partial double? Width { get; set; }
}

[Element(Clause = "12.16")]
internal sealed partial class PolyStyle : AbstractColorStyle
{
    [Child(Default = true)] public partial bool? Fill { get; set; }
    [Child(Default = true)] public partial bool? Outline { get; set; }
}
