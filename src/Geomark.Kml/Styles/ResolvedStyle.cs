namespace Geomark.Kml;

/// <summary>How a feature is shown, after its styles are merged and the defaults filled in (KML 2.3, 6.4 and clause 12).</summary>
/// <param name="Icon">From <c>IconStyle</c>.</param>
/// <param name="Label">From <c>LabelStyle</c>.</param>
/// <param name="Line">From <c>LineStyle</c>.</param>
/// <param name="Poly">From <c>PolyStyle</c>.</param>
/// <param name="Balloon">From <c>BalloonStyle</c>.</param>
/// <param name="List">From <c>ListStyle</c>.</param>
public sealed record ResolvedStyle(ResolvedIcon Icon, ResolvedLabel Label, ResolvedLine Line, ResolvedPoly Poly, ResolvedBalloon Balloon, ResolvedList List);

/// <summary>How a point's icon is drawn (KML 2.3, 12.12).</summary>
/// <param name="Color">What the picture is multiplied by.</param>
/// <param name="Scale">1 is the normal size.</param>
/// <param name="Heading">Degrees clockwise from north.</param>
/// <param name="Href">The picture, as a link from the feature's file. Null leaves it to the viewer, and empty means none.</param>
/// <param name="HotSpot">The place in the picture that lies on the point; null leaves it to the viewer.</param>
public sealed record ResolvedIcon(KmlColor Color, double Scale, double Heading, string? Href, Vec2? HotSpot);

/// <summary>How a feature's name is drawn (KML 2.3, 12.14).</summary>
/// <param name="Color">The colour of the text.</param>
/// <param name="Scale">1 is the normal size.</param>
public sealed record ResolvedLabel(KmlColor Color, double Scale);

/// <summary>How lines and outlines are drawn (KML 2.3, 12.15, with Google's extensions).</summary>
/// <param name="Color">The colour of the line.</param>
/// <param name="Width">In pixels.</param>
/// <param name="OuterColor">The colour of its edges.</param>
/// <param name="OuterWidth">The share of the width, 0 to 1, that the edges take.</param>
/// <param name="PhysicalWidth">In metres; 0 if it has none.</param>
/// <param name="LabelVisibility">Whether the name is written along the line.</param>
public sealed record ResolvedLine(KmlColor Color, double Width, KmlColor OuterColor, double OuterWidth, double PhysicalWidth, bool LabelVisibility);

/// <summary>How polygons and extrusions are drawn (KML 2.3, 12.16).</summary>
/// <param name="Color">The colour inside.</param>
/// <param name="Fill">Whether they are filled.</param>
/// <param name="Outline">Whether they are outlined, in the style of lines.</param>
public sealed record ResolvedPoly(KmlColor Color, bool Fill, bool Outline);

/// <summary>How a feature's balloon looks (KML 2.3, 12.7).</summary>
/// <param name="BgColor">The background.</param>
/// <param name="TextColor">The colour of the text.</param>
/// <param name="Text">The template, before its entities are replaced; null for the default balloon.</param>
/// <param name="DisplayMode">Whether it is shown.</param>
public sealed record ResolvedBalloon(KmlColor BgColor, KmlColor TextColor, string? Text, DisplayMode DisplayMode);

/// <summary>How a feature is shown in a viewer's list (KML 2.3, 12.17).</summary>
/// <param name="ListItemType">How it and its children can be switched on and off.</param>
/// <param name="BgColor">The background.</param>
/// <param name="ItemIcons">The picture for each set of states, as a link from the feature's file.</param>
/// <param name="MaxSnippetLines">The most lines of its snippet to show.</param>
public sealed record ResolvedList(ListItemType ListItemType, KmlColor BgColor, IReadOnlyDictionary<ItemIconStates, string> ItemIcons, int MaxSnippetLines);
