using System.Runtime.InteropServices;

namespace Geomark.Cli;

/// <summary>Runs a command's work: with progress, a clean stop on Ctrl-C, findings on stderr, and the exit code.</summary>
internal sealed class Job
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    private readonly string _input;
    private bool _hasFailed;
    private string _printed = "";

    private Job(string input, CancellationToken cancellation) => (_input, Cancellation) = (input == Paths.Standard ? Inputs.StandardName : input, cancellation);

    public FindingLog Findings { get; } = new();

    public ProgressBar Progress { get; } = new();

    public CancellationToken Cancellation { get; }

    public static int Run(string input, Action<Job> work, bool showsProgress = true)
    {
        using var stop = new CancellationTokenSource();
        var job = new Job(input, stop.Token);
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            stop.Cancel();
            // Cancelling has removed the unfinished files, so a job that is blocked on a pipe need not be waited for.
            Task.Delay(Grace).ContinueWith(_ => Environment.Exit(Stopped()), TaskScheduler.Default);
        }

        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Stop);
        try
        {
            using (showsProgress && !Console.IsErrorRedirected ? job.Progress.Show(Path.GetFileName(job._input), stop.Token) : null)
                job.Attempt(() => work(job));
        }
        catch (OperationCanceledException)
        {
            return stop.IsCancellationRequested ? Stopped() : ExitCode.ClosedPipe;
        }
        FindingPrinter.Print(job.Findings, Console.Error);
        return job._hasFailed ? ExitCode.Failed : ExitCode.Done;
    }

    /// <summary>Runs a part of the work, and turns its failure into a finding.</summary>
    public void Attempt(Action work)
    {
        try
        {
            work();
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            _hasFailed = true;
            Findings.Add(fault switch
            {
                GeomarkException refusal => refusal.Finding,
                IOException or UnauthorizedAccessException => Error("file/io", $"Reading or writing failed: {fault.Message.TrimEnd('.')}. Check the permissions and free space, also of the temporary folder."),
                OutOfMemoryException => Error("limit/memory", "One feature needs more memory than there is. Split it, or convert it on a larger machine."),
                _ => Error("geomark/internal", $"geomark itself failed ({fault.GetType().Name}: {fault.Message}). Please report this, with the file if you can."),
            });
        }
    }

    /// <summary>Prints the findings so far and forgets them, for a job that goes on until it is stopped. What the last call printed is not repeated.</summary>
    public void PrintFindings()
    {
        using var text = new StringWriter();
        FindingPrinter.Print(Findings, text);
        Findings.Clear();
        if (text.ToString() != _printed)
            Console.Error.Write(_printed = text.ToString());
    }

    /// <summary>Reports an error that the command itself has found.</summary>
    public void Fail(Finding error)
    {
        _hasFailed = true;
        Findings.Add(error);
    }

    /// <summary>Reports such an error about the input as a whole.</summary>
    public void Fail(string rule, string message) => Fail(Error(rule, message));

    /// <summary>Ends in failure, for errors that are reported already.</summary>
    public void Fail() => _hasFailed = true;

    private static int Stopped()
    {
        Console.Error.WriteLine("geomark: Stopped. No unfinished file was left.");
        return ExitCode.Interrupted;
    }

    private Finding Error(string rule, string message) => new(rule, Severity.Error, Effect.None, new Location(_input), message);
}
