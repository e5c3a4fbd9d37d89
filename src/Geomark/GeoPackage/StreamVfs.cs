using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;
using static SQLitePCL.raw;

namespace Geomark.GeoPackage;

/// <summary>
/// Lets SQLite keep a database without a journal in a <see cref="PageStream"/> (sqlite.org/vfs.html). By itself it opens files only by
/// name, and an output has none until it is whole. A database's name here is the number of a handle to its stream.
/// </summary>
internal static unsafe partial class StreamVfs
{
    private const string Library = "e_sqlite3";

    private static readonly Vfs* Usual = sqlite3_vfs_find(null);
    private static readonly Methods* FileMethods = Lasting(new Methods
    {
        Version = 1,
        Close = &Close,
        Read = &Read,
        Write = &Write,
        Truncate = &Truncate,
        Sync = &Succeed,
        FileSize = &FileSize,
        Lock = &Succeed,
        Unlock = &Succeed,
        CheckReservedLock = &CheckReservedLock,
        FileControl = &FileControl,
        SectorSize = &Nothing,
        DeviceCharacteristics = &Nothing,
    });

    /// <summary>What SQLite knows this by.</summary>
    public static string Name { get; } = Register();

    private static string Register()
    {
        // Each copy of this library in a process needs its own, and the time and random numbers stay the usual ones.
        var name = $"geomark-{(nint)FileMethods:x}";
        var own = Lasting(*Usual);
        (own->Version, own->Name) = (2, Marshal.StringToCoTaskMemUTF8(name));
        own->Open = &Open;
        own->Delete = &Delete;
        own->Access = &Access;
        own->FullPathname = &FullPathname;
        return sqlite3_vfs_register(own, 0) is not SQLITE_OK and var code ? throw new SqliteFault(code, "SQLite cannot be started") : name;
    }

    private static T* Lasting<T>(T value)
        where T : unmanaged
    {
        var copy = (T*)RuntimeHelpers.AllocateTypeAssociatedMemory(typeof(StreamVfs), sizeof(T));
        *copy = value;
        return copy;
    }

    // No exception may pass through SQLite.
    private static int Attempt(File* file, int failure, Func<PageStream, int> step)
    {
        var pages = GCHandle<PageStream>.FromIntPtr(file->Pages).Target;
        try
        {
            return step(pages);
        }
        catch (Exception fault)
        {
            pages.Fault ??= ExceptionDispatchInfo.Capture(fault);
            return failure;
        }
    }

    [UnmanagedCallersOnly]
    private static int Open(Vfs* vfs, byte* name, File* file, int flags, int* granted)
    {
        // A file without a name is scratch space, as for sorting.
        if (name is null)
            return Usual->Open(Usual, name, file, flags, granted);
        file->Methods = null;
        if ((flags & SQLITE_OPEN_MAIN_DB) == 0 || !nint.TryParse(MemoryMarshal.CreateReadOnlySpanFromNullTerminated(name), CultureInfo.InvariantCulture, out file->Pages))
            return SQLITE_CANTOPEN;
        file->Methods = FileMethods;
        if (granted is not null)
            *granted = flags;
        return SQLITE_OK;
    }

    [UnmanagedCallersOnly]
    private static int Delete(Vfs* vfs, byte* name, int syncsFolder) => SQLITE_OK;

    [UnmanagedCallersOnly]
    private static int Access(Vfs* vfs, byte* name, int flags, int* exists)
    {
        *exists = 0;
        return SQLITE_OK;
    }

    [UnmanagedCallersOnly]
    private static int FullPathname(Vfs* vfs, byte* name, int room, byte* full) =>
        new ReadOnlySpan<byte>(name, MemoryMarshal.CreateReadOnlySpanFromNullTerminated(name).Length + 1).TryCopyTo(new(full, room)) ? SQLITE_OK : SQLITE_CANTOPEN;

    [UnmanagedCallersOnly]
    private static int Close(File* file) => SQLITE_OK;

    [UnmanagedCallersOnly]
    private static int Read(File* file, byte* target, int count, long offset) => Attempt(file, SQLITE_IOERR_READ, pages =>
    {
        var read = pages.Read(new(target, count), offset);
        new Span<byte>(target + read, count - read).Clear();
        return read == count ? SQLITE_OK : SQLITE_IOERR_SHORT_READ;
    });

    [UnmanagedCallersOnly]
    private static int Write(File* file, byte* bytes, int count, long offset) => Attempt(file, SQLITE_IOERR_WRITE, pages =>
    {
        pages.Write(new(bytes, count), offset);
        return SQLITE_OK;
    });

    [UnmanagedCallersOnly]
    private static int Truncate(File* file, long length) => Attempt(file, SQLITE_IOERR_TRUNCATE, pages =>
    {
        pages.Truncate(length);
        return SQLITE_OK;
    });

    [UnmanagedCallersOnly]
    private static int FileSize(File* file, long* length) => Attempt(file, SQLITE_IOERR_FSTAT, pages =>
    {
        *length = pages.Length;
        return SQLITE_OK;
    });

    [UnmanagedCallersOnly]
    private static int Succeed(File* file, int level) => SQLITE_OK;

    [UnmanagedCallersOnly]
    private static int CheckReservedLock(File* file, int* isLocked)
    {
        *isLocked = 0;
        return SQLITE_OK;
    }

    [UnmanagedCallersOnly]
    private static int FileControl(File* file, int operation, void* argument) => SQLITE_NOTFOUND;

    [UnmanagedCallersOnly]
    private static int Nothing(File* file) => 0;

    [LibraryImport(Library)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.AssemblyDirectory | DllImportSearchPath.SafeDirectories)]
    private static partial Vfs* sqlite3_vfs_find(byte* name);

    [LibraryImport(Library)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.AssemblyDirectory | DllImportSearchPath.SafeDirectories)]
    private static partial int sqlite3_vfs_register(Vfs* vfs, int becomesDefault);

    /// <summary><c>sqlite3_vfs</c>, version 2.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Vfs
    {
        public int Version, FileSize, LongestPath;
        public nint Next, Name, Data;
        public delegate* unmanaged<Vfs*, byte*, File*, int, int*, int> Open;
        public delegate* unmanaged<Vfs*, byte*, int, int> Delete;
        public delegate* unmanaged<Vfs*, byte*, int, int*, int> Access;
        public delegate* unmanaged<Vfs*, byte*, int, byte*, int> FullPathname;
        public nint DlOpen, DlError, DlSym, DlClose, Randomness, Sleep, CurrentTime, GetLastError, CurrentTimeInt64;
    }

    /// <summary><c>sqlite3_file</c>, and what we add to it.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct File
    {
        public Methods* Methods;
        public nint Pages;
    }

    /// <summary><c>sqlite3_io_methods</c>, version 1.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Methods
    {
        public int Version;
        public delegate* unmanaged<File*, int> Close;
        public delegate* unmanaged<File*, byte*, int, long, int> Read, Write;
        public delegate* unmanaged<File*, long, int> Truncate;
        public delegate* unmanaged<File*, int, int> Sync;
        public delegate* unmanaged<File*, long*, int> FileSize;
        public delegate* unmanaged<File*, int, int> Lock, Unlock;
        public delegate* unmanaged<File*, int*, int> CheckReservedLock;
        public delegate* unmanaged<File*, int, void*, int> FileControl;
        public delegate* unmanaged<File*, int> SectorSize, DeviceCharacteristics;
    }
}
