namespace Geomark.Cli;

/// <summary>The exit codes. Those above 128 are what a shell gives a program that the signal has ended.</summary>
internal static class ExitCode
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int WrongUsage = 2;
    public const int Interrupted = 130;
    public const int ClosedPipe = 141;
}
