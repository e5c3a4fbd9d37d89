using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>A style, or a choice of styles by state (KML 2.3, 12.1).</summary>
[Element(Clause = "12.1")]
public abstract partial class AbstractStyleSelector : AbstractObject;

/// <summary>How a feature is drawn and listed (KML 2.3, 12.2).</summary>
[Element(Clause = "12.2")]
public sealed partial class Style : AbstractStyleSelector
{
    [Child] public partial IconStyle? IconStyle { get; set; }
    [Child] public partial LabelStyle? LabelStyle { get; set; }
    [Child] public partial LineStyle? LineStyle { get; set; }
    [Child] public partial PolyStyle? PolyStyle { get; set; }
    [Child] public partial BalloonStyle? BalloonStyle { get; set; }
    [Child] public partial ListStyle? ListStyle { get; set; }
}

/// <summary>A style for the normal state and one for the highlighted state (KML 2.3, 12.3).</summary>
[Element(Clause = "12.3")]
public sealed partial class StyleMap : AbstractStyleSelector
{
    [Child] public partial ViewList<Pair> Pairs { get; }
}

/// <summary>The style of one state (KML 2.3, 12.4).</summary>
[Element(Clause = "12.4")]
public sealed partial class Pair : AbstractObject
{
    [Child(Default = StyleState.Normal)] public partial StyleState? Key { get; set; }
    [Child(Xsd = "anyURI")] public partial string? StyleUrl { get; set; }
    [Child] public partial AbstractStyleSelector? StyleSelector { get; set; }
}

/// <summary>One part of a style (KML 2.3, 12.6).</summary>
[Element(Clause = "12.6")]
public abstract partial class AbstractSubStyle : AbstractObject;

/// <summary>How a feature's balloon looks, and what it says (KML 2.3, 12.7).</summary>
[Element(Clause = "12.7")]
public sealed partial class BalloonStyle : AbstractSubStyle
{
    [Child("bgColor", "color", Default = "ffffffff")] public partial KmlColor? BgColor { get; set; }
    [Child(Default = "ff000000")] public partial KmlColor? TextColor { get; set; }
    [Child] public partial string? Text { get; set; }
    [Child(Default = Kml.DisplayMode.Default)] public partial DisplayMode? DisplayMode { get; set; }
}

/// <summary>A part of a style that has a colour (KML 2.3, 12.10).</summary>
[Element(Clause = "12.10")]
public abstract partial class AbstractColorStyle : AbstractSubStyle
{
    [Child(Default = "ffffffff")] public partial KmlColor? Color { get; set; }
    [Child(Default = Kml.ColorMode.Normal)] public partial ColorMode? ColorMode { get; set; }
    [Child("gx:labelVisibility", Default = false, Extends = "color")] public partial bool? LabelVisibility { get; set; }
}

/// <summary>How a point's icon is drawn (KML 2.3, 12.12).</summary>
[Element(Clause = "12.12")]
public sealed partial class IconStyle : AbstractColorStyle
{
    [Child(Default = 1)] public partial double? Scale { get; set; }
    [Child(Default = 0)] public partial Angle360? Heading { get; set; }
    [Child("Icon")] public partial BasicLink? Icon { get; set; }
    [Child("hotSpot")] public partial Vec2? HotSpot { get; set; }
}

/// <summary>How a feature's name is drawn (KML 2.3, 12.14).</summary>
[Element(Clause = "12.14")]
public sealed partial class LabelStyle : AbstractColorStyle
{
    [Child(Default = 1)] public partial double? Scale { get; set; }
}

/// <summary>How lines and outlines are drawn (KML 2.3, 12.15).</summary>
[Element(Clause = "12.15")]
public sealed partial class LineStyle : AbstractColorStyle
{
    [Child(Default = 1)] public partial double? Width { get; set; }
    [Child("gx:outerColor", Default = "ffffffff", Extends = "line")] public partial KmlColor? OuterColor { get; set; }
    [Child("gx:outerWidth", Default = 0, Extends = "line")] public partial double? OuterWidth { get; set; }
    [Child("gx:physicalWidth", Default = 0, Extends = "line")] public partial double? PhysicalWidth { get; set; }
}

/// <summary>How polygons and extrusions are drawn (KML 2.3, 12.16).</summary>
[Element(Clause = "12.16")]
public sealed partial class PolyStyle : AbstractColorStyle
{
    [Child(Default = true)] public partial bool? Fill { get; set; }
    [Child(Default = true)] public partial bool? Outline { get; set; }
}

/// <summary>How a feature is shown in a viewer's list (KML 2.3, 12.17).</summary>
[Element(Clause = "12.17")]
public sealed partial class ListStyle : AbstractSubStyle
{
    [Child(Default = Kml.ListItemType.Check)] public partial ListItemType? ListItemType { get; set; }
    [Child(Default = "ffffffff")] public partial KmlColor? BgColor { get; set; }
    [Child] public partial ViewList<ItemIcon> ItemIcons { get; }
    [Child(Default = 2)] public partial int? MaxSnippetLines { get; set; }
}

/// <summary>The icon in a viewer's list for some states (KML 2.3, 12.19).</summary>
[Element(Clause = "12.19")]
public sealed partial class ItemIcon : AbstractObject
{
    [Child] public partial ItemIconStates? State { get; set; }
    [Child] public partial string? Href { get; set; }
}
