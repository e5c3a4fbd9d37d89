using System.Runtime.InteropServices;

namespace Geomark.Rendering;

/// <summary>The functions and structures of the system's OpenJPEG 2 that decoding needs.</summary>
internal static unsafe partial class OpenJpeg
{
    /// <summary>Names the library's file. Empty or <c>none</c> turns it off.</summary>
    public const string Variable = "GEOMARK_OPENJPEG";

    public const int Codestream = 0, Jp2 = 2, Sycc = 3;

    /// <summary>More than any release's <c>opj_dparameters_t</c> takes.</summary>
    public const int ParametersSize = 1 << 14;

    private const string Name = "geomark-openjpeg";

    private static readonly Lazy<bool> Search = new(Load);

    public static bool IsInstalled => Search.Value;

    [LibraryImport(Name, EntryPoint = "opj_create_decompress")]
    public static partial nint CreateDecompress(int format);

    [LibraryImport(Name, EntryPoint = "opj_destroy_codec")]
    public static partial void DestroyCodec(nint codec);

    [LibraryImport(Name, EntryPoint = "opj_set_default_decoder_parameters")]
    public static partial void SetDefaultParameters(byte* parameters);

    [LibraryImport(Name, EntryPoint = "opj_setup_decoder")]
    public static partial int SetUpDecoder(nint codec, byte* parameters);

    [LibraryImport(Name, EntryPoint = "opj_codec_set_threads")]
    public static partial int SetThreads(nint codec, int count);

    [LibraryImport(Name, EntryPoint = "opj_stream_default_create")]
    public static partial nint CreateStream(int isInput);

    [LibraryImport(Name, EntryPoint = "opj_stream_destroy")]
    public static partial void DestroyStream(nint stream);

    [LibraryImport(Name, EntryPoint = "opj_stream_set_user_data")]
    public static partial void SetUserData(nint stream, Source* source, nint free);

    [LibraryImport(Name, EntryPoint = "opj_stream_set_user_data_length")]
    public static partial void SetLength(nint stream, ulong length);

    [LibraryImport(Name, EntryPoint = "opj_stream_set_read_function")]
    public static partial void SetRead(nint stream, delegate* unmanaged<byte*, nuint, Source*, nint> read);

    [LibraryImport(Name, EntryPoint = "opj_stream_set_skip_function")]
    public static partial void SetSkip(nint stream, delegate* unmanaged<long, Source*, long> skip);

    [LibraryImport(Name, EntryPoint = "opj_stream_set_seek_function")]
    public static partial void SetSeek(nint stream, delegate* unmanaged<long, Source*, int> seek);

    [LibraryImport(Name, EntryPoint = "opj_read_header")]
    public static partial int ReadHeader(nint stream, nint codec, Image** image);

    [LibraryImport(Name, EntryPoint = "opj_decode")]
    public static partial int Decode(nint codec, nint stream, Image* image);

    [LibraryImport(Name, EntryPoint = "opj_image_destroy")]
    public static partial void DestroyImage(Image* image);

    private static bool Load()
    {
        string[] usual = OperatingSystem.IsWindows() ? ["openjp2.dll"]
            : OperatingSystem.IsMacOS() ? ["libopenjp2.7.dylib", "/opt/homebrew/lib/libopenjp2.7.dylib", "/usr/local/lib/libopenjp2.7.dylib"] : ["libopenjp2.so.7"];
        var setting = Environment.GetEnvironmentVariable(Variable);
        foreach (var file in setting is null ? usual : setting.ToUpperInvariant() is "" or "NONE" ? [] : [setting])
        {
            // The newest function that we call came with release 2.2.
            if (!NativeLibrary.TryLoad(file, out var handle) || !NativeLibrary.TryGetExport(handle, "opj_codec_set_threads", out _))
                continue;
            NativeLibrary.SetDllImportResolver(typeof(OpenJpeg).Assembly, (name, _, _) => name == Name ? handle : 0);
            return true;
        }
        return false;
    }

    /// <summary>The bytes that a stream of the library reads.</summary>
    public struct Source
    {
        public byte* Bytes;
        public long Length, Position;
    }

    /// <summary>The start of <c>opj_image_t</c>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public readonly struct Image
    {
        public readonly uint Left, Top, Right, Bottom, Count;
        public readonly int ColourSpace;
        public readonly Component* Components;
    }

    /// <summary><c>opj_image_comp_t</c>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public readonly struct Component
    {
        public readonly uint StepAcross, StepDown, Width, Height, Left, Top, Precision, Bits, IsSigned, Resolutions, Factor;
        public readonly int* Samples;
        public readonly ushort IsAlpha;
    }
}
