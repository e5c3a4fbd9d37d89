using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace Geomark.Features;

/// <summary>Named values in the order they were read. Names keep their case, and differ by it.</summary>
[SuppressMessage("Naming", "CA1710", Justification = "It is a map first and a sequence second.")]
public sealed class PropertyMap : IReadOnlyList<KeyValuePair<string, PropertyValue>>
{
    // Below this size a search in the list is quicker than hashing.
    private const int IndexedFrom = 24;

    private KeyValuePair<string, PropertyValue>[] _entries;
    private Dictionary<string, int>? _index;

    /// <summary>An empty map with room for <paramref name="capacity"/> values.</summary>
    public PropertyMap(int capacity = 4) => _entries = new KeyValuePair<string, PropertyValue>[Math.Max(1, capacity)];

    /// <inheritdoc/>
    public int Count { get; private set; }

    internal ReadOnlySpan<KeyValuePair<string, PropertyValue>> Entries => _entries.AsSpan(0, Count);

    /// <summary>Roughly how many bytes it holds.</summary>
    internal long Weight
    {
        get
        {
            var weight = 0L;
            foreach (var (_, value) in Entries)
                weight += value.Weight;
            return weight;
        }
    }

    /// <inheritdoc/>
    public KeyValuePair<string, PropertyValue> this[int index] => Entries[index];

    /// <summary>The value of this name, which is of kind <see cref="PropertyKind.Null"/> if there is none. Setting adds or replaces.</summary>
    public PropertyValue this[string name]
    {
        get => IndexOf(name) is var at and >= 0 ? _entries[at].Value : default;
        set
        {
            if (!TryAdd(name, value))
                _entries[IndexOf(name)] = new(name, value);
        }
    }

    /// <summary>Whether the name is there, even with a null value.</summary>
    public bool Contains(string name) => IndexOf(name) >= 0;

    /// <summary>Adds a value unless the name is taken.</summary>
    public bool TryAdd(string name, PropertyValue value)
    {
        if (Contains(name))
            return false;
        if (Count == _entries.Length)
            Array.Resize(ref _entries, Count * 2);
        _index?.Add(name, Count);
        _entries[Count++] = new(name, value);
        return true;
    }

    /// <summary>Takes a name out, and says whether it was there.</summary>
    public bool Remove(string name)
    {
        var at = IndexOf(name);
        if (at < 0)
            return false;
        Array.Copy(_entries, at + 1, _entries, at, --Count - at);
        _index = null;
        return true;
    }

    /// <inheritdoc/>
    public IEnumerator<KeyValuePair<string, PropertyValue>> GetEnumerator() => _entries.Take(Count).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Adds a value; a name that comes again collects its values in a list.</summary>
    internal void Append(string name, PropertyValue value)
    {
        if (TryAdd(name, value))
            return;
        if (this[name].List is Repeats repeats)
            repeats.Add(value);
        else
            this[name] = PropertyValue.Of(new Repeats { this[name], value });
    }

    /// <summary>Adds a value in front of the others, unless the name is taken.</summary>
    internal void Prepend(string name, PropertyValue value)
    {
        if (!TryAdd(name, value))
            return;
        Array.Copy(_entries, 0, _entries, 1, Count - 1);
        (_entries[0], _index) = (new(name, value), null);
    }

    /// <summary>Adds a value of ours, which must not displace a user's field.</summary>
    internal void AddGivingWay(string name, PropertyValue value)
    {
        if (NeedsPlace(ref name, value))
            TryAdd(name, value);
    }

    /// <summary>Frees a name by putting underscores before it. False if a field on the way says the same already.</summary>
    internal bool NeedsPlace(ref string name, PropertyValue value)
    {
        for (int at; (at = IndexOf(name)) >= 0; name = "_" + name)
        {
            if (value.Text is not null && _entries[at].Value.Text == value.Text)
                return false;
        }
        return true;
    }

    /// <summary>The value that a user means by a name: of that name, else in any letter case, else at the end of that dotted path.</summary>
    internal PropertyValue? Find(string name)
    {
        if (IndexOf(name) is >= 0 and var at)
            return _entries[at].Value;
        foreach (var (key, value) in Entries)
        {
            if (key.Equals(name, StringComparison.OrdinalIgnoreCase))
                return value;
            if (value.Map is { } nested && name.Length > key.Length && name[key.Length] == '.' && name.StartsWith(key, StringComparison.OrdinalIgnoreCase))
                return nested.Find(name[(key.Length + 1)..]);
        }
        return null;
    }

    /// <summary>The name under which a value of ours stands if it has given way: the last of <c>name</c>, <c>_name</c> and so on.</summary>
    internal string NameAfterGivingWay(string name)
    {
        while (Contains(name) && Contains("_" + name))
            name = "_" + name;
        return name;
    }

    /// <summary>Where a written feature has its layer. That keeps its other name for the rest of a file once it has given way.</summary>
    internal string LayerName => NameAfterGivingWay(Contains("_layer") ? "_layer" : "layer");

    private int IndexOf(string name)
    {
        if (Count >= IndexedFrom)
        {
            _index ??= Enumerable.Range(0, Count).ToDictionary(at => _entries[at].Key);
            return _index.GetValueOrDefault(name, -1);
        }
        for (var at = 0; at < Count; at++)
        {
            if (_entries[at].Key == name)
                return at;
        }
        return -1;
    }

    private sealed class Repeats : List<PropertyValue>;
}
