using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Geomark.Text;

/// <summary>Lets a search for ASCII look at sixteen characters at once.</summary>
internal static class Narrowing
{
    public const int Width = 16;

    /// <summary>The characters from an index on as bytes. ASCII stays as it is, all from U+8000 on is negative, and the rest is 127.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<sbyte> BytesAt(ReadOnlySpan<char> text, int at)
    {
        var halves = MemoryMarshal.Cast<char, Vector128<short>>(text.Slice(at, Width));
        return Sse2.IsSupported ? Sse2.PackSignedSaturate(halves[0], halves[1]) : Vector128.NarrowWithSaturation(halves[0], halves[1]);
    }

    /// <summary>Four characters from an index on, to be compared or moved at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long FourAt(ReadOnlySpan<char> text, int at) => MemoryMarshal.Read<long>(MemoryMarshal.AsBytes(text.Slice(at, 4)));
}
