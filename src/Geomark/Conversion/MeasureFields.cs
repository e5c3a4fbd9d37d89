using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;

namespace Geomark;

/// <summary>Gives each feature the length, area and volume of its main geometry, as it is in the source.</summary>
internal sealed class MeasureFields(FindingLog findings)
{
    private static readonly Rule InPlane = new("measures/in-plane", Severity.Info);
    private static readonly Rule NotMeasured = new("measures/not-measured", Severity.Warning);

    private readonly HashSet<CoordinateReferenceSystem> _planes = [];

    public Feature Add(Feature feature)
    {
        if (feature.Geometry is not { Dimension: > 0 } geometry)
            return feature;
        if (geometry.Crs is not { IsKnown: true } crs)
        {
            findings.Add(NotMeasured.At(feature.Location, "The geometry is in no known CRS, so its unit is open. Name it with --source-crs."));
            return feature;
        }
        if (!crs.IsGeographic && _planes.Add(crs))
            findings.Add(InPlane.At(feature.Location, $"Lengths and areas are measured in the plane of {crs.Name}, and so have the distortion of its projection."));
        if (AggregateGeometry.Leaves(geometry).Any(part => part is CurveGeometry))
            Add(feature, "length", geometry.Length());
        if (geometry.Dimension >= 2)
            Add(feature, "area", geometry.Area());
        if (geometry.Dimension == 3 && Add(feature, "volume", geometry.Volume()) is null)
            findings.Add(NotMeasured.At(feature.Location, "The solid has no volume, as a shell is open or has faces that are turned against each other. Close it, with all faces outwards."));
        return feature;
    }

    private static double? Add(Feature feature, string name, double? value)
    {
        feature.Properties.AddGivingWay(name, value is { } number ? PropertyValue.Of(Math.Round(number, 4)) : default);
        return value;
    }
}
