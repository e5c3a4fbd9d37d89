using System.Text;
using Geomark.Features;
using Geomark.Resources;

namespace Geomark.Kml.Validation;

internal enum MediaKind
{
    Other,
    Kml,
    Image,
    Model,
    Audio,
}

/// <summary>Tells what a resource is by its content, since names and servers often say otherwise.</summary>
internal static class MediaKinds
{
    private const int HeadLength = 16;

    private static readonly (int Offset, string Signature, MediaKind Kind)[] Signatures =
    [
        (0, "\u0089PNG", MediaKind.Image), (0, "\u00ff\u00d8\u00ff", MediaKind.Image), (0, "GIF8", MediaKind.Image), (0, "BM", MediaKind.Image),
        (0, "II*\0", MediaKind.Image), (0, "MM\0*", MediaKind.Image), (0, "II+\0", MediaKind.Image), (0, "MM\0+", MediaKind.Image),
        (8, "WEBP", MediaKind.Image), (4, "jP  ", MediaKind.Image), (4, "ftypavif", MediaKind.Image), (4, "ftyphei", MediaKind.Image), (0, "\0\0\u0001\0", MediaKind.Image),
        (0, "glTF", MediaKind.Model), (0, "#VRML", MediaKind.Model),
        (0, "ID3", MediaKind.Audio), (8, "WAVE", MediaKind.Audio), (0, "OggS", MediaKind.Audio), (0, "fLaC", MediaKind.Audio), (8, "AIF", MediaKind.Audio),
        (4, "ftypM4A", MediaKind.Audio), (0, "MThd", MediaKind.Audio), (0, ".snd", MediaKind.Audio), (0, "#!AMR", MediaKind.Audio),
    ];

    public static string Describe(MediaKind kind) => kind switch
    {
        MediaKind.Kml => "a KML or KMZ file",
        MediaKind.Image => "an image, such as PNG, JPEG or GIF",
        MediaKind.Model => "a 3D model, such as COLLADA",
        _ => "a sound, such as MP3",
    };

    /// <summary>The kind that a media type such as <c>image/png</c> names.</summary>
    public static MediaKind OfType(string type) => type.Split('/')[0].ToUpperInvariant() switch
    {
        "IMAGE" => MediaKind.Image,
        "MODEL" => MediaKind.Model,
        "AUDIO" => MediaKind.Audio,
        _ => type.StartsWith("application/vnd.google-earth.km", StringComparison.OrdinalIgnoreCase) ? MediaKind.Kml : MediaKind.Other,
    };

    public static MediaKind Of(Resource resource, ReadContext context)
    {
        Span<byte> bytes = stackalloc byte[HeadLength];
        using (var stream = resource.Open())
            bytes = bytes[..stream.ReadAtLeast(bytes, HeadLength, throwOnEndOfStream: false)];
        var head = Encoding.Latin1.GetString(bytes).PadRight(HeadLength);
        if (Array.Find(Signatures, each => head.AsSpan(each.Offset).StartsWith(each.Signature)).Kind is not MediaKind.Other and var kind)
            return kind;
        // An MPEG frame starts with eleven set bits; FF FE is the byte order mark of UTF-16.
        if (bytes is [0xff, >= 0xe0 and < 0xfe, ..])
            return MediaKind.Audio;
        if (context.Access.AsArchive(resource) is { } archive)
            return KmzArchive.MainDocument(archive) is { } main ? OfText(main, context) : MediaKind.Other;
        return OfText(Gzip.Unwrap(resource, context.Limits), context);
    }

    private static MediaKind OfText(Resource resource, ReadContext context)
    {
        var syntax = ContentSniffer.SyntaxOf(resource);
        if (syntax != Syntax.Xml)
            return Path.GetExtension(resource.Name).ToUpperInvariant() is ".GLTF" or ".OBJ" or ".STL" ? MediaKind.Model : MediaKind.Other;
        if (ContentSniffer.IsHtml(resource))
            return MediaKind.Other;
        var root = context.PeekRoot(resource);
        return KmlReader.IsKml(root) ? MediaKind.Kml : root.Name.LocalName switch { "svg" => MediaKind.Image, "COLLADA" or "X3D" => MediaKind.Model, _ => MediaKind.Other };
    }
}
