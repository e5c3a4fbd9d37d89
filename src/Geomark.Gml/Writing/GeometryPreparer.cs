using System.Globalization;
using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;

namespace Geomark.Gml;

/// <summary>Makes geometries into what a version of GML can hold in the CRS that is asked for, and gathers their extent.</summary>
internal sealed class GeometryPreparer(GmlVersion version, WriteSettings settings, FindingLog findings) : IGeometryMapper
{
    private readonly Lineariser _lineariser = new(settings.MaxDeviation, settings.Limits, findings);
    private readonly Reprojector _reprojector = new(settings.TargetCrs, settings.UseProj, findings) { NamesTarget = true };
    private Location _location;
    private bool _hasSeveralCrss;
    private bool _hasReportedNoCrs;

    /// <summary>The box around all geometries; null unless they have one CRS, which is <see cref="Crs"/>.</summary>
    public Bounds? Extent { get => _hasSeveralCrss ? null : field; private set; }

    public CoordinateReferenceSystem? Crs { get; private set; }

    /// <summary>Null if it is empty and the version has no form for that.</summary>
    public Geometry? Prepare(Geometry geometry, Feature feature)
    {
        _location = feature.Location;
        if (version == GmlVersion.Gml2)
        {
            if (geometry.PositionCount == 0)
                return null;
            geometry = WithoutSolids(Linearise(geometry, "GML 2 has no curves; they"));
        }
        if (!settings.KeepsSourceCrs)
            geometry = geometry.Map(this);
        Note(geometry);
        return geometry;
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

    private Geometry LineariseForCrs(Geometry geometry) => Linearise(geometry, $"Some curves have another shape in {settings.TargetCrs.Name}; they");

    private Geometry Linearise(Geometry geometry, string cause)
    {
        var straight = _lineariser.Apply(geometry, _location);
        if (_lineariser.Added > 0)
            findings.Add(GeometryRules.Linearised.At(_location, string.Create(CultureInfo.InvariantCulture, $"{cause} became straight lines within {settings.MaxDeviation} m of them (--max-deviation).")));
        return straight;
    }

    private Geometry WithoutSolids(Geometry geometry)
    {
        if (geometry is not AggregateGeometry { Dimension: 3 } aggregate)
            return geometry;
        if (aggregate.Kind == AggregateKind.Mixed)
            return new AggregateGeometry(AggregateKind.Mixed, aggregate.Members.Select(WithoutSolids));
        findings.Add(GeometryRules.SolidAsFaces.At(_location, "GML 2 has no solids; each became the polygons of its faces."));
        return new AggregateGeometry(AggregateKind.MultiSurface, aggregate.Members);
    }

    private void Note(Geometry geometry)
    {
        foreach (var positions in geometry.PositionLists)
        {
            _hasSeveralCrss |= positions.Crs is null || (Crs ??= positions.Crs).Name != positions.Crs.Name;
            if (positions.Crs is null && !_hasReportedNoCrs)
            {
                _hasReportedNoCrs = true;
                findings.Add(GmlOutputRules.NoCrs.At(_location, "Geometries that name no CRS have none in the output either. Name it, as in --source-crs EPSG:25832."));
            }
        }
        if (!_hasSeveralCrss)
            Extent = Bounds.Union(Extent, GeometryWriter.IsStraight(geometry) ? Bounds.Around(geometry) : geometry.Envelope());
    }
}
