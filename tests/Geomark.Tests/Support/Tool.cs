using System.Diagnostics;

namespace Geomark.Tests.Support;

internal sealed record ToolResult(int ExitCode, string Output, string Errors);

/// <summary>Runs another program: an independent judge that ./test has put on the PATH, or geomark itself.</summary>
internal static class Tool
{
    public static ToolResult Run(string program, IEnumerable<string> arguments, string input = "")
    {
        using var process = Start(program, arguments);
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        process.WaitForExit();
        return new ToolResult(process.ExitCode, output.Result, errors.Result);
    }

    public static Process Start(string program, IEnumerable<string> arguments) =>
        Process.Start(new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
}
