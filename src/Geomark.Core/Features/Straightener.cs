using System.Globalization;
using Geomark.Geometries;

namespace Geomark.Features;

/// <summary>Makes geometries into what a format of straight lines in one CRS can hold, and reports what that costs.</summary>
/// <param name="format">What messages call the format.</param>
/// <param name="settings">The CRS and the deviation.</param>
/// <param name="findings">Where the costs are reported.</param>
internal sealed class Straightener(string format, WriteSettings settings, FindingLog findings)
{
    private readonly Lineariser _lineariser = new(settings.MaxDeviation, settings.Limits, findings);
    private readonly Reprojector _reprojector = new(settings.TargetCrs, settings.UseProj, findings);
    private readonly string _linearised = string.Create(
        CultureInfo.InvariantCulture, $"{format} has no curves; they became straight lines within {settings.MaxDeviation} m of them (--max-deviation).");

    /// <summary>The geometry with straight edges, in the target CRS.</summary>
    public Geometry Straighten(Geometry geometry, Feature feature)
    {
        geometry = _lineariser.Apply(geometry, feature.Location);
        if (_lineariser.Added > 0)
            findings.Add(GeometryRules.Linearised.At(feature.Location, _linearised));
        if (geometry.Dimension == 3)
            findings.Add(GeometryRules.SolidAsFaces.At(feature.Location, $"{format} has no solids; each became the polygons of its faces."));
        return _reprojector.Apply(geometry, feature.Location);
    }

    /// <summary>The geometry that <see cref="Straighten"/> gave last, cut at the antimeridian if the target is WGS 84.</summary>
    public Geometry Cut(Geometry geometry, Feature feature)
    {
        var cut = settings.IsWgs84 ? new Antimeridian(_reprojector.WasProjected ? 180 : feature.WidestEdge).Cut(geometry) : geometry;
        if (cut != geometry)
            findings.Add(GeometryRules.Antimeridian.At(feature.Location, "The geometry crosses or lies beyond longitude 180; it was cut there and brought into range (RFC 7946, 3.1.9)."));
        return cut;
    }

    /// <summary>Reports the datum shifts that were used.</summary>
    public void Complete() => _reprojector.ReportTransformations();
}
