using System.Globalization;
using Geomark.Geometries;

namespace Geomark.Rendering;

/// <summary>The strip along the bottom of a map, with its legend on the left and its scale bar on the right.</summary>
internal sealed class Footer(Typesetter typesetter, RenderOptions options, Location location)
{
    // In pixels, before the zoom.
    private const double Padding = 12, RowHeight = 20, SampleWidth = 18, FontSize = 12, LongestBar = 130, BarRoom = 190, Narrowest = 240;
    private const int MostRows = 4, LongestName = 40;

    /// <summary>How much of a picture's height it takes at most.</summary>
    public double HeightFor(IEnumerable<LayerFacts> layers, bool hasScale, int width, double zoom) =>
        Height(Arrange(layers, hasScale && options.ScaleBar, width / zoom), hasScale && options.ScaleBar && width >= Narrowest) * zoom;

    /// <summary>Its marks and the boxes that they cover.</summary>
    public IEnumerable<(Mark Mark, Bounds Box)> Draw(IEnumerable<LayerFacts> layers, MapView view)
    {
        var (zoom, width) = (view.Zoom, view.Width / view.Zoom);
        var hasBar = options.ScaleBar && view.MetresPerPixel is not null && view.Width >= Narrowest;
        var entries = Arrange(layers.Where(layer => layer.Sample is not null), hasBar, width);
        if (Height(entries, hasBar) * zoom > view.Height / 2.0)
            yield break;
        (Mark, Bounds) Panel(List<Mark> marks, Bounds box, double left)
        {
            var place = Affine.Translation(left, (view.Height / zoom) - box.MaxY - (Padding / 2)).Then(Affine.Scaling(zoom, zoom));
            return (new GroupMark([new PathMark(Outline.Rectangle(box), Colors.White.Faded(0.85)), .. marks]) { Transform = place }, place.Apply(box));
        }

        if (entries.Count > 0)
            yield return Panel([.. entries.SelectMany(Entry)], new(-6, -2, entries.Max(entry => entry.Left + entry.Width) + 6, entries[^1].Top + RowHeight + 2), Padding);
        if (hasBar && Bar(view.MetresPerPixel!.Value * zoom) is var (bar, length))
            yield return Panel(bar, new(-6, -2, length + 6, RowHeight + 2), width - Padding - length);
    }

    private static double Height(List<Item> entries, bool hasBar) => entries.Count > 0 ? entries[^1].Top + RowHeight + Padding : hasBar ? RowHeight + Padding : 0;

    private static IEnumerable<Mark> Entry(Item item)
    {
        var box = Boxes.At(item.Left, item.Top + 4, SampleWidth, RowHeight - 8);
        yield return new TextMark(item.Text, new(item.Left + item.Width - item.Text.Width, box.Centre.Y - (item.Text.Height / 2)), Colors.Ink);
        static Pen? Thin(Pen? pen, double most) => pen is null ? null : pen with { Width = Math.Min(pen.Width, most) };
        switch (item.Layer?.Sample)
        {
            case not null when item.Layer.Ramp is not null:
                for (var step = 0; step < SampleWidth; step++)
                    yield return new PathMark(Outline.Rectangle(box with { MinX = box.MinX + step }), ColorRamp.At(step / (SampleWidth - 1)));
                break;
            case ({ Marker: { } marker }, 0):
                var scale = Math.Min(1, (RowHeight - 4) / Math.Max(marker.Box.Width, marker.Box.Height));
                var centred = Affine.Translation(-marker.Box.Centre.X, -marker.Box.Centre.Y).Then(Affine.Scaling(scale, scale));
                yield return new GroupMark([marker.Mark]) { Transform = centred.Then(Affine.Translation(box.Centre.X, box.Centre.Y)) };
                break;
            case (var look, > 0 and var dimension):
                var outline = dimension == 2 ? Outline.Rectangle(box) : Outline.Line(new(box.MinX + 2, box.Centre.Y), new(box.MaxX - 2, box.Centre.Y));
                if (look.Casing is not null)
                    yield return new PathMark(outline, null, Thin(look.Casing, dimension == 2 ? 3 : 7));
                yield return dimension == 2 ? new PathMark(outline, look.Fill, Thin(look.Outline, 2)) : new PathMark(outline, null, Thin(look.Line, 5));
                break;
        }
    }

    private (List<Mark> Marks, double Length) Bar(double metresPerPixel)
    {
        var most = LongestBar * metresPerPixel;
        var power = Math.Pow(10, Math.Floor(Math.Log10(most)));
        var metres = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
        var (amount, unit) = metres >= 1000 ? (metres / 1000, "km") : metres >= 1 ? (metres, "m") : (metres * 1000, "mm");
        var text = typesetter.Shape(string.Create(CultureInfo.InvariantCulture, $"{amount:G6} {unit}"), new(FontSize - 1), location);
        var length = metres / metresPerPixel;
        var bar = Outline.Line(new(0, RowHeight - 8), new(0, RowHeight - 3), new(length, RowHeight - 3), new(length, RowHeight - 8));
        return ([new PathMark(bar, null, new Pen(Colors.Ink, 1.2) { Cap = LineCap.Butt, Join = LineJoin.Miter }), new TextMark(text, new((length - text.Width) / 2, 1), Colors.Ink)], length);
    }

    private List<Item> Arrange(IEnumerable<LayerFacts> all, bool hasBar, double width)
    {
        var layers = options.Legend && width >= Narrowest ? all.Where(layer => layer.IsUniform).ToList() : [];
        var (items, room) = (new List<Item>(), width - (2 * Padding) - (hasBar ? BarRoom : 0));
        Item Next(string name, LayerFacts? layer)
        {
            var text = typesetter.Shape(name, new(FontSize), location);
            var (own, left) = (text.Width + (layer is null ? 0 : SampleWidth + 6), items is [.., var last] ? last.Left + last.Width + 18 : 0);
            var top = items.Count > 0 ? items[^1].Top : 0;
            return left > 0 && left + own > room ? new(layer, text, 0, top + RowHeight, own) : new(layer, text, left, top, own);
        }

        foreach (var layer in layers)
        {
            // Of a path of folders, the end says most.
            var name = layer.Name.ReplaceLineEndings(" ");
            items.Add(Next(name.Length <= LongestName ? name : $"…{name[^LongestName..]}", layer));
            if (items[^1].Top < MostRows * RowHeight && items[^1].Width <= room)
                continue;
            do
                items.RemoveAt(items.Count - 1);
            while (items.Count > 0 && Next($"and {layers.Count - items.Count} more", null).Top >= MostRows * RowHeight);
            if (items.Count > 0)
                items.Add(Next($"and {layers.Count - items.Count} more", null));
            break;
        }
        return items;
    }

    private sealed record Item(LayerFacts? Layer, ShapedText Text, double Left, double Top, double Width);
}
