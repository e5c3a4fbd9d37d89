using System.Runtime.InteropServices;
using Geomark.Styles;
using SkiaSharp;

namespace Geomark.Rendering;

/// <summary>A picture in memory: rows from the top, of red, green, blue and alpha. It starts transparent.</summary>
internal sealed class Raster
{
    /// <summary>The longest side of an icon, which writers keep for its next use.</summary>
    public const int IconSide = 256;

    /// <summary>How many they keep at most, as each feature may have its own tint, and each tile of an overlay is as small.</summary>
    public const int MostIconsKept = 256;

    private readonly RgbaColor[] _pixels;
    private readonly bool _isPremultiplied;

    /// <param name="width">At least 1.</param>
    /// <param name="height">At least 1.</param>
    /// <param name="isPremultiplied">Whether colours are already multiplied by their alpha, as Skia draws fastest.</param>
    public Raster(int width, int height, bool isPremultiplied = false)
    {
        (Width, Height, _isPremultiplied) = (width, height, isPremultiplied);
        // Pinned, so that Skia can use the pixels where they are.
        _pixels = GC.AllocateArray<RgbaColor>(checked(width * height), pinned: true);
    }

    public static SKSamplingOptions Smooth => new(SKFilterMode.Linear, SKMipmapMode.Linear);

    public int Width { get; }

    public int Height { get; }

    public Span<RgbaColor> Pixels => _pixels;

    /// <summary>The file that the pixels came from, if that was a JPEG: it is far smaller than a PNG of them.</summary>
    public byte[]? Jpeg { get; init; }

    public bool IsIcon => Math.Max(Width, Height) <= IconSide;

    public SKImageInfo Info => new(Width, Height, SKColorType.Rgba8888, _isPremultiplied ? SKAlphaType.Premul : SKAlphaType.Unpremul);

    public nint Address => Marshal.UnsafeAddrOfPinnedArrayElement(_pixels, 0);

    /// <summary>The pixels as an image of Skia's, which keeps them alive.</summary>
    public SKImage OpenImage()
    {
        using var pixmap = new SKPixmap(Info, Address);
        return SKImage.FromPixels(pixmap, static (_, _) => { }, this);
    }

    /// <summary>A surface that draws into the pixels, and keeps them alive.</summary>
    public SKSurface OpenSurface() => SKSurface.Create(Info, Address, Info.RowBytes, static (_, _) => { }, this);

    /// <summary>A part of the raster, at another size.</summary>
    public Raster Resampled(SKRect part, int width, int height)
    {
        var copy = new Raster(width, height, isPremultiplied: true);
        using var image = OpenImage();
        using var surface = copy.OpenSurface();
        surface.Canvas.DrawImage(image, part, SKRect.Create(width, height), Smooth);
        return copy;
    }

    /// <summary>The raster made smaller by a factor; itself if that is 1 or more.</summary>
    public Raster Reduced(double factor) =>
        factor < 1 ? Resampled(SKRect.Create(Width, Height), (int)Math.Max(1, Math.Round(Width * factor)), (int)Math.Max(1, Math.Round(Height * factor))) : this;

    /// <summary>The raster with each channel multiplied by that of a colour.</summary>
    public Raster Tinted(RgbaColor tint)
    {
        if (tint == Colors.White)
            return this;
        static byte Times(byte value, byte by) => (byte)(((value * by) + 127) / 255);
        if (_isPremultiplied)
            tint = new(Times(tint.Red, tint.Alpha), Times(tint.Green, tint.Alpha), Times(tint.Blue, tint.Alpha), tint.Alpha);
        var copy = new Raster(Width, Height, _isPremultiplied);
        for (var i = 0; i < _pixels.Length; i++)
        {
            var (red, green, blue, alpha) = _pixels[i];
            copy._pixels[i] = new(Times(red, tint.Red), Times(green, tint.Green), Times(blue, tint.Blue), Times(alpha, tint.Alpha));
        }
        return copy;
    }

    /// <summary>The pixels as a browser takes them, with colours that are not multiplied by their alpha.</summary>
    public ReadOnlySpan<byte> ToRgba()
    {
        if (!_isPremultiplied)
            return MemoryMarshal.AsBytes(Pixels);
        var straight = new Raster(Width, Height);
        using var image = OpenImage();
        image.ReadPixels(straight.Info, straight.Address);
        return straight.ToRgba();
    }

    public byte[] ToPng()
    {
        using var image = OpenImage();
        using var pixmap = image.PeekPixels();
        // Trying every filter and compressing harder takes several times as long, for a file that is a tenth smaller.
        using var png = pixmap.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Sub, zLibLevel: 3));
        return png!.ToArray();
    }
}
