using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;
using Nts = NetTopologySuite.Geometries;

namespace Geomark;

/// <summary>Tells whether a feature's main geometry touches a box in WGS 84.</summary>
internal sealed class BoxFilter(Bounds box, WriteSettings settings)
{
    private readonly Lineariser _lineariser = new(settings.MaxDeviation, settings.Limits, new FindingLog());

    // The writer reports on the features that are kept.
    private readonly Reprojector _reprojector = new(CoordinateReferenceSystem.Wgs84, settings.UseProj, new FindingLog());

    private readonly Nts.Envelope[] _parts = box.MinX <= box.MaxX
        ? [new(box.MinX, box.MaxX, box.MinY, box.MaxY)]
        : [new(box.MinX, 180, box.MinY, box.MaxY), new(-180, box.MaxX, box.MinY, box.MaxY)];

    public bool Touches(Feature feature)
    {
        if (feature.Geometry is null)
            return false;
        var geometry = _reprojector.Apply(_lineariser.Apply(feature.Geometry, feature.Location), feature.Location);
        geometry = new Antimeridian(_reprojector.WasProjected ? 180 : feature.WidestEdge).Cut(geometry);
        if (Bounds.Around(geometry) is not var (minX, minY, maxX, maxY))
            return false;
        var extent = new Nts.Envelope(minX, maxX, minY, maxY);
        // Part by part, because real aggregates overlap themselves, which the topological test of a whole would refuse.
        return Array.Exists(_parts, part => part.Covers(extent) || (part.Intersects(extent)
            && AggregateGeometry.Leaves(geometry).Any(leaf => Nts.Prepared.PreparedGeometryFactory.Prepare(Nts.GeometryFactory.Floating.ToGeometry(part)).Intersects(NtsConversion.To(leaf)))));
    }
}
