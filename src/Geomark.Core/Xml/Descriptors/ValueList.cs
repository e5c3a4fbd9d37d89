using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace Geomark.Xml;

/// <summary>The well-formed values of a repeated child, live in the tree.</summary>
[SuppressMessage("Naming", "CA1710", Justification = "The values have an order.")]
public sealed class ValueList<T> : IEnumerable<T>
    where T : notnull
{
    private readonly ElementView _owner;
    private readonly ValueMember<T> _member;

    internal ValueList(ElementView owner, ValueMember<T> member) => (_owner, _member) = (owner, member);

    /// <summary>The text of every child as it is written, malformed ones too.</summary>
    public IEnumerable<string> Texts => _owner.Element.Elements.Where(_member.Matches).Select(child => child.Text);

    /// <summary>Adds a value after the others.</summary>
    public void Add(T value) => _member.Append(_owner, _member.Type.Print(value));

    /// <summary>Removes every child, malformed ones too.</summary>
    public void Clear()
    {
        foreach (var child in _owner.Element.Elements.Where(_member.Matches))
            _owner.Element.RemoveInLayout(child);
    }

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator()
    {
        foreach (var text in Texts)
        {
            if (_member.Type.TryParse(text, out var value))
                yield return value;
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
