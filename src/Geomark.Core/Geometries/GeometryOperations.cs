using Geomark.Crs;
using Geomark.Resources;
using Nts = NetTopologySuite.Geometries;

namespace Geomark.Geometries;

/// <summary>What users do with one geometry. Each throws <see cref="GeomarkException"/> where a conversion would be refused.</summary>
public static class GeometryOperations
{
    private static readonly Location Here = new("geometry");

    /// <summary>The geometry with straight lines and plane faces in place of curves and gridded surfaces, at most <paramref name="maxDeviation"/> metres from them.</summary>
    public static Geometry Linearise(this Geometry geometry, double maxDeviation = Lineariser.DefaultMaxDeviation)
    {
        ArgumentNullException.ThrowIfNull(geometry);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxDeviation);
        return new Lineariser(maxDeviation, new Limits()).Apply(geometry, Here);
    }

    /// <summary>The linearised geometry in another CRS. <paramref name="findings"/> is told of any datum shift and its accuracy.</summary>
    public static Geometry Transform(this Geometry geometry, CoordinateReferenceSystem target, FindingLog? findings = null)
    {
        ArgumentNullException.ThrowIfNull(target);
        var reprojector = new Reprojector(target, useProj: false, findings ?? new FindingLog());
        var moved = reprojector.Apply(geometry.Linearise(), Here);
        reprojector.ReportTransformations();
        return moved;
    }

    /// <summary>The linearised geometry as NetTopologySuite's, with the EPSG code as its SRID.</summary>
    public static Nts.Geometry ToNetTopologySuite(this Geometry geometry, double maxDeviation = Lineariser.DefaultMaxDeviation) =>
        NtsConversion.To(geometry.Linearise(maxDeviation));

    /// <summary>A NetTopologySuite geometry as ours, in <paramref name="crs"/> or else the EPSG CRS of its SRID; null if it is empty.</summary>
    public static Geometry? ToGeomark(this Nts.Geometry geometry, CoordinateReferenceSystem? crs = null)
    {
        ArgumentNullException.ThrowIfNull(geometry);
        return NtsConversion.From(geometry, crs ?? (geometry.SRID > 0 ? CoordinateReferenceSystem.Parse($"EPSG:{geometry.SRID}") : null));
    }

    /// <summary>One position in another CRS.</summary>
    internal static Position Transform(this Position position, CoordinateReferenceSystem source, CoordinateReferenceSystem target, FindingLog? findings = null) =>
        ((PointGeometry)new PointGeometry(PositionList.Of([position], source)).Transform(target, findings)).Positions[0];
}
