using System.Buffers;
using System.Text;
using Geomark.Resources;

namespace Geomark.Features;

/// <summary>Tells, far quicker than parsing would, whether a file may have something that few files have.</summary>
internal static class WordSearch
{
    /// <summary>How much of each end is searched where looking through all of a large file would cost every job a pass.</summary>
    public const long Window = 4 << 20;

    private const int Overlap = 128;

    /// <summary>Whether one of some short ASCII words stands within so many bytes of the start, or of the end if that can be reached. The file may be UTF-16.</summary>
    public static bool Mentions(Resource document, long window, params string[] words)
    {
        using var stream = document.Open();
        byte[][] spellings = [.. words.SelectMany(word => new[] { Encoding.ASCII.GetBytes(word), Encoding.Unicode.GetBytes(word)[..^1] })];
        if (Mentions(stream, window, spellings))
            return true;
        if (!stream.CanSeek || stream.Position >= stream.Length)
            return false;
        stream.Position = Math.Max(stream.Position - Overlap, stream.Length - window);
        return Mentions(stream, long.MaxValue, spellings);
    }

    private static bool Mentions(Stream stream, long most, byte[][] spellings)
    {
        var block = ArrayPool<byte>.Shared.Rent(1 << 16);
        block.AsSpan(0, Overlap).Clear();
        var isFound = false;
        for (int count; !isFound && most > 0 && (count = stream.Read(block, Overlap, block.Length - Overlap)) > 0; most -= count)
        {
            var bytes = block.AsSpan(0, Overlap + count);
            foreach (var spelling in spellings)
                isFound |= bytes.IndexOf(spelling) >= 0;
            bytes[^Overlap..].CopyTo(bytes);
        }
        ArrayPool<byte>.Shared.Return(block);
        return isFound;
    }
}
