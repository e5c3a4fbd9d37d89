using System.Runtime.InteropServices;
using static Geomark.Crs.Proj.ProjApi;

namespace Geomark.Crs.Proj;

/// <summary>A PROJ context, silent and offline, which owns every object made in it. One thread may use it at a time.</summary>
internal sealed class ProjContext : SafeHandle
{
    private const int CrsCategory = 3;
    private const int LogNothing = 0;

    // Roughly what PROJ keeps for a transformation. The collector cannot see it, and would let thousands pile up.
    private const long NativeBytes = 1 << 20;

    private readonly Stack<nint> _objects = [];

    public ProjContext()
        : base(0, ownsHandle: true)
    {
        if (!ProjLibrary.IsInstalled)
            throw new InvalidOperationException($"A context needs PROJ, but {ProjLibrary.Absence}.");
        SetHandle(proj_context_create());
        // To PROJ a null context means the one that the whole process shares, which no lock of ours guards.
        if (IsInvalid)
            throw new InsufficientMemoryException("PROJ could not make a context.");
        GC.AddMemoryPressure(NativeBytes);
        _ = proj_log_level(handle, LogNothing);
        _ = proj_context_set_enable_network(handle, 0);
    }

    public override bool IsInvalid => handle == 0;

    public nint Pointer => handle;

    public bool HasDatabase => proj_context_get_database_path(handle) != 0;

    /// <summary>Takes charge of an object that PROJ returned; null if it returned none.</summary>
    public ProjObject? Own(nint pointer)
    {
        if (pointer == 0)
            return null;
        _objects.Push(pointer);
        return new(this, pointer);
    }

    /// <summary>Looks up exactly this code. <see cref="Parse"/> would settle for a CRS with a similar title.</summary>
    public ProjObject? Find(CrsCode code) => Own(proj_create_from_database(handle, code.Authority, code.Code, CrsCategory, 0, 0));

    public ProjObject? Parse(string definition) => Own(proj_create(handle, definition));

    /// <summary>What cs2cs would use between two CRSs: a set of operations, of which PROJ picks one for each position. Null if none works.</summary>
    public unsafe ProjObject? Between(ProjObject source, ProjObject target, bool allowBallpark = true)
    {
        fixed (byte* noBallpark = "ALLOW_BALLPARK=NO\0"u8)
        {
            var options = stackalloc byte*[] { allowBallpark ? null : noBallpark, null };
            var operations = Own(proj_create_crs_to_crs_from_pj(handle, source.Pointer, target.Pointer, 0, options));

            // A set has no type. A lone operation comes back even if its method or its grid is missing.
            return operations is null or { Type: ProjType.Unknown } || proj_coordoperation_is_instantiable(handle, operations.Pointer) != 0 ? operations : null;
        }
    }

    /// <summary>Destroys the objects made so far, but keeps what the context has cached.</summary>
    public void Clear()
    {
        while (_objects.TryPop(out var pointer))
            proj_destroy(pointer);
    }

    protected override bool ReleaseHandle()
    {
        Clear();
        proj_context_destroy(handle);
        GC.RemoveMemoryPressure(NativeBytes);
        return true;
    }
}
