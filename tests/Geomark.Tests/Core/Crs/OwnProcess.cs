using System.Diagnostics;
using Geomark.Crs.Proj;

namespace Geomark.Tests.Core.Crs;

/// <summary>
/// A process looks for PROJ once, so a test of it runs again in a process with the environment that it needs. These
/// methods return false in that process, where the test goes on, and true in the first, once the test has passed.
/// </summary>
internal static class OwnProcess
{
    private const string Marker = "GEOMARK_TEST_IN_OWN_PROCESS";

    /// <summary>The PROJ beside cs2cs. A conda build needs its own C++ runtime and OpenSSL, where .NET would load the system's first.</summary>
    public static bool PassedWithProj(params (string Name, string Value)[] variables)
    {
        var programs = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator).First(folder => File.Exists(Path.Combine(folder, "cs2cs")));
        return PassedWith([("LD_LIBRARY_PATH", Path.Combine(programs, "..", "lib")), .. variables]);
    }

    public static bool PassedWith(params (string Name, string Value)[] variables)
    {
        if (Environment.GetEnvironmentVariable(Marker) is not null)
            return false;

        var test = $"{TestContext.Current.TestClass!.TestClassName}.{TestContext.Current.TestMethod!.MethodName}";
        var start = new ProcessStartInfo("dotnet", [typeof(OwnProcess).Assembly.Location, "-noColor", "-method", test]) { RedirectStandardOutput = true };
        start.Environment.Remove(ProjLibrary.Variable);
        foreach (var (name, value) in variables.Append((Marker, "yes")))
            start.Environment[name] = value;

        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0 && output.Contains("Total: 1,", StringComparison.Ordinal), output);
        return true;
    }
}
