using Geomark.Geometries;

namespace Geomark.Rendering.Labels;

/// <summary>A point, line or polygon on the page: what a label names, or what it should not cover.</summary>
public sealed class Shape
{
    private Shape(int dimension, Xy[][] paths, double radius)
    {
        var (minX, minY, maxX, maxY) = (double.MaxValue, double.MaxValue, double.MinValue, double.MinValue);
        foreach (var path in paths)
        {
            foreach (var (x, y) in path)
                (minX, minY, maxX, maxY) = (Math.Min(minX, x), Math.Min(minY, y), Math.Max(maxX, x), Math.Max(maxY, y));
        }
        if (!(minX <= maxX && radius >= 0 && double.IsFinite(maxX - minX + maxY - minY + radius)))
            throw new ArgumentException("A shape needs at least one position, finite coordinates, and a size that is not negative.");
        (Dimension, Paths, Radius) = (dimension, paths, radius);
        Bounds = new(minX - radius, minY - radius, maxX + radius, maxY + radius);
    }

    /// <summary>The box around the shape.</summary>
    public Bounds Bounds { get; }

    internal int Dimension { get; }

    /// <summary>The one position of a point, the positions of a line, or the closed rings of a polygon.</summary>
    internal Xy[][] Paths { get; }

    /// <summary>How far the ink reaches from the paths.</summary>
    internal double Radius { get; }

    /// <summary>The boxes that the ink of the paths covers.</summary>
    internal IEnumerable<LabelBox> Strokes => Segments.Select(segment => LabelBox.Along(segment.From, segment.To, 0).Grown(Radius));

    /// <summary>The straight pieces of the paths. A lone position is a piece of no length.</summary>
    internal IEnumerable<(Xy From, Xy To)> Segments
    {
        get
        {
            foreach (var path in Paths)
            {
                for (var i = Math.Min(1, path.Length - 1); i < path.Length; i++)
                    yield return (path[Math.Max(0, i - 1)], path[i]);
            }
        }
    }

    /// <summary>A point, with the radius of its marker.</summary>
    public static Shape Point(double x, double y, double radius = 0) => new(0, [[new(x, y)]], radius);

    /// <summary>A line, with the width of its stroke.</summary>
    public static Shape Line(IEnumerable<Position> positions, double width = 0) => new(1, [[.. positions.Select(Xy.Of)]], width / 2);

    /// <summary>One or more polygons, as their outer rings and holes in any order.</summary>
    public static Shape Polygon(params IEnumerable<IEnumerable<Position>> rings) =>
        new(2, [.. rings.Select(ring => ring.Select(Xy.Of).ToArray()).Where(ring => ring.Length > 0).Select(ring => ring[0] == ring[^1] ? ring : [.. ring, ring[0]])], 0);

    /// <summary>A level rectangle, such as an icon or a legend.</summary>
    public static Shape Box(Bounds box) => Polygon([box.Corners.Select(corner => corner.ToPosition())]);

    /// <summary>The x of each place where the paths cross a level line.</summary>
    internal IEnumerable<double> CrossingsAt(double y)
    {
        foreach (var path in Paths)
        {
            for (var i = 1; i < path.Length; i++)
            {
                var (from, to) = (path[i - 1], path[i]);
                if (from.Y > y != to.Y > y)
                    yield return from.X + ((y - from.Y) / (to.Y - from.Y) * (to.X - from.X));
            }
        }
    }

    internal bool Contains(Xy place) => Dimension == 2 && CrossingsAt(place.Y).Count(x => x > place.X) % 2 == 1;

    internal bool Overlaps(LabelBox box) => Contains(box.Centre) || Strokes.Any(stroke => stroke.Overlaps(box));

    /// <summary>The place on the edge of the ink that is nearest to another.</summary>
    internal Xy NearestTo(Xy place)
    {
        var nearest = Segments.Select(segment => place.NearestOn(segment.From, segment.To)).MinBy(found => (found - place).Length);
        return nearest + ((place - nearest).Unit * Radius);
    }

    /// <summary>The place on the paths that lies furthest in a direction. Of an edge across that direction, it is the middle.</summary>
    internal Xy Furthest(Xy direction)
    {
        var best = Paths[0][0];
        foreach (var path in Paths)
        {
            for (var i = 1; i < path.Length; i++)
            {
                var gain = (path[i] - best).Dot(direction);
                if (gain > 0)
                    best = path[i];
                else if (gain == 0 && (path[i] - path[i - 1]).Dot(direction) == 0)
                    best = (path[i] + path[i - 1]) * 0.5;
            }
        }
        return best;
    }
}
