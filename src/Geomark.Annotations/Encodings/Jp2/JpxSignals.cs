using System.Buffers.Binary;

namespace Geomark.Annotations;

/// <summary>
/// The File Type and Reader Requirements boxes, which tell a reader that a file has GML. Associations and labels are boxes of JPX and
/// not of JP2 (OGC 08-085r4, requirements 19 and 20).
/// </summary>
internal static class JpxSignals
{
    private const int CompatibilityList = 8;
    private const byte Part1Codestream = 5, GmlData = 67;

    /// <summary>Both boxes for a file with GML; null for a file that is neither JP2 nor JPX, whose own then stay.</summary>
    /// <param name="fileType">The content of its File Type box: a brand, a minor version, and the brands that it is compatible with.</param>
    /// <param name="requirements">The content of its Reader Requirements box, if it has one.</param>
    public static byte[]? ForGml(byte[] fileType, byte[]? requirements)
    {
        var compatible = fileType.Skip(CompatibilityList).Chunk(4).Select(System.Text.Encoding.Latin1.GetString).ToList();
        if (fileType.Length % 4 != 0 || !compatible.Exists(brand => brand is "jp2 " or "jpx "))
            return null;
        // A brand of another part, such as Motion JPEG 2000, still says best how to read the file.
        return
        [
            .. Jp2Boxes.Make("ftyp", [.. fileType.AsSpan().StartsWith("jp2 "u8) ? "jpx "u8 : fileType.AsSpan(0, 4), .. fileType[4..], .. compatible.Contains("jpx ") ? [] : "jpx "u8]),
            .. Jp2Boxes.Make("rreq", WithGml(requirements ?? [1, 0x80, 0x80, 0, 1, 0, Part1Codestream, 0x80, 0, 0])),
        ];
    }

    // The box holds the length of a mask; the masks for understanding and for showing the file; and the counted flags, each with its mask.
    private static byte[] WithGml(byte[] requirements)
    {
        var size = requirements.FirstOrDefault();
        var (flagsStart, flagSize) = (3 + (2 * size), 2 + size);
        if (requirements.Length < flagsStart)
            return requirements;
        var count = BinaryPrimitives.ReadUInt16BigEndian(requirements.AsSpan(flagsStart - 2));
        var flagsEnd = flagsStart + (count * flagSize);
        if (requirements.Length < flagsEnd || count == ushort.MaxValue || requirements[flagsStart..flagsEnd].Chunk(flagSize).Any(flag => flag is [0, GmlData, ..]))
            return requirements;

        // GML is needed to understand the file and not to show it, so it gets a bit that neither mask uses, if one is left.
        byte[] changed = [.. requirements[..flagsEnd], 0, GmlData, .. new byte[size], .. requirements[flagsEnd..]];
        BinaryPrimitives.WriteUInt16BigEndian(changed.AsSpan(flagsStart - 2), (ushort)(count + 1));
        for (var bit = 0; bit < 8 * size; bit++)
        {
            var (at, value) = (bit / 8, (byte)(0x80 >> (bit % 8)));
            if (((changed[1 + at] | changed[1 + size + at]) & value) != 0)
                continue;
            changed[1 + at] |= value;
            changed[flagsEnd + 2 + at] = value;
            break;
        }
        return changed;
    }
}
