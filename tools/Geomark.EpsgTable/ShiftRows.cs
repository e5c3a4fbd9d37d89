using System.Globalization;
using Geomark.Crs;
using Geomark.Crs.Proj;
using static Geomark.Crs.Proj.ProjApi;
using static Geomark.EpsgTableTool.DatabaseApi;

namespace Geomark.EpsgTableTool;

/// <summary>The rows of shifts.txt for one CRS: the operations to WGS 84 among which cs2cs chooses when it has no grids.</summary>
internal static class ShiftRows
{
    public const string Fields = "datum * 1000 + number|name|accuracy in metres|west south east north|offshore|"
        + "position vector steps (x y z in metres, rotations in arc-seconds, ppm), with ; between them and ~ before a reversed one";

    private const int PartialIntersection = 1;
    private const int DiscardIfGridIsMissing = 1;
    private const int AssumeKnownGrids = 3;

    public static List<string> Of(ProjObject crs, ProjObject wgs84)
    {
        // PROJ looks for detours by way of other datums only if all that it finds at first needs a grid.
        var operations = Operations(crs, wgs84, AssumeKnownGrids);
        if (operations.TrueForAll(operation => operation.DatumChange() is { IsBallpark: true }))
            operations = Operations(crs, wgs84, DiscardIfGridIsMissing);
        return [.. operations.Select(Row).OfType<string>()];
    }

    private static List<ProjObject> Operations(ProjObject source, ProjObject target, int gridUse)
    {
        var context = source.Context.Pointer;
        var factory = proj_create_operation_factory_context(context, null);
        proj_operation_factory_context_set_spatial_criterion(context, factory, PartialIntersection);
        proj_operation_factory_context_set_grid_availability_use(context, factory, gridUse);
        var list = proj_create_operations(context, source.Pointer, target.Pointer, factory);
        var operations = Enumerable.Range(0, proj_list_get_count(list)).Select(index => source.Context.Own(proj_list_get(context, list, index))!).ToList();
        proj_list_destroy(list);
        proj_operation_factory_context_destroy(factory);
        return operations.FindAll(operation => proj_coordoperation_get_grid_used_count(context, operation.Pointer) == 0);
    }

    private static string? Row(ProjObject operation)
    {
        if (operation.DatumChange() is not { } change || StringAt(proj_as_proj_string(operation.Context.Pointer, operation.Pointer, 0, 0)) is not [_, ..] pipeline)
            return null;
        var steps = pipeline.Split("+step").Select(Settings).ToList();
        var helmerts = string.Join(';', steps.Where(step => step.GetValueOrDefault("proj") is "helmert" or "molobadekas").Select(Helmert));

        // A change of ellipsoid alone still moves latitudes.
        if (helmerts is "" && steps.Count(step => step.GetValueOrDefault("proj") is "cart") > 1)
            helmerts = "0 0 0";
        return Field.Join(
            change.IsBallpark ? "Ballpark" : change.Name,
            change.Accuracy is { } metres ? Field.Number(metres) : "",
            Field.Bounds(operation.Area?.Bounds ?? GeographicBounds.World),
            operation.Area?.Name.Contains("- offshore", StringComparison.Ordinal) is true ? "offshore" : "",
            helmerts);
    }

    private static Dictionary<string, string> Settings(string step) =>
        step.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word.TrimStart('+').Split('=')).ToDictionary(pair => pair[0], pair => pair[^1]);

    /// <summary>Rates of change are left out: positions have no epoch, so PROJ too takes the values at the reference epoch.</summary>
    private static string Helmert(Dictionary<string, string> step)
    {
        var sense = step.GetValueOrDefault("convention") == "coordinate_frame" ? -1 : 1;
        double[] values = [Value("x"), Value("y"), Value("z"), sense * Value("rx"), sense * Value("ry"), sense * Value("rz"), Value("s")];

        // Molodensky-Badekas turns about a pivot, which is the same as turning about the centre with another translation.
        if (step.ContainsKey("px"))
        {
            var (x, y, z) = Crs.Operations.Helmert.FromPositionVector(values).Apply(-Value("px"), -Value("py"), -Value("pz"));
            (values[0], values[1], values[2]) = (Math.Round(x + Value("px"), 5), Math.Round(y + Value("py"), 5), Math.Round(z + Value("pz"), 5));
        }

        var written = values.AsSpan(3).ContainsAnyExcept(0.0) ? values : values[..3];
        return (step.ContainsKey("inv") ? "~" : "") + string.Join(' ', written.Select(value => Field.Number(value + 0.0)));

        double Value(string key) => double.Parse(step.GetValueOrDefault(key, "0"), CultureInfo.InvariantCulture);
    }
}
