using System.Runtime.CompilerServices;
using System.Xml;

namespace Geomark.Xml;

/// <summary>One <see cref="XmlName"/> per name in a file. The parser interns its strings, so references can be compared.</summary>
internal sealed class NameCache
{
    private readonly XmlName?[] _recent = new XmlName?[1024];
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
        ref var slot = ref _recent[RuntimeHelpers.GetHashCode(localName) & (_recent.Length - 1)];
        if (slot is { } name && ReferenceEquals(name.LocalName, localName) && ReferenceEquals(name.Namespace, space) && ReferenceEquals(name.Prefix, prefix))
            return name;
        if (!_all.TryGetValue((localName, space, prefix), out name))
        {
            _all[(localName, space, prefix)] = name = new XmlName(localName, space, prefix);
            _watcher?.Invoke(name);
        }
        return slot = name;
    }
}
