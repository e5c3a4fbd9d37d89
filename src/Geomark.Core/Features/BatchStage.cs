using System.Runtime.ExceptionServices;

namespace Geomark.Features;

/// <summary>A short queue of batches, which a <see cref="Crew"/> fills from a sequence.</summary>
internal sealed class BatchStage<T> : IStage, IDisposable
{
    // Small batches die young: what is in flight at a collection has to be copied.
    private const int BatchWeight = 96 * 1024;
    private const int QueuedBatches = 4;

    private readonly IEnumerable<T> _source;
    private readonly Func<T, long> _weigh;
    private readonly Crew.Post _post;
    private readonly Queue<List<T>> _batches = new(QueuedBatches);
    private volatile bool _isAbandoned;
    private bool _hasEnded;

    // Only the thread at work has these. There is no enumerator before the first batch and after the last.
    private IEnumerator<T>? _items;
    private List<T> _batch = [];
    private ExceptionDispatchInfo? _fault;

    public BatchStage(IEnumerable<T> source, Func<T, long> weigh, bool isMinor)
    {
        (_source, _weigh, IsMinor) = (source, weigh, isMinor);
        _post = Crew.Engage(this);
    }

    public bool IsMinor { get; }

    public bool IsStocked => _batches.Count > 0 || _hasEnded;

    public bool IsReady => !_hasEnded && (_isAbandoned || _batches.Count < QueuedBatches);

    /// <summary>Null after the last batch. What the source threw comes in its turn.</summary>
    public List<T>? Take()
    {
        List<T>? batch = null;
        _post.Crew.Await(_post, () => IsStocked);
        _post.Crew.Change(() => _batches.TryDequeue(out batch));
        if (batch is null)
            _fault?.Throw();
        return batch;
    }

    public void Work()
    {
        _batch = new(_batch.Count);
        try
        {
            if (Fill())
                return;
        }
        catch (Exception thrown)
        {
            _fault = ExceptionDispatchInfo.Capture(thrown);
        }
        Finish();
    }

    public void Deliver()
    {
        _batches.Enqueue(_batch);
        _hasEnded = _items is null;
    }

    /// <summary>Waits until the source is disposed.</summary>
    public void Dispose()
    {
        _post.Crew.Change(() => _isAbandoned = true);
        _post.Crew.Await(_post, () => _hasEnded);
        _post.Crew.Release(_post);
    }

    /// <summary>Whether there may be more.</summary>
    private bool Fill()
    {
        for (var weight = 0L; weight < BatchWeight; weight += _weigh(_batch[^1]))
        {
            if (_isAbandoned || !(_items ??= _source.GetEnumerator()).MoveNext())
                return false;
            _batch.Add(_items.Current);
        }
        return true;
    }

    private void Finish()
    {
        try
        {
            _items?.Dispose();
        }
        catch (Exception thrown)
        {
            _fault ??= ExceptionDispatchInfo.Capture(thrown);
        }
        _items = null;
    }
}
