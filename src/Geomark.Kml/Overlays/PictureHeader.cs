using static System.Buffers.Binary.BinaryPrimitives;

namespace Geomark.Kml;

/// <summary>Reads the size of a PNG, GIF, BMP or JPEG picture from its first bytes.</summary>
internal static class PictureHeader
{
    // A JPEG's thumbnails and colour profile come before its size.
    private const int Longest = 1 << 20;

    /// <summary>Null for anything else.</summary>
    public static PixelSize? SizeOf(Stream picture)
    {
        var buffer = new byte[Longest];
        ReadOnlySpan<byte> head = buffer.AsSpan(0, picture.ReadAtLeast(buffer, Longest, throwOnEndOfStream: false));
        PixelSize? size = head switch
        {
            { Length: < 26 } => null,
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => new(ReadInt32BigEndian(head[16..]), ReadInt32BigEndian(head[20..])),
            [(byte)'G', (byte)'I', (byte)'F', ..] => new(ReadUInt16LittleEndian(head[6..]), ReadUInt16LittleEndian(head[8..])),
            [(byte)'B', (byte)'M', ..] => new(ReadInt32LittleEndian(head[18..]), (int)Math.Abs((long)ReadInt32LittleEndian(head[22..]))),
            [0xFF, 0xD8, ..] => SizeOfJpeg(head[2..]),
            _ => null,
        };
        return size is { Width: > 0, Height: > 0 } ? size : null;
    }

    private static PixelSize? SizeOfJpeg(ReadOnlySpan<byte> segments)
    {
        while (segments is [0xFF, var marker, ..] and { Length: >= 9 })
        {
            // These markers start a frame, apart from three that define tables.
            if (marker is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC))
                return new(ReadUInt16BigEndian(segments[7..]), ReadUInt16BigEndian(segments[5..]));
            segments = segments[Math.Min(segments.Length, marker == 0xFF ? 1 : 2 + ReadUInt16BigEndian(segments[2..]))..];
        }
        return null;
    }
}
