using Geomark.Features;
using Geomark.Gml;
using Geomark.Styles;

namespace Geomark.Rendering;

/// <summary>Draws features as their default styles say (GML 3.1, clause 20).</summary>
internal sealed class GmlLooks(Canvas canvas, DefaultLooks defaults)
{
    private const int MostRemembered = 4096;

    private readonly SvgReader _symbols = new(canvas);
    private readonly Dictionary<(AppliedStyle Style, AppliedStyle? Graph, int Dimension, RgbaColor), Look> _remembered = [];
    private readonly Dictionary<Descriptor, (Affine Transform, string? Animation)> _extras = [];

    /// <param name="display">What the styles say.</param>
    /// <param name="feature">The feature.</param>
    /// <param name="layer">Its layer, whose colour fills in for the styles.</param>
    /// <param name="captions">Its labels in the default look.</param>
    public IEnumerable<Figure> FiguresOf(GmlDisplay display, Feature feature, LayerFacts layer, Caption[] captions)
    {
        var scale = (canvas.View.MetresPerPixel ?? 0) / Descriptor.PixelSize;
        var graph = display.Graph?.Descriptor.Scale >= scale ? display.Graph : null;
        var hasLooks = display.Parts.Any(part => part.Looks.Count > 0);
        var parts = hasLooks || feature.Geometry is null || display.Parts.Any(part => part.Geometry == feature.Geometry) ? display.Parts : [.. display.Parts, new(feature.Geometry, [], [])];
        var usesStyles = canvas.Options is { Labels: true, LabelField: null };
        // Whoever styled a feature has also chosen whether it has a label.
        if (usesStyles && (hasLooks || parts.Any(part => part.Labels.Count > 0)))
            captions = [];
        foreach (var (geometry, looks, labels) in parts)
        {
            var styles = looks.Count > 0 ? Descriptor.AtScale(looks, scale) : graph is null ? [] : [graph with { Variations = CssStyle.Empty }];
            Look[] drawn = looks.Count == 0 && graph is null ? [defaults.Of(layer)] : [.. styles.Select(style => LookOf(style, graph, geometry.Dimension, layer))];
            if (drawn.Length == 0)
                continue;
            yield return new(geometry, drawn, usesStyles ? [.. Descriptor.AtScale(labels, scale).SelectMany(CaptionOf), .. captions] : captions);
            captions = [];
        }
    }

    private Look LookOf(AppliedStyle style, AppliedStyle? graph, int dimension, LayerFacts layer)
    {
        if (_remembered.Count == MostRemembered)
            _remembered.Clear();
        var key = (style, graph, dimension, DefaultLooks.ColorOf(layer));
        if (_remembered.TryGetValue(key, out var look))
            return look;
        // What is said of a whole graph holds unless the style of a part says otherwise.
        look = LookOf(graph is null ? style : style with { Css = graph.Variations.With(style.Css) }, dimension, key.Item4, graph is null || graph.Descriptor == style.Descriptor ? null : ExtrasOf(graph.Descriptor).Animation);
        return _remembered[key] = graph?.Descriptor.Source is not GraphStyle hints ? look : look with
        {
            IsDirected = hints.Directed == true,
            IsStraight = hints.LineType == LineType.Straight,
            IsOrthogonal = hints.DrawingType == DrawingType.Orthogonal,
            IsOnGrid = hints.Grid == true,
        };
    }

    private Look LookOf(AppliedStyle style, int dimension, RgbaColor ofLayer, string? shared)
    {
        var css = SvgSymbols.PaintOf(style);
        var (transform, own) = ExtrasOf(style.Descriptor);
        var animation = own + shared is { Length: > 0 } both ? both : null;
        if (css.IsHidden)
            return new();
        var isMarker = SvgSymbols.IsMarker(style, dimension);
        var usual = defaults.In((css.Stroke is { Alpha: > 0 } ? css.Stroke : css.Fill is { Alpha: > 0 } ? css.Fill : null) is { } given ? given with { Alpha = 255 } : ofLayer);
        // As in SVG, a shape with only a fill has no outline. One with no paint at all gets the default look, and not black.
        var isPlain = css.Fill is null && css.Stroke is null;
        var outline = CssPaint.PenOf(css, isPlain ? usual.Outline : null);
        var marker = (isMarker ? _symbols.MarkerOf(style, animation) : null)
            ?? Marker.Dot(Math.Clamp(css.Length("r") ?? defaults.Radius, 0, canvas.View.Width), css.Paint("fill", usual.Line!.Color), outline);
        return new()
        {
            Marker = (marker.Mark is PathMark { Animation: null } plain ? marker with { Mark = plain with { Animation = animation } } : marker).Under(transform),
            MarksAll = isMarker && dimension > 0,
            Line = CssPaint.PenOf(css, usual.Line),
            Fill = css.Paint("fill", isPlain ? usual.Fill : null),
            Outline = outline,
            Animation = animation,
        };
    }

    private IEnumerable<Caption> CaptionOf(AppliedStyle style)
    {
        var css = style.Css.With(style.Variations);
        var (transform, animation) = ExtrasOf(style.Descriptor);
        if (style.Text is { Length: > 0 } text && !css.IsHidden)
        {
            yield return new(text, CssPaint.FontOf(css, defaults.Font.Size), css.Paint("fill", css.Color("color") ?? Colors.Ink)!.Value)
            {
                Halo = CssPaint.PenOf(css, null),
                IsAsked = true,
                IsOneLine = true,
                Transform = transform,
                Animation = animation,
            };
        }
    }

    private (Affine Transform, string? Animation) ExtrasOf(Descriptor descriptor)
    {
        if (_extras.Count == MostRemembered)
            _extras.Clear();
        return _extras.TryGetValue(descriptor, out var extras) ? extras
            : _extras[descriptor] = (SvgGeometry.TransformOf(descriptor.Transform, descriptor.Source.Element, canvas.Findings), SmilAnimations.ToSvg(descriptor.Animations, canvas.Findings));
    }
}
