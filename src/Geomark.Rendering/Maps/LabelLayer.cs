using Geomark.Geometries;
using Geomark.Rendering.Labels;

namespace Geomark.Rendering;

/// <summary>Gathers the labels of a map and what they should not cover, and draws them last. It keeps no more than the picture has room for.</summary>
internal sealed class LabelLayer(Canvas canvas)
{
    private const int CellSize = 24, MostInCell = 3, MostSoftSegments = 20_000, MostWithLeaders = 400;

    // In ems.
    private const double WidestLine = 14;

    private readonly List<(Label Label, Caption Caption, ShapedText Text)> _labels = [];
    private readonly List<Shape> _obstacles = [];
    private readonly List<Shape> _softObstacles = [];
    private readonly Dictionary<(int, int, bool), int> _crowds = [];
    private int _softSegments;
    private (long Count, Location First) _leftOut;

    public void AddMarkers(IEnumerable<Pixel> places, Bounds? marker, IReadOnlyList<Caption> captions, Location location)
    {
        foreach (var place in places.Where(place => canvas.View.Frame.Covers(place)))
        {
            var box = Affine.Translation(place.X, place.Y).Apply(marker ?? default);
            var hasRoom = marker is not null && HasRoom(place, isLabel: false);
            if (!hasRoom && captions.Count == 0)
                continue;
            var anchor = Shape.Point(box.Centre.X, box.Centre.Y, Math.Min(Math.Max(box.Width, box.Height) / 2, canvas.View.Width));
            if (hasRoom)
                _obstacles.Add(anchor);
            foreach (var caption in captions)
                Add(caption, place, () => anchor, marker is null ? LabelPlacement.Centred : LabelPlacement.Beside, location);
            captions = [];
        }
    }

    public void AddShape(Trace trace, double width, IReadOnlyList<Caption> captions, Location location)
    {
        static IEnumerable<Position> Positions(Pixel[] path) => path.Select(pixel => pixel.ToPosition());
        foreach (var line in trace.Paths)
        {
            if (trace.Dimension == 1 && _softSegments < MostSoftSegments && (_softSegments += line.Length) < MostSoftSegments)
                _softObstacles.Add(Shape.Line(Positions(line), width));
        }
        var (frame, box) = (canvas.View.Frame, trace.Box);
        foreach (var caption in captions.Where(_ => box.Touches(frame)))
        {
            if (!caption.IsAsked && Math.Max(box.Width, box.Height) < 1.5 * caption.Font.Size)
                continue;
            Shape? Anchor() => trace.Dimension == 1
                ? trace.Paths.SelectMany(line => Clipper.Line(line, frame)).MaxBy(Trace.LengthOf) is { } longest ? Shape.Line(Positions(longest), width) : null
                : trace.Paths.Select(ring => Clipper.Ring(ring, frame)).Where(ring => ring.Length > 0).ToList() is [_, ..] rings ? Shape.Polygon(rings.Select(Positions)) : null;
            Add(caption, box.Within(frame).Centre, Anchor, LabelPlacement.Natural, location);
        }
    }

    /// <summary>Keeps labels off a part of the picture.</summary>
    public void Avoid(Bounds box) => _obstacles.Add(Shape.Box(box));

    public void Draw()
    {
        var labels = _labels.ConvertAll(each => _labels.Count > MostWithLeaders ? each.Label with { Reach = 0 } : each.Label);
        var options = new LabelOptions { Frame = canvas.View.Frame.Grown(-2), Padding = 2, Obstacles = _obstacles, SoftObstacles = _softObstacles, Seed = canvas.Options.Seed };
        foreach (var ((_, caption, text), placed) in _labels.Zip(LabelPlacer.Place(labels, options)))
        {
            if (placed is not var (box, leader, _))
            {
                LeaveOut(caption, canvas.Context.Input.Location);
                continue;
            }
            if (leader is var (from, to))
                canvas.Scene.Draw(new PathMark(Outline.Line(new(from.X, from.Y), new(to.X, to.Y)), null, new Pen(Colors.Grey, 0.8)));
            var halo = caption.Halo ?? new Pen((caption.Color.Lightness > 0.6 ? Colors.Ink : Colors.White).Faded(0.85 * caption.Color.Alpha / 255), caption.Font.Size / 4.5);
            var mark = new TextMark(text, new(-text.Width / 2, -text.Height / 2), caption.Color, halo) { Animation = caption.Animation };
            canvas.Scene.Draw(box.Angle == 0 && caption.Transform == Affine.Identity ? mark with { Corner = new(box.X + mark.Corner.X, box.Y + mark.Corner.Y) }
                : new GroupMark([mark]) { Transform = caption.Transform.Then(Affine.Rotation(box.Angle)).Then(Affine.Translation(box.X, box.Y)) });
        }
        if (_leftOut.Count > 0)
            canvas.Findings.Add(RenderRules.LabelsLeftOut.At(_leftOut.First, $"There is no room for {_leftOut.Count} of the labels. Give a larger --size, or choose a part with --bbox."));
    }

    private void Add(Caption caption, Pixel near, Func<Shape?> anchor, LabelPlacement placement, Location location)
    {
        if (!HasRoom(near, isLabel: true))
        {
            LeaveOut(caption, location);
            return;
        }
        if (anchor() is not { } shape)
            return;
        var text = canvas.Typesetter.Shape(caption.Text, caption.Font, location, shape.Dimension == 1 || caption.IsOneLine ? double.PositiveInfinity : WidestLine * caption.Font.Size, isCentred: true);
        if (text is not { Width: > 0, Height: > 0 })
            return;
        var label = new Label(shape, text.Width, text.Height)
        {
            // A label that its style moves starts from the middle of what it names.
            Placement = caption.Transform == Affine.Identity ? placement : LabelPlacement.Centred,
            Gap = 2,
            IsOptional = true,
            MustFit = !caption.IsAsked,
            Priority = (caption.IsAsked ? 100 : 0) + Math.Round(caption.Font.Size) - shape.Dimension,
            Reach = shape.Dimension == 0 || caption.IsAsked ? 3 * caption.Font.Size : 0,
        };
        _labels.Add((label, caption, text));
    }

    private void LeaveOut(Caption caption, Location location)
    {
        if (caption.IsAsked)
            _leftOut = (_leftOut.Count + 1, _leftOut.Count == 0 ? location : _leftOut.First);
    }

    private bool HasRoom(Pixel place, bool isLabel)
    {
        var size = isLabel ? CellSize : CellSize / 4;
        var cell = ((int)(place.X / size), (int)(place.Y / size), isLabel);
        // The first few labels are all kept, since leaders can spread even those of one point.
        return (_crowds[cell] = _crowds.GetValueOrDefault(cell) + 1) <= (isLabel ? MostInCell : 1) || (isLabel ? _labels.Count : _obstacles.Count) < MostWithLeaders;
    }
}
