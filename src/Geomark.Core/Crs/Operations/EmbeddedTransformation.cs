namespace Geomark.Crs.Operations;

/// <summary>Source coordinates to longitude and latitude, through WGS 84 if the datums differ, and on to target coordinates.</summary>
internal sealed class EmbeddedTransformation : CoordinateTransformation
{
    private readonly CoordinateReferenceSystem _source;
    private readonly CoordinateReferenceSystem _target;
    private readonly CoordinateConversion _sourceConversion;
    private readonly CoordinateConversion _targetConversion;
    private readonly ShiftChooser? _toWgs84;
    private readonly ShiftChooser? _fromWgs84;
    private readonly bool _hasEllipsoidalHeights;

    public EmbeddedTransformation(CoordinateReferenceSystem source, Georeference from, CoordinateReferenceSystem target, Georeference to)
    {
        (_source, _target) = (source, target);
        (_sourceConversion, _targetConversion) = (from.Conversion, to.Conversion);
        _hasEllipsoidalHeights = _source.Horizontal!.Axes.Length == 3;
        if (from.Datum != to.Datum)
        {
            _toWgs84 = from.Shifts is [] ? null : new(from.Shifts, _sourceConversion is GeocentricConversion ? null : _sourceConversion);
            _fromWgs84 = to.Shifts is [] ? null : new(to.Shifts, null);
        }

        var keepsDegrees = _sourceConversion is GeographicConversion { IsDegreesFromGreenwich: true }
            && _targetConversion is GeographicConversion { IsDegreesFromGreenwich: true }
            && _toWgs84 is null or { MovesNothing: true }
            && _fromWgs84 is null or { MovesNothing: true };
        IsIdentity = keepsDegrees && MetresUpPerUnit(_source) == MetresUpPerUnit(_target);
    }

    public override void Transform(Span<double> ordinates, int dimension)
    {
        RequireWholePositions(ordinates, dimension);
        if (IsIdentity)
            return;

        ScaleHeights(ordinates, dimension, MetresUpPerUnit(_source));
        ToWgs84(ordinates, dimension);
        FromWgs84(ordinates, dimension);
        ScaleHeights(ordinates, dimension, 1 / MetresUpPerUnit(_target));
    }

    public override IEnumerable<Finding> FindingsAt(Location location)
    {
        List<OperationUsed> shifts = [];
        foreach (var shift in (_toWgs84?.Used ?? []).Concat(_fromWgs84?.Used ?? []))
            shifts.Add(new(shift.Name, shift.Accuracy, IsBallpark: shift is { Accuracy: null, Helmert: null }));
        return CrsFindings.ForShifts(_source, _target, shifts, location).Concat(CrsFindings.ForHeights(_source, _target, location));
    }

    private void ToWgs84(Span<double> ordinates, int dimension)
    {
        // Areas are compared with the source's own coordinates, unless those are geocentric.
        var convertsFirst = _toWgs84 is null || _sourceConversion is GeocentricConversion;
        if (convertsFirst)
            _sourceConversion.ToGeographic(ordinates, dimension);
        while (_toWgs84 is not null && !ordinates.IsEmpty)
        {
            var (shift, length) = _toWgs84.NextRun(ordinates, dimension);
            if (!convertsFirst)
                _sourceConversion.ToGeographic(ordinates[..length], dimension);
            shift.ToWgs84(ordinates[..length], dimension, _hasEllipsoidalHeights);
            ordinates = ordinates[length..];
        }
    }

    private void FromWgs84(Span<double> ordinates, int dimension)
    {
        for (var rest = ordinates; _fromWgs84 is not null && !rest.IsEmpty;)
        {
            var (shift, length) = _fromWgs84.NextRun(rest, dimension);
            shift.FromWgs84(rest[..length], dimension, _hasEllipsoidalHeights || _targetConversion is GeocentricConversion);
            rest = rest[length..];
        }

        _targetConversion.FromGeographic(ordinates, dimension);
    }
}
