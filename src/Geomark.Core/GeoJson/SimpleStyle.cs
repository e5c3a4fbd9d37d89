using Geomark.Features;
using Geomark.Geometries;
using Geomark.Styles;
using Geomark.Text;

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

    /// <summary>The style that properties give a geometry; null if they give none. The names that it uses are added to <paramref name="used"/>.</summary>
    public static FeatureStyle? Read(PropertyMap properties, Geometry? geometry, ICollection<string> used)
    {
        if (!IsIn(properties))
            return null;
        var before = used.Count;

        T? Take<T>(string name, Func<string, T?> parse)
        {
            name = properties.NameAfterGivingWay(name);
            if (properties[name].Text is not { } text || parse(text) is not { } value)
                return default;
            used.Add(name);
            return value;
        }

        double? Number(string name, double least = 0, double most = double.MaxValue) =>
            Take(name, text => DecimalText.TryParse(text, out var number) && number >= least && number <= most ? number : (double?)null);

        // An opacity of 0 by itself says that the part is not drawn, and leaves its colour open.
        (RgbaColor? Colour, bool? IsShown) Colour(string name, string opacityName, RgbaColor usual)
        {
            var (colour, opacity) = (Take(name, RgbaColor.FromHex), Number(opacityName, most: 1));
            return opacity is not { } share ? (colour, null)
                : colour is null && share == 0 && usual.Alpha == 0 ? (null, false)
                : ((colour ?? usual) with { Alpha = (byte)Math.Round(share * 255) }, null);
        }

        var parts = PartsOf(geometry);
        var (grey, white) = (new RgbaColor(0x55, 0x55, 0x55), new RgbaColor(0xff, 0xff, 0xff));
        var style = new FeatureStyle();
        if ((parts & (Parts.Line | Parts.Area)) != 0 && Colour("stroke", "stroke-opacity", parts == Parts.Area ? grey with { Alpha = 0 } : grey) is var stroke)
            style = style with { Stroke = stroke.Colour, IsOutlined = stroke.IsShown, StrokeWidth = Number("stroke-width") };
        if (parts.HasFlag(Parts.Area) && Colour("fill", "fill-opacity", grey with { Alpha = 0 }) is var fill)
            style = style with { Fill = fill.Colour, IsFilled = fill.IsShown };
        if (parts.HasFlag(Parts.Marker))
        {
            style = style with
            {
                Marker = Colour("marker-color", "marker-opacity", white).Colour,
                Icon = Take("icon", text => text.Contains('/', StringComparison.Ordinal) || Path.HasExtension(text) ? text : null),
                IconScale = Number("icon-scale"),
                IconHeading = Number("icon-heading", -360, 360),
                Label = Colour("label-color", "label-opacity", white).Colour,
                LabelScale = Number("label-scale"),
            };
        }
        return used.Count > before ? style : null;
    }

    /// <summary>Whether any property has the name of a part of a style.</summary>
    public static bool IsIn(PropertyMap properties)
    {
        foreach (var (name, _) in properties.Entries)
        {
            if (IsStyle(name))
                return true;
        }
        return false;
    }

    private static bool IsStyle(string name) => name
        is "stroke" or "stroke-opacity" or "stroke-width" or "fill" or "fill-opacity" or "marker-color" or "marker-opacity"
        or "icon" or "icon-scale" or "icon-heading" or "label-color" or "label-opacity" or "label-scale";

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
