using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace Geomark.Features;

/// <summary>Spreads a chain of lazy steps over the cores, keeping its order and its flat memory.</summary>
internal static class Pipeline
{
    // Small batches die young: what is in flight at a collection has to be copied.
    private const int BatchWeight = 96 * 1024;
    private const int QueuedBatches = 3;

    /// <summary>Enough for the recursion that the depth limit allows.</summary>
    private const int StackSize = 32 << 20;

    /// <summary>Runs <paramref name="source"/> on a thread of its own, a little ahead of the caller. Its exceptions arrive in their turn.</summary>
    /// <param name="source">The earlier steps.</param>
    /// <param name="weigh">Roughly how many bytes an item holds.</param>
    public static IEnumerable<T> ReadAhead<T>(this IEnumerable<T> source, Func<T, long> weigh)
    {
        using var queue = new BlockingCollection<List<T>>(QueuedBatches);
        using var abandoned = new CancellationTokenSource();
        ExceptionDispatchInfo? fault = null;
        var producer = new Thread(() => fault = Produce(source, weigh, queue, abandoned.Token), StackSize) { IsBackground = true };
        producer.Start();
        try
        {
            foreach (var batch in queue.GetConsumingEnumerable())
            {
                foreach (var item in batch)
                    yield return item;
            }
        }
        finally
        {
            abandoned.Cancel();
            producer.Join();
        }
        fault?.Throw();
    }

    private static ExceptionDispatchInfo? Produce<T>(IEnumerable<T> source, Func<T, long> weigh, BlockingCollection<List<T>> queue, CancellationToken abandoned)
    {
        ExceptionDispatchInfo? fault = null;
        var (batch, weight) = (new List<T>(), 0L);
        try
        {
            try
            {
                foreach (var item in source)
                {
                    batch.Add(item);
                    if ((weight += weigh(item)) < BatchWeight)
                        continue;
                    queue.Add(batch, abandoned);
                    (batch, weight) = (new List<T>(batch.Count), 0);
                }
            }
            catch (Exception thrown)
            {
                fault = ExceptionDispatchInfo.Capture(thrown);
            }
            queue.Add(batch, abandoned);
        }
        catch (OperationCanceledException)
        {
            // The caller has stopped reading, so nobody waits for the rest.
        }
        queue.CompleteAdding();
        return fault;
    }
}
