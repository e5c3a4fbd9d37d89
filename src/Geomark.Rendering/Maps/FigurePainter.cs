using Geomark.Features;
using Geomark.Geometries;

namespace Geomark.Rendering;

/// <summary>Draws figures one dimension at a time, so that no area covers a line and no line covers a point.</summary>
internal sealed class FigurePainter(Canvas canvas, LabelLayer labels)
{
    // A line or an area that is smaller than this many pixels is drawn as a dot of that size.
    private const double Speck = 3;

    // The outline of an area takes at most this share of its size, or a map of many small ones would be all outline.
    private const double OutlineShare = 1.0 / 14;

    private const double ThinnestOutline = 0.25;

    /// <summary>Whether specks are enlarged, which helps among few features and blurs many.</summary>
    public bool EnlargesSpecks { get; init; }

    /// <summary>Whether anything has fallen on the picture.</summary>
    public bool HasDrawn { get; set; }

    /// <summary>An arrowhead with its tip at the end of a line; null if the line has no direction.</summary>
    public static PathMark? ArrowOf(Pixel[] line, Pen pen, double setBack = 0)
    {
        var (end, length) = (line[^1], 6 + (3 * pen.Width));
        var from = line.LastOrDefault(pixel => pixel.DistanceTo(end) > length + setBack, line[0]);
        if (from == end)
            return null;
        var turn = Affine.Rotation(double.RadiansToDegrees(Math.Atan2(end.Y - from.Y, end.X - from.X))).Then(Affine.Translation(end.X, end.Y));
        return new(Outline.Polygon(turn.Apply(-setBack, 0), turn.Apply(-setBack - length, length * 0.4), turn.Apply(-setBack - length, -length * 0.4)), pen.Color);
    }

    public void Draw(Figure figure, Feature feature, LayerFacts layer, int stratum)
    {
        var dimensions = AggregateGeometry.Leaves(figure.Geometry).Aggregate(0, (bits, leaf) => bits | (1 << leaf.Dimension));
        // A label goes with the points of a geometry, or else its areas, or else its lines.
        var labelled = (dimensions & 1) != 0 ? 0 : (dimensions & 4) != 0 ? 2 : 1;
        var isMarked = figure.Looks.Any(look => look.MarksAll);
        List<Geometry>? leaves = null;
        for (var dimension = 2; dimension >= 0; dimension--)
        {
            if ((dimensions & (1 << dimension)) == 0 || (stratum != dimension && !(isMarked && stratum == 0)))
                continue;
            if (Trace.Of(leaves ??= [.. canvas.Leaves(figure.Geometry, feature.WidestEdge, feature.Location)], dimension, canvas.View) is not { } trace)
                continue;
            var isInView = trace.Box.Touches(canvas.View.Frame);
            HasDrawn |= isInView;
            foreach (var look in figure.Looks.Where(look => stratum == (look.MarksAll ? 0 : dimension)))
            {
                if (isInView)
                    layer.Sample ??= (look, stratum);
                foreach (var mark in MarksOf(trace, look, stratum))
                    canvas.Scene.Draw(figure.Opacity < 1 ? new GroupMark([mark]) { Opacity = figure.Opacity } : mark);
            }
            if (stratum == 0)
                labels.AddMarkers(trace.Middles, figure.Looks.Aggregate((Bounds?)null, (box, look) => Bounds.Union(box, look.Marker?.Box)), dimension == labelled ? figure.Captions : [], feature.Location);
            else if (!isMarked)
                labels.AddShape(trace, figure.Looks is [{ Line.Width: var width }, ..] ? width : 0, dimension == labelled ? figure.Captions : [], feature.Location);
        }
    }

    private static Pixel[] Routed(Pixel[] line, Look look)
    {
        if (look.IsStraight && line[0] != line[^1])
            line = [line[0], line[^1]];
        if (look.IsOrthogonal)
            line = [line[0], .. line.Zip(line.Skip(1)).SelectMany(edge => new[] { new Pixel(edge.Second.X, edge.First.Y), edge.Second })];
        return look.IsOnGrid ? Array.ConvertAll(line, Snapped) : line;
    }

    private static Pixel Snapped(Pixel pixel) => new(Math.Round(pixel.X), Math.Round(pixel.Y));

    private IEnumerable<Mark> MarksOf(Trace trace, Look look, int stratum)
    {
        if (stratum == 0)
        {
            foreach (var middle in look.Marker is null ? [] : trace.Middles.Select(middle => look.IsOnGrid ? Snapped(middle) : middle))
                yield return new GroupMark([look.Marker!.Mark]) { Transform = Affine.Translation(middle.X, middle.Y) };
            yield break;
        }
        var (pen, box) = (stratum == 1 ? look.Line : look.Outline, trace.Box);
        if (EnlargesSpecks && Math.Max(box.Width, box.Height) + (pen?.Width ?? 0) < Speck && (pen?.Color ?? (stratum == 2 ? look.Fill : null)) is { } colour)
        {
            yield return PathMark.Circle(box.Centre, Speck / 2 * canvas.View.Zoom, colour, null);
            yield break;
        }
        if (stratum == 1 && (look.IsStraight || look.IsOrthogonal || look.IsOnGrid))
            trace = trace with { Paths = trace.Paths.ConvertAll(line => Routed(line, look)) };
        if (stratum == 2 && look.ThinsOutline && pen is not null && Math.Max(ThinnestOutline, OutlineShare * Math.Max(box.Width, box.Height)) is var most && most < pen.Width)
            pen = pen with { Width = most };
        var outline = trace.ToOutline();
        if (look.Casing is { } casing && pen is not null)
            yield return new PathMark(outline, null, casing);
        yield return new PathMark(outline, stratum == 2 ? look.Fill : null, pen) { Animation = look.Animation };
        foreach (var arrow in stratum == 1 && look.IsDirected && pen is not null ? trace.Paths.Select(line => ArrowOf(line, pen, setBack: 5)).OfType<Mark>() : [])
            yield return arrow;
    }
}
