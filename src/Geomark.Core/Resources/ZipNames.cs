using System.IO.Hashing;
using System.Text;
using System.Text.Unicode;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Geomark.Resources;

/// <summary>The names of a zip file's entries. The base library has one encoding for all of them, and gives no extra fields.</summary>
internal static class ZipNames
{
    private const int EndRecordLength = 22, LocatorLength = 20, HeaderLength = 46;
    private const int Utf8Flag = 1 << 11;
    private const int UnicodePathField = 0x7075;

    /// <summary>The names in the order of the central directory (APPNOTE, 4.3.12).</summary>
    /// <exception cref="InvalidDataException">The directory is not where its end record says.</exception>
    /// <exception cref="EndOfStreamException">It has fewer entries.</exception>
    public static string[] Read(Stream zip, int count)
    {
        var names = new string[count];
        zip.Position = DirectoryStart(zip);
        // Disposing the buffer would close the archive.
        var directory = new BufferedStream(zip);
        Span<byte> header = stackalloc byte[HeaderLength];
        for (var i = 0; i < count; i++)
        {
            directory.ReadExactly(header);
            if (!header.StartsWith("PK\x01\x02"u8))
                throw new InvalidDataException();
            int name = ReadUInt16LittleEndian(header[28..]), extra = ReadUInt16LittleEndian(header[30..]), comment = ReadUInt16LittleEndian(header[32..]);
            var rest = new byte[name + extra + comment];
            directory.ReadExactly(rest);
            names[i] = (ReadUInt16LittleEndian(header[8..]) & Utf8Flag) != 0 ? Encoding.UTF8.GetString(rest, 0, name) : Unmarked(rest.AsSpan(0, name), rest.AsSpan(name, extra));
        }
        return names;
    }

    // An offset that does not fit the end record (4.3.16) is in the record of Zip64, to which a locator leads (4.3.14 and 4.3.15).
    private static long DirectoryStart(Stream zip)
    {
        var tail = Bytes(zip, Math.Max(0, zip.Length - (LocatorLength + EndRecordLength + ushort.MaxValue)), LocatorLength + EndRecordLength + ushort.MaxValue);
        var end = tail.AsSpan(..^(EndRecordLength - 4)).LastIndexOf("PK\x05\x06"u8);
        var start = ReadUInt32LittleEndian(tail.AsSpan(end >= 0 ? end + 16 : throw new InvalidDataException()));
        return start == uint.MaxValue && end >= LocatorLength ? ReadInt64LittleEndian(Bytes(zip, ReadInt64LittleEndian(tail.AsSpan(end - 12)) + 48, 8)) : start;
    }

    private static byte[] Bytes(Stream zip, long start, int most)
    {
        var bytes = new byte[start >= 0 && start <= zip.Length ? Math.Min(most, zip.Length - start) : throw new InvalidDataException()];
        zip.Position = start;
        zip.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>A name that is not marked as UTF-8 is in code page 437 (appendix D), though many tools write UTF-8 unmarked.</summary>
    private static string Unmarked(ReadOnlySpan<byte> name, ReadOnlySpan<byte> fields)
    {
        // Tools on Windows write the system's code page, and the true name in a field with the checksum of the other (4.6.9).
        while (fields.Length >= 4 && 4 + ReadUInt16LittleEndian(fields[2..]) is var length && length <= fields.Length)
        {
            if (ReadUInt16LittleEndian(fields) == UnicodePathField && fields[4..length] is [1, _, _, _, _, _, ..] field && ReadUInt32LittleEndian(field[1..]) == Crc32.HashToUInt32(name))
                return Encoding.UTF8.GetString(field[5..]);
            fields = fields[length..];
        }
        return (Utf8.IsValid(name) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(437)!).GetString(name);
    }
}
