using System.Globalization;
using System.Runtime.InteropServices;
using BitMiracle.LibTiff.Classic;
using Geomark.Resources;

namespace Geomark.Rendering;

/// <summary>Decodes the first image of a TIFF. Samples of more than 8 bits are measurements, and are stretched to be seen.</summary>
internal static class TiffImage
{
    // GDAL's tag for the value that means "nothing here".
    private const TiffTag NoData = (TiffTag)42113;

    static TiffImage() => Tiff.SetErrorHandler(new Silence());

    public static Raster Read(byte[] bytes, Location location, Limits limits)
    {
        try
        {
            using var tiff = Tiff.ClientOpen(location.File, "r", new MemoryStream(bytes), new TiffStream()) ?? throw Unreadable(location, null);
            var (width, height) = (Field(tiff, TiffTag.IMAGEWIDTH), Field(tiff, TiffTag.IMAGELENGTH));
            if (width <= 0 || height <= 0)
                throw Unreadable(location, null);
            ImageFile.CheckSize(width, height, location, limits);
            if ((tiff.IsTiled() ? tiff.TileSize() : tiff.StripSize()) / 8 > limits.Pixels)
                throw Limits.Exceeded("pixels", location, $"One tile of the image is over {limits.Pixels} pixels");
            return (Field(tiff, TiffTag.BITSPERSAMPLE) > 8 ? Measurements(tiff, width, height) : Colours(tiff, width, height)) ?? throw Unreadable(location, null);
        }
        catch (Exception fault) when (fault is not (GeomarkException or OperationCanceledException))
        {
            // The library meets a damaged file with whatever exception its indexing gives.
            throw Unreadable(location, fault);
        }
    }

    private static GeomarkException Unreadable(Location location, Exception? cause) =>
        RenderRules.Image.Refuse(location, "The TIFF is damaged, or compressed in a way that cannot be read. Save it with LZW, Deflate or JPEG compression.", cause);

    private static int Field(Tiff tiff, TiffTag tag) => tiff.GetFieldDefaulted(tag) is [var value, ..] ? value.ToInt() : 0;

    private static Raster? Colours(Tiff tiff, int width, int height)
    {
        var packed = new int[width * height];
        if (!tiff.ReadRGBAImageOriented(width, height, packed, Orientation.TOPLEFT, stopOnError: true))
            return null;
        var raster = new Raster(width, height, isPremultiplied: true);
        packed.CopyTo(MemoryMarshal.Cast<Styles.RgbaColor, int>(raster.Pixels));
        return raster;
    }

    private static Raster? Measurements(Tiff tiff, int width, int height)
    {
        var (samples, size, format) = (Field(tiff, TiffTag.SAMPLESPERPIXEL), Field(tiff, TiffTag.BITSPERSAMPLE) / 8, (SampleFormat)Field(tiff, TiffTag.SAMPLEFORMAT));
        var isPlanar = (PlanarConfig)Field(tiff, TiffTag.PLANARCONFIG) == PlanarConfig.SEPARATE;
        var (across, down) = tiff.IsTiled() ? (Field(tiff, TiffTag.TILEWIDTH), Field(tiff, TiffTag.TILELENGTH))
            : (width, Field(tiff, TiffTag.ROWSPERSTRIP) is > 0 and var rows ? Math.Min(rows, height) : height);
        var nothing = tiff.GetField(NoData) is [.., var text] && float.TryParse(text.ToString()?.Trim('\0'), CultureInfo.InvariantCulture, out var stated) ? stated : float.NaN;
        var bands = Enumerable.Range(0, samples >= 3 ? 3 : 1).Select(_ => new float[width * height]).ToArray();
        var block = new byte[tiff.IsTiled() ? tiff.TileSize() : tiff.StripSize()];
        if (across <= 0 || down <= 0 || Field(tiff, TiffTag.BITSPERSAMPLE) is not (16 or 32 or 64))
            return null;
        for (short band = 0; band < bands.Length; band++)
        {
            var plane = isPlanar ? band : (short)0;
            for (var (left, top) = (0, 0); top < height; (left, top) = left + across < width ? (left + across, top) : (0, top + down))
            {
                if ((tiff.IsTiled() ? tiff.ReadTile(block, 0, left, top, 0, plane) : tiff.ReadEncodedStrip(tiff.ComputeStrip(top, plane), block, 0, -1)) < 0)
                    return null;
                for (var y = 0; y < Math.Min(down, height - top); y++)
                {
                    for (var x = 0; x < Math.Min(across, width - left); x++)
                    {
                        var value = Sample(block.AsSpan(size * (isPlanar ? (y * across) + x : (((y * across) + x) * samples) + band)), size, format);
                        bands[band][((top + y) * width) + left + x] = value == nothing ? float.NaN : value;
                    }
                }
            }
        }
        return Bands.Stretched(width, height, bands);
    }

    private static float Sample(ReadOnlySpan<byte> bytes, int size, SampleFormat format) => (size, format) switch
    {
        (2, SampleFormat.INT) => BitConverter.ToInt16(bytes),
        (2, SampleFormat.IEEEFP) => (float)BitConverter.ToHalf(bytes),
        (2, _) => BitConverter.ToUInt16(bytes),
        (4, SampleFormat.INT) => BitConverter.ToInt32(bytes),
        (4, SampleFormat.IEEEFP) => BitConverter.ToSingle(bytes),
        (4, _) => BitConverter.ToUInt32(bytes),
        (_, SampleFormat.IEEEFP) => (float)BitConverter.ToDouble(bytes),
        _ => BitConverter.ToInt64(bytes),
    };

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
