using System.Runtime.InteropServices;
using System.Text.Json;
using Geomark.Geometries;
using Geomark.Styles;

namespace Geomark.Rendering;

/// <summary>
/// Writes a scene for the studio's page to draw: the length of a JSON head as 32 bits, the head, a run of 32-bit floats with each
/// <see cref="Step"/> and its operands, and the pixels of the images. The head has the tables that the steps refer to.
/// </summary>
/// <param name="target">Gets nothing until the scene is complete.</param>
/// <param name="steps">An empty list to gather the floats in.</param>
internal sealed class DisplayListWriter(Stream target, List<float> steps) : ISceneWriter
{
    private readonly OrderedDictionary<(RgbaColor? Fill, Pen? Pen, bool IsEvenOdd), int> _paints = [];
    private readonly OrderedDictionary<Raster, int> _images = [];
    private readonly List<ShapedText> _texts = [];
    private readonly List<(string Id, Bounds Box)> _handles = [];
    private (RgbaColor Ink, int Paint)? _lastSpeck;

    // The page's display-list.ts has the same numbers.
    private enum Step
    {
        /// <summary>The stretches of an outline, each with a count and that many pixels, come first and have their own numbers.</summary>
        Paint = StretchKind.Close + 1,
        Text,
        Image,
        Enter,
        Leave,
        Box,
        Stroke,
        Screen,
    }

    public void Draw(Mark mark)
    {
        switch (mark)
        {
            case PathMark path:
                foreach (var (kind, pixels) in path.Outline.Stretches)
                {
                    Add((Step)kind, pixels.Length);
                    Append(MemoryMarshal.Cast<Pixel, double>(pixels));
                }
                Add(Step.Paint, PaintOf(path.Fill, path.Pen, path.IsEvenOdd));
                break;
            case TextMark text:
                Add(Step.Text, _texts.Count, PaintOf(text.Color, text.Halo), text.Corner.X, text.Corner.Y);
                _texts.Add(text.Text);
                break;
            case ImageMark image:
                _images.TryAdd(image.Raster, _images.Count);
                Enter(image.Transform, 1);
                Add(Step.Image, _images[image.Raster]);
                Add(Step.Leave);
                break;
            case GroupMark group:
                Enter(group.Transform, group.Opacity);
                foreach (var member in group.Marks)
                    Draw(member);
                Add(Step.Leave);
                break;
        }
    }

    /// <summary>A box between two corners, or a thin stroke between two ends.</summary>
    public void DrawSpeck(RgbaColor ink, Pixel from, Pixel to, bool isStroke)
    {
        if (_lastSpeck?.Ink != ink)
            _lastSpeck = (ink, PaintOf(ink, new Pen(ink, 0.8)));
        Add(isStroke ? Step.Stroke : Step.Box, _lastSpeck.Value.Paint, from.X, from.Y, to.X, to.Y);
    }

    /// <summary>What follows belongs to the screen, and does not move with the map.</summary>
    public void StartScreen() => Add(Step.Screen);

    /// <summary>Says where the label of an annotation can be taken hold of.</summary>
    public void AddHandle(string id, Bounds box) => _handles.Add((id, box));

    public void Complete()
    {
        using var head = new MemoryStream();
        using (var json = new Utf8JsonWriter(head))
        {
            json.WriteStartObject();
            json.WriteNumber("stepCount", steps.Count);
            WriteTable(json, "paints", _paints.Keys, WritePaint);
            WriteTable(json, "texts", _texts, WriteText);
            WriteTable(json, "images", _images.Keys, static (json, image) => WriteBox(json, Boxes.At(0, 0, image.Width, image.Height)));
            WriteTable(json, "handles", _handles, static (json, handle) =>
            {
                json.WriteString("id", handle.Id);
                WriteBox(json, handle.Box);
            });
            json.WriteEndObject();
        }
        // A browser reads floats in place only at a multiple of their size.
        while (head.Length % sizeof(float) != 0)
            head.WriteByte((byte)' ');
        target.Write(BitConverter.GetBytes((int)head.Length));
        head.WriteTo(target);
        target.Write(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(steps)));
        foreach (var image in _images.Keys)
            target.Write(image.ToRgba());
    }

    public void Dispose()
    {
    }

    private static void WriteTable<T>(Utf8JsonWriter json, string name, IEnumerable<T> rows, Action<Utf8JsonWriter, T> write)
    {
        json.WriteStartArray(name);
        foreach (var row in rows)
        {
            json.WriteStartObject();
            write(json, row);
            json.WriteEndObject();
        }
        json.WriteEndArray();
    }

    private static void WritePaint(Utf8JsonWriter json, (RgbaColor? Fill, Pen? Pen, bool IsEvenOdd) paint)
    {
        static string Css(RgbaColor color) => $"{color.ToHex()}{color.Alpha:x2}";
        json.WriteString("rule", paint.IsEvenOdd ? "evenodd" : "nonzero");
        if (paint.Fill is { Alpha: > 0 } fill)
            json.WriteString("fill", Css(fill));
        if (paint.Pen is not { IsVisible: true } pen)
            return;
        json.WriteStartObject("pen");
        json.WriteString("color", Css(pen.Color));
        json.WriteNumber("width", Math.Min(pen.Width, float.MaxValue));
        json.WriteString("cap", pen.Cap.ToString().ToLowerInvariant());
        json.WriteString("join", pen.Join.ToString().ToLowerInvariant());
        json.WriteNumber("dashOffset", pen.DashOffset);
        json.WriteStartArray("dashes");
        foreach (var length in pen.IsDashed ? pen.Dashes! : [])
            json.WriteNumberValue(length);
        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteText(Utf8JsonWriter json, ShapedText text)
    {
        json.WriteNumber("size", text.Font.Size);
        json.WriteBoolean("isBold", text.Font.IsBold);
        json.WriteBoolean("isItalic", text.Font.IsItalic);
        WriteTable(json, "lines", text.Lines, static (json, line) =>
        {
            json.WriteString("text", line.Text);
            json.WriteBoolean("isRightToLeft", line.IsRightToLeft);
            WriteBox(json, Boxes.At(line.Left, line.Baseline, line.Width, 0));
        });
    }

    private static void WriteBox(Utf8JsonWriter json, Bounds box)
    {
        json.WriteNumber("x", (float)box.MinX);
        json.WriteNumber("y", (float)box.MinY);
        json.WriteNumber("width", (float)box.Width);
        json.WriteNumber("height", (float)box.Height);
    }

    private int PaintOf(RgbaColor? fill, Pen? pen, bool isEvenOdd = false)
    {
        // Outlines that thin with their areas would otherwise each have a paint of their own.
        var key = (fill, pen is { Width: < 1 } ? pen with { Width = Math.Ceiling(pen.Width * 8) / 8 } : pen, isEvenOdd);
        return _paints.TryGetValue(key, out var number) ? number : _paints[key] = _paints.Count;
    }

    private void Enter(Affine transform, double opacity) => Add(Step.Enter, transform.A, transform.B, transform.C, transform.D, transform.E, transform.F, opacity);

    private void Add(Step step, params ReadOnlySpan<double> operands)
    {
        steps.Add((float)step);
        Append(operands);
    }

    private void Append(ReadOnlySpan<double> operands)
    {
        foreach (var operand in operands)
            steps.Add((float)operand);
    }
}
