using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace Geomark.Xml;

/// <summary>The typed elements of a repeated child, live in the tree. The current one may be removed while they are enumerated.</summary>
[SuppressMessage("Naming", "CA1710", Justification = "The items have an order.")]
public sealed class ViewList<T> : ICollection<T>
    where T : ElementView
{
    private readonly ElementView _owner;
    private readonly ViewMember<T> _member;

    internal ViewList(ElementView owner, ViewMember<T> member) => (_owner, _member) = (owner, member);

    /// <summary>How many there are, which takes a walk over the children.</summary>
    public int Count => _owner.Element.Elements.Count(_member.Matches);

    bool ICollection<T>.IsReadOnly => false;

    /// <summary>Adds an element, which must be in no tree, after the others of its kind.</summary>
    public void Add(T item)
    {
        ArgumentNullException.ThrowIfNull(item);
        _member.Place(_owner, item.Element);
    }

    /// <summary>Adds an element, which must be in no tree, before one that is in this list.</summary>
    public void Insert(T item, T before)
    {
        if (!Contains(before))
            throw new ArgumentException("The element is not in this list.", nameof(before));
        Add(item);
        _owner.Element.RemoveInLayout(item.Element);
        _owner.Element.InsertInLayout(item.Element, before.Element);
    }

    /// <inheritdoc/>
    public bool Contains(T item) => item?.Element is { IsAttached: true } element && element.Parent == _owner.Element && _member.Matches(element);

    /// <inheritdoc/>
    public bool Remove(T item)
    {
        var isHere = Contains(item);
        if (isHere)
            item.Remove();
        return isHere;
    }

    /// <inheritdoc/>
    public void Clear()
    {
        foreach (var item in this)
            item.Remove();
    }

    /// <inheritdoc/>
    public void CopyTo(T[] array, int arrayIndex)
    {
        ArgumentNullException.ThrowIfNull(array);
        foreach (var item in this)
            array[arrayIndex++] = item;
    }

    /// <inheritdoc cref="IEnumerable{T}.GetEnumerator"/>
    public Enumerator GetEnumerator() => new(_owner.Element.Elements.GetEnumerator(), _member);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Steps through the list.</summary>
    public struct Enumerator : IEnumerator<T>
    {
        private readonly ViewMember<T> _member;
        private ElementList.Enumerator _children;

        internal Enumerator(ElementList.Enumerator children, ViewMember<T> member) => (_children, _member) = (children, member);

        /// <inheritdoc/>
        public T Current { get; private set; } = null!;

        readonly object IEnumerator.Current => Current;

        /// <inheritdoc/>
        public bool MoveNext()
        {
            while (_children.MoveNext())
            {
                if (_member.Matches(_children.Current))
                {
                    Current = _member.View(_children.Current);
                    return true;
                }
            }
            return false;
        }

        /// <inheritdoc/>
        public void Reset() => _children.Reset();

        /// <inheritdoc/>
        public readonly void Dispose()
        {
        }
    }
}
