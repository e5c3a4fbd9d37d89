using System.Runtime.InteropServices;
using BitMiracle.LibTiff.Classic;
using Geomark.Gml;
using Geomark.Resources;

namespace Geomark.Rendering;

/// <summary>Decodes the first image of a TIFF. Samples of more than 8 bits are measurements, and are stretched to be seen.</summary>
internal static class TiffImage
{
    public static Raster Read(byte[] bytes, Location location, Limits limits) => TiffSamples.Decode(bytes, location, limits, tiff =>
    {
        ImageFile.CheckSize(tiff.Width, tiff.Height, location, limits);
        return tiff.Bits > 8 ? Measurements(tiff) : Colours(tiff);
    }) ?? throw RenderRules.Image.Refuse(location, "The TIFF is damaged, or compressed in a way that cannot be read. Save it with LZW, Deflate or JPEG compression.");

    private static Raster? Colours(TiffSamples tiff)
    {
        var packed = new int[tiff.Width * tiff.Height];
        if (!tiff.Source.ReadRGBAImageOriented(tiff.Width, tiff.Height, packed, Orientation.TOPLEFT, stopOnError: true))
            return null;
        var raster = new Raster(tiff.Width, tiff.Height, isPremultiplied: true);
        packed.CopyTo(MemoryMarshal.Cast<Styles.RgbaColor, int>(raster.Pixels));
        return raster;
    }

    private static Raster? Measurements(TiffSamples tiff)
    {
        var bands = Enumerable.Range(0, tiff.Bands >= 3 ? 3 : 1).Select(_ => new float[tiff.Width * tiff.Height]).ToArray();
        return tiff.Read(bands.Length, (band, pixel, value) => bands[band][pixel] = (float)value) ? Bands.Stretched(tiff.Width, tiff.Height, bands) : null;
    }
}
