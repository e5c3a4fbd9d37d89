using System.Globalization;
using Geomark.Annotations;
using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Styles;
using Geomark.Time;

namespace Geomark.Tests.Annotations;

/// <summary>Annotations with every part, some of the time, and with texts that are hard for one encoding or another.</summary>
internal sealed class RandomAnnotations(int seed, bool allowsPixels)
{
    private static readonly string[] Texts =
    [
        "Well", "Čierna Hora", "שלום", "two\nlines", "  padded ", "<b>not bold</b> & \"quoted\"", "tab\there", "bell\u0007", "crlf\r\nend", "😀", "]]>", "a  b", "=1+1", "007",
    ];

    private static readonly string[] Styles =
    [
        "stroke: #003366; stroke-width: 3", "fill: rgba(255, 0, 0, 0.25); stroke: navy; stroke-dasharray: 4 2", "font: bold 18px Inter; fill: white; background-color: black",
        "marker-symbol: cross; marker-size: 14; rotation: 30", "halo-color: #ffffff; halo-radius: 2; letter-spacing: 1px",
    ];

    private static readonly string[] Names = ["height", "text", "title", "description", "annotation", "created", "body", "target", "odd name", "links", "layer", "id", "html"];

    private readonly Random _random = new(seed);

    /// <summary>All that an annotation says, spelled without the library's help.</summary>
    public static string Describe(Annotation annotation)
    {
        static string Shape(Geometry? shape) => shape is null ? "-"
            : $"{shape.GetType().Name} {(shape as LineGeometry)?.Interpolation} {shape.Crs} {string.Join('|', shape.PositionLists.Select(list => string.Join(' ', list.ToArray())))}";
        static string Css(CssStyle? css) => string.Join(';', css?.Declarations.Select(each => $"{each.Name}={each.Value}").Order(StringComparer.Ordinal) ?? Enumerable.Empty<string>());
        static string Value(PropertyValue value) => $"{value.Kind}:{value.Text}{string.Join(',', value.List?.Select(Value) ?? [])}{(value.Map is { } map ? Map(map) : "")}";
        static string Map(PropertyMap map) => string.Join(',', map.Select(each => $"{each.Key}={Value(each.Value)}").Order(StringComparer.Ordinal));
        var (anchor, label) = (annotation.Anchor, annotation.Label);
        object?[] parts =
        [
            annotation.Id, annotation.Author, annotation.Time, string.Join('|', annotation.Metadata), annotation.Motivation, Map(annotation.Attributes),
            anchor.AnnotatedFeature, Shape(anchor.Location), anchor.Ellipse, Shape(anchor.Poi), anchor.Icon, Css(anchor.LocationSymbolizer), Css(anchor.PoiSymbolizer),
            annotation.Connector.Type, Css(annotation.Connector.Symbolizer), label.Text, label.Image, Shape(label.Position), label.IsAutomatic, Css(label.TextSymbolizer), Css(label.ImageSymbolizer),
        ];
        return string.Join('\n', parts.Select(part => Convert.ToString(part ?? "(none)", CultureInfo.InvariantCulture)));
    }

    public Annotation Next(int number)
    {
        var (crs, x, y, step) = _random.Next(allowsPixels ? 4 : 3) switch
        {
            0 => (CoordinateReferenceSystem.Wgs84, 7.6, 51.9, 0.01),
            1 => (CoordinateReferenceSystem.Parse("EPSG:25832"), 405_000, 5_757_000, 1000),
            2 => (CoordinateReferenceSystem.Parse("EPSG:31467"), 3_500_000, 5_700_000, 1000),
            _ => (Anchor.Pixels, 100, 100, 300.0),
        };
        Position Near(double right = 0, double up = 0) => new(x + (step * (right + (0.2 * _random.NextDouble()))), y + (step * (up + (0.2 * _random.NextDouble()))));
        PointGeometry Point() => new(PositionList.Of([Near()], crs));
        LineGeometry Ring(params Position[] corners) => new(PositionList.Of([.. corners, corners[0]], crs));
        var kind = _random.Next(7);
        Geometry location = kind switch
        {
            0 or 1 => Point(),
            2 => new LineGeometry(PositionList.Of([Near() with { Z = 5 }, Near(1) with { Z = 6.5 }, Near(1, 1) with { Z = 7 }], crs)),
            3 => new LineGeometry(PositionList.Of([Near(), Near(1, 1), Near(2)], crs), Interpolation.CircularArc),
            4 => new PolygonGeometry(Ring(Near(), Near(0, 1), Near(1, 1))),
            5 => new PolygonGeometry(Ring(new(x, y), new(x + step, y), new(x + step, y + step), new(x, y + step))),
            _ => new PolygonGeometry(Ring(Near(), Near(4), Near(4, 4), Near(0, 4)), Ring(Near(1, 1), Near(1, 2), Near(2, 2))),
        };
        var (attributes, position) = (new PropertyMap(), Maybe(Point()));
        for (var i = _random.Next(3); i > 0; i--)
            attributes[Pick(Names)] = Pick(PropertyValue.Of(Pick(Texts)), PropertyValue.Of(4.5), PropertyValue.Of(true), PropertyValue.Of([PropertyValue.Of(1), PropertyValue.Of(new PropertyMap { ["k"] = PropertyValue.Of("v") })]));
        var anchor = new Anchor
        {
            AnnotatedFeature = Maybe(Pick("parcels.gml#parcel.1", "https://example.org/my map.png")),
            Location = location,
            Ellipse = kind == 1 ? new(200 * _random.NextDouble() + 50, 40, 180 * _random.NextDouble()) : null,
            Poi = Maybe(Point()),
            Icon = Maybe("https://example.org/pin.png"),
            LocationSymbolizer = Style(),
            PoiSymbolizer = Style(),
        };
        return new($"{Pick("n", "7 ", "urn:uuid:", "https://example.org/a/", "#", "ü&")}{number}", anchor)
        {
            Author = Maybe(Pick("Survey office", "https://example.org/people/1", " <x> ")),
            Time = Maybe(Pick("2024-03-31T14:30:00Z", "2024-03-31", "2024-03-31T14:30:00.25+02:00")) is { } time ? TimePosition.Parse(time) : null,
            Metadata = [.. Enumerable.Range(0, _random.Next(3)).Select(i => $"https://example.org/metadata/{i}")],
            Motivation = Maybe(Pick([.. Annotation.Motivations])),
            Attributes = attributes,
            Connector = new() { Type = Pick<ConnectorType?>(null, ConnectorType.Line, ConnectorType.Arrow), Symbolizer = Style() },
            Label = new()
            {
                Text = Maybe(Pick(Texts)) ?? Maybe(Pick(Texts)),
                Image = Maybe("https://example.org/photo.jpg"),
                Position = position,
                IsAutomatic = position is not null && _random.Next(2) == 0,
                TextSymbolizer = Style(),
                ImageSymbolizer = Style(),
            },
        };
    }

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private T? Maybe<T>(T value)
        where T : class => _random.Next(2) == 0 ? value : null;

    private CssStyle? Style() => Maybe(CssStyle.Parse(Pick(Styles)));
}
