namespace Geomark.Features;

/// <summary>Spreads a chain of lazy steps over the cores, keeping its order and its flat memory.</summary>
internal static class Pipeline
{
    /// <summary>Runs <paramref name="source"/> on other threads, a little ahead of the caller. Its exceptions arrive in their turn.</summary>
    /// <param name="source">The earlier steps.</param>
    /// <param name="weigh">Roughly how many bytes an item holds.</param>
    /// <param name="isMinor"><inheritdoc cref="IStage.IsMinor" path="/summary"/></param>
    public static IEnumerable<T> ReadAhead<T>(this IEnumerable<T> source, Func<T, long> weigh, bool isMinor = false)
    {
        using var stage = new BatchStage<T>(source, weigh, isMinor);
        while (stage.Take() is { } batch)
        {
            foreach (var item in batch)
                yield return item;
        }
    }

    /// <summary>Does the work for each item on all cores, and gives the results in order. Exceptions arrive in their turn.</summary>
    /// <param name="items">What there is to do.</param>
    /// <param name="ahead">How many results may be made before the caller has taken the first of them.</param>
    /// <param name="work">Should stop when its token says that nobody waits any more. A result that is not taken is disposed.</param>
    public static IEnumerable<TResult> InOrder<T, TResult>(this IReadOnlyList<T> items, int ahead, Func<T, CancellationToken, TResult> work)
    {
        var results = items.Select(_ => new TaskCompletionSource<TResult>()).ToArray();
        using var room = new SemaphoreSlim(ahead);
        using var abandoned = new CancellationTokenSource();
        var (started, taken) = (-1, 0);
        void Work()
        {
            for (int at; room.Wait(Timeout.Infinite) && !abandoned.IsCancellationRequested && (at = Interlocked.Increment(ref started)) < items.Count;)
            {
                try
                {
                    results[at].SetResult(work(items[at], abandoned.Token));
                }
                catch (Exception thrown)
                {
                    results[at].SetException(thrown);
                }
            }
            room.Release();
        }

        var threads = Enumerable.Range(0, Math.Min(items.Count, Environment.ProcessorCount)).Select(_ => LargeStack.Start(Work)).ToList();
        try
        {
            while (taken < results.Length)
            {
                var result = results[taken].Task.GetAwaiter().GetResult();
                results[taken++] = null!;
                yield return result;
                room.Release();
            }
        }
        finally
        {
            abandoned.Cancel();
            room.Release();
            threads.ForEach(thread => thread.Join());
            foreach (var left in results.Skip(taken).Where(result => result.Task.IsCompletedSuccessfully))
                (left.Task.Result as IDisposable)?.Dispose();
        }
    }
}
