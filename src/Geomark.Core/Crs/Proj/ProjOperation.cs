using Geomark.Crs.Operations;
using static Geomark.Crs.Proj.ProjApi;

namespace Geomark.Crs.Proj;

/// <summary>Runs what <see cref="ProjContext.Between"/> made on positions in GIS order, and notes the shifts that PROJ picks.</summary>
internal sealed class ProjOperation(ProjObject operations, bool sourceIsNorthFirst, bool targetIsNorthFirst)
{
    private readonly Dictionary<nint, OperationUsed?> _used = [];

    public IEnumerable<OperationUsed> Used => _used.Values.OfType<OperationUsed>();

    /// <summary>Null where PROJ has no answer.</summary>
    public Coordinate? Forward(Coordinate position)
    {
        var result = Run(1, position, sourceIsNorthFirst, targetIsNorthFirst);

        // Asking for the operation copies it, which is slow; the address of its description tells whether it is a new one.
        if (result is not null && proj_pj_info(operations.Pointer).Description is var key && !_used.ContainsKey(key))
            _used[key] = operations.Context.Own(proj_trans_get_last_used_operation(operations.Pointer))?.DatumChange();
        return result;
    }

    /// <inheritdoc cref="Forward"/>
    public Coordinate? Inverse(Coordinate position) => Run(-1, position, targetIsNorthFirst, sourceIsNorthFirst);

    private static Coordinate Swap(Coordinate position, bool when) => when ? position with { X = position.Y, Y = position.X } : position;

    private Coordinate? Run(int direction, Coordinate position, bool swapBefore, bool swapAfter)
    {
        var result = proj_trans(operations.Pointer, direction, Swap(position, swapBefore));
        // PROJ marks a failure with HUGE_VAL, and leaves its error number set.
        if (double.IsFinite(result.X + result.Y + result.Z))
            return Swap(result, swapAfter);
        _ = proj_errno_reset(operations.Pointer);
        return null;
    }
}
