using Geomark.Geodesy;
using Geomark.Geometries;
using Nts = NetTopologySuite.Geometries;

namespace Geomark.Kml.Validation;

/// <summary>A plane in which rings are judged, and in which their edges are as straight as KML 2.3, 6.3 makes them.</summary>
internal abstract class RingPlane
{
    // A plane whose normal rises by less than this sine is a wall.
    private const double Steep = 0.1;

    /// <summary>Longitude and latitude as they stand in the file.</summary>
    public static RingPlane AsWritten { get; } = new PlateCarree(null);

    /// <summary>Whether it is seen from above, so that a ring in it has a direction.</summary>
    public virtual bool IsLevel => true;

    /// <summary>The planes in which closed rings may be meant, the outer ring first. They are at fault only if they are so in each.</summary>
    /// <param name="rings">The rings.</param>
    /// <param name="isClampedPolygon">Whether table 3 takes longitudes as they are written, which viewers do not.</param>
    /// <param name="hasAltitudes">Whether altitudes count.</param>
    public static RingPlane[] For(IReadOnlyList<Position[]> rings, bool isClampedPolygon, bool hasAltitudes)
    {
        var shell = rings[0];
        var crosses = rings.Any(Crosses);
        var winds = crosses && rings.Any(ring => Math.Abs(Unwrapped(ring, ring[0].X)[^1].X - ring[0].X) > 180);
        RingPlane[] level = !crosses ? [AsWritten] : isClampedPolygon ? [ShortWay(), AsWritten] : [ShortWay()];
        // A ring that is cut at the antimeridian has an edge from 180 to -180, and so has the side of a world map.
        if (!winds && shell.Zip(shell.Skip(1)).Any(edge => Math.Abs(edge.Second.X - edge.First.X) == 360) && Unwrapped(shell, shell[0].X, joinsSeam: true) is var joined && joined[0].X == joined[^1].X
            && new PlateCarree(MiddleOf(joined), joinsSeam: true) is var seamless && seamless.HasArea(shell))
        {
            level = [seamless, .. level];
        }
        // A narrow strip over a hill is as steep as a wall, but has an area from above too.
        return hasAltitudes && !winds && Upright.Through(Unwrapped(shell, shell[0].X)) is { } wall ? [wall, .. level.Where(plane => plane.HasArea(shell))] : level;

        RingPlane ShortWay() => winds ? new Polar(shell.Average(position => position.Y) < 0 ? -1 : 1, followsParallels: isClampedPolygon) : new PlateCarree(MiddleOf(Unwrapped(shell, shell[0].X)));
    }

    public Nts.LinearRing Shape(Position[] ring)
    {
        var points = Project(ring).ToArray();
        // A ring round a pole ends a whole turn from its start, which rounding may not quite undo.
        points[^1] = points[0];
        return new(points);
    }

    /// <summary>A point of the plane, as a message names it.</summary>
    public abstract string Spell(Nts.Coordinate point);

    protected abstract IEnumerable<Nts.Coordinate> Project(Position[] ring);

    private static string Spell(double longitude, double latitude) => new Coordinate(Math.Round(Angle.Wrap(longitude), 7), Math.Round(latitude, 7)).ToString();

    private static bool Jumps(Position from, Position to, bool joinsSeam = false) => Math.Abs(to.X - from.X) is > 180 and var step && (step < 360 || joinsSeam);

    private static bool Crosses(Position[] ring)
    {
        for (var i = 1; i < ring.Length; i++)
        {
            if (Jumps(ring[i - 1], ring[i]))
                return true;
        }
        return false;
    }

    private static double MiddleOf(Position[] ring) => (ring.Min(position => position.X) + ring.Max(position => position.X)) / 2;

    /// <summary>The ring with longitudes that run on across the antimeridian, from within half a turn of a meridian.</summary>
    private static Position[] Unwrapped(Position[] ring, double meridian, bool joinsSeam = false)
    {
        var (unwrapped, turns) = (new Position[ring.Length], Math.Round((meridian - ring[0].X) / 360));
        for (var i = 0; i < ring.Length; i++)
        {
            turns += i > 0 && Jumps(ring[i - 1], ring[i], joinsSeam) ? Math.Sign(ring[i - 1].X - ring[i].X) : 0;
            unwrapped[i] = ring[i] with { X = ring[i].X + (360 * turns) };
        }
        return unwrapped;
    }

    // Less than a square centimetre or so is the rounding of a line.
    private bool HasArea(Position[] ring) => Shape(ring) is var shape && NetTopologySuite.Algorithm.Area.OfRing(shape.CoordinateSequence) > 1e-14 && shape.IsSimple;

    /// <summary>Longitude and latitude, as they are written or else around a meridian.</summary>
    private sealed class PlateCarree(double? meridian, bool joinsSeam = false) : RingPlane
    {
        public override string Spell(Nts.Coordinate point) => Spell(point.X, point.Y);

        protected override IEnumerable<Nts.Coordinate> Project(Position[] ring) =>
            (meridian is { } middle ? Unwrapped(ring, middle, joinsSeam) : ring).Select(position => new Nts.Coordinate(position.X, position.Y));
    }

    /// <summary>The earth as seen from above a pole, with true distances from that. The sign is that of the pole's latitude.</summary>
    private sealed class Polar(int sign, bool followsParallels) : RingPlane
    {
        // An edge is followed in steps of a degree, or in longer ones where a ring would have more than so many.
        private const double MostSteps = 100_000;

        public override string Spell(Nts.Coordinate point) => Spell(double.RadiansToDegrees(Math.Atan2(sign * point.Y, point.X)), sign * (90 - double.Hypot(point.X, point.Y)));

        protected override IEnumerable<Nts.Coordinate> Project(Position[] ring)
        {
            var line = Unwrapped(ring, ring[0].X);
            var edges = line.Zip(line.Skip(1));
            var step = Math.Max(1, edges.Sum(edge => Math.Abs(edge.Second.X - edge.First.X)) / MostSteps);
            foreach (var (from, to) in edges)
            {
                var parts = followsParallels && Math.Ceiling(Math.Abs(to.X - from.X) / step) is > 1 and var count ? (int)count : 1;
                for (var i = 0; i < parts; i++)
                    yield return At(double.Lerp(from.X, to.X, (double)i / parts), double.Lerp(from.Y, to.Y, (double)i / parts));
            }
            yield return At(line[^1].X, line[^1].Y);
        }

        private Nts.Coordinate At(double longitude, double latitude) =>
            new((90 - (sign * latitude)) * double.CosPi(longitude / 180), (90 - (sign * latitude)) * sign * double.SinPi(longitude / 180));
    }

    /// <summary>A wall as seen from the south or the west. One ordinate is dropped and none is computed, so what touches still does.</summary>
    private sealed class Upright(double meridian, bool runsEast) : RingPlane
    {
        public override bool IsLevel => false;

        /// <summary>Null unless the widest triangle of the ring's corners is a wall.</summary>
        public static Upright? Through(Position[] ring)
        {
            var first = ring[0];
            Vector3D Step(Position to) => new((to.X - first.X) * Angle.MetresPerDegree * double.CosPi(first.Y / 180), (to.Y - first.Y) * Angle.MetresPerDegree, (to.Z ?? 0) - (first.Z ?? 0));
            var longest = ring.Select(Step).MaxBy(step => step.Length);
            var normal = ring.Select(position => longest.Cross(Step(position))).MaxBy(cross => cross.Length);
            return Math.Abs(normal.Z) < Steep * normal.Length ? new(MiddleOf(ring), Math.Abs(normal.Y) >= Math.Abs(normal.X)) : null;
        }

        public override string Spell(Nts.Coordinate point) =>
            FormattableString.Invariant($"{(runsEast ? "longitude" : "latitude")} {Math.Round(Angle.Wrap(point.X), 7)} and altitude {Math.Round(point.Y, 3)}");

        protected override IEnumerable<Nts.Coordinate> Project(Position[] ring) => Unwrapped(ring, meridian).Select(position => new Nts.Coordinate(runsEast ? position.X : position.Y, position.Z ?? 0));
    }
}
