namespace Geomark.Crs.Operations;

/// <summary>Source coordinates to longitude and latitude, through WGS 84 if the datums differ, and on to target coordinates.</summary>
internal sealed class EmbeddedTransformation : CoordinateTransformation
{
    private readonly CoordinateReferenceSystem source;
    private readonly CoordinateReferenceSystem target;
    private readonly CoordinateConversion sourceConversion;
    private readonly CoordinateConversion targetConversion;
    private readonly ShiftChooser? toWgs84;
    private readonly ShiftChooser? fromWgs84;
    private readonly bool sharesHorizontal;
    private readonly bool hasEllipsoidalHeights;

    public EmbeddedTransformation(CoordinateReferenceSystem source, Georeference from, CoordinateReferenceSystem target, Georeference to)
    {
        (this.source, this.target) = (source, target);
        (sourceConversion, targetConversion) = (from.Conversion, to.Conversion);
        sharesHorizontal = source.Horizontal!.Code == target.Horizontal!.Code;
        hasEllipsoidalHeights = source.Horizontal.Axes.Length == 3;
        if (from.Datum != to.Datum)
        {
            toWgs84 = from.Shifts is [] ? null : new(from.Shifts, sourceConversion is GeocentricConversion ? null : sourceConversion);
            fromWgs84 = to.Shifts is [] ? null : new(to.Shifts, null);
        }

        var keepsDegrees = sourceConversion is GeographicConversion { IsDegreesFromGreenwich: true }
            && targetConversion is GeographicConversion { IsDegreesFromGreenwich: true }
            && toWgs84 is null or { MovesNothing: true }
            && fromWgs84 is null or { MovesNothing: true };
        IsIdentity = (sharesHorizontal || keepsDegrees) && MetresUpPerUnit(source) == MetresUpPerUnit(target);
    }

    public override void Transform(Span<double> ordinates, int dimension)
    {
        RequireWholePositions(ordinates, dimension);
        if (IsIdentity)
            return;

        ScaleHeights(ordinates, dimension, MetresUpPerUnit(source));
        if (!sharesHorizontal)
        {
            ToWgs84(ordinates, dimension);
            FromWgs84(ordinates, dimension);
        }

        ScaleHeights(ordinates, dimension, 1 / MetresUpPerUnit(target));
    }

    public override IEnumerable<Finding> FindingsAt(Location location)
    {
        List<OperationUsed> shifts = [];
        foreach (var shift in (toWgs84?.Used ?? []).Concat(fromWgs84?.Used ?? []))
            shifts.Add(new(shift.Name, shift.Accuracy, IsBallpark: shift.Accuracy is null));
        return CrsFindings.ForShifts(source, target, shifts, location).Concat(CrsFindings.ForHeights(source, target, location));
    }

    private void ToWgs84(Span<double> ordinates, int dimension)
    {
        // Areas are compared with the source's own coordinates, unless those are geocentric.
        var convertsFirst = toWgs84 is null || sourceConversion is GeocentricConversion;
        if (convertsFirst)
            sourceConversion.ToGeographic(ordinates, dimension);
        while (toWgs84 is not null && !ordinates.IsEmpty)
        {
            var (shift, length) = toWgs84.NextRun(ordinates, dimension);
            if (!convertsFirst)
                sourceConversion.ToGeographic(ordinates[..length], dimension);
            shift.ToWgs84(ordinates[..length], dimension, hasEllipsoidalHeights);
            ordinates = ordinates[length..];
        }
    }

    private void FromWgs84(Span<double> ordinates, int dimension)
    {
        for (var rest = ordinates; fromWgs84 is not null && !rest.IsEmpty;)
        {
            var (shift, length) = fromWgs84.NextRun(rest, dimension);
            shift.FromWgs84(rest[..length], dimension, hasEllipsoidalHeights || targetConversion is GeocentricConversion);
            rest = rest[length..];
        }

        targetConversion.FromGeographic(ordinates, dimension);
    }
}
