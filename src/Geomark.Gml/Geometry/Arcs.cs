using Geomark.Crs;
using Geomark.Geometries;
using Geomark.Text;
using Geomark.Units;

namespace Geomark.Gml;

/// <summary>Brings every kind of arc and circle to one form: three positions for each arc (GML 3.1, clause 10).</summary>
internal static class Arcs
{
    public static LineGeometry Of(ArcString source, PositionList positions) => positions.Count >= 3 && positions.Count % 2 == 1
        ? new LineGeometry(positions, Interpolation.CircularArc)
        : throw new GeometryException(source.Element, $"{source.Element} needs an odd number of positions, three for the first arc and two for each further one, but has {positions.Count}");

    public static LineGeometry Of(Circle source, PositionList positions)
    {
        if (positions.Count != 3 && !(positions.Count == 4 && positions.IsClosed))
            throw new GeometryException(source.Element, $"{source.Element} needs three positions, but has {positions.Count}");
        var (first, second, third, crs) = (positions[0], positions[1], positions[2], positions.Crs);
        if (first == third && first != second)
            return Through([first, second, third], crs);
        Position? fourth;
        if (crs is { IsGeographic: true, DegreesPerUnit: var unit })
        {
            var (start, end) = (first.Scaled(unit), third.Scaled(unit));
            fourth = EllipsoidCircle.Through(crs.Ellipsoid, start, second.Scaled(unit), end)?.Path(end, start)(0.5).Scaled(1 / unit);
        }
        else
        {
            fourth = PlaneCircle.Through(first, second, third) is { } circle ? circle.At(circle.AngleOf(third) + (circle.Sweep(third, first) / 2), third.HeightTowards(first, 0.5)) : null;
        }
        return fourth is { } back && first != second
            ? Through([first, second, third, back.Rounded(crs is { IsGeographic: true }), first], crs)
            : throw new GeometryException(source.Element, $"the three positions of {source.Element} lie in a line, so no circle passes through them");
    }

    /// <summary>The middle of each arc is that of its chord, plus the bulge times the normal.</summary>
    public static LineGeometry Of(ArcStringByBulge source, PositionList positions, bool isNorthFirst)
    {
        var (bulges, normals) = (source.Bulges.ToList(), source.Normals.Select(normal => normal.Element.Text).ToList());
        if (positions.Count < 2 || bulges.Count != positions.Count - 1 || normals.Count != bulges.Count)
            throw new GeometryException(source.Element, $"{source.Element} needs one bulge and one normal between each two of its positions");
        List<Position> points = [positions[0]];
        for (var i = 0; i < bulges.Count; i++)
        {
            var (from, to) = (positions[i], positions[i + 1]);
            var chord = double.Hypot(to.X - from.X, to.Y - from.Y);
            var (x, y) = Array.ConvertAll(normals[i].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries), word => DecimalText.TryParse(word, out var value) ? value : double.NaN) switch
            {
                // One number is a length to the left, which changes sides when the axes change places.
                [var left] => ((from.Y - to.Y) / chord * (isNorthFirst ? -left : left), (to.X - from.X) / chord * (isNorthFirst ? -left : left)),
                [var first, var second, ..] => isNorthFirst ? (second, first) : (first, second),
                _ => (double.NaN, double.NaN),
            };
            var middle = new Position(((from.X + to.X) / 2) + (bulges[i] * x), ((from.Y + to.Y) / 2) + (bulges[i] * y), from.HeightTowards(to, 0.5));
            if (!double.IsFinite(middle.X + middle.Y))
                throw new GeometryException(source.Element, $"arc {i + 1} of {source.Element} needs two different ends and a normal made of numbers");
            points.AddRange(middle.Rounded(positions.Crs is { IsGeographic: true }), to);
        }
        return Through(points, positions.Crs);
    }

    /// <summary>
    /// The arc runs from the start angle to the end angle, backwards if that is smaller. In a geographic CRS angles are bearings
    /// from north (OGC 12-028); otherwise they turn from the first axis towards the second.
    /// </summary>
    public static LineGeometry Of(ArcByCenterPoint source, PositionList positions, bool isNorthFirst, FindingLog findings)
    {
        if (positions.Count != 1)
            throw new GeometryException(source.Element, $"{source.Element} needs one centre, but has {positions.Count}");
        var (centre, crs, radius) = (positions[0], positions.Crs, Radius(source, positions.Crs, findings));
        var (start, end) = (Degrees(source.StartAngle, findings), Degrees(source.EndAngle, findings));
        if (source is not CircleByCenterPoint && (start is null || end is null))
            throw new GeometryException(source.Element, $"{source.Element} needs a startAngle and an endAngle");
        var sweep = source is CircleByCenterPoint || start == end ? 360 : Math.Clamp(end!.Value - start!.Value, -360, 360);
        Position At(double degrees)
        {
            if (crs is { IsGeographic: true, DegreesPerUnit: var unit })
            {
                var (longitude, latitude) = crs.Ellipsoid.Direct(centre.X * unit, centre.Y * unit, degrees, radius);
                return new Position(longitude / unit, latitude / unit, centre.Z).Rounded(inDegrees: true);
            }
            var (second, first) = double.SinCosPi(degrees / 180);
            var (x, y) = isNorthFirst ? (second, first) : (first, second);
            return new Position(centre.X + (radius * x), centre.Y + (radius * y), centre.Z).Rounded(inDegrees: false);
        }

        var steps = Math.Abs(sweep) > 180 ? 4 : 2;
        List<Position> points = [.. Enumerable.Range(0, steps + 1).Select(step => At((start ?? 0) + (sweep * step / steps % 360)))];
        return points.TrueForAll(point => double.IsFinite(point.X + point.Y))
            ? Through(points, crs)
            : throw new GeometryException(source.Element, $"the centre or radius of {source.Element} is out of range");
    }

    private static LineGeometry Through(List<Position> positions, CoordinateReferenceSystem? crs) => new(PositionList.Of(positions, crs), Interpolation.CircularArc);

    /// <summary>In metres if the CRS is geographic, else in its own unit.</summary>
    private static double Radius(ArcByCenterPoint source, CoordinateReferenceSystem? crs, FindingLog findings)
    {
        if (source.Radius is not { Value: > 0 and var length } radius)
            throw new GeometryException(source.Element, $"{source.Element} needs a radius that is a number above zero");
        if (UnitSymbols.MetresPer(radius.Uom) is { } metres)
            return length * metres / (crs?.MetresPerUnit ?? 1);
        if (crs is { IsGeographic: true })
        {
            return UnitSymbols.DegreesPer(radius.Uom) is { } degrees
                ? double.DegreesToRadians(length * degrees) * crs.Ellipsoid.RectifyingRadius
                : throw new GeometryException(radius.Element, $"the radius has the unit {Quote.Of(radius.Uom)}, which is not known; use m, km, [nmi_i] or [ft_i]");
        }
        findings.Add(GmlRules.Unit.At(radius.Element.Location, $"The unit {Quote.Of(radius.Uom)} is not a known length; the radius was read in the unit of the CRS. Use m, km, [nmi_i] or [ft_i]."));
        return length;
    }

    private static double? Degrees(Measure? angle, FindingLog findings)
    {
        if (angle?.Value is not { } value)
            return null;
        if (UnitSymbols.DegreesPer(angle.Uom) is { } degrees)
            return value * degrees;
        findings.Add(GmlRules.Unit.At(angle.Element.Location, $"The unit {Quote.Of(angle.Uom)} is not a known angle; it was read as degrees. Use deg, rad or gon."));
        return value;
    }
}
