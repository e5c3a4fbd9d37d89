using System.Runtime.InteropServices;

namespace Geomark.Crs.Proj;

/// <summary>Finds the system's PROJ library, the first time something needs it.</summary>
internal static class ProjLibrary
{
    /// <summary>Names the library's file. Empty or <c>none</c> turns PROJ off.</summary>
    public const string Variable = "GEOMARK_PROJ";

    /// <summary>The name that imports use, whatever the file is called.</summary>
    public const string ImportName = "geomark-proj";

    // The newest function that we call; it came with PROJ 9.1.
    private const string NewestExport = "proj_trans_get_last_used_operation";

    private const string HowToInstall = "install PROJ 9.1 or later (apt install proj-bin, brew install proj, or conda install proj)";

    private static readonly Lazy<(nint Handle, string Absence)> Search = new(() => Load(Environment.GetEnvironmentVariable(Variable)));

    public static bool IsInstalled => Handle != 0;

    /// <summary>The loaded library, or zero.</summary>
    public static nint Handle => Search.Value.Handle;

    /// <summary>Why there is no PROJ and how to get it, as the end of a sentence.</summary>
    public static string Absence => Search.Value.Absence;

    private static string[] FileNames =>
        OperatingSystem.IsWindows() ? ["proj_9.dll", "proj.dll", "libproj-25.dll"]
        : OperatingSystem.IsMacOS() ? ["libproj.25.dylib", "libproj.dylib"]
        : ["libproj.so.25", "libproj.so"];

    private static (nint Handle, string Absence) Load(string? setting)
    {
        if (setting?.ToUpperInvariant() is "" or "NONE")
            return (0, $"it is turned off by {Variable}: unset that, and if need be {HowToInstall}");

        string? failure = null;
        foreach (var file in setting is null ? UsualFiles() : [setting])
        {
            try
            {
                var handle = NativeLibrary.Load(file);
                if (NativeLibrary.TryGetExport(handle, NewestExport, out _))
                {
                    NativeLibrary.SetDllImportResolver(typeof(ProjLibrary).Assembly, (name, _, _) => name == ImportName ? handle : 0);
                    return (handle, "");
                }

                NativeLibrary.Free(handle);
                failure ??= $"'{file}' is too old, or another library";
            }
            catch (Exception error) when (error is DllNotFoundException or BadImageFormatException)
            {
                // The loader's own reason, such as a C++ runtime that is too old, is the last line.
                if (setting is not null || File.Exists(file))
                    failure ??= $"'{file}' does not load ({error.Message.Trim().Split('\n')[^1].Trim()})";
            }
        }

        return (0, $"{failure ?? "its library was not found"}: {HowToInstall}, or name the library's file in {Variable}");
    }

    /// <summary>First the PROJ whose programs are on the PATH, since conda and Homebrew keep theirs where the loader does not look.</summary>
    private static IEnumerable<string> UsualFiles()
    {
        var (program, libraries) = OperatingSystem.IsWindows() ? ("cs2cs.exe", ".") : ("cs2cs", "../lib");
        return (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Where(folder => Path.IsPathFullyQualified(folder) && File.Exists(Path.Combine(folder, program)))
            .SelectMany(folder => FileNames.Select(name => Path.Combine(folder, libraries, name)))
            .Concat(FileNames);
    }
}
