using Geomark.Annotations;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Styles;

namespace Geomark.Rendering;

/// <summary>Makes the labels and markers of annotations, each around its own origin.</summary>
internal sealed class AnnotationLabels(Canvas canvas)
{
    // In pixels before the zoom, and for the width in ems.
    private const double FontSize = 14, Padding = 5, LargestImage = 140, IconSize = 28, MarkerSize = 9, WidestLine = 18;

    private double Zoom => canvas.View.Zoom;

    /// <summary>The text under the image, on a plate; null if it has neither.</summary>
    public Marker? LabelOf(Annotation annotation, RgbaColor border)
    {
        var (label, css) = (annotation.Label, annotation.Label.TextSymbolizer ?? CssStyle.Empty);
        var font = CssPaint.FontOf(css, FontSize * Zoom);
        var text = string.IsNullOrWhiteSpace(label.Text) || css.IsHidden ? null : canvas.Typesetter.Shape(label.Text, font, annotation.Source, WidestLine * font.Size);
        var image = label.Image is null ? null : Picture(label.Image, label.ImageSymbolizer, LargestImage, annotation);
        if (text is null && image is null)
            return null;
        var (padding, gap) = (Padding * Zoom, text is not null && image is not null ? Padding * Zoom : 0);
        var (width, height) = (Math.Max(text?.Width ?? 0, image?.Box.Width ?? 0), (text?.Height ?? 0) + (image?.Box.Height ?? 0) + gap);
        var box = Boxes.At(-width / 2, -height / 2, width, height).Grown(padding);
        var color = css.Paint("fill", css.Color("color") ?? Colors.Ink)!.Value;
        // A text with a halo needs no plate.
        var halo = css["halo-color"] is not null || css["halo-radius"] is not null ? new Pen(css.Color("halo-color") ?? Colors.White, 2 * Math.Clamp(css.Length("halo-radius") ?? 1, 0, 100)) : null;
        var plate = css.Color("background-color") ?? (halo is not null ? default : (color.Lightness > 0.6 ? Colors.Ink : Colors.White).Faded(0.92));
        Mark?[] marks =
        [
            plate.Alpha == 0 ? null : new PathMark(Outline.Rectangle(box), plate, new Pen(border, Zoom)),
            image?.Under(Affine.Translation(0, (image.Box.Height - height) / 2)).Mark,
            text is null ? null : new TextMark(text, new(-text.Width / 2, (height / 2) - text.Height), color, halo),
        ];
        return new Marker(new GroupMark([.. marks.OfType<Mark>()]), box).Under(Affine.Rotation(css.Number("rotation") ?? 0));
    }

    /// <summary>The icon, or else the mark that a symbolizer names.</summary>
    public Marker MarkerOf(Annotation annotation, string? icon, CssStyle css, RgbaColor usual)
    {
        if (icon is not null && Picture(icon, css, IconSize, annotation) is { } picture)
            return picture;
        var radius = Math.Clamp(css.Length("marker-size") ?? MarkerSize * Zoom, 0, canvas.View.Width) / 2;
        var (fill, pen) = (css.Paint("fill", css.Stroke ?? usual), CssPaint.PenOf(css, new(css.Fill is null or { Alpha: > 0 } ? Colors.White : usual, 1.5 * Zoom)));
        Pixel[] Star(int corners, double inner, double turn) =>
            [.. Enumerable.Range(0, corners).Select(i => Affine.Rotation(turn + (360.0 * i / corners)).Apply(0, -radius * (i % 2 == 0 ? 1 : inner)))];
        var arms = new Outline().Start(new(-radius, 0), new(radius, 0)).Start(new(0, -radius), new(0, radius));
        Mark mark = css.Keyword("marker-symbol") switch
        {
            "square" => new PathMark(Outline.Rectangle(new Bounds().Grown(radius)), fill, pen),
            "triangle" => new PathMark(Outline.Polygon(Star(3, 1, 0)), fill, pen),
            "star" => new PathMark(Outline.Polygon(Star(10, 0.45, 0)), fill, pen),
            ("cross" or "x") and var name => new GroupMark([new PathMark(arms, null, new(css.Stroke ?? fill!.Value, css.StrokeWidth ?? 2 * Zoom))]) { Transform = Affine.Rotation(name == "x" ? 45 : 0) },
            _ => PathMark.Circle(default, radius, fill, pen),
        };
        return new Marker(mark, new Bounds().Grown(radius)).Under(Affine.Rotation(css.Number("rotation") ?? 0));
    }

    private Marker? Picture(string href, CssStyle? css, double usualSize, Annotation annotation)
    {
        if (Load(href, annotation, out var problem) is not { } image)
        {
            canvas.Findings.Add(RenderRules.MissingIcon.At(annotation.Source, $"The image {Quote.Of(href)} is not drawn, as {problem}."));
            return null;
        }
        var longer = Math.Max(image.Width, image.Height);
        var scale = Math.Clamp(css?.Length("marker-size") ?? Math.Min(longer, usualSize * Zoom), 1, canvas.View.Width) / longer;
        var box = Boxes.At(-image.Width * scale / 2, -image.Height * scale / 2, image.Width * scale, image.Height * scale);
        image = image.Reduced(2 * scale);
        var mark = new ImageMark(image, Affine.Onto(image.Width, image.Height, box.Corners[0], box.Corners[1], box.Corners[3]));
        return new Marker(new GroupMark([mark]) { Opacity = Math.Clamp(css?.Number("opacity") ?? 1, 0, 1) }, box).Under(Affine.Rotation(css?.Number("rotation") ?? 0));
    }

    // A link starts from the file that the annotation is in, which need not be the one that is drawn.
    private Raster? Load(string href, Annotation annotation, out string problem)
    {
        var file = annotation.Source.File.Split("!/")[0];
        using var own = file != canvas.Context.Input.Name && File.Exists(file) ? ReadContext.Open(file, null, canvas.Context.Options with { Findings = canvas.Findings, Progress = null }) : null;
        var context = own ?? canvas.Context;
        return new LinkedImages(context).Load(context.Access.AsArchive(context.Input) is { } archive ? Kml.KmzArchive.MainDocument(archive) ?? context.Input : context.Input, href, out problem);
    }
}
