using Geomark.Styles;
using SkiaSharp;

namespace Geomark.Rendering;

/// <summary>Draws marks on a canvas of Skia's, which may be pixels or a PDF page.</summary>
internal sealed class SkiaPainter(SKCanvas canvas) : IDisposable
{
    // The default of SVG.
    private const float MiterLimit = 4;

    private readonly SKPaint _paint = new() { IsAntialias = true, StrokeMiter = MiterLimit };
    private readonly SKPathBuilder _builder = new();
    private readonly Dictionary<Raster, SKImage> _icons = [];
    private SKPoint[] _points = new SKPoint[64];

    public void Draw(Mark mark) => Draw(mark, 1);

    public void Dispose()
    {
        _paint.Dispose();
        _builder.Dispose();
        ForgetIcons();
    }

    public static SKPoint PointOf(Pixel pixel) => new((float)pixel.X, (float)pixel.Y);

    private static SKTextBlob? BlobOf(ShapedText text)
    {
        using var builder = new SKTextBlobBuilder();
        foreach (var run in text.Lines.SelectMany(line => line.Runs).Where(run => run.Glyphs.Length > 0))
        {
            using var font = new SKFont(run.Face.Typeface, (float)text.Font.Size)
            {
                Subpixel = true,
                BaselineSnap = false,
                Hinting = SKFontHinting.None,
                SkewX = text.Font.IsItalic ? -0.2f : 0,
                Embolden = text.Font.IsBold && !run.Face.Typeface.IsBold,
            };
            // With the text beside its glyphs, a PDF can be searched for ligatures and joined letters too.
            var buffer = builder.AllocateRawPositionedTextRun(font, run.Glyphs.Length, run.Utf8.Length);
            run.Glyphs.CopyTo(buffer.Glyphs);
            run.Clusters.CopyTo(buffer.Clusters);
            run.Utf8.CopyTo(buffer.Text);
            Array.ConvertAll(run.Places, PointOf).CopyTo(buffer.Positions);
        }
        return builder.Build();
    }

    // A group's opacity is handed down to its marks, because a layer for each faded feature would cost a whole picture each.
    private void Draw(Mark mark, double opacity)
    {
        switch (mark)
        {
            case PathMark path:
                DrawPath(path, opacity);
                break;
            case TextMark text:
                DrawText(text, opacity);
                break;
            case ImageMark image:
                DrawImage(image, opacity);
                break;
            case GroupMark group:
                Enter(group.Transform);
                foreach (var member in group.Marks)
                    Draw(member, opacity * group.Opacity);
                canvas.Restore();
                break;
        }
    }

    private void DrawPath(PathMark mark, double opacity)
    {
        using var path = PathOf(mark.Outline);
        path.FillType = mark.IsEvenOdd ? SKPathFillType.EvenOdd : SKPathFillType.Winding;
        if (mark.Fill is { Alpha: > 0 } fill)
            canvas.DrawPath(path, Brush(fill.Faded(opacity)));
        if (mark.Pen is { IsVisible: true } pen)
            canvas.DrawPath(path, Stroke(pen, opacity));
    }

    private void DrawText(TextMark mark, double opacity)
    {
        using var blob = BlobOf(mark.Text);
        if (blob is null)
            return;
        var (x, y) = ((float)mark.Corner.X, (float)mark.Corner.Y);
        if (mark.Halo is { IsVisible: true } halo)
            canvas.DrawText(blob, x, y, Stroke(halo, opacity));
        canvas.DrawText(blob, x, y, Brush(mark.Color.Faded(opacity)));
    }

    private void DrawImage(ImageMark mark, double opacity)
    {
        var raster = mark.Raster;
        using var large = raster.IsIcon ? null : raster.OpenImage();
        var image = large ?? IconOf(raster);
        Enter(mark.Transform);
        // The tiles of a mosaic would show seams if their edges were blended.
        _paint.IsAntialias = mark.Transform is not { B: 0, C: 0 };
        canvas.DrawImage(image, 0, 0, Raster.Smooth, Brush(Colors.White.Faded(opacity)));
        _paint.IsAntialias = true;
        canvas.Restore();
    }

    private SKImage IconOf(Raster raster)
    {
        if (_icons.TryGetValue(raster, out var known))
            return known;
        if (_icons.Count == Raster.MostIconsKept)
            ForgetIcons();
        return _icons[raster] = raster.OpenImage();
    }

    private void ForgetIcons()
    {
        foreach (var image in _icons.Values)
            image.Dispose();
        _icons.Clear();
    }

    private void Enter(Affine transform)
    {
        var (a, b, c, d, e, f) = transform;
        canvas.Save();
        canvas.Concat(new SKMatrix((float)a, (float)c, (float)e, (float)b, (float)d, (float)f, 0, 0, 1));
    }

    private SKPath PathOf(Outline outline)
    {
        foreach (var (kind, pixels) in outline.Stretches)
        {
            if (_points.Length < pixels.Length)
                _points = new SKPoint[2 * pixels.Length];
            var points = _points.AsSpan(0, pixels.Length);
            for (var i = 0; i < pixels.Length; i++)
                points[i] = PointOf(pixels[i]);
            switch (kind)
            {
                case StretchKind.Start:
                    _builder.AddPoly(points, close: false);
                    break;
                case StretchKind.Curve:
                    _builder.CubicTo(points[0], points[1], points[2]);
                    break;
                case StretchKind.Close:
                    _builder.Close();
                    break;
                default:
                    foreach (var point in points)
                        _builder.LineTo(point);
                    break;
            }
        }
        return _builder.Detach();
    }

    private SKPaint Brush(RgbaColor color)
    {
        _paint.Color = new(color.Red, color.Green, color.Blue, color.Alpha);
        (_paint.Style, _paint.PathEffect) = (SKPaintStyle.Fill, null);
        return _paint;
    }

    private SKPaint Stroke(Pen pen, double opacity)
    {
        var paint = Brush(pen.Color.Faded(opacity));
        (paint.Style, paint.StrokeWidth) = (SKPaintStyle.Stroke, (float)pen.Width);
        paint.StrokeCap = pen.Cap switch { LineCap.Butt => SKStrokeCap.Butt, LineCap.Square => SKStrokeCap.Square, _ => SKStrokeCap.Round };
        paint.StrokeJoin = pen.Join switch { LineJoin.Miter => SKStrokeJoin.Miter, LineJoin.Bevel => SKStrokeJoin.Bevel, _ => SKStrokeJoin.Round };
        if (pen.IsDashed)
        {
            // Twice, since SVG allows an odd number of lengths and Skia does not.
            using var dashes = SKPathEffect.CreateDash([.. pen.Dashes!.Concat(pen.Dashes!).Select(length => (float)length)], (float)pen.DashOffset);
            paint.PathEffect = dashes;
        }
        return paint;
    }
}
