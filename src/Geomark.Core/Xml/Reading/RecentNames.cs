using System.Runtime.CompilerServices;
using System.Xml;
using Geomark.Text;

namespace Geomark.Xml;

/// <summary>Finds a name that came before without the hash against collisions, which takes longer than comparing it.</summary>
internal sealed class RecentNames : NameTable
{
    private readonly string?[] _recent = new string?[1024];
    private readonly Padding _padding = new();

    public override string Add(char[] key, int start, int len)
    {
        var name = key.AsSpan(start, len);
        if (name.IsEmpty)
            return "";
        ref var slot = ref _recent[QuickHash.Of(name) & (_recent.Length - 1)];
        return slot is { } known && AreEqual(name, known) ? known : slot = Get(key, start, len) ?? AddApart(key, start, len);
    }

    private string AddApart(char[] key, int start, int len)
    {
        _padding.Add();
        var name = base.Add(key, start, len);
        _padding.Add();
        return name;
    }

    // Names are short, so that calling the base library's comparison takes longer than making it here.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreEqual(ReadOnlySpan<char> name, ReadOnlySpan<char> other)
    {
        const int Step = sizeof(long) / sizeof(char);
        if (name.Length != other.Length || name.Length < Step)
            return name.SequenceEqual(other);
        var differences = Narrowing.FourAt(name, name.Length - Step) ^ Narrowing.FourAt(other, name.Length - Step);
        for (var at = 0; at < name.Length - Step; at += Step)
            differences |= Narrowing.FourAt(name, at) ^ Narrowing.FourAt(other, at);
        return differences == 0;
    }
}
