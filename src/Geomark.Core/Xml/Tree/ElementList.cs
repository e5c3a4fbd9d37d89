using System.Collections;
using System.Runtime.CompilerServices;

namespace Geomark.Xml;

/// <summary>The child elements of a node; <c>foreach</c> over it allocates nothing.</summary>
public readonly struct ElementList : IEnumerable<Element>
{
    private readonly Node? _last;

    internal ElementList(Node? last) => _last = last;

    /// <inheritdoc cref="IEnumerable{T}.GetEnumerator"/>
    public Enumerator GetEnumerator() => new(_last);

    IEnumerator<Element> IEnumerable<Element>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Steps through the elements. The current one may be removed on the way.</summary>
    public struct Enumerator : IEnumerator<Element>
    {
        private readonly Node? _last;
        private Node? _next;

        internal Enumerator(Node? last) => (_last, _next) = (last, last?.Next);

        /// <inheritdoc/>
        public Element Current { get; private set; } = null!;

        readonly object IEnumerator.Current => Current;

        /// <inheritdoc/>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            while (_next is { } node)
            {
                _next = node == _last ? null : node.Next;
                if (node is Element element)
                {
                    Current = element;
                    return true;
                }
            }
            return false;
        }

        /// <inheritdoc/>
        public void Reset() => _next = _last?.Next;

        /// <inheritdoc/>
        public readonly void Dispose()
        {
        }
    }
}
