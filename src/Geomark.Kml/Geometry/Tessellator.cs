using System.Globalization;
using Geomark.Geodesy;
using Geomark.Geometries;
using Geomark.Resources;

namespace Geomark.Kml;

/// <summary>How a line runs between two control points (KML 2.3, tables 2 and 3).</summary>
internal enum Course
{
    /// <summary>Straight through space, and so perhaps through the earth.</summary>
    Straight,

    /// <summary>The straight line, projected to the ground from the earth's centre.</summary>
    Draped,

    /// <summary>Straight in longitude and latitude, the short way round, on the ground.</summary>
    PlateCarree,

    /// <summary>Straight in longitude and latitude as they are written, as the sides of a box are (6.3.4).</summary>
    Graticule,
}

/// <summary>Adds positions to a line until straight steps in longitude, latitude and height stay close to its course.</summary>
internal sealed class Tessellator(GeometryOptions options, Limits limits)
{
    private const int MaxHalvings = 40;

    // The rest of the tolerance is for rounding, and for the greatest deviation lying between the places that are probed.
    private readonly double _tolerance = Math.Max(0.9 * options.MaxDeviation, 1e-5);
    private readonly Terrain _terrain = options.Terrain;
    private long _added;

    /// <summary>Starts the count of added positions again, for the next feature.</summary>
    public void Start() => _added = 0;

    /// <summary>The control points, whose heights are above the geoid, with what has to be added between them.</summary>
    public List<Position> Follow(Position[] controls, Course course, Altitudes altitudes, Location location)
    {
        var line = new List<Position>(controls.Length) { controls[0] };
        for (var i = 1; i < controls.Length; i++)
        {
            var (from, to) = (controls[i - 1], controls[i]);
            // An edge from -180 to 180 is the side of a world map.
            var isLiteral = course == Course.Graticule || (course == Course.PlateCarree && Math.Abs(to.X - from.X) == 360);
            var edge = new Edge(Path(from, to, course, altitudes, isLiteral), isLiteral, course != Course.Straight, location);
            Halve(edge, (0, from), edge.Path(0.5), (1, to), 0, line);
            line.Add(to);
        }
        return line;
    }

    private static double Eastwards(Position from, Position to, bool isLiteral) => isLiteral ? to.X - from.X : Math.IEEERemainder(to.X - from.X, 360);

    private static Position Between(Position from, Position to, double share, bool isLiteral) =>
        new(from.X + (Eastwards(from, to, isLiteral) * share), double.Lerp(from.Y, to.Y, share), from.HeightTowards(to, share));

    private Func<double, Position> Path(Position from, Position to, Course course, Altitudes altitudes, bool isLiteral)
    {
        var (start, end) = (Geocentric.Of(from, _terrain), Geocentric.Of(to, _terrain));
        if (course == Course.Straight)
            return share => start.Towards(end, share).ToPosition(_terrain);
        if (course == Course.Draped)
        {
            var arc = start.Unit.ArcTo(end.Unit);
            return share => altitudes.Project(start.Unit.Along(arc * share) * start.Length);
        }
        return share => altitudes.IsClamped ? altitudes.Place(Between(from, to, share, isLiteral)) : Between(from, to, share, isLiteral);
    }

    private void Halve(Edge edge, (double Share, Position At) from, Position middle, (double Share, Position At) to, int depth, List<Position> line)
    {
        var (early, late) = (edge.Path(double.Lerp(from.Share, to.Share, 0.25)), edge.Path(double.Lerp(from.Share, to.Share, 0.75)));
        var isCoarse = Strays(middle) || Strays(early) || Strays(late) || (edge.IsOnGround && Distance(from.At, middle) > 2 * _terrain.Resolution);
        if (!isCoarse || depth == MaxHalvings)
            return;
        if (++_added > limits.Points)
        {
            throw Limits.Exceeded("points", edge.Location, string.Create(
                CultureInfo.InvariantCulture, $"Tessellating this geometry within {options.MaxDeviation} m needs over {limits.Points} positions; a larger --max-deviation needs fewer"));
        }
        var half = (double.Lerp(from.Share, to.Share, 0.5), middle);
        Halve(edge, from, early, half, depth + 1, line);
        line.Add((edge.IsLiteral ? middle : middle with { X = Angle.Wrap(middle.X) }).Rounded(inDegrees: true));
        Halve(edge, half, late, to, depth + 1, line);

        bool Strays(Position probe) => Deviation(probe, from.At, to.At, edge.IsLiteral) > _tolerance;
    }

    // The nearest point of the step is found on a local map, and the distance to it is measured in space.
    private double Deviation(Position probe, Position from, Position to, bool isLiteral)
    {
        var parallel = Angle.MostMetresPerDegree * Math.Cos(double.DegreesToRadians(probe.Y));
        Vector3D Offset(Position other) => new(Eastwards(from, other, isLiteral) * parallel, (other.Y - from.Y) * Angle.MostMetresPerDegree, (other.Z - from.Z) ?? 0);
        var step = Offset(to);
        var share = step.Length > 0 ? Math.Clamp(Offset(probe).Dot(step) / step.Dot(step), 0, 1) : 0;
        return Distance(probe, Between(from, to, share, isLiteral));
    }

    private double Distance(Position a, Position b) => (Geocentric.Of(a, _terrain) - Geocentric.Of(b, _terrain)).Length;

    private sealed record Edge(Func<double, Position> Path, bool IsLiteral, bool IsOnGround, Location Location);
}
