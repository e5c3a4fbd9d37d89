using Geomark.Crs.Operations;
using static Geomark.Crs.Proj.ProjApi;

namespace Geomark.Crs.Proj;

/// <summary>A CRS, an operation or a part of one, valid as long as its context keeps it.</summary>
internal sealed record ProjObject(ProjContext Context, nint Pointer)
{
    public ProjType Type => (ProjType)proj_get_type(Pointer);

    public string Name => StringAt(proj_get_name(Pointer));

    public CrsCode Code => new(StringAt(proj_get_id_auth_name(Pointer, 0)), StringAt(proj_get_id_code(Pointer, 0)));

    /// <summary>The area of use and its name. PROJ gives -1000 for the edges of an area that has only a name.</summary>
    public (GeographicBounds Bounds, string Name)? Area =>
        proj_get_area_of_use(Context.Pointer, Pointer, out var west, out var south, out var east, out var north, out var name) != 0 && west > -1000
            ? (new(west, south, east, north), StringAt(name))
            : null;

    /// <summary>Another object that a function of PROJ derives from this one.</summary>
    public ProjObject? Get(Func<nint, nint, nint> function) => Context.Own(function(Context.Pointer, Pointer));

    /// <summary>The changes of datum in this operation, without its map projections; null if it has none.</summary>
    public OperationUsed? DatumChange()
    {
        var steps = Type == ProjType.ConcatenatedOperation
            ? Enumerable.Range(0, proj_concatoperation_get_step_count(Context.Pointer, Pointer))
                .Select(index => Context.Own(proj_concatoperation_get_step(Context.Pointer, Pointer, index))!)
            : [this];
        var name = string.Join(" + ", steps.Where(step => step.Type != ProjType.Conversion).Select(step => step.Name)
            .Where(step => !step.Contains("Null geographic offset", StringComparison.Ordinal)));
        var accuracy = proj_coordoperation_get_accuracy(Context.Pointer, Pointer);
        var isBallpark = proj_coordoperation_has_ballpark_transformation(Context.Pointer, Pointer) != 0;
        return name is "" ? null : new(name, accuracy < 0 ? null : accuracy, isBallpark);
    }
}
