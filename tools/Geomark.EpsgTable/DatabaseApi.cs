using System.Runtime.InteropServices;
using Geomark.Crs.Proj;

namespace Geomark.EpsgTableTool;

/// <summary>The functions of proj.h that only this tool calls.</summary>
internal static unsafe partial class DatabaseApi
{
    static DatabaseApi() => NativeLibrary.SetDllImportResolver(typeof(DatabaseApi).Assembly, (_, _, _) => ProjLibrary.Handle);

    [LibraryImport(ProjLibrary.ImportName, StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint proj_context_get_database_metadata(nint context, string key);

    [LibraryImport(ProjLibrary.ImportName, StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint* proj_get_codes_from_database(nint context, string authority, int type, int allowDeprecated);

    [LibraryImport(ProjLibrary.ImportName)]
    public static partial void proj_string_list_destroy(nint* list);

    [LibraryImport(ProjLibrary.ImportName)]
    public static partial nint proj_crs_get_geodetic_crs(nint context, nint crs);

    [LibraryImport(ProjLibrary.ImportName)]
    public static partial nint proj_crs_get_datum_forced(nint context, nint crs);

    [LibraryImport(ProjLibrary.ImportName)]
    public static partial nint proj_crs_get_coordoperation(nint context, nint crs);

    [LibraryImport(ProjLibrary.ImportName)]
    public static partial nint proj_get_prime_meridian(nint context, nint crs);

    [LibraryImport(ProjLibrary.ImportName)]
    public static partial int proj_prime_meridian_get_parameters(nint context, nint meridian, out double longitude, out double unit, nint unitName);

    [LibraryImport(ProjLibrary.ImportName)]
    public static partial int proj_coordoperation_get_method_info(nint context, nint operation, out nint name, nint authority, out nint code);

    [LibraryImport(ProjLibrary.ImportName)]
    public static partial int proj_coordoperation_get_param_count(nint context, nint operation);

    [LibraryImport(ProjLibrary.ImportName)]
    public static partial int proj_coordoperation_get_param(
        nint context, nint operation, int index, nint name, nint authority, out nint code, out double value,
        nint text, out double unit, nint unitName, nint unitAuthority, nint unitCode, out nint unitCategory);

    [LibraryImport(ProjLibrary.ImportName)]
    public static partial int proj_coordoperation_get_grid_used_count(nint context, nint operation);

    [LibraryImport(ProjLibrary.ImportName)]
    public static partial nint proj_as_proj_string(nint context, nint item, int type, nint options);

    [LibraryImport(ProjLibrary.ImportName, StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint proj_create_operation_factory_context(nint context, string? authority);

    [LibraryImport(ProjLibrary.ImportName)]
    public static partial void proj_operation_factory_context_destroy(nint factory);

    [LibraryImport(ProjLibrary.ImportName)]
    public static partial void proj_operation_factory_context_set_spatial_criterion(nint context, nint factory, int criterion);

    [LibraryImport(ProjLibrary.ImportName)]
    public static partial void proj_operation_factory_context_set_grid_availability_use(nint context, nint factory, int use);

    [LibraryImport(ProjLibrary.ImportName)]
    public static partial nint proj_create_operations(nint context, nint source, nint target, nint factory);

    [LibraryImport(ProjLibrary.ImportName)]
    public static partial int proj_list_get_count(nint list);

    [LibraryImport(ProjLibrary.ImportName)]
    public static partial nint proj_list_get(nint context, nint list, int index);

    [LibraryImport(ProjLibrary.ImportName)]
    public static partial void proj_list_destroy(nint list);
}
