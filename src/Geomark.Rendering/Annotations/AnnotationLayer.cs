using Geomark.Annotations;
using Geomark.Geometries;
using Geomark.Rendering.Labels;
using Geomark.Styles;

namespace Geomark.Rendering;

/// <summary>Lays out and draws annotations over a map (OGC 14-002, clause 6).</summary>
internal sealed class AnnotationLayer
{
    // In pixels before the zoom: room for a connector that can be seen, and between two labels.
    private const double Gap = 26, Padding = 6;

    // An area that takes more of the picture than this is only a border to keep off, or there would be no room.
    private const double LargestObstacle = 0.2;

    private readonly Canvas _canvas;
    private readonly List<Item> _items = [];

    /// <param name="canvas">The map.</param>
    /// <param name="annotations">The annotations, with any that are in pixels moved onto the map.</param>
    public AnnotationLayer(Canvas canvas, IReadOnlyList<Annotation> annotations)
    {
        _canvas = canvas;
        var labels = new AnnotationLabels(canvas);
        foreach (var (index, annotation) in annotations.Index())
        {
            var (anchor, css) = (annotation.Anchor, annotation.Anchor.LocationSymbolizer ?? CssStyle.Empty);
            if (TraceOf(anchor.Outline, annotation) is not { } trace || !trace.Box.Touches(canvas.View.Frame))
                continue;
            var pen = PenOf(css, UsualSymbolizers.Location);
            var marker = trace.Dimension > 0 ? null : labels.MarkerOf(annotation, anchor.Poi is null ? anchor.Icon : null, css, pen.Color);
            var poi = TraceOf(anchor.Poi, annotation)?.Paths[0][0] ?? (anchor is { Icon: not null, Poi: null } && trace.Dimension > 0 ? trace.Middles.First() : null);
            var poiMarker = poi is var (x, y) ? labels.MarkerOf(annotation, anchor.Icon, anchor.PoiSymbolizer ?? CssStyle.Empty, pen.Color).Under(Affine.Translation(x, y)) : null;
            var connector = PenOf(annotation.Connector.Symbolizer ?? CssStyle.Empty, css.Stroke is { Alpha: > 0 } own ? UsualSymbolizers.Connector.WithPaint("stroke", own) : UsualSymbolizers.Connector);
            _items.Add(new(index, annotation, trace, pen, connector, marker, poiMarker, labels.LabelOf(annotation, connector.Color)));
        }
    }

    public bool IsEmpty => _items.Count == 0;

    /// <summary>Where <see cref="Draw"/> has put each label, by the index of its annotation.</summary>
    public Dictionary<int, PlacedLabel> Places { get; private set; } = [];

    /// <summary>Where each label stands, by the index of its annotation.</summary>
    /// <param name="isKept">Whether an annotation's own position is to be kept.</param>
    /// <param name="obstacles">What else is on the picture.</param>
    public Dictionary<int, PlacedLabel> Arrange(Func<Annotation, bool> isKept, IEnumerable<Bounds> obstacles)
    {
        var (view, items) = (_canvas.View, _items.FindAll(item => item.Label is not null));
        var frame = view.Frame.Grown(-Math.Min(3, Math.Min(view.Width, view.Height) / 4.0));
        var labels = items.ConvertAll(item => new Label(item.Shape, item.Label!.Box.Width, item.Label.Box.Height)
        {
            Placement = LabelPlacement.Beside,
            Gap = Gap * view.Zoom,
            Reach = Math.Max(view.Width, view.Height) / 2.0,
            FixedAt = isKept(item.Annotation) && PositionOf(item.Annotation) is var (x, y) ? new LabelBox(x, y, item.Label.Box.Width, item.Label.Box.Height).MovedInto(frame).Centre.ToPosition() : null,
        });
        var shapes = _items.SelectMany(item => item.Trace is { Dimension: 2, Box: var box } && box.Width * box.Height > LargestObstacle * view.Width * view.Height
            ? item.Trace.Paths.Select(ring => Shape.Line(ring.Append(ring[0]).Select(pixel => pixel.ToPosition()), item.Pen.Width)) : [item.Shape]);
        var options = new LabelOptions
        {
            Frame = frame,
            Padding = Padding * view.Zoom,
            Obstacles = [.. shapes, .. _items.Select(item => item.Poi?.Box).OfType<Bounds>().Concat(obstacles).Select(Shape.Box)],
            Seed = _canvas.Options.Seed,
        };
        return items.Zip(LabelPlacer.Place(labels, options)).ToDictionary(each => each.First.Index, each => each.Second!.Value);
    }

    /// <summary>The marks from the bottom up, each with the box that other labels should keep off, if it has one.</summary>
    public IEnumerable<(Mark Mark, Bounds? Box)> Draw(IReadOnlyList<Bounds> obstacles)
    {
        var places = Arrange(static _ => true, obstacles);
        // Automatic positions were found for another size or extent if they collide on this one.
        if (_items.Exists(item => item.Annotation.Label.IsAutomatic && places.TryGetValue(item.Index, out var place) && !place.IsFree))
            places = Arrange(annotation => !annotation.Label.IsAutomatic, obstacles);
        Places = places;
        foreach (var item in _items)
        {
            var css = item.Annotation.Anchor.LocationSymbolizer ?? CssStyle.Empty;
            if (css.IsHidden)
                continue;
            if (item.Marker?.Under(Affine.Translation(item.Trace.Paths[0][0].X, item.Trace.Paths[0][0].Y)) is { } marker)
                yield return (marker.Mark, marker.Box);
            foreach (var mark in item.Marker is null ? Cased(item.Trace.ToOutline(), item.Trace.Dimension == 2 ? css.Fill : null, item.Pen) : [])
                yield return (mark, null);
        }
        foreach (var mark in _items.Where(item => places.ContainsKey(item.Index)).SelectMany(item => ConnectorOf(item, places[item.Index].Box)))
            yield return (mark, null);
        foreach (var poi in _items.Select(item => item.Poi).OfType<Marker>())
            yield return (poi.Mark, poi.Box);
        foreach (var item in _items.Where(item => places.ContainsKey(item.Index)))
        {
            var box = places[item.Index].Box;
            yield return (item.Label!.Under(Affine.Translation(box.X, box.Y)).Mark, box.Bounds);
        }
    }

    // Requirement 2: from the label's edge to the border of the location, whatever its point of interest.
    private IEnumerable<Mark> ConnectorOf(Item item, LabelBox label)
    {
        if (!item.Connector.IsVisible || item.Shape.Overlaps(label))
            return [];
        var end = item.Shape.NearestTo(label.Centre).ToPosition();
        var start = label.EdgeTowards(end);
        Pixel[] line = [new(start.X, start.Y), new(end.X, end.Y)];
        if (item.Annotation.Connector.Type != ConnectorType.Arrow || FigurePainter.ArrowOf(line, item.Connector) is not { } arrow)
            return Cased(Outline.Line(line), null, item.Connector);
        // The line stops inside the head, so that the tip is sharp.
        line[1] = line[1].Towards(line[0], Math.Min(1, (4 + (2 * item.Connector.Width)) / line[0].DistanceTo(line[1])));
        return [.. Cased(Outline.Line(line), null, item.Connector), arrow];
    }

    // A light edge sets a line off from imagery of any colour.
    private IEnumerable<Mark> Cased(Outline outline, RgbaColor? fill, Pen pen) => pen.IsVisible && !pen.IsDashed
        ? [new PathMark(outline, fill, pen with { Color = (pen.Color.Lightness > 0.7 ? Colors.Ink : Colors.White).Faded(0.6 * pen.Color.Alpha / 255), Width = pen.Width + (2 * _canvas.View.Zoom) }), new PathMark(outline, null, pen)]
        : [new PathMark(outline, fill, pen)];

    private Pen PenOf(CssStyle css, CssStyle usual) => CssPaint.PenOf(usual.With("stroke-linejoin", "round").With("stroke-linecap", css["stroke-dasharray"] is null ? "round" : null).With(css), null) is { } pen
        ? pen with { Width = pen.Width * (css.StrokeWidth is null ? _canvas.View.Zoom : 1) } : new(default);

    private Pixel? PositionOf(Annotation annotation) => annotation.Label.Position is { } point && _canvas.CanPlace(point)
        ? _canvas.View.PixelOf(((PointGeometry)_canvas.Leaves(point, 180, annotation.Source).First()).Positions[0]) : null;

    private Trace? TraceOf(Geometry? geometry, Annotation annotation) =>
        geometry is null || !_canvas.CanPlace(geometry) ? null : Trace.Of(_canvas.Leaves(geometry, 180, annotation.Source), geometry.Dimension, _canvas.View);

    private sealed record Item(int Index, Annotation Annotation, Trace Trace, Pen Pen, Pen Connector, Marker? Marker, Marker? Poi, Marker? Label)
    {
        public Shape Shape { get; } = Trace.Dimension switch
        {
            0 => Shape.Point(Trace.Paths[0][0].X, Trace.Paths[0][0].Y, (Math.Max(Marker!.Box.Width, Marker.Box.Height) / 2) + 1),
            1 => Shape.Line(Trace.Paths.MaxBy(Trace.LengthOf)!.Select(pixel => pixel.ToPosition()), Pen.Width),
            _ => Shape.Polygon(Trace.Paths.Select(ring => ring.Select(pixel => pixel.ToPosition()))),
        };
    }
}
