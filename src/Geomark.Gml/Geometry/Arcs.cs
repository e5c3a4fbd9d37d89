using Geomark.Crs;
using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Brings every kind of arc and circle to one form: three positions for each arc (GML 3.1, clause 10; GML 3.3, clause 7).</summary>
internal static class Arcs
{
    public static LineGeometry ByThreePoints(PositionList positions, Parameters read)
    {
        var source = read.Owner;
        if (positions.Count < 3 || positions.Count % 2 == 0)
            throw new GeometryException(source, $"{source} needs an odd number of positions, three for the first arc and two for each further one, but has {positions.Count}");
        var metric = new Metric(positions.Crs);
        for (var i = 2; i < positions.Count; i += 2)
        {
            if (LineStretches.AreInLine(positions[i - 2], positions[i - 1], positions[i], metric))
            {
                read.Findings.Add(GmlRules.DegenerateArc.At(source.Location, $"Three positions of {source} lie in a line, so that arc was read as straight. Use a LineStringSegment there."));
                break;
            }
        }
        return new LineGeometry(positions, Interpolation.CircularArc);
    }

    public static LineGeometry Circle(PositionList positions, Element source)
    {
        if (positions.Count != 3 && !(positions.Count == 4 && positions.IsClosed))
            throw new GeometryException(source, $"{source} needs three positions, but has {positions.Count}");
        var (first, second, third, metric) = (positions[0], positions[1], positions[2], new Metric(positions.Crs));
        if (first == third && first != second)
            return Through([first, second, third], positions.Crs);
        return first != second && LineStretches.RestOfCircle(first, second, third, metric) is { } rest
            ? Through([first, second, third, rest.At(0.5).Rounded(metric.IsGeographic), first], positions.Crs)
            : throw new GeometryException(source, $"the three positions of {source} lie in a line, so no circle passes through them");
    }

    /// <summary>The middle of each arc is that of its chord, plus the bulge times the normal.</summary>
    public static LineGeometry ByBulge(PositionList positions, ValueList<double> bulgeList, ViewList<Vector> normalList, Parameters read)
    {
        var (source, bulges, normals) = (read.Owner, bulgeList.ToList(), normalList.ToList());
        if (positions.Count < 2 || bulges.Count != positions.Count - 1 || normals.Count != bulges.Count)
            throw new GeometryException(source, $"{source} needs one bulge and one normal between each two of its positions");
        List<Position> points = [positions[0]];
        for (var i = 0; i < bulges.Count; i++)
        {
            var chord = new Metric(positions.Crs).Step(positions[i], positions[i + 1]);
            // One number is a length to the left, which changes sides when the axes change places.
            var normal = normals[i].Values is [var left]
                ? new Vector3D(-chord.Y, chord.X) * ((read.IsNorthFirst ? -left : left) / double.Hypot(chord.X, chord.Y))
                : read.Vector(normals[i], "normal");
            var middle = positions[i].Moved((chord * 0.5) + (normal * bulges[i]));
            if (!double.IsFinite(middle.X + middle.Y))
                throw new GeometryException(source, $"arc {i + 1} of {source} needs two different ends and a normal made of numbers");
            // Rounding would bend an arc that has no bulge.
            points.AddRange(bulges[i] == 0 || normal == default ? middle : middle.Rounded(positions.Crs is { IsGeographic: true }), positions[i + 1]);
        }
        return Through(points, positions.Crs);
    }

    /// <summary>
    /// The arc runs from the start angle to the end angle, backwards if that is smaller. In a geographic CRS angles are bearings
    /// from north (OGC 12-028); otherwise they turn from the first axis towards the second.
    /// </summary>
    public static LineGeometry ByCentre(PositionList positions, Measure? length, Measure? startAngle, Measure? endAngle, bool isCircle, Parameters read)
    {
        var source = read.Owner;
        if (positions.Count != 1)
            throw new GeometryException(source, $"{source} needs one centre, but has {positions.Count}");
        if (length is not { Value: > 0 })
            throw new GeometryException(source, $"{source} needs a radius that is a number above zero");
        var (centre, crs) = (positions[0], positions.Crs);
        var radius = read.Metres(length, "radius") / (crs?.MetresPerUnit ?? 1);
        var (start, end) = (read.Degrees(startAngle), read.Degrees(endAngle));
        if (!isCircle && (start is null || end is null))
            throw new GeometryException(source, $"{source} needs a startAngle and an endAngle");
        var sweep = isCircle || start == end ? (start - end > 359 ? -360 : 360) : Math.Clamp(end!.Value - start!.Value, -360, 360);
        Position At(double degrees)
        {
            if (crs is { IsGeographic: true, DegreesPerUnit: var unit })
            {
                var (longitude, latitude) = crs.Ellipsoid.Direct(centre.X * unit, centre.Y * unit, degrees, radius);
                return new Position(longitude / unit, latitude / unit, centre.Z).Rounded(inDegrees: true);
            }
            var (second, first) = double.SinCosPi(degrees / 180);
            var (x, y) = read.IsNorthFirst ? (second, first) : (first, second);
            return new Position(centre.X + (radius * x), centre.Y + (radius * y), centre.Z).Rounded(inDegrees: false);
        }

        var steps = Math.Abs(sweep) > 180 ? 4 : 2;
        List<Position> points = [.. Enumerable.Range(0, steps + 1).Select(step => At((start ?? 0) + (sweep * step / steps % 360)))];
        return points.TrueForAll(point => double.IsFinite(point.X + point.Y))
            ? Through(points, crs)
            : throw new GeometryException(source, $"the centre or radius of {source} is out of range");
    }

    private static LineGeometry Through(List<Position> positions, CoordinateReferenceSystem? crs) => new(PositionList.Of(positions, crs), Interpolation.CircularArc);
}
