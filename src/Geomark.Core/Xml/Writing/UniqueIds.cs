using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Xml;

namespace Geomark.Xml;

/// <summary>The ids of a document that is being written. Each takes eight bytes, as only its hash is kept.</summary>
internal sealed class UniqueIds
{
    private ulong[] _hashes = new ulong[1 << 10];
    private int _count;

    /// <summary>Whether a text can be an <c>xs:ID</c> and has not been taken. Two that share a hash, one pair in 10¹⁹, count as the same.</summary>
    public bool TryTake(string id)
    {
        if (id.Length == 0 || !XmlConvert.IsStartNCNameChar(id[0]))
            return false;
        foreach (var character in id)
        {
            if (!XmlConvert.IsNCNameChar(character))
                return false;
        }
        if (_count > _hashes.Length / 4 * 3)
            Grow();
        // A slot of 0 is empty.
        var isNew = Insert(_hashes, Math.Max(1, XxHash3.HashToUInt64(MemoryMarshal.AsBytes(id.AsSpan()))));
        _count += isNew ? 1 : 0;
        return isNew;
    }

    private static bool Insert(ulong[] table, ulong hash)
    {
        var slot = (int)hash & (table.Length - 1);
        while (table[slot] != 0 && table[slot] != hash)
            slot = (slot + 1) & (table.Length - 1);
        var isNew = table[slot] == 0;
        table[slot] = hash;
        return isNew;
    }

    private void Grow()
    {
        var larger = new ulong[_hashes.Length * 2];
        foreach (var hash in _hashes.Where(hash => hash != 0))
            Insert(larger, hash);
        _hashes = larger;
    }
}
