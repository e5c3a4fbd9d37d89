using System.Globalization;
using System.IO.Hashing;
using System.Text;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Styles;
using Geomark.Time;

namespace Geomark.Annotations;

/// <summary>An annotation as named texts. The names are those of the report, and those of our extension in every encoding.</summary>
internal static class AnnotationFields
{
    public static readonly string[] Geometries = ["location", "poi", "recommendedPos"];

    /// <summary>Every field, with null for what the annotation lacks.</summary>
    public static OrderedDictionary<string, string?> Of(Annotation annotation)
    {
        static string? Shape(Geometry? shape) => shape is null ? null : ShapeText.Of(shape);
        static string? Css(CssStyle? css) => css is { Declarations.Count: > 0 } ? CssStyle.Of(css.Declarations.OrderBy(each => each.Name, StringComparer.Ordinal)).ToString() : null;
        var (anchor, label) = (annotation.Anchor, annotation.Label);
        return new()
        {
            ["id"] = annotation.Id,
            ["author"] = annotation.Author,
            ["time"] = annotation.Time?.Text,
            ["metadata"] = annotation.Metadata.Count == 0 ? null : PropertyJson.Spell(PropertyJson.Array(annotation.Metadata.Select(PropertyValue.Of))),
            ["motivation"] = annotation.Motivation,
            ["annotatedFeature"] = anchor.AnnotatedFeature,
            ["location"] = Shape(anchor.Location) is { } location && anchor is { Ellipse: var (major, minor, turn), Location: PointGeometry }
                ? $"{location} ELLIPSE {ShapeText.Numbers(major, minor, turn)}" : Shape(anchor.Location),
            ["poi"] = Shape(anchor.Poi),
            ["icon"] = anchor.Icon,
            ["locationSym"] = Css(anchor.LocationSymbolizer),
            ["poiSym"] = Css(anchor.PoiSymbolizer),
            ["connectorType"] = annotation.Connector.Type?.ToString().ToLowerInvariant(),
            ["connectorSym"] = Css(annotation.Connector.Symbolizer),
            ["text"] = label.Text,
            ["image"] = label.Image,
            ["recommendedPos"] = Shape(label.Position),
            // A label that someone has moved since is no longer automatic.
            ["automatic"] = label is { IsAutomatic: true, Position: { } position } ? Digest("recommendedPos", ShapeText.Of(position)) : null,
            ["textSym"] = Css(label.TextSymbolizer),
            ["imageSym"] = Css(label.ImageSymbolizer),
            ["attributes"] = annotation.Attributes.Count == 0 ? null : Sorted(annotation.Attributes),
        };
    }

    /// <summary>The annotation that fields stand for. One that cannot be read is left out, and given to <paramref name="faulty"/>.</summary>
    public static Annotation Read(IReadOnlyDictionary<string, string?> fields, Location source, Action<string> faulty)
    {
        string? Text(string name) => fields.GetValueOrDefault(name);
        T? Parsed<T>(string name, Func<string, T?> parse)
        {
            var value = Text(name) is { } text ? parse(text) : default;
            if (value is null && Text(name) is not null)
                faulty(name);
            return value;
        }

        CssStyle? Css(string name) => Text(name) is { } css ? CssStyle.Parse(css) : null;
        PointGeometry? Point(string name) => Parsed(name, text => ShapeText.Parse(text) as PointGeometry);
        var anchor = new Anchor
        {
            AnnotatedFeature = Text("annotatedFeature"),
            Location = Parsed("location", text => ShapeText.Parse(text.Split(" ELLIPSE ")[0])),
            Ellipse = Text("location")?.Split(" ELLIPSE ") is [_, var axes] && ShapeText.NumbersIn(axes) is [var major, var minor, var turn] ? new(major, minor, turn) : null,
            Poi = Point("poi"),
            Icon = Text("icon"),
            LocationSymbolizer = Css("locationSym"),
            PoiSymbolizer = Css("poiSym"),
        };
        return new(Text("id") ?? "", anchor)
        {
            Source = source,
            Author = Text("author"),
            Time = Parsed("time", TimeOf),
            Metadata = [.. Parsed("metadata", text => PropertyJson.Parse(text).List)?.Select(item => item.ToString()) ?? []],
            Motivation = Text("motivation"),
            Connector = new() { Type = Parsed("connectorType", ConnectorTypeOf), Symbolizer = Css("connectorSym") },
            Label = new()
            {
                Text = Text("text"),
                Image = Text("image"),
                Position = Point("recommendedPos"),
                IsAutomatic = Text("automatic") is { } digest && digest == Digest("recommendedPos", Text("recommendedPos")),
                TextSymbolizer = Css("textSym"),
                ImageSymbolizer = Css("imageSym"),
            },
            Attributes = Parsed("attributes", text => PropertyJson.Parse(text).Map) ?? new(),
        };
    }

    public static TimePosition? TimeOf(string? text) => text is not null && TimePosition.TryParse(text.Trim(), out var time) ? time : null;

    public static ConnectorType? ConnectorTypeOf(string? text) => text?.Trim().ToUpperInvariant() switch { "LINE" => ConnectorType.Line, "ARROW" => ConnectorType.Arrow, _ => null };

    /// <summary>A short fingerprint of a field. That of a shape outlasts a program that adds heights or rounds the last digits.</summary>
    public static string Digest(string name, string? value)
    {
        if (value is not null && Geometries.Contains(name) && value.Split(" ELLIPSE ") is var parts && ShapeText.Parse(parts[0]) is { } shape)
            value = string.Join(',', shape.PositionLists.SelectMany(list => list.ToArray()).Select(at => ShapeText.Numbers(Math.Round(at.X, 7), Math.Round(at.Y, 7))).Concat(parts[1..]));
        return XxHash32.HashToUInt32(Encoding.UTF8.GetBytes(value ?? "")).ToString("x8", CultureInfo.InvariantCulture);
    }

    private static string Sorted(PropertyMap attributes)
    {
        var sorted = new PropertyMap(attributes.Count);
        foreach (var (name, value) in attributes.OrderBy(member => member.Key, StringComparer.Ordinal))
            sorted[name] = value;
        return PropertyJson.Spell(PropertyValue.Of(sorted));
    }
}
