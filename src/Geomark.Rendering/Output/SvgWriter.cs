using System.Globalization;
using System.Text;
using System.Xml;
using Geomark.Styles;

namespace Geomark.Rendering;

/// <summary>Writes a scene as SVG 1.1 that needs no other file. Text stays text.</summary>
internal sealed class SvgWriter : ISceneWriter
{
    private const string Namespace = "http://www.w3.org/2000/svg";
    private const string XLink = "http://www.w3.org/1999/xlink";

    private readonly XmlWriter _xml;
    private readonly StringBuilder _data = new();
    private readonly Dictionary<Raster, string> _iconIds = [];
    private int _iconCount;

    public SvgWriter(Stream target, int width, int height)
    {
        _xml = XmlWriter.Create(target, new XmlWriterSettings { Encoding = new UTF8Encoding(false), NewLineChars = "\n", WriteEndDocumentOnClose = false });
        _xml.WriteStartElement("svg", Namespace);
        _xml.WriteAttributeString("xmlns", "xlink", null, XLink);
        Attribute("width", width);
        Attribute("height", height);
        Attribute("viewBox", $"0 0 {Number(width)} {Number(height)}");
    }

    public void Draw(Mark mark)
    {
        _xml.WriteWhitespace("\n");
        Write(mark);
    }

    public void Complete()
    {
        _xml.WriteWhitespace("\n");
        _xml.WriteEndElement();
        _xml.WriteWhitespace("\n");
        _xml.Flush();
    }

    public void Dispose() => _xml.Dispose();

    private static string Number(double value, int decimals = 2) => Rounded(value, decimals).ToString(CultureInfo.InvariantCulture);

    // Adding zero turns -0 into 0.
    private static double Rounded(double value, int decimals = 2) => double.IsFinite(value) ? Math.Round(value, decimals) + 0.0 : 0;

    private void Write(Mark mark)
    {
        switch (mark)
        {
            case PathMark path:
                StartPath(path);
                break;
            case TextMark text:
                StartText(text);
                break;
            case ImageMark image:
                StartImage(image);
                break;
            case GroupMark group:
                StartGroup(group);
                break;
        }
        if (mark.Animation is not null)
            _xml.WriteRaw(mark.Animation);
        _xml.WriteEndElement();
    }

    private void StartGroup(GroupMark group)
    {
        _xml.WriteStartElement("g");
        Transform(group.Transform);
        if (group.Opacity < 1)
            Attribute("opacity", group.Opacity);
        foreach (var member in group.Marks)
            Write(member);
    }

    private string DataOf(Outline outline)
    {
        _data.Clear();
        foreach (var (kind, pixels) in outline.Stretches)
        {
            _data.Append(kind switch { StretchKind.Start => 'M', StretchKind.Lines => 'L', StretchKind.Curve => 'C', _ => 'Z' });
            for (var i = 0; i < pixels.Length; i++)
                _data.Append(CultureInfo.InvariantCulture, $"{(i == 0 ? "" : " ")}{Rounded(pixels[i].X)},{Rounded(pixels[i].Y)}");
        }
        return _data.ToString();
    }

    private void StartPath(PathMark path)
    {
        _xml.WriteStartElement(path.Shape?.Name ?? "path");
        if (path.Shape is null)
            Attribute("d", DataOf(path.Outline));
        foreach (var (name, value) in path.Shape?.Attributes ?? [])
            Attribute(name, Number(value, 4));
        Paint("fill", path.Fill);
        if (path.IsEvenOdd)
            Attribute("fill-rule", "evenodd");
        Stroke(path.Pen);
    }

    private void StartText(TextMark mark)
    {
        var font = mark.Text.Font;
        var families = mark.Text.Lines.SelectMany(line => line.Runs).Select(run => run.Face.Family).Distinct();
        _xml.WriteStartElement("g");
        Attribute("font-family", string.Concat(families.Select(family => $"'{family}', ")) + "sans-serif");
        Attribute("font-size", font.Size);
        if (font.IsBold)
            Attribute("font-weight", "bold");
        if (font.IsItalic)
            Attribute("font-style", "italic");
        Paint("fill", mark.Color);
        if (mark.Halo is { IsVisible: true })
        {
            Stroke(mark.Halo);
            Attribute("paint-order", "stroke");
        }
        foreach (var line in mark.Text.Lines.Where(line => line.Text.Length > 0))
        {
            _xml.WriteStartElement("text");
            Attribute("x", mark.Corner.X + line.Left + (line.IsRightToLeft ? line.Width : 0));
            Attribute("y", mark.Corner.Y + line.Baseline);
            // A viewer that lacks the font still keeps the text in the box that it was given.
            Attribute("textLength", line.Width);
            Attribute("lengthAdjust", "spacingAndGlyphs");
            if (line.IsRightToLeft)
                Attribute("direction", "rtl");
            _xml.WriteString(line.Text);
            _xml.WriteEndElement();
        }
    }

    private void StartImage(ImageMark mark)
    {
        var raster = mark.Raster;
        if (!raster.IsIcon)
        {
            StartImage(raster);
        }
        else
        {
            var id = IdOf(raster);
            _xml.WriteStartElement("use");
            _xml.WriteAttributeString("href", XLink, $"#{id}");
        }
        Transform(mark.Transform);
    }

    /// <summary>Defines an icon where it is first used.</summary>
    private string IdOf(Raster icon)
    {
        if (_iconIds.TryGetValue(icon, out var id))
            return id;
        if (_iconIds.Count == Raster.MostIconsKept)
            _iconIds.Clear();
        _iconIds[icon] = id = $"geomark-image-{Number(++_iconCount)}";
        _xml.WriteStartElement("defs");
        StartImage(icon);
        Attribute("id", id);
        _xml.WriteEndElement();
        _xml.WriteEndElement();
        return id;
    }

    private void StartImage(Raster raster)
    {
        var bytes = raster.Jpeg ?? raster.ToPng();
        _xml.WriteStartElement("image");
        Attribute("width", raster.Width);
        Attribute("height", raster.Height);
        _xml.WriteStartAttribute("href", XLink);
        _xml.WriteString(raster.Jpeg is null ? "data:image/png;base64," : "data:image/jpeg;base64,");
        _xml.WriteBase64(bytes, 0, bytes.Length);
        _xml.WriteEndAttribute();
    }

    private void Stroke(Pen? pen)
    {
        if (pen is not { IsVisible: true })
            return;
        Paint("stroke", pen.Color);
        Attribute("stroke-width", pen.Width);
        if (pen.Cap != LineCap.Butt)
            Attribute("stroke-linecap", pen.Cap == LineCap.Round ? "round" : "square");
        if (pen.Join != LineJoin.Miter)
            Attribute("stroke-linejoin", pen.Join == LineJoin.Round ? "round" : "bevel");
        if (!pen.IsDashed)
            return;
        Attribute("stroke-dasharray", string.Join(' ', pen.Dashes!.Select(length => Number(length))));
        if (pen.DashOffset != 0)
            Attribute("stroke-dashoffset", pen.DashOffset);
    }

    private void Paint(string name, RgbaColor? color)
    {
        Attribute(name, color?.ToHex() ?? "none");
        if (color is { Alpha: < 255 and var alpha })
            Attribute($"{name}-opacity", Number(alpha / 255.0, 3));
    }

    private void Transform(Affine transform)
    {
        var (a, b, c, d, e, f) = transform;
        if (transform != Affine.Identity)
            Attribute("transform", $"matrix({Number(a, 7)} {Number(b, 7)} {Number(c, 7)} {Number(d, 7)} {Number(e)} {Number(f)})");
    }

    private void Attribute(string name, double value) => Attribute(name, Number(value));

    private void Attribute(string name, string value) => _xml.WriteAttributeString(name, value);
}
