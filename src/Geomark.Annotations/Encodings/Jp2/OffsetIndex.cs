using System.Buffers.Binary;
using Geomark.Resources;

namespace Geomark.Annotations;

/// <summary>The boxes that name other bytes of their file by offset: those of JPIP, JPX's fragment tables and cross-references, Motion JPEG 2000 and JPM.</summary>
internal static class OffsetIndex
{
    // A fragment is an offset of 8 bytes, a length of 4, and 2 that are 0 for this file.
    private const int FragmentSize = 14;

    /// <summary>Those of a file, at any depth.</summary>
    public static List<Jp2Box> In(Jp2Boxes boxes, List<Jp2Box> all)
    {
        var (found, left) = (new List<Jp2Box>(), new Stack<Jp2Box>(all));
        while (left.TryPop(out var box))
        {
            if (box.Type is "ftbl" or "flst" or "cref" or "iptr" or "fidx" or "prxy" or "cidx" or "j2cx" or "moov" or "pcol")
                found.Add(box);
            if (box.Type is "ftbl" or "fidx" or "j2cx" or "jclx" or "jpch" or "jplh" or "asoc")
                boxes.Inside(box).ForEach(left.Push);
            // A cross-reference has the type of the box that it stands for, and then a fragment list.
            else if (box.Type == "cref")
                boxes.Inside(box with { ContentStart = box.ContentStart + 4 }).ForEach(left.Push);
        }
        return found;
    }

    /// <summary>Whether one of them names a byte of a box.</summary>
    public static bool PointsInto(Jp2Box index, Jp2Box target, Jp2Boxes boxes, Limits limits)
    {
        bool Touches(byte[] offset, long length) => BinaryPrimitives.ReadInt64BigEndian(offset) is var start && start < target.End && start > target.Start - length;
        return index.Type switch
        {
            "flst" => boxes.ContentOf(index, limits).Skip(2).Chunk(FragmentSize)
                .Any(fragment => fragment is { Length: FragmentSize } and [.., 0, 0] && Touches(fragment, BinaryPrimitives.ReadUInt32BigEndian(fragment.AsSpan(8)))),
            "prxy" => boxes.ContentOf(index, limits) is { Length: >= 8 } proxy && Touches(proxy, 1),
            _ => false,
        };
    }
}
