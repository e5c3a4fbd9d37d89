using System.Runtime.InteropServices;
using Geomark.Annotations;
using Geomark.Resources;

namespace Geomark.Rendering;

/// <summary>Decodes JPEG 2000 through the system's OpenJPEG.</summary>
internal static unsafe class Jpeg2000Image
{
    public static bool IsOne(ReadOnlySpan<byte> bytes) => bytes.StartsWith(Jp2Boxes.Signature) || bytes is [0xFF, 0x4F, 0xFF, 0x51, ..];

    public static Raster Read(byte[] bytes, Location location, Limits limits)
    {
        if (!OpenJpeg.IsInstalled)
        {
            throw RenderRules.NoOpenJpeg.Refuse(location, "The pixels of JPEG 2000 need OpenJPEG 2.2 or later, which was not found. Install it (apt install libopenjp2-7, or brew install openjpeg), "
                + $"or name its library's file in {OpenJpeg.Variable}.");
        }
        var (codec, stream) = (OpenJpeg.CreateDecompress(bytes[0] == 0 ? OpenJpeg.Jp2 : OpenJpeg.Codestream), OpenJpeg.CreateStream(1));
        OpenJpeg.Image* image = null;
        try
        {
            fixed (byte* start = bytes, parameters = new byte[OpenJpeg.ParametersSize])
            {
                var source = new OpenJpeg.Source { Bytes = start, Length = bytes.Length };
                OpenJpeg.SetUserData(stream, &source, 0);
                OpenJpeg.SetLength(stream, (ulong)bytes.Length);
                OpenJpeg.SetRead(stream, &ReadSome);
                OpenJpeg.SetSkip(stream, &Skip);
                OpenJpeg.SetSeek(stream, &Seek);
                OpenJpeg.SetDefaultParameters(parameters);
                var isOpen = OpenJpeg.SetUpDecoder(codec, parameters) != 0;
                _ = OpenJpeg.SetThreads(codec, Environment.ProcessorCount);
                if (!isOpen || OpenJpeg.ReadHeader(stream, codec, &image) == 0)
                    throw Damaged(location);
                var (width, height) = ((long)image->Right - image->Left, (long)image->Bottom - image->Top);
                ImageFile.CheckSize(width, height, location, limits);
                if (width * height * image->Count / 4 > limits.Pixels)
                    throw Limits.Exceeded("pixels", location, $"The image's {image->Count} bands are as large as over {limits.Pixels} pixels");
                return OpenJpeg.Decode(codec, stream, image) != 0 && ToRaster(image, (int)width, (int)height) is { } raster ? raster : throw Damaged(location);
            }
        }
        finally
        {
            OpenJpeg.DestroyImage(image);
            OpenJpeg.DestroyStream(stream);
            OpenJpeg.DestroyCodec(codec);
        }
    }

    private static GeomarkException Damaged(Location location) => RenderRules.Image.Refuse(location, "The JPEG 2000 codestream is damaged or cut off. Fetch or export the image again.");

    private static Raster? ToRaster(OpenJpeg.Image* image, int width, int height)
    {
        var components = new ReadOnlySpan<OpenJpeg.Component>(image->Components, (int)image->Count).ToArray();
        if (components.Length == 0 || Array.Exists(components, each => each.Samples is null || each.Width == 0 || each.Height == 0))
            return null;
        // A component may have fewer samples than the image has pixels.
        int Sample(int band, int i)
        {
            ref readonly var own = ref components[band];
            return own.Samples[own.Width == width && own.Height == height ? i : ((long)(i / width) * own.Height / height * own.Width) + ((long)(i % width) * own.Width / width)];
        }

        var (colours, alpha) = (components.Length >= 3 ? 3 : 1, Array.FindIndex(components, each => each.IsAlpha != 0));
        if (components[0] is { Precision: > 8 } or { IsSigned: not 0 })
            return Bands.Stretched(width, height, [.. Enumerable.Range(0, colours).Select(band => Enumerable.Range(0, width * height).Select(i => (float)Sample(band, i)).ToArray())]);
        var (raster, isLuma) = (new Raster(width, height), image->ColourSpace == OpenJpeg.Sycc && colours == 3);
        double Level(int band, int i) => 255.0 * Sample(band, i) / ((1L << (int)components[band].Precision) - 1);
        static byte Whole(double level) => (byte)Math.Clamp(level + 0.5, 0, 255);
        var pixels = raster.Pixels;
        for (var i = 0; i < pixels.Length; i++)
        {
            var (red, green, blue) = (Level(0, i), Level(1 % colours, i), Level(2 % colours, i));
            if (isLuma)
                (red, green, blue) = (red + (1.402 * (blue - 128)), red - (0.344136 * (green - 128)) - (0.714136 * (blue - 128)), red + (1.772 * (green - 128)));
            pixels[i] = new(Whole(red), Whole(green), Whole(blue), alpha < 0 ? byte.MaxValue : Whole(Level(alpha, i)));
        }
        return raster;
    }

    [UnmanagedCallersOnly]
    private static nint ReadSome(byte* target, nuint wanted, OpenJpeg.Source* source)
    {
        var count = (long)Math.Min(wanted, (ulong)(source->Length - source->Position));
        Buffer.MemoryCopy(source->Bytes + source->Position, target, count, count);
        source->Position += count;
        return count == 0 ? -1 : (nint)count;
    }

    [UnmanagedCallersOnly]
    private static long Skip(long count, OpenJpeg.Source* source)
    {
        var step = Math.Clamp(count, -source->Position, source->Length - source->Position);
        source->Position += step;
        return step == 0 && count != 0 ? -1 : step;
    }

    [UnmanagedCallersOnly]
    private static int Seek(long position, OpenJpeg.Source* source)
    {
        source->Position = Math.Clamp(position, 0, source->Length);
        return source->Position == position ? 1 : 0;
    }
}
