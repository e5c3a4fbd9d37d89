using System.Xml;

namespace Geomark.Xml;

/// <summary>One <see cref="XmlName"/> per name in a file. The parser interns its strings, so references can be compared.</summary>
internal sealed class NameCache
{
    private readonly XmlName?[] _recent = new XmlName?[2048];
    private readonly Dictionary<(string, string, string), XmlName> _all = [];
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
        var slots = _recent.AsSpan((2 * Text.QuickHash.Of(localName)) & (_recent.Length - 1), 2);
        foreach (var recent in slots)
        {
            if (recent is not null && ReferenceEquals(recent.LocalName, localName) && ReferenceEquals(recent.Namespace, space) && ReferenceEquals(recent.Prefix, prefix))
                return recent;
        }
        slots[1] = slots[0];
        return slots[0] = Find(localName, space, prefix);
    }

    private XmlName Find(string localName, string space, string prefix)
    {
        if (!_all.TryGetValue((localName, space, prefix), out var name))
        {
            _all[(localName, space, prefix)] = name = new XmlName(localName, space, prefix);
            _watcher?.Invoke(name);
        }
        return name;
    }
}
