using System.Buffers.Binary;
using System.Text;
using Geomark.Features;
using Geomark.Images;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Annotations;

/// <summary>What a JPEG 2000 file says besides its pixels: its size, its GML and where it lies (OGC 08-085r4, clause 9).</summary>
internal sealed class Jp2File
{
    private const string DataLabel = "gml.data", RootLabel = "gml.root-instance";

    private readonly Limits _limits;
    private readonly List<byte[]> _otherData = [];
    private readonly List<byte[]> _besideRoot = [];
    private readonly byte[]? _root;

    // As it was read, and as it has been saved since, perhaps over itself.
    private readonly HashSet<long> _lengths = [];

    public Jp2File(Resource resource, ReadContext context)
    {
        (Location, _limits) = (resource.Location, context.Limits);
        using var stream = resource.OpenSeekable();
        var boxes = new Jp2Boxes(stream, Location);
        var all = boxes.Read();
        var header = boxes.Inside(all.Find(box => box.Type == "jp2h")) is [{ Type: "ihdr" } first, ..] && first.End - first.ContentStart >= 10
            ? boxes.Bytes(first.ContentStart, first.ContentStart + 10) : throw boxes.Damaged("It has no image header");
        (Height, Width, Bands) = (BinaryPrimitives.ReadUInt32BigEndian(header), BinaryPrimitives.ReadUInt32BigEndian(header.AsSpan(4)), BinaryPrimitives.ReadUInt16BigEndian(header.AsSpan(8)));
        _lengths.Add(stream.Length);
        GeoJp2 = all.Where(box => box.Type == "uuid" && boxes.Bytes(box.ContentStart, Math.Min(box.End, box.ContentStart + 16)).AsSpan().SequenceEqual(GeoJp2Uuid))
            .Select(box => GeoTiffTags.Read(new MemoryStream(boxes.ContentOf(box, context.Limits)[16..]))?.Placement).FirstOrDefault(placement => placement is not null);
        byte[] Whole(Jp2Box box) => Jp2Boxes.Make(box.Type, boxes.ContentOf(box, _limits));
        foreach (var box in all.Where(box => boxes.LabelOf(box) == DataLabel).Take(1).SelectMany(data => boxes.Inside(data).Skip(1)))
        {
            if (_root is null && boxes.LabelOf(box) == RootLabel && boxes.Inside(box).Find(inner => inner.Type == "xml ") is { Type: not null } xml)
                (_root, _besideRoot) = (boxes.ContentOf(xml, _limits), [.. boxes.Inside(box).Skip(1).Where(inner => inner != xml).Select(Whole)]);
            else
                _otherData.Add(Whole(box));
        }
        var text = _root is null ? null : WithoutNuls(_root);
        Tree = text is null ? null : DocumentNode.Load(new Resource($"{resource.Name}!/{RootLabel}", resource.Address, () => new MemoryStream(text)), context.Limits, context.Findings);
    }

    public Location Location { get; }

    public long Width { get; }

    public long Height { get; }

    public int Bands { get; }

    /// <summary>The GMLJP2 root instance, of version 1 or 2.</summary>
    public DocumentNode? Tree { get; }

    public ImagePlacement? GeoJp2 { get; }

    /// <summary>GeoJP2 comes before GMLJP2, as in GDAL.</summary>
    public ImagePlacement? Placement => GeoJp2 is { Crs: not null } ? GeoJp2 : (Tree is null ? null : GmlJp2Grid.PlacementIn(Tree.Root)) ?? GeoJp2;

    private static ReadOnlySpan<byte> GeoJp2Uuid => [0xB1, 0x4B, 0xF8, 0xBD, 0x08, 0x3D, 0x4B, 0x43, 0xA5, 0xAE, 0x8C, 0xD7, 0xD5, 0xA6, 0xCE, 0x03];

    public static bool IsOne(Resource resource) => resource.StartsWith(Jp2Boxes.Signature);

    /// <summary>Copies the file with another root instance. Every box stays as it is, but that of the GML and the two that announce it.</summary>
    public void Save(Resource resource, DocumentNode root, Stream target, CancellationToken cancellation)
    {
        using var stream = resource.OpenSeekable();
        if (!_lengths.Contains(stream.Length))
            throw AnnotationRules.NotEditable.Refuse(Location, "The image has changed since it was read. Read it again.");
        var boxes = new Jp2Boxes(stream, Location);
        var all = boxes.Read();
        if (all.Exists(box => box.Type is "ftbl" or "iptr" or "fidx" or "cidx" or "moov" || (box.Type is "jpch" or "jplh" && boxes.Inside(box).Exists(inner => inner.Type == "cref"))))
            throw AnnotationRules.NotEditable.Refuse(Location, "This file has an index of byte offsets, which a new box would make wrong. Export it as plain JP2 first.");

        byte[]? ContentOf(string type) => all.Where(box => box.Type == type).Select(box => boxes.ContentOf(box, _limits)).FirstOrDefault();
        var signals = ContentOf("ftyp") is { } fileType ? JpxSignals.ForGml(fileType, ContentOf("rreq")) : null;
        var (data, length) = (all.Find(box => boxes.LabelOf(box) == DataLabel), 0L);
        var place = data.Type is null ? all.Find(box => box.Type == "jp2c") : data;
        foreach (var box in all)
        {
            var added = box == place ? DataBox(root) : box.Type == "ftyp" ? signals : null;
            var end = box == data || (signals is not null && box.Type is "ftyp" or "rreq") ? box.Start : box.End;
            target.Write(added);
            boxes.Copy(box.Start, end, target, cancellation);
            length += (added?.Length ?? 0) + end - box.Start;
        }
        _lengths.Add(length);
    }

    // Some writers end the text with a NUL, or have one for each line break. In UTF-16, NULs are parts of characters.
    private static byte[] WithoutNuls(byte[] xml)
    {
        if (xml is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..])
            return xml;
        var text = xml.AsSpan().TrimEnd((byte)0).ToArray();
        text.AsSpan().Replace((byte)0, (byte)'\n');
        return text;
    }

    private byte[] DataBox(DocumentNode root)
    {
        // A root instance of version 1 has no place for annotations, and is kept beside its successor.
        byte[][] earlier = _root is not null && root != Tree ? [Jp2Boxes.Labelled($"{RootLabel}-v1", Jp2Boxes.Make("xml ", _root))] : [];
        var instance = Jp2Boxes.Labelled(RootLabel, [Jp2Boxes.Make("xml ", Encoding.UTF8.GetBytes(TreeWriter.ToXml(root))), .. _besideRoot]);
        return Jp2Boxes.Labelled(DataLabel, [instance, .. _otherData, .. earlier]);
    }
}
