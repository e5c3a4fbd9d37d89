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
    private const int ImageHeaderSize = 14, MostBands = 16_384;

    private readonly Limits _limits;
    private readonly FindingLog _findings;
    private readonly List<byte[]> _otherData = [];
    private readonly List<byte[]> _besideRoot = [];
    private readonly byte[]? _root;

    // As it was read, and as it has been saved since, perhaps over itself.
    private readonly HashSet<long> _lengths = [];

    public Jp2File(Resource resource, ReadContext context)
    {
        (Location, _limits, _findings) = (resource.Location, context.Limits, context.Findings);
        using var stream = resource.OpenSeekable();
        var boxes = new Jp2Boxes(stream, Location);
        var all = boxes.Read();
        // It should be the first in its box, but OpenJPEG takes it from anywhere.
        var header = boxes.Inside(all.Find(box => box.Type == "jp2h")).Find(box => box.Type == "ihdr") is var first && first.End - first.ContentStart >= ImageHeaderSize
            ? boxes.Bytes(first.ContentStart, first.ContentStart + ImageHeaderSize) : throw boxes.Damaged("It has no image header");
        (Height, Width, Bands) = (BinaryPrimitives.ReadUInt32BigEndian(header), BinaryPrimitives.ReadUInt32BigEndian(header.AsSpan(4)), BinaryPrimitives.ReadUInt16BigEndian(header.AsSpan(8)));
        if (Width == 0 || Height == 0 || Bands is 0 or > MostBands)
            throw boxes.Damaged($"Its header gives it {Width} by {Height} pixels and {Bands} components");
        _lengths.Add(stream.Length);
        GeoJp2 = all.Where(box => box.Type == "uuid" && boxes.Bytes(box.ContentStart, Math.Min(box.End, box.ContentStart + 16)).AsSpan().SequenceEqual(GeoJp2Uuid))
            .Select(box => GeoTiffTags.Read(new MemoryStream(boxes.ContentOf(box, context.Limits)[16..]))?.Placement).FirstOrDefault(placement => placement is not null);
        byte[] Whole(Jp2Box box) => Jp2Boxes.Make(box.Type, boxes.ContentOf(box, _limits));
        Resource Document(string label, byte[] xml) => new($"{resource.Name}!/{Quote.Printable(label)}", resource.Address, () => new MemoryStream(WithoutNuls(xml)));
        foreach (var box in all.Where(box => boxes.LabelOf(box) == DataLabel).Take(1).SelectMany(data => boxes.Inside(data).Skip(1)))
        {
            if (_root is null && boxes.LabelOf(box) == RootLabel && boxes.Inside(box).Find(inner => inner.Type == "xml ") is { Type: not null } xml)
                (_root, _besideRoot) = (boxes.ContentOf(xml, _limits), [.. boxes.Inside(box).Skip(1).Where(inner => inner != xml).Select(Whole)]);
            else
                _otherData.Add(Whole(box));
            if (boxes.LabelOf(box) is { } label and not RootLabel)
                Documents.AddRange(boxes.Inside(box).Where(inner => inner.Type == "xml ").Select(inner => Document(label, boxes.ContentOf(inner, _limits))));
        }
        Tree = _root is null ? null : DocumentNode.Load(Document(RootLabel, _root), context.Limits, context.Findings);
    }

    public Location Location { get; }

    public long Width { get; }

    public long Height { get; }

    public int Bands { get; }

    /// <summary>The GMLJP2 root instance, of version 1 or 2.</summary>
    public DocumentNode? Tree { get; }

    /// <summary>The labelled XML beside the root instance: schemas, dictionaries, and features that it links to.</summary>
    public List<Resource> Documents { get; } = [];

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
        byte[]? ContentOf(string type) => all.Where(box => box.Type == type).Select(box => boxes.ContentOf(box, _limits)).FirstOrDefault();
        var signals = ContentOf("ftyp") is { } fileType ? JpxSignals.ForGml(fileType, ContentOf("rreq")) : null;
        var data = all.Find(box => boxes.LabelOf(box) == DataLabel);
        var pieces = OffsetIndex.In(boxes, all) is { Count: > 0 } indexes ? Appending(boxes, all, data, indexes, signals, DataBox(root)) : Inserting(all, data, signals, DataBox(root));
        foreach (var (added, start, end) in pieces)
        {
            target.Write(added);
            boxes.Copy(start, end, target, cancellation);
        }
        _lengths.Add(pieces.Sum(piece => (piece.Added?.Length ?? 0) + piece.End - piece.Start));
    }

    private static List<Piece> Inserting(List<Jp2Box> all, Jp2Box data, byte[]? signals, byte[] newData)
    {
        var place = data.Type is null ? all.Find(box => box.Type == "jp2c") : data;
        return all.ConvertAll(box => new Piece(
            box == place ? newData : box.Type == "ftyp" ? signals : null, box.Start, box == data || (signals is not null && box.Type is "ftyp" or "rreq") ? box.Start : box.End));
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

    // Offsets stay true only if no byte moves, so the new GML goes last, and the old becomes a box of free space.
    private List<Piece> Appending(Jp2Boxes boxes, List<Jp2Box> all, Jp2Box data, List<Jp2Box> indexes, byte[]? signals, byte[] newData)
    {
        GeomarkException Refusal(string cause) => AnnotationRules.NotEditable.Refuse(Location, $"This file has an index of byte offsets, and {cause}. Export it as plain JP2 first.");
        if (data.Type is not null && indexes.Exists(index => (index.Start > data.Start && index.End <= data.End) || OffsetIndex.PointsInto(index, data, boxes, _limits)))
            throw Refusal("its GML is tied to that, and so cannot be replaced");
        if (signals is not null && !boxes.Bytes(all[0].End, Math.Min(all[^1].End, all[0].End + signals.Length)).AsSpan().SequenceEqual(signals))
            _findings.Add(AnnotationRules.NotAnnounced.At(Location, "This file has an index of byte offsets, so its head cannot grow to announce the GML, and a strict reader may pass that over. If one does, export it as plain JP2 first."));
        var pieces = all.ConvertAll(box => box switch
        {
            _ when box == data => new Piece(box == all[^1] ? null : Jp2Boxes.Make("free", new byte[box.End - box.Start - 8])),
            { IsOpen: false } => new(null, box.Start, box.End),
            { Type: "jp2c" or "mdat" } when box.End - box.Start <= uint.MaxValue => new(Jp2Boxes.Header(box.Type, (uint)(box.End - box.Start)), box.ContentStart, box.End),
            _ => throw Refusal("its last box states no length, so no other can follow"),
        });
        return [.. pieces, new(newData)];
    }

    private byte[] DataBox(DocumentNode root)
    {
        // A root instance of version 1 has no place for annotations, and is kept beside its successor.
        byte[][] earlier = _root is not null && root != Tree ? [Jp2Boxes.Labelled($"{RootLabel}-v1", Jp2Boxes.Make("xml ", _root))] : [];
        var instance = Jp2Boxes.Labelled(RootLabel, [Jp2Boxes.Make("xml ", Encoding.UTF8.GetBytes(TreeWriter.ToXml(root))), .. _besideRoot]);
        return Jp2Boxes.Labelled(DataLabel, [instance, .. _otherData, .. earlier]);
    }

    /// <summary>A part of the new file: new bytes, and then a range of the old one.</summary>
    private readonly record struct Piece(byte[]? Added, long Start = 0, long End = 0);
}
