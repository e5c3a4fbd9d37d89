using Geomark.Images;
using Geomark.Resources;
using SkiaSharp;

namespace Geomark.Rendering;

/// <summary>Decodes PNG, JPEG, GIF, BMP, WebP, TIFF and JPEG 2000. The size that a file declares is checked before any memory is taken for it.</summary>
internal static class ImageFile
{
    private const int LongestSide = 65_535;

    /// <exception cref="GeomarkException">It is no image, or too large.</exception>
    public static Raster Read(Resource file, Limits limits, FindingLog findings)
    {
        var bytes = BytesOf(file, limits);
        return TiffDirectory.IsTiff(bytes) ? TiffImage.Read(bytes, file.Location, limits)
            : Jpeg2000Image.IsOne(bytes) ? Jpeg2000Image.Read(bytes, file.Location, limits)
            : Decode(bytes, file.Location, limits, findings);
    }

    public static void CheckSize(long width, long height, Location location, Limits limits)
    {
        if (width > LongestSide || height > LongestSide)
            throw RenderRules.Image.Refuse(location, $"{width} × {height} pixels is too large: no side may be over {LongestSide}. Make it smaller.");
        if (width * height > Math.Min(limits.Pixels, Array.MaxLength / 4))
            throw Limits.Exceeded("pixels", location, $"{width} × {height} is over {Math.Min(limits.Pixels, Array.MaxLength / 4)} pixels");
    }

    private static byte[] BytesOf(Resource file, Limits limits)
    {
        // No image of the allowed size needs more, even with four bands of 16 bits and no compression.
        var most = Math.Min(Math.Min(limits.Pixels, int.MaxValue) * 8 + (1 << 20), Array.MaxLength - (1 << 20));
        using var stream = file.Open();
        using var copy = new MemoryStream();
        var block = new byte[1 << 16];
        for (int count; (count = stream.Read(block)) > 0; copy.Write(block, 0, count))
        {
            if ((stream.CanSeek ? stream.Length : copy.Length) > most)
                throw Limits.Exceeded("pixels", file.Location, $"The image is over {most} bytes");
        }
        return copy.ToArray();
    }

    private static Raster Decode(byte[] bytes, Location location, Limits limits, FindingLog findings)
    {
        if (bytes.Length > 0 && Kml.PictureHeader.SizeOf(new MemoryStream(bytes)) is var (declaredWidth, declaredHeight))
            CheckSize(declaredWidth, declaredHeight, location, limits);
        using var data = SKData.CreateCopy(bytes);
        using var codec = SKCodec.Create(data)
            ?? throw RenderRules.Image.Refuse(location, "This is not an image that can be read. Save it as PNG, JPEG or TIFF.");
        CheckSize(codec.Info.Width, codec.Info.Height, location, limits);
        // A viewer would turn a JPEG as its EXIF data says, but coordinates count its pixels as they are stored.
        var isPlainJpeg = codec is { EncodedFormat: SKEncodedImageFormat.Jpeg, EncodedOrigin: SKEncodedOrigin.TopLeft };
        var raster = new Raster(codec.Info.Width, codec.Info.Height) { Jpeg = isPlainJpeg ? bytes : null };
        var result = codec.GetPixels(raster.Info, raster.Address);
        if (result is SKCodecResult.IncompleteInput or SKCodecResult.ErrorInInput)
            findings.Add(RenderRules.Damaged.At(location, "The image is cut off or damaged, so only a part of it is drawn. Fetch it again."));
        else if (result != SKCodecResult.Success)
            throw RenderRules.Image.Refuse(location, "The image is damaged. Fetch it again, or save it anew.");
        return raster;
    }
}
