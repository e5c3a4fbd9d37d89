namespace Geomark.Gml.Validation;

/// <summary>Children that one content model allows and another does not.</summary>
/// <param name="Before">The shortest run of children that both allow.</param>
/// <param name="Next">The child that only the narrow model allows after them; null if only that one may end there.</param>
/// <param name="Expected">What the wide model allows there.</param>
internal sealed record Counterexample(IReadOnlyList<Particle> Before, Particle? Next, IReadOnlyList<Particle> Expected);

/// <summary>
/// Decides whether every run of children that one content model allows is allowed by another. That is what a restriction and a
/// profile both promise. It walks both models at once, a child at a time, with a state for what is left of each.
/// </summary>
/// <param name="admits">Whether a leaf of the wide model, given second, takes the element of a leaf of the narrow one.</param>
internal sealed class ContentInclusion(Func<Particle, Particle, bool> admits)
{
    // Only counts in the thousands give more states, and what they would show lies as deep.
    private const int MostStates = 20_000;

    private readonly Dictionary<Rest, int> _numbers = [];

    /// <summary>The leaves that met, narrow and wide.</summary>
    public HashSet<(Particle Narrow, Particle Wide)> Pairs { get; } = [];

    public Counterexample? Find(Particle narrow, Particle wide)
    {
        var seen = new HashSet<string>();
        var open = new Queue<(Rest? Narrow, List<Rest?> Wide, Trail? Trail)>([(new Rest(narrow, 0, null), [new Rest(wide, 0, null)], null)]);
        while (open.TryDequeue(out var state) && seen.Count < MostStates)
        {
            var allowed = state.Wide.SelectMany(Moves).Distinct().ToList();
            foreach (var (leaf, after) in Moves(state.Narrow))
            {
                var matches = allowed.FindAll(move => leaf is null || move.Leaf is null ? leaf == move.Leaf : admits(leaf, move.Leaf));
                if (matches.Count == 0)
                    return new(Trail.List(state.Trail), leaf, [.. allowed.Select(move => move.Leaf).OfType<Particle>().Distinct()]);
                if (leaf is null)
                    continue;
                Pairs.UnionWith(matches.Select(move => (leaf, move.Leaf!)));
                List<Rest?> rests = [.. matches.Select(move => move.After).Distinct()];
                if (seen.Add($"{Number(after)}:{string.Join(',', rests.Select(Number).Order())}"))
                    open.Enqueue((after, rests, new(leaf, state.Trail)));
            }
        }
        return null;
    }

    /// <summary>Each child that may come next with what is left after it, and a null leaf if the content may end.</summary>
    private static IEnumerable<(Particle? Leaf, Rest? After)> Moves(Rest? rest)
    {
        for (; rest is not null; rest = rest.Then)
        {
            foreach (var move in Enter(rest.Particle, rest.Done, rest.Then))
                yield return move;
            if (rest.Done < rest.Particle.Min && rest.Particle.Fewest > 0)
                yield break;
        }
        yield return (null, null);
    }

    private static IEnumerable<(Particle? Leaf, Rest? After)> Enter(Particle particle, int done, Rest? then)
    {
        if (done >= particle.Max)
            return [];
        var after = done + 1 == particle.Max ? then : new Rest(particle, particle.Max == Particle.Unbounded ? Math.Min(done + 1, particle.Min) : done + 1, then);
        if (particle.IsLeaf)
            return [(particle, after)];
        if (particle.IsChoice)
            return particle.Children.SelectMany(child => Enter(child, 0, after));
        var moves = Enumerable.Empty<(Particle?, Rest?)>();
        for (var i = particle.Children.Count - 1; i >= 0; i--)
        {
            var child = particle.Children[i];
            moves = child.Fewest > 0 ? Enter(child, 0, after) : Enter(child, 0, after).Concat(moves);
            after = new(child, 0, after);
        }
        return moves;
    }

    private int Number(Rest? rest) => rest is null ? -1 : _numbers.TryAdd(rest, _numbers.Count) ? _numbers.Count - 1 : _numbers[rest];

    /// <summary>A particle that has occurred so many times, and what follows it.</summary>
    private sealed record Rest(Particle Particle, int Done, Rest? Then)
    {
        private readonly int _hash = HashCode.Combine(Particle, Done, Then);

        public override int GetHashCode() => _hash;
    }

    private sealed class Trail(Particle leaf, Trail? before)
    {
        private Particle Leaf => leaf;

        private Trail? Before => before;

        public static List<Particle> List(Trail? last)
        {
            var leaves = new List<Particle>();
            for (; last is not null; last = last.Before)
                leaves.Add(last.Leaf);
            leaves.Reverse();
            return leaves;
        }
    }
}
