using Geomark.Features;

namespace Geomark.Studio;

/// <summary>Runs the library's blocking work on a thread of its own.</summary>
internal static class Worker
{
    public static Task Run(Action work) => Run(() =>
    {
        work();
        return true;
    });

    public static Task<T> Run<T>(Func<T> work)
    {
        var outcome = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        void Attempt()
        {
            try
            {
                outcome.SetResult(work());
            }
            catch (Exception fault)
            {
                outcome.SetException(fault);
            }
        }
        LargeStack.Start(Attempt);
        return outcome.Task;
    }
}
