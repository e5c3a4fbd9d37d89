using System.Runtime.ExceptionServices;

namespace Geomark.Features;

/// <summary>Threads with room for the recursion that the depth limit allows.</summary>
internal static class LargeStack
{
    private const int Size = 32 << 20;

    /// <summary>Whether the calling thread is one.</summary>
    [field: ThreadStatic]
    public static bool IsHere { get; private set; }

    public static Thread Start(Action work)
    {
        var thread = new Thread(() =>
        {
            IsHere = true;
            work();
        }, Size)
        { IsBackground = true };
        thread.Start();
        return thread;
    }

    /// <summary>Does some work on one, and waits for it.</summary>
    public static void Run(Action work)
    {
        if (IsHere)
        {
            work();
            return;
        }
        ExceptionDispatchInfo? fault = null;
        Start(() =>
        {
            try
            {
                work();
            }
            catch (Exception thrown)
            {
                fault = ExceptionDispatchInfo.Capture(thrown);
            }
        }).Join();
        fault?.Throw();
    }
}
