namespace Geomark.Rendering.Labels;

/// <summary>Tells whether a box covers any of a set of shapes.</summary>
internal sealed class ObstacleMap
{
    private readonly BoxGrid<Shape> _strokes;
    private readonly BoxGrid<Shape> _areas;
    private readonly Shape[] _around;

    public ObstacleMap(IReadOnlyList<Shape> shapes, Xy cell)
    {
        (_strokes, _areas, _around) = (new(cell), new(cell), new Shape[shapes.Count(shape => shape.Dimension == 2)]);
        foreach (var shape in shapes)
        {
            foreach (var stroke in shape.Strokes)
                _strokes.Add(stroke, shape);
            if (shape is { Dimension: 2, Bounds: var box })
                _areas.Add(new((box.MinX + box.MaxX) / 2, (box.MinY + box.MaxY) / 2, box.MaxX - box.MinX, box.MaxY - box.MinY), shape);
        }
    }

    public bool Overlaps(in LabelBox box, Shape except)
    {
        if (_strokes.Overlaps(box, except))
            return true;

        // A box that crosses no outline is wholly inside or wholly outside each polygon.
        foreach (var area in _around.AsSpan(0, _areas.Find(new(box.X, box.Y, 0, 0), _around, except)))
        {
            if (area.Contains(box.Centre))
                return true;
        }
        return false;
    }
}
