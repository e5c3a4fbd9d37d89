using System.Diagnostics;
using System.Globalization;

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

    /// <summary>What a program that must succeed prints.</summary>
    public static string Output(string program, IEnumerable<string> arguments, string input = "")
    {
        var result = Run(program, arguments, input);
        Assert.True(result.ExitCode == 0, $"{program}: exit {result.ExitCode}: {result.Errors}");
        return result.Output;
    }

    /// <summary>The numbers on each line that a program prints.</summary>
    public static double[][] Numbers(string program, IEnumerable<string> arguments, string input) =>
    [
        .. Output(program, arguments, input).Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => Array.ConvertAll(line.Split(['\t', ' '], StringSplitOptions.RemoveEmptyEntries), word => double.Parse(word, CultureInfo.InvariantCulture))),
    ];

    public static Process Start(string program, IEnumerable<string> arguments) =>
        Process.Start(new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
}
