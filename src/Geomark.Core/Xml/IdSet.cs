using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace Geomark.Xml;

/// <summary>A set of ids that keeps only a hash of each, in a third of the memory of a <see cref="HashSet{T}"/> of the hashes.</summary>
internal sealed class IdSet
{
    // A file cannot be made to collide under a seed that it does not know.
    private static readonly long Seed = BitConverter.ToInt64(Guid.NewGuid().ToByteArray());

    private ulong[] _slots = new ulong[16];
    private int _count;

    /// <summary>False if it was there already.</summary>
    public bool Add(ReadOnlySpan<char> id)
    {
        var hash = HashOf(id);
        ref var slot = ref SlotOf(hash);
        if (slot != 0)
            return false;
        slot = hash;
        if (++_count > _slots.Length / 8 * 7)
            Grow();
        return true;
    }

    /// <summary>Adds a text if it can be an <c>xs:ID</c> and is still free. Two that share a hash, one pair in 10¹⁹, count as the same.</summary>
    public bool TryTake(ReadOnlySpan<char> id) => id.IsXmlName() && Add(id);

    public bool Contains(ReadOnlySpan<char> id) => SlotOf(HashOf(id)) != 0;

    /// <summary>Whether each of its ids is in one of two other sets.</summary>
    public bool IsCoveredBy(IdSet one, IdSet other) => Array.TrueForAll(_slots, hash => hash == 0 || one.SlotOf(hash) != 0 || other.SlotOf(hash) != 0);

    private static ulong HashOf(ReadOnlySpan<char> id) => Math.Max(1, XxHash3.HashToUInt64(MemoryMarshal.AsBytes(id.Trim()), Seed));

    private ref ulong SlotOf(ulong hash)
    {
        var index = (int)hash & (_slots.Length - 1);
        while (_slots[index] != 0 && _slots[index] != hash)
            index = (index + 1) & (_slots.Length - 1);
        return ref _slots[index];
    }

    private void Grow()
    {
        var old = _slots;
        _slots = new ulong[2 * old.Length];
        foreach (var hash in old)
        {
            if (hash != 0)
                SlotOf(hash) = hash;
        }
    }
}
