using System.Globalization;
using Geomark.Crs;
using Geomark.Geodesy;
using Geomark.Resources;

namespace Geomark.Geometries;

/// <summary>Replaces arcs and geodesics by straight lines that stay within a distance of them. Control points are kept as they are.</summary>
internal sealed class Lineariser(double maxDeviation, Limits limits) : IGeometryMapper
{
    public const double DefaultMaxDeviation = 0.01;

    // No chord spans more than this, so that even a tiny circle stays a ring.
    private const double WidestChord = Math.PI / 4;
    private const int MaxHalvings = 40;
    private const double MetresPerDegree = 111_700;

    // The rest of the tolerance is for rounding, and for the greatest deviation lying between the places that are probed.
    private readonly double _tolerance = 0.95 * maxDeviation;
    private Location _location;

    /// <summary>How many positions the last geometry gained.</summary>
    public long Added { get; private set; }

    public Geometry Apply(Geometry geometry, Location location)
    {
        (_location, Added) = (location, 0);
        return geometry.Map(this);
    }

    PointGeometry IGeometryMapper.Map(PointGeometry point) => point;

    CurveGeometry IGeometryMapper.Map(CurveGeometry curve)
    {
        if (curve is LineGeometry { Interpolation: Interpolation.Linear })
            return curve;
        var line = new List<Position>();
        foreach (var segment in curve is CompoundCurveGeometry compound ? compound.Segments : [(LineGeometry)curve])
        {
            var (positions, crs) = (segment.Positions.ToArray(), segment.Positions.Crs);
            if (line.Count == 0 || line[^1] != positions[0])
                line.Add(positions[0]);
            for (var i = 1; i < positions.Length; i++)
            {
                if (segment.Interpolation == Interpolation.CircularArc)
                    AddArc(positions[i - 1], positions[i], positions[++i], crs, line);
                else if (segment.Interpolation == Interpolation.Geodesic && crs is { IsKnown: true })
                    AddGeodesic(positions[i - 1], positions[i], crs, line);
                line.Add(positions[i]);
            }
        }
        return new LineGeometry(PositionList.Of(line, curve.Crs));
    }

    private static Position Transformed(Position position, CoordinateTransformation transformation)
    {
        Span<double> ordinates = [position.X, position.Y];
        transformation.Transform(ordinates, 2);
        return position with { X = ordinates[0], Y = ordinates[1] };
    }

    private static Func<double, Position> GeodesicPath(Ellipsoid ellipsoid, Position from, Position to)
    {
        var way = ellipsoid.Inverse(from.X, from.Y, to.X, to.Y);
        return share =>
        {
            var (longitude, latitude) = ellipsoid.Direct(from.X, from.Y, way.StartAzimuth, way.Distance * share);
            return new(longitude, latitude, from.HeightTowards(to, share));
        };
    }

    /// <summary>The distance in metres from a position to the chord between two others, as drawn in their CRS.</summary>
    private static double Deviation(Position position, Position from, Position to, CoordinateReferenceSystem crs)
    {
        (double X, double Y) Metres(Position other) => crs.IsGeographic
            ? (Math.IEEERemainder((other.X - position.X) * crs.DegreesPerUnit, 360) * MetresPerDegree * Math.Cos(double.DegreesToRadians(position.Y * crs.DegreesPerUnit)),
                (other.Y - position.Y) * crs.DegreesPerUnit * MetresPerDegree)
            : ((other.X - position.X) * crs.MetresPerUnit, (other.Y - position.Y) * crs.MetresPerUnit);
        var (a, b) = (Metres(from), Metres(to));
        var (dx, dy) = (b.X - a.X, b.Y - a.Y);
        var share = dx == 0 && dy == 0 ? 0 : Math.Clamp(-((a.X * dx) + (a.Y * dy)) / ((dx * dx) + (dy * dy)), 0, 1);
        return double.Hypot(a.X + (share * dx), a.Y + (share * dy));
    }

    // Adds all but the ends.
    private void AddArc(Position start, Position middle, Position end, CoordinateReferenceSystem? crs, List<Position> line)
    {
        Action<Position, Position>? addPart = null;
        if (crs is { IsKnown: true, IsGeographic: true })
        {
            var unit = crs.DegreesPerUnit;
            if (EllipsoidCircle.Through(crs.Ellipsoid, start.Scaled(unit), middle.Scaled(unit), end.Scaled(unit)) is { } round)
                addPart = (from, to) => AddPath(round.Path(from.Scaled(unit), to.Scaled(unit)), position => position.Scaled(1 / unit), from, to, crs, line);
        }
        else if (PlaneCircle.Through(start, middle, end) is { } circle)
        {
            addPart = (from, to) => AddPlaneArc(circle, from, to, crs is { IsKnown: true } ? crs.MetresPerUnit : 1, line);
        }
        addPart?.Invoke(start, middle);
        line.Add(middle);
        addPart?.Invoke(middle, end);
    }

    private void AddPlaneArc(PlaneCircle circle, Position from, Position to, double metresPerUnit, List<Position> line)
    {
        // A chord over the angle θ lies r·(1 − cos θ/2) = 2r·sin²(θ/4) from its arc.
        var widest = Math.Min(WidestChord, 4 * Math.Asin(Math.Sqrt(Math.Min(1, _tolerance / metresPerUnit / (2 * circle.Radius)))));
        var (first, sweep) = (circle.AngleOf(from), circle.Sweep(from, to));
        var chords = Math.Max(1, Math.Ceiling(Math.Abs(sweep) / widest));
        Spend(chords - 1);
        for (var i = 1; i < chords; i++)
            line.Add(circle.At(first + (sweep * i / chords), from.HeightTowards(to, i / chords)).Rounded(inDegrees: false));
    }

    private void AddGeodesic(Position from, Position to, CoordinateReferenceSystem crs, List<Position> line)
    {
        if (crs.IsGeographic)
        {
            var unit = crs.DegreesPerUnit;
            AddPath(GeodesicPath(crs.Ellipsoid, from.Scaled(unit), to.Scaled(unit)), position => position.Scaled(1 / unit), from, to, crs, line);
            return;
        }
        var there = CoordinateTransformation.Create(crs, CoordinateReferenceSystem.Wgs84, useProj: false, _location);
        var back = CoordinateTransformation.Create(CoordinateReferenceSystem.Wgs84, crs, useProj: false, _location);
        AddPath(GeodesicPath(Ellipsoid.Wgs84, Transformed(from, there), Transformed(to, there)), position => Transformed(position, back), from, to, crs, line);
    }

    // Halves the path until each chord is close enough at its quarters too, since an S-shaped stretch meets its chord in the middle.
    private void AddPath(Func<double, Position> inDegrees, Func<Position, Position> toCrs, Position from, Position to, CoordinateReferenceSystem crs, List<Position> line)
    {
        Position At(double share) => toCrs(inDegrees(share));
        void Halve(double low, double high, Position first, Position middle, Position last, int halvings)
        {
            var half = (low + high) / 2;
            var (early, late) = (At((low + half) / 2), At((half + high) / 2));
            var worst = Math.Max(Deviation(middle, first, last, crs), Math.Max(Deviation(early, first, last, crs), Deviation(late, first, last, crs)));
            if (!(worst > _tolerance) || halvings == MaxHalvings)
                return;
            // Deviation falls with the square of a chord's length, so a hopeless case shows early.
            if (halvings == 0 && Math.Sqrt(worst / _tolerance) > limits.Points)
                Spend(double.PositiveInfinity);
            Spend(1);
            Halve(low, half, first, early, middle, halvings + 1);
            line.Add(middle.Rounded(crs.IsGeographic));
            Halve(half, high, middle, late, last, halvings + 1);
        }

        Halve(0, 1, from, At(0.5), to, 0);
    }

    private void Spend(double positions)
    {
        if (!(Added + positions <= limits.Points))
        {
            throw Limits.Exceeded("points", _location, string.Create(
                CultureInfo.InvariantCulture, $"Keeping this curve within {maxDeviation} m takes over {limits.Points} positions; a larger --max-deviation takes fewer"));
        }
        Added += (long)positions;
    }
}
