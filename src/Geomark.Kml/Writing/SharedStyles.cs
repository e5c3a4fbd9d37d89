using Geomark.Styles;

namespace Geomark.Kml;

/// <summary>The distinct styles of the features that are being written, numbered from 0 (KML 2.3, 6.4).</summary>
internal sealed class SharedStyles
{
    // Where each feature has a colour of its own, sharing gains nothing and would only fill memory.
    private const int MostShared = 10_000;

    private readonly OrderedDictionary<FeatureStyle, string> _urls = [];

    public int Count => _urls.Count;

    /// <summary>Gives a feature its style, shared or inline, and the style's number if it is shared.</summary>
    public int? Apply(FeatureStyle style, AbstractFeature target)
    {
        if (!_urls.TryGetValue(style, out var url, out var number) && _urls.Count < MostShared)
            _urls.Add(style, url = $"#{PlacemarkBuilder.IdPrefix}style-{(number = _urls.Count) + 1}");
        if (url is null)
            target.StyleSelectors.Add(ToKml(style));
        target.StyleUrl = url;
        return url is null ? null : number;
    }

    public Style this[int number]
    {
        get
        {
            var (style, url) = _urls.GetAt(number);
            var shared = ToKml(style);
            shared.Id = url[1..];
            return shared;
        }
    }

    private static Style ToKml(FeatureStyle style)
    {
        static KmlColor? Colour(RgbaColor? colour) => colour is { } given ? KmlColor.FromRgba(given) : null;
        static T? IfAny<T>(T part)
            where T : AbstractSubStyle => part.Element.IsEmpty ? null : part;

        return new Style
        {
            IconStyle = IfAny(new IconStyle
            {
                Color = Colour(style.Marker),
                Scale = style.IconScale,
                Heading = style.IconHeading % 360,
                Icon = style.Icon is null ? null : new BasicLink { Href = style.Icon },
            }),
            LabelStyle = IfAny(new LabelStyle { Color = Colour(style.Label), Scale = style.LabelScale }),
            LineStyle = IfAny(new LineStyle { Color = Colour(style.Stroke), Width = style.StrokeWidth }),
            PolyStyle = IfAny(new PolyStyle { Color = Colour(style.Fill), Fill = style.IsFilled, Outline = style.IsOutlined }),
        };
    }
}
