using System.Buffers.Binary;

namespace Geomark.Images;

/// <summary>The numbers in the tags of the first image of a TIFF or BigTIFF file (TIFF 6.0, section 2).</summary>
internal sealed class TiffDirectory
{
    // More than any tag that places an image holds.
    private const int MostValues = 4096;
    private const int ImageWidth = 256, ImageLength = 257, SamplesPerPixel = 277, RowsPerStrip = 278, PlanarConfiguration = 284, TileWidth = 322, TileLength = 323;

    private readonly Stream _stream;
    private readonly bool _isLittleEndian;
    private readonly int _offsetSize;
    private readonly double _claimed;
    private readonly Dictionary<int, (int Type, ulong Count, long At)> _entries = [];

    /// <param name="stream">Seekable, with the header at its start.</param>
    /// <exception cref="EndOfStreamException">An offset leads past the end.</exception>
    public TiffDirectory(Stream stream)
    {
        _stream = stream;
        _isLittleEndian = Unsigned(0, 1) == 'I';
        _offsetSize = Unsigned(2, 2) == 43 ? 8 : 4;
        var start = Offset(_offsetSize);
        var countSize = _offsetSize == 8 ? 8 : 2;
        var count = (long)Math.Min(Unsigned(start, countSize), ushort.MaxValue);
        for (var i = 0; i < count; i++)
        {
            var entry = start + countSize + (i * (4L + (2 * _offsetSize)));
            _entries[(int)Unsigned(entry, 2)] = ((int)Unsigned(entry + 2, 2), Unsigned(entry + 4, _offsetSize), entry + 4 + _offsetSize);
            _claimed += Unsigned(entry + 4, _offsetSize);
        }
    }

    /// <summary>False if the tags claim far more values, strips or tiles than the file has bytes.</summary>
    public bool IsPlausible => Math.Max(_claimed, Parts) <= _stream.Length + (double)ushort.MaxValue;

    // Each strip or tile needs an offset in the file (TIFF 6.0, sections 3 and 15).
    private double Parts => Pieces(ImageWidth, TileWidth) * Pieces(ImageLength, _entries.ContainsKey(TileLength) ? TileLength : RowsPerStrip)
        * (Numbers(PlanarConfiguration) is [2, ..] && Numbers(SamplesPerPixel) is [var planes, ..] ? planes : 1);

    public static bool IsTiff(ReadOnlySpan<byte> head) => head is [(byte)'I', (byte)'I', 42 or 43, 0, ..] or [(byte)'M', (byte)'M', 0, 42 or 43, ..];

    /// <summary>The values of a tag of whole numbers or doubles; none if it is absent or of another type.</summary>
    /// <exception cref="EndOfStreamException">They lie past the end.</exception>
    public double[] Numbers(int tag)
    {
        const int Double = 12;
        var (type, count, at) = _entries.GetValueOrDefault(tag);
        var size = type switch { 1 => 1, 3 => 2, 4 => 4, Double or 16 => 8, _ => 0 };
        if (size == 0)
            return [];
        var start = count <= (ulong)(_offsetSize / size) ? at : Offset(at);
        var bits = Enumerable.Range(0, (int)Math.Min(count, MostValues)).Select(index => Unsigned(start + (index * size), size));
        return [.. bits.Select(value => type == Double ? BitConverter.UInt64BitsToDouble(value) : value)];
    }

    private double Pieces(int wholeTag, int pieceTag) => Numbers(wholeTag) is [var whole, ..] && Numbers(pieceTag) is [> 0 and var piece, ..] ? Math.Ceiling(whole / piece) : 1;

    private long Offset(long at) => Unsigned(at, _offsetSize) is var offset && offset <= (ulong)_stream.Length ? (long)offset : throw new EndOfStreamException();

    private ulong Unsigned(long at, int size)
    {
        Span<byte> bytes = stackalloc byte[8];
        _stream.Position = at;
        _stream.ReadExactly(bytes[..size]);
        if (!_isLittleEndian)
            bytes[..size].Reverse();
        return BinaryPrimitives.ReadUInt64LittleEndian(bytes);
    }
}
