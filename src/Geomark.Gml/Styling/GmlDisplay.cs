using Geomark.Features;
using Geomark.Geometries;
using Geomark.Resources;
using Geomark.Styles;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>What a style descriptor says for one feature (GML 3.1, 20.7).</summary>
/// <param name="Descriptor">The descriptor, which is the same object for all features that share it.</param>
/// <param name="Css">Its CSS.</param>
/// <param name="Variations">The attributes that its variations set for this feature. They override the CSS and the symbol.</param>
internal sealed record AppliedStyle(Descriptor Descriptor, CssStyle Css, CssStyle Variations)
{
    /// <summary>The SVG of its symbol.</summary>
    public Element? Svg { get; init; }

    /// <summary>Its symbol, if that is an image file.</summary>
    public Resource? Image { get; init; }

    /// <summary>The text, if it is the style of a label.</summary>
    public string? Text { get; init; }
}

/// <summary>One geometry of a feature, with the styles that are drawn on top of each other for it, and its labels.</summary>
internal sealed record StyledGeometry(Geometry Geometry, IReadOnlyList<AppliedStyle> Looks, IReadOnlyList<AppliedStyle> Labels);

/// <summary>What the default styles of a file say about one feature (GML 3.1, clause 20).</summary>
/// <param name="Parts">The geometries that have a style or a label.</param>
/// <param name="Graph">The style of the graph that the feature is a part of.</param>
internal sealed record GmlDisplay(IReadOnlyList<StyledGeometry> Parts, AppliedStyle? Graph) : Display
{
    public override string? Label => Parts.SelectMany(part => part.Labels).Select(label => label.Text).FirstOrDefault(text => text is { Length: > 0 });
}
