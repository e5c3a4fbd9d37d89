namespace Geomark.Gml;

/// <summary>Sorts things into the groups that hang together.</summary>
internal static class Connectivity
{
    /// <summary>The items that are joined, directly or through others, by a key that they share. Groups and items keep their order.</summary>
    public static List<List<T>> Groups<T, TKey>(IReadOnlyList<T> items, Func<T, IEnumerable<TKey>> keysOf)
        where TKey : notnull
    {
        var leaders = Enumerable.Range(0, items.Count).ToArray();
        int LeaderOf(int item)
        {
            while (leaders[item] != item)
                item = leaders[item] = leaders[leaders[item]];
            return item;
        }

        var firstWith = new Dictionary<TKey, int>();
        for (var i = 0; i < items.Count; i++)
        {
            foreach (var key in keysOf(items[i]))
            {
                if (!firstWith.TryAdd(key, i))
                    leaders[LeaderOf(i)] = LeaderOf(firstWith[key]);
            }
        }
        return [.. Enumerable.Range(0, items.Count).GroupBy(LeaderOf).Select(group => group.Select(index => items[index]).ToList())];
    }

    /// <summary>The first of each item whose key comes an odd number of times: what is left of a boundary once its two-sided parts have cancelled.</summary>
    public static List<T> Uncancelled<T, TKey>(IEnumerable<T> items, Func<T, TKey> keyOf)
        where TKey : notnull
    {
        var all = items.Select(item => (Item: item, Key: keyOf(item))).ToList();
        var odd = new HashSet<TKey>(all.Count);
        foreach (var (_, key) in all)
        {
            if (!odd.Add(key))
                odd.Remove(key);
        }
        return [.. all.Where(each => odd.Remove(each.Key)).Select(each => each.Item)];
    }
}
