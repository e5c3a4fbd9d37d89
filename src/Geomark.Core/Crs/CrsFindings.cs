using System.Globalization;
using Geomark.Crs.Operations;
using Geomark.Crs.Proj;

namespace Geomark.Crs;

/// <summary>What users are told about coordinate transformations.</summary>
internal static class CrsFindings
{
    private static readonly Rule Unknown = new("crs/unknown", Severity.Error);
    private static readonly Rule ProjFailed = new("crs/proj", Severity.Error);
    private static readonly Rule Shift = new("crs/datum-shift", Severity.Info, Effect.Assumed);
    private static readonly Rule Ballpark = Shift with { Severity = Severity.Warning };
    private static readonly Rule Height = new("crs/height", Severity.Info, Effect.Assumed);

    public static GeomarkException UnknownCrs(CoordinateReferenceSystem crs, string option, Location location)
    {
        var remedy = $"the right one with {option}, as in {option} EPSG:25832.";
        return Unknown.Refuse(location, crs.Code is not null && ProjDefinitions.Obstacle is { } obstacle
            ? $"'{crs.Name}' is not a geographic, projected or geocentric CRS in the embedded EPSG table. PROJ may know it, but {obstacle}. Or name {remedy}"
            : $"'{crs.Name}' is not a known geographic, projected or geocentric CRS. Name {remedy}");
    }

    public static GeomarkException ProjCannot(CoordinateReferenceSystem source, CoordinateReferenceSystem target, string reason, Location location) =>
        ProjFailed.Refuse(location, $"PROJ is to take {source.Name} to {target.Name}, but {reason}.");

    public static IEnumerable<Finding> ForShifts(
        CoordinateReferenceSystem source, CoordinateReferenceSystem target, IReadOnlyCollection<OperationUsed> used, Location location)
    {
        if (used.Where(operation => !operation.IsBallpark).Select(Describe).Distinct().ToList() is [_, ..] known)
            yield return Shift.At(location, $"{source.Name} was transformed to {target.Name} with {string.Join(" and ", known)}.");
        if (used.Any(operation => operation.IsBallpark))
        {
            yield return Ballpark.At(location, $"No datum shift from {source.Name} to {target.Name} is known for some or all positions, so none was applied "
                + "and they may be off by hundreds of metres. Check the CRS; --proj can use a grid shift if one is installed.");
        }
    }

    public static IEnumerable<Finding> ForHeights(CoordinateReferenceSystem source, CoordinateReferenceSystem target, Location location)
    {
        if (source.Vertical == target.Vertical || (source.Dimension == 2 && source.Vertical is null))
            yield break;
        yield return Height.At(location, $"Heights in {HeightsOf(source)} were taken as {HeightsOf(target)} without a geoid model; "
            + "the two can differ by up to 100 m. --proj can apply a model if its grid is installed.");
    }

    private static string HeightsOf(CoordinateReferenceSystem crs) => crs.Vertical?.Title ?? "metres above the ellipsoid";

    private static string Describe(OperationUsed operation) => operation.Accuracy is { } metres
        ? string.Create(CultureInfo.InvariantCulture, $"'{operation.Name}' (accurate to {metres:0.###} m)")
        : $"'{operation.Name}' (accuracy not stated)";
}
