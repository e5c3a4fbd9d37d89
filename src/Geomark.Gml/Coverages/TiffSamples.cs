using System.Globalization;
using BitMiracle.LibTiff.Classic;
using Geomark.Resources;

namespace Geomark.Gml;

/// <summary>The numbers in the first image of a TIFF.</summary>
internal sealed class TiffSamples
{
    // GDAL's tag for the value that means "nothing here".
    private const TiffTag NoData = (TiffTag)42113;

    static TiffSamples() => Tiff.SetErrorHandler(new Silence());

    private TiffSamples(Tiff source) => Source = source;

    public Tiff Source { get; }

    public int Width => Field(TiffTag.IMAGEWIDTH);

    public int Height => Field(TiffTag.IMAGELENGTH);

    public int Bands => Field(TiffTag.SAMPLESPERPIXEL);

    public int Bits => Field(TiffTag.BITSPERSAMPLE);

    /// <summary>What some work makes of a TIFF; null if that is damaged.</summary>
    public static T? Decode<T>(byte[] bytes, Location location, Limits limits, Func<TiffSamples, T?> work)
        where T : class
    {
        try
        {
            // The library sets memory aside for what a tag or a strip claims before it reads.
            if (!new Images.TiffDirectory(new MemoryStream(bytes)).IsPlausible)
                return null;
            using var tiff = Tiff.ClientOpen(location.File, "r", new MemoryStream(bytes), new TiffStream());
            if (tiff is null || new TiffSamples(tiff) is not { Width: > 0, Height: > 0, Bands: > 0 } image)
                return null;
            if (Enumerable.Range(0, tiff.IsTiled() ? tiff.NumberOfTiles() : tiff.NumberOfStrips()).Any(part => tiff.RawStripSize(part) > bytes.Length))
                return null;
            return (tiff.IsTiled() ? tiff.TileSize() : tiff.StripSize()) / 8 > limits.Pixels
                ? throw Limits.Exceeded("pixels", location, $"One tile of the image is over {limits.Pixels} pixels")
                : work(image);
        }
        catch (Exception fault) when (fault is not (GeomarkException or OperationCanceledException))
        {
            // The library meets a damaged file with whatever exception its indexing gives.
            return null;
        }
    }

    /// <summary>Hands over the band, the pixel and the value of each sample of the first bands; false if they cannot be read. No data is not a number.</summary>
    public bool Read(int bands, Action<int, int, double> take)
    {
        var (width, height, samples, size, format) = (Width, Height, Bands, Bits / 8, (SampleFormat)Field(TiffTag.SAMPLEFORMAT));
        var isPlanar = (PlanarConfig)Field(TiffTag.PLANARCONFIG) == PlanarConfig.SEPARATE;
        var (across, down) = Source.IsTiled() ? (Field(TiffTag.TILEWIDTH), Field(TiffTag.TILELENGTH)) : (width, Field(TiffTag.ROWSPERSTRIP) is > 0 and var rows ? Math.Min(rows, height) : height);
        var nothing = Source.GetField(NoData) is [.., var text] && double.TryParse(text.ToString()?.Trim('\0'), CultureInfo.InvariantCulture, out var stated) ? stated : double.NaN;
        nothing = size == 4 && format == SampleFormat.IEEEFP ? (float)nothing : nothing;
        var block = new byte[Source.IsTiled() ? Source.TileSize() : Source.StripSize()];
        if (across <= 0 || down <= 0 || Bits is not (8 or 16 or 32 or 64))
            return false;
        for (short plane = 0; plane < (isPlanar ? bands : 1); plane++)
        {
            var (first, count, stride) = isPlanar ? (plane, 1, 1) : (0, bands, samples);
            for (var (left, top) = (0, 0); top < height; (left, top) = left + across < width ? (left + across, top) : (0, top + down))
            {
                if ((Source.IsTiled() ? Source.ReadTile(block, 0, left, top, 0, plane) : Source.ReadEncodedStrip(Source.ComputeStrip(top, plane), block, 0, -1)) < 0)
                    return false;
                for (var y = 0; y < Math.Min(down, height - top); y++)
                {
                    for (var x = 0; x < Math.Min(across, width - left); x++)
                    {
                        for (var band = 0; band < count; band++)
                        {
                            var value = Sample(block.AsSpan(size * ((((y * across) + x) * stride) + band)), size, format);
                            take(first + band, ((top + y) * width) + left + x, value == nothing ? double.NaN : value);
                        }
                    }
                }
            }
        }
        return true;
    }

    private static double Sample(ReadOnlySpan<byte> bytes, int size, SampleFormat format) => (size, format) switch
    {
        (1, SampleFormat.INT) => (sbyte)bytes[0],
        (1, _) => bytes[0],
        (2, SampleFormat.INT) => BitConverter.ToInt16(bytes),
        (2, SampleFormat.IEEEFP) => (double)BitConverter.ToHalf(bytes),
        (2, _) => BitConverter.ToUInt16(bytes),
        (4, SampleFormat.INT) => BitConverter.ToInt32(bytes),
        (4, SampleFormat.IEEEFP) => BitConverter.ToSingle(bytes),
        (4, _) => BitConverter.ToUInt32(bytes),
        (_, SampleFormat.IEEEFP) => BitConverter.ToDouble(bytes),
        (_, SampleFormat.INT) => BitConverter.ToInt64(bytes),
        _ => BitConverter.ToUInt64(bytes),
    };

    private int Field(TiffTag tag) => Source.GetFieldDefaulted(tag) is [var value, ..] ? value.ToInt() : 0;

    /// <summary>Keeps the library from printing to the console.</summary>
    private sealed class Silence : TiffErrorHandler
    {
        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args)
        {
        }

        public override void WarningHandler(Tiff tif, string method, string format, params object[] args)
        {
        }
    }
}
