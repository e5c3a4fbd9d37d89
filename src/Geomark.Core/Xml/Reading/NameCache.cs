using System.Runtime.CompilerServices;
using System.Xml;

namespace Geomark.Xml;

/// <summary>One <see cref="XmlName"/> per name in a file. The parser interns its strings, so references can be compared.</summary>
internal sealed class NameCache
{
    private readonly XmlName?[] _recent = new XmlName?[2048];
    private readonly Dictionary<(string, string, string), XmlName> _all = [];
    private readonly Padding _padding = new();
    private Action<XmlName>? _watcher;

    /// <summary>Tells of each name once: those that were met so far, and each new one.</summary>
    public void Watch(Action<XmlName> watcher)
    {
        _watcher = watcher;
        foreach (var name in _all.Values)
            watcher(name);
    }

    public XmlName Of(XmlReader reader)
    {
        var (localName, space, prefix) = (reader.LocalName, reader.NamespaceURI, reader.Prefix);
        // Two slots, as an element and an attribute often share a name, and any two names may share a hash.
        var slot = (2 * Text.QuickHash.Of(localName)) & (_recent.Length - 1);
        if (_recent[slot] is { } first && Is(first, localName, space, prefix))
            return first;
        if (_recent[slot + 1] is { } second && Is(second, localName, space, prefix))
            return second;
        _recent[slot + 1] = _recent[slot];
        return _recent[slot] = Find(localName, space, prefix);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Is(XmlName name, string localName, string space, string prefix) =>
        ReferenceEquals(name.LocalName, localName) && ReferenceEquals(name.Namespace, space) && ReferenceEquals(name.Prefix, prefix);

    private XmlName Find(string localName, string space, string prefix)
    {
        if (!_all.TryGetValue((localName, space, prefix), out var name))
        {
            _padding.Add();
            _all[(localName, space, prefix)] = name = new XmlName(localName, space, prefix);
            _watcher?.Invoke(name);
            _padding.Add();
        }
        return name;
    }
}
