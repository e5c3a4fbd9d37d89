using Geomark.Features;
using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Annotations;

/// <summary>The selectors that mark a part of an image, in its pixels (Web Annotation Data Model, 4.2.1 and 4.2.7; IIIF's points and regions).</summary>
internal static class Selectors
{
    /// <summary>The place of a selector; null if it is of another kind, or says something that a location cannot.</summary>
    /// <exception cref="GeomarkException">It is malformed.</exception>
    public static Anchor? Read(PropertyValue selector, Location source) => (selector.Member("type").Text, selector.Member("value").Text) switch
    {
        _ when selector.Map?.Contains("refinedBy") == true => null,
        ("FragmentSelector", { } fragment) => FromFragment(fragment, source),
        ("SvgSelector", { } svg) => FromSvg(svg, source),
        // Any further member, such as a time or a rotation, says what a location would lose.
        ("PointSelector", _) when selector.Map!.Count == 3 && (selector.Member("x").Number, selector.Member("y").Number) is ({ } x, { } y) => new() { Location = Locations.Point(new(x, y), Anchor.Pixels) },
        ("ImageApiSelector", _) when selector.Map!.Count == 2 && selector.Member("region").Text is [>= '0' and <= '9', ..] region => FromFragment($"xywh={region}", source),
        _ => null,
    };

    /// <summary>Whether a selector, or one that refines it, is about a place on an image, and not about a text or a time alone.</summary>
    public static bool IsSpatial(PropertyValue selector) => selector.Member("type").Text is "SvgSelector" or "ImageApiSelector" || selector.Member("x").Text is not null
        || IsSpatial(selector.Member("value").Text) || selector.Member("refinedBy").Items.Any(IsSpatial);

    /// <summary>Whether a media fragment has a part that is about a place.</summary>
    public static bool IsSpatial(string? fragment) => fragment?.Split('&').Any(part => part.StartsWith("xywh=", StringComparison.Ordinal)) == true;

    /// <summary>The place of a media fragment such as <c>xywh=pixel:10,20,30,40</c> (Media Fragments URI 1.0, 4.2.2).</summary>
    public static Anchor? FromFragment(string fragment, Location source)
    {
        if (!fragment.StartsWith("xywh=", StringComparison.Ordinal) || fragment.Contains('&', StringComparison.Ordinal))
            return null;
        var (unit, numbers) = fragment[5..].Split(':') is [var first, var second] ? (first, second) : ("pixel", fragment[5..]);
        if (unit is not ("pixel" or "percent") || ShapeText.NumbersIn(numbers) is not [var x, var y, >= 0 and var width, >= 0 and var height])
            throw AnnotationRules.Selector.Refuse(source, $"The selector {Quote.Of(fragment)} is malformed. Write xywh=pixel:X,Y,WIDTH,HEIGHT.");
        return unit == "percent" ? null : new() { Location = width + height == 0 ? Locations.Point(new(x, y), Anchor.Pixels) : Rectangle(x, y, width, height) };
    }

    /// <summary>The selector of a location in pixels: a fragment for a point or an upright rectangle, as Annotorious has them, and else SVG.</summary>
    public static PropertyValue Write(Anchor anchor)
    {
        static string Points(PositionList list, int skipped = 0) => string.Join(' ', list.ToArray()[..^skipped].Select(at => ShapeText.Numbers(at.X, at.Y).Replace(' ', ',')));
        var location = Locations.Straight(anchor.Location!);
        var (left, top, right, bottom) = Bounds.Around(location)!.Value;
        if (anchor.Ellipse is null && (location is PointGeometry || (location is PolygonGeometry { PositionCount: 5 } box && box.PositionLists.First() is var ring
            && Math.Abs(Math.Abs(ring.SignedArea()) - (2 * (right - left) * (bottom - top))) < 1e-9)))
        {
            var fragment = ShapeText.Numbers(left, top, Text.DecimalText.Tidy(right - left), Text.DecimalText.Tidy(bottom - top)).Replace(' ', ',');
            return PropertyJson.Object(("type", "FragmentSelector"), ("conformsTo", "http://www.w3.org/TR/media-frags/"), ("value", $"xywh=pixel:{fragment}"));
        }
        var shape = (location, anchor.Ellipse) switch
        {
            (PointGeometry, var (major, minor, turn)) => $"<ellipse cx=\"{ShapeText.Numbers(left)}\" cy=\"{ShapeText.Numbers(top)}\" rx=\"{ShapeText.Numbers(major)}\" ry=\"{ShapeText.Numbers(minor)}\""
                + (turn == 0 ? "/>" : $" transform=\"rotate({ShapeText.Numbers(turn, left, top)})\"/>"),
            (LineGeometry line, _) => $"<path d=\"M {Points(line.Positions).Replace(" ", " L ", StringComparison.Ordinal)}\" fill=\"none\"/>",
            (PolygonGeometry { Rings.Count: 1 }, _) => $"<polygon points=\"{Points(location.PositionLists.First(), 1)}\"/>",
            _ => $"<path fill-rule=\"evenodd\" d=\"{string.Join(' ', location.PositionLists.Select(list => $"M {Points(list, 1).Replace(" ", " L ", StringComparison.Ordinal)} Z"))}\"/>",
        };
        return PropertyJson.Object(("type", "SvgSelector"), ("value", $"<svg xmlns=\"http://www.w3.org/2000/svg\">{shape}</svg>"));
    }

    private static PolygonGeometry Rectangle(double x, double y, double width, double height)
    {
        var (right, bottom) = (Text.DecimalText.Tidy(x + width), Text.DecimalText.Tidy(y + height));
        return Locations.Polygon([new(x, y), new(right, y), new(right, bottom), new(x, bottom)], Anchor.Pixels);
    }

    private static Anchor? FromSvg(string svg, Location source)
    {
        GeomarkException Malformed(string cause) => AnnotationRules.Selector.Refuse(source, $"The SVG of a selector is malformed: {cause.TrimEnd('.')}. Correct it.");
        using var context = DocumentLoading.OverText(svg, null);
        List<Element> shapes;
        try
        {
            shapes = [.. DocumentNode.Load(context.Input, context.Limits, context.Findings).Descendants().Where(element => element.Name.LocalName != "svg" && (element.Name.LocalName != "g" || !element.Attributes.IsEmpty))];
        }
        catch (GeomarkException refusal)
        {
            throw Malformed(refusal.Finding.Message.Split(". ")[0]);
        }
        if (shapes is not [var shape])
            return null;
        double Number(string name) => ShapeText.NumbersIn((shape.Attribute(name) ?? "0").Replace("px", "", StringComparison.Ordinal)) is [var number] && (number >= 0 || name[0] is 'c' or 'x' or 'y') ? number
            : throw Malformed($"{name} of {shape} is not a length");
        Position[] Points(int least) => ShapeText.NumbersIn(shape.Attribute("points")) is { } numbers && numbers.Length % 2 == 0 && numbers.Length >= 2 * least
            ? [.. numbers.Chunk(2).Select(pair => new Position(pair[0], pair[1]))] : throw Malformed($"{shape} needs at least {least} points, each of two numbers");
        Anchor Oval(string across, string down) => new() { Location = Locations.Point(new(Number("cx"), Number("cy")), Anchor.Pixels), Ellipse = new(Number(across), Number(down)) };
        var anchor = shape.Name.LocalName switch
        {
            "circle" => Oval("r", "r"),
            "ellipse" => Oval("rx", "ry"),
            "rect" => new() { Location = Rectangle(Number("x"), Number("y"), Number("width"), Number("height")) },
            "line" => new() { Location = new LineGeometry(PositionList.Of([new(Number("x1"), Number("y1")), new(Number("x2"), Number("y2"))], Anchor.Pixels)) },
            "polyline" => new() { Location = new LineGeometry(PositionList.Of(Points(2), Anchor.Pixels)) },
            "polygon" => new() { Location = Locations.Polygon(Points(3), Anchor.Pixels) },
            "path" => SvgPath.Read(shape.Attribute("d") ?? "", Malformed) is { } path ? new Anchor { Location = path } : null,
            _ => null,
        };
        return shape.Attribute("transform") is not { } transform ? anchor : anchor is null ? null : Turned(anchor, transform);
    }

    private static Anchor? Turned(Anchor anchor, string transform)
    {
        if (transform.Trim().Split('(') is not ["rotate", [.. var arguments, ')']] || ShapeText.NumbersIn(arguments) is not ({ Length: 1 or 3 } and [var degrees, ..] numbers))
            return null;
        var ((sin, cos), x, y) = (double.SinCosPi(degrees / 180), numbers.ElementAtOrDefault(1), numbers.ElementAtOrDefault(2));
        var mover = new Locations.Mover(at => new Position(x + ((at.X - x) * cos) - ((at.Y - y) * sin), y + ((at.X - x) * sin) + ((at.Y - y) * cos)).Rounded(inDegrees: false), static crs => crs);
        return new() { Location = anchor.Location!.Map(mover), Ellipse = anchor.Ellipse is { } ellipse ? ellipse with { Orientation = degrees } : null };
    }
}
