using System.Buffers.Binary;
using System.Text;
using Geomark.Resources;

namespace Geomark.Annotations;

/// <summary>Where one box lies in its file.</summary>
internal readonly record struct Jp2Box(string Type, long Start, long ContentStart, long End)
{
    /// <summary>Whether it states no length, and so runs to the end of the file (I.4).</summary>
    public bool IsOpen { get; init; }
}

/// <summary>The boxes of a JPEG 2000 file, whose lengths are checked before anything is read from them (ISO/IEC 15444-1, Annex I).</summary>
internal sealed class Jp2Boxes(Stream stream, Location location)
{
    private const int MostBoxes = 100_000;

    public static ReadOnlySpan<byte> Signature => [0, 0, 0, 12, (byte)'j', (byte)'P', (byte)' ', (byte)' ', 13, 10, 0x87, 10];

    /// <summary>The first eight bytes of a box.</summary>
    public static byte[] Header(string type, uint length)
    {
        byte[] header = [0, 0, 0, 0, .. Encoding.Latin1.GetBytes(type)];
        BinaryPrimitives.WriteUInt32BigEndian(header, length);
        return header;
    }

    /// <summary>A box around some content.</summary>
    public static byte[] Make(string type, params IEnumerable<byte[]> content)
    {
        byte[] bytes = [.. content.SelectMany(part => part)];
        return [.. Header(type, (uint)bytes.Length + 8), .. bytes];
    }

    /// <summary>An association of a label with other boxes (ISO/IEC 15444-2, M.11.11).</summary>
    public static byte[] Labelled(string label, params IEnumerable<byte[]> content) => Make("asoc", [Make("lbl ", Encoding.UTF8.GetBytes(label)), .. content]);

    /// <summary>The boxes of the whole file.</summary>
    /// <exception cref="GeomarkException">It is cut off or damaged.</exception>
    public List<Jp2Box> Read()
    {
        var boxes = Read(0, stream.Length);
        if (!boxes.Exists(box => box.Type == "jp2h") || boxes.FindLast(box => box.Type is "jp2c" or "ftbl") is not { Type: not null } codestream)
            throw Damaged("It ends before its image does, so it is truncated");
        // The last box may leave its length open, and then only the marker that ends a codestream shows that it is whole.
        if (codestream is { Type: "jp2c", IsOpen: true } && Bytes(Math.Max(codestream.ContentStart, codestream.End - 64), codestream.End).AsSpan().IndexOf([(byte)0xFF, (byte)0xD9]) < 0)
            throw Damaged("Its codestream has no end, so it is truncated");
        return boxes;
    }

    public List<Jp2Box> Inside(Jp2Box box) => Read(box.ContentStart, box.End);

    public byte[] ContentOf(Jp2Box box, Limits limits) =>
        box.End - box.ContentStart <= Math.Min(limits.Text, Array.MaxLength) ? Bytes(box.ContentStart, box.End) : throw Limits.Exceeded("text", location, $"A box of metadata is over {limits.Text} bytes long");

    /// <summary>The label of an association; null for any other box.</summary>
    public string? LabelOf(Jp2Box box) => box.Type == "asoc" && Inside(box) is [{ Type: "lbl " } label, ..] ? Encoding.UTF8.GetString(Bytes(label.ContentStart, Math.Min(label.End, label.ContentStart + 256))).TrimEnd('\0') : null;

    public byte[] Bytes(long start, long end)
    {
        var bytes = new byte[end - start];
        stream.Position = start;
        stream.ReadExactly(bytes);
        return bytes;
    }

    public void Copy(long start, long end, Stream target, CancellationToken cancellation)
    {
        const int Block = 1 << 16;
        for (; start < end; start += Block)
        {
            cancellation.ThrowIfCancellationRequested();
            target.Write(Bytes(start, Math.Min(end, start + Block)));
        }
    }

    public GeomarkException Damaged(string cause) => AnnotationRules.Boxes.Refuse(location, $"This JPEG 2000 file cannot be read. {cause}. Fetch or export it again.");

    private List<Jp2Box> Read(long start, long end)
    {
        var boxes = new List<Jp2Box>();
        for (var at = start; at < end; at = boxes[^1].End)
        {
            var head = Bytes(at, Math.Min(end, at + 16));
            if (head.Length < 8 || (BinaryPrimitives.ReadUInt32BigEndian(head) is var stated && stated == 1 && head.Length < 16))
                throw Damaged($"It ends within the header of a box at byte {at}, so it is truncated");
            var (type, headLength) = (Encoding.Latin1.GetString(head, 4, 4), stated == 1 ? 16 : 8);
            var length = stated switch { 0 => (ulong)(end - at), 1 => BinaryPrimitives.ReadUInt64BigEndian(head.AsSpan(8)), _ => stated };
            if (length < (ulong)headLength || length > (ulong)(end - at))
                throw Damaged($"The box {Quote.Of(type)} at byte {at} claims {length} bytes, but {(length < (ulong)headLength ? $"needs {headLength} for its header" : $"only {end - at} are left, so the file is truncated or damaged")}");
            if (boxes.Count == MostBoxes)
                throw Damaged($"It has over {MostBoxes} boxes");
            boxes.Add(new(type, at, at + headLength, at + (long)length) { IsOpen = stated == 0 });
        }
        return boxes;
    }
}
