using System.Globalization;
using Geomark.Geometries;

namespace Geomark.Features;

/// <summary>The steps of a writer whose format has curves: each gives up no more of them than it must, and reports what that costs.</summary>
internal sealed class CurveKeeper(WriteSettings settings, FindingLog findings) : IGeometryMapper
{
    private readonly Lineariser _lineariser = new(settings.MaxDeviation, settings.Limits, findings);
    private readonly Reprojector _reprojector = new(settings.TargetCrs, settings.UseProj, findings) { NamesTarget = true };
    private Location _location;

    /// <summary>The geometry in the target CRS. A curve stays one if it has the same shape there.</summary>
    public Geometry Reproject(Geometry geometry, Location location)
    {
        _location = location;
        return geometry.Map(this);
    }

    /// <param name="geometry">Any geometry.</param>
    /// <param name="cause">The start of the finding, up to the word "became".</param>
    /// <param name="location">Where the finding is.</param>
    public Geometry Linearise(Geometry geometry, string cause, Location location)
    {
        var straight = _lineariser.Apply(geometry, location);
        if (_lineariser.Added > 0)
            findings.Add(GeometryRules.Linearised.At(location, string.Create(CultureInfo.InvariantCulture, $"{cause} became straight lines within {settings.MaxDeviation} m of them (--max-deviation).")));
        return straight;
    }

    public Geometry WithoutSolids(Geometry geometry, string format, Location location)
    {
        if (geometry is not AggregateGeometry { Dimension: 3 } aggregate)
            return geometry;
        if (aggregate.Kind == AggregateKind.Mixed)
            return new AggregateGeometry(AggregateKind.Mixed, aggregate.Members.Select(member => WithoutSolids(member, format, location)));
        findings.Add(GeometryRules.SolidAsFaces.At(location, $"{format} has no solids; each became the polygons of its faces."));
        return new AggregateGeometry(AggregateKind.MultiSurface, aggregate.Members);
    }

    /// <summary>Reports the datum shifts that were used.</summary>
    public void Complete() => _reprojector.ReportTransformations();

    PointGeometry IGeometryMapper.Map(PointGeometry point) => (PointGeometry)_reprojector.Apply(point, _location);

    CurveGeometry IGeometryMapper.Map(CurveGeometry curve) => curve is SegmentGeometry segment
        ? Moved(segment)
        : new CompoundCurveGeometry(curve.AllSegments.Select(Moved));

    Geometry IGeometryMapper.Map(GriddedSurfaceGeometry surface) =>
        surface.Crs == settings.TargetCrs ? surface : _reprojector.Apply(LineariseForCrs(surface), _location);

    private SegmentGeometry Moved(SegmentGeometry segment)
    {
        if (segment is not LineGeometry { Interpolation: Interpolation.Linear })
        {
            if (segment.Crs == settings.TargetCrs)
                return segment;
            if (new Move(new Metric(segment.Crs), positions => _reprojector.Apply(positions, _location)).Keeping(segment, settings.MaxDeviation) is { } kept)
                return kept;
            segment = (SegmentGeometry)LineariseForCrs(segment);
        }
        return (SegmentGeometry)_reprojector.Apply(segment, _location);
    }

    private Geometry LineariseForCrs(Geometry geometry) => Linearise(geometry, $"Some curves have another shape in {settings.TargetCrs.Name}; they", _location);
}
