using Geomark.Features;
using Geomark.Geometries;
using Geomark.Styles;

namespace Geomark.GeoJson;

/// <summary>Styles as the properties of simplestyle 1.1, with the usual names for the icon and label, which it lacks.</summary>
internal sealed class SimpleStyle
{
    private const int MaxRemembered = 4096;

    private readonly Dictionary<FeatureStyle, PropertyMap?[]> _remembered = new(ReferenceEqualityComparer.Instance);

    [Flags]
    private enum Parts
    {
        Marker = 1,
        Line = 2,
        Area = 4,
        All = Marker | Line | Area,
    }

    /// <summary>The parts of a style that show on a geometry; all of them if there is none.</summary>
    public PropertyMap PropertiesOf(FeatureStyle style, Geometry? geometry)
    {
        if (_remembered.Count == MaxRemembered)
            _remembered.Clear();
        if (!_remembered.TryGetValue(style, out var byParts))
            _remembered[style] = byParts = new PropertyMap?[(int)Parts.All + 1];
        var parts = PartsOf(geometry);
        return byParts[(int)parts] ??= Spell(style, parts);
    }

    private static Parts PartsOf(Geometry? geometry) => geometry switch
    {
        null => Parts.All,
        AggregateGeometry { Kind: AggregateKind.Mixed } mixed => mixed.Members.Aggregate(default(Parts), (parts, member) => parts | PartsOf(member)),
        { Dimension: 0 } => Parts.Marker,
        { Dimension: 1 } => Parts.Line,
        _ => Parts.Area,
    };

    private static PropertyMap Spell(FeatureStyle style, Parts parts)
    {
        var map = new PropertyMap();
        void Number(string name, double? value)
        {
            if (value is { } number)
                map[name] = PropertyValue.Of(number);
        }

        void Colour(string name, string opacityName, RgbaColor? colour, bool isShown = true)
        {
            if (colour is { } given)
                map[name] = PropertyValue.Of(given.ToHex());
            Number(opacityName, !isShown ? 0 : colour is { Alpha: var alpha } ? Math.Round(alpha / 255.0, 3) : null);
        }

        if ((parts & (Parts.Line | Parts.Area)) != 0)
        {
            Colour("stroke", "stroke-opacity", style.Stroke, parts.HasFlag(Parts.Line) || style.IsOutlined != false);
            Number("stroke-width", style.StrokeWidth);
        }
        if (parts.HasFlag(Parts.Area))
            Colour("fill", "fill-opacity", style.Fill, style.IsFilled != false);
        if (parts.HasFlag(Parts.Marker))
        {
            Colour("marker-color", "marker-opacity", style.Marker);
            if (style.Icon is not null)
                map["icon"] = PropertyValue.Of(style.Icon);
            Number("icon-scale", style.IconScale);
            Number("icon-heading", style.IconHeading);
            Colour("label-color", "label-opacity", style.Label);
            Number("label-scale", style.LabelScale);
        }
        return map;
    }
}
