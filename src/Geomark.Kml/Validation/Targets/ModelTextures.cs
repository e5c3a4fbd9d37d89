using System.Buffers.Binary;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Kml.Validation;

/// <summary>The texture files that a 3D model names. KML leaves the model's format open (KML 2.3, 10.9.2), so each that <see cref="MediaKinds"/> knows is read.</summary>
internal static partial class ModelTextures
{
    // Binary glTF has 12 bytes of its own, and then the length and the type of its JSON.
    private const int GlbJsonLength = 12, GlbJsonStart = 20;

    /// <summary>Each once, without those that the model holds itself; null if they cannot be told.</summary>
    public static List<string>? Of(Resource model, ReadContext context)
    {
        try
        {
            model = Gzip.Unwrap(model, context.Limits);
            var links = ContentSniffer.SyntaxOf(model) == Syntax.Xml ? Collada.TexturesOf(model, context) ?? InX3D(model, context)
                : model.StartsWith("#VRML"u8) ? VrmlTexture().Matches(TextOf(model, context)).Select(texture => texture.Groups["url"].Value)
                : model.StartsWith("glTF"u8) ? InGlb(model, context)
                : Path.GetExtension(model.Name).ToUpperInvariant() switch { ".GLTF" => InGltf(BytesOf(model, context)), ".OBJ" => InObj(model, context), ".STL" => [], _ => null };
            return links?.Where(href => href.Length > 0 && !href.StartsWith("data:", StringComparison.OrdinalIgnoreCase)).Distinct().ToList();
        }
        catch (Exception fault) when (fault is GeomarkException or JsonException or InvalidOperationException)
        {
            // The last is how JSON says that a value is of another kind.
            return null;
        }
    }

    // A url lists addresses in quotes, of which the later ones are fallbacks.
    private static List<string> InX3D(Resource model, ReadContext context)
    {
        using var reader = context.PeekXml(model);
        var links = new List<string>();
        for (reader.ReadRoot(); reader.ReadNext(name => name.LocalName is "ImageTexture" or "MovieTexture") is { } texture;)
            links.Add(texture.Attribute("url")?.Trim() is ['"', .. var quoted] ? quoted.Split('"')[0] : texture.Attribute("url")?.Trim() ?? "");
        return links;
    }

    private static List<string>? InGlb(Resource model, ReadContext context) =>
        BytesOf(model, context) is { Length: >= GlbJsonStart } bytes && BinaryPrimitives.ReadUInt32LittleEndian(bytes.Span[GlbJsonLength..]) is var length && length <= bytes.Length - GlbJsonStart
            ? InGltf(bytes.Slice(GlbJsonStart, (int)length)) : null;

    private static List<string> InGltf(ReadOnlyMemory<byte> text)
    {
        using var json = JsonDocument.Parse(text);
        return json.RootElement.TryGetProperty("images", out var images) ? [.. images.EnumerateArray().Select(image => image.TryGetProperty("uri", out var uri) ? uri.GetString() ?? "" : "")] : [];
    }

    // The textures stand in libraries of materials, each as the last word of its statement.
    private static List<string>? InObj(Resource model, ReadContext context)
    {
        var links = new List<string>();
        foreach (var href in Statements(model, context).Where(words => words[0] == "mtllib").SelectMany(words => words.Skip(1)).Distinct().Take((int)Math.Min(context.Limits.Links, int.MaxValue)))
        {
            if (context.Links.Resolve(model, href).Resource is not { } library)
                return null;
            links.AddRange(Statements(library, context).Where(words => words[0] is "bump" or "disp" or "decal" or "refl" or ['m', 'a', 'p', '_', ..] and not "map_aat").Select(words => words[^1]));
        }
        return links;
    }

    private static IEnumerable<string[]> Statements(Resource file, ReadContext context) => TextOf(file, context).Split('\n').Select(Lexical.Words).Where(words => words.Length > 1);

    private static string TextOf(Resource file, ReadContext context) => Encoding.UTF8.GetString(BytesOf(file, context).Span);

    private static ReadOnlyMemory<byte> BytesOf(Resource file, ReadContext context)
    {
        using var stream = file.OpenSeekable();
        var bytes = stream.Length <= Math.Min(context.Limits.Text, Array.MaxLength) ? new byte[stream.Length] : throw Limits.Exceeded("text", file.Location, $"The model is over {context.Limits.Text} bytes long");
        stream.ReadExactly(bytes);
        return bytes;
    }

    [GeneratedRegex("""(Image|Movie)Texture\s*\{[^{}"]*\burl[\s\[]*"(?<url>[^"]*)\x22""", RegexOptions.ExplicitCapture)]
    private static partial Regex VrmlTexture();
}
