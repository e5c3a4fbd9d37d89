using System.Collections;

namespace Geomark.Xml;

/// <summary>A child that has members of its own.</summary>
internal sealed class ViewMember<T>(Vocabulary vocabulary, MemberFacts facts, ElementDescriptor type)
    : MemberDescriptor(vocabulary, facts, facts.Names.Length == 0 ? type : null)
    where T : ElementView
{
    public T? Read(Element owner) => Find(owner) is { } child ? View(child) : null;

    /// <summary>Replaces the child, adds it, or with null removes it.</summary>
    public void Write(ElementView owner, T? value)
    {
        var old = Find(owner.Element);
        if (value is null && old is not null)
            owner.Element.Remove(old);
        else if (value is not null && value.Element != old)
            Place(owner, value.Element, old);
    }

    public T View(Element child) => (T)(Group is null ? type.View(child) : Vocabulary.View(child)!);
}

/// <summary>The views of a repeated child, live in the tree.</summary>
internal readonly struct ViewList<T>(ElementView owner, ViewMember<T> member) : IEnumerable<T>
    where T : ElementView
{
    public void Add(T item) => member.Place(owner, item.Element);

    public Enumerator GetEnumerator() => new(owner.Element.Elements.GetEnumerator(), member);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public struct Enumerator(ElementList.Enumerator children, ViewMember<T> member) : IEnumerator<T>
    {
        private ElementList.Enumerator _children = children;

        public T Current { get; private set; } = null!;

        readonly object IEnumerator.Current => Current;

        public bool MoveNext()
        {
            while (_children.MoveNext())
            {
                if (member.Matches(_children.Current))
                {
                    Current = member.View(_children.Current);
                    return true;
                }
            }
            return false;
        }

        public void Reset() => _children.Reset();

        public readonly void Dispose()
        {
        }
    }
}
