namespace Geomark.Gml.Validation;

/// <summary>Tells which of some numbered things hang together. The lowest number of a piece stands for it.</summary>
internal sealed class Pieces(int count = 0)
{
    // For each thing, one of its piece on the way to that which stands for it.
    private readonly List<int> _next = [.. Enumerable.Range(0, count)];

    public int Count { get; private set; } = count;

    /// <summary>Adds a thing with the next number, as a piece of its own.</summary>
    public void Add()
    {
        _next.Add(_next.Count);
        Count++;
    }

    public void Clear()
    {
        _next.Clear();
        Count = 0;
    }

    public void Join(int one, int other)
    {
        var (first, second) = (LeaderOf(one), LeaderOf(other));
        _next[Math.Max(first, second)] = Math.Min(first, second);
        Count -= first == second ? 0 : 1;
    }

    public bool AreJoined(int one, int other) => LeaderOf(one) == LeaderOf(other);

    /// <summary>The things that stand for the pieces, in rising order.</summary>
    public List<int> Leaders() => [.. _next.Where((next, thing) => next == thing)];

    private int LeaderOf(int thing)
    {
        while (_next[thing] != thing)
            thing = _next[thing] = _next[_next[thing]];
        return thing;
    }
}
