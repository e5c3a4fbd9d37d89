using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using Geomark.Resources;
using Geomark.Studio;

namespace Geomark.Cli;

/// <summary><c>geomark studio [FILE...]</c>.</summary>
internal sealed class StudioCommand : Command
{
    private readonly Argument<string[]> _files = new("FILE") { Arity = ArgumentArity.ZeroOrMore, Description = "A file to open at once, and any image or annotations that go with it." };
    private readonly Option<int> _port = new("--port") { HelpName = "N", Description = "The port to listen on, at 127.0.0.1. Default: any that is free." };
    private readonly Option<bool> _noBrowser = new("--no-browser") { Description = "Only prints the page's address." };
    private readonly CommonOptions _common = new();

    public StudioCommand()
        : base("studio", "Opens a page in the browser to look at, check, annotate and export files.")
    {
        _files.Validators.Add(Paths.RefuseOptions);
        Arguments.Add(_files);
        Options.Add(_port);
        Options.Add(_noBrowser);
        _common.AddTo(this);
        SetAction(Run);
    }

    private static void OpenBrowser(Uri address)
    {
        try
        {
            using var browser = Process.Start(new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true });
        }
        catch (Win32Exception)
        {
            Console.Error.WriteLine("geomark: No browser could be started. Open the address in one.");
        }
    }

    private static void WaitForStop(StudioServer server, Action whenListening)
    {
        using var stopped = new ManualResetEventSlim();
        var hasWarned = false;
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            if (signal.Signal == PosixSignal.SIGINT && server.HasUnsavedWork && !Interlocked.Exchange(ref hasWarned, true))
                Console.Error.WriteLine("geomark: Some annotations are not saved. Save them in the page, or press Ctrl-C again to lose them.");
            else
                stopped.Set();
        }
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Stop);
        whenListening();
        stopped.Wait();
    }

    private static int Fail(string message)
    {
        Console.Error.WriteLine(message);
        return ExitCode.Failed;
    }

    private int Run(ParseResult parsed)
    {
        var (files, port) = (parsed.GetValue(_files) ?? [], parsed.GetValue(_port));
        if (port is < 0 or > ushort.MaxValue)
            return Usage.Refuse(this, [$"--port takes a number from 0 to {ushort.MaxValue}, not '{port}'."]);
        if (files.Contains(Paths.Standard))
            return Usage.Refuse(this, ["The studio reads a file more than once, so it cannot be standard input."]);
        if (Array.Find(files, file => !File.Exists(file)) is { } missing)
            return Fail(ResourceRules.Unreadable.At(new(missing), Directory.Exists(missing) ? "This is a folder. Name the files in it, or drop it on the page." : "There is no such file. Check the name and the folder.").ToString());
        if (!StudioServer.HasPage)
            return Fail("geomark: This build has no studio, because npm was not at hand to bundle its page. Install Node.js and build again, or install the geomark package.");
        try
        {
            using var server = new StudioServer(port, files, _common.Read(parsed));
            WaitForStop(server, () =>
            {
                Console.Out.WriteLine(server.Address);
                Console.Error.WriteLine("geomark: The studio is at this address. Press Ctrl-C to stop it.");
                if (!parsed.GetValue(_noBrowser))
                    OpenBrowser(server.Address);
            });
            return ExitCode.Done;
        }
        catch (GeomarkException refusal)
        {
            return Fail(refusal.Message);
        }
    }
}
