using Geomark.Features;
using Geomark.Resources;

namespace Geomark.Rendering;

/// <summary>Loads the images that a file links to. One that cannot be had costs only itself.</summary>
internal sealed class LinkedImages(ReadContext context)
{
    private readonly Dictionary<(string Document, string Href), (Raster? Image, string Problem)> _remembered = [];
    private long _rememberedPixels;

    /// <summary>How many pixels are kept for their next use, which pays where one map is drawn many times.</summary>
    public long MostRemembered { get; init; }

    /// <summary>The image; else null, and why as words that complete a sentence.</summary>
    public Raster? Load(Resource from, string href, out string problem)
    {
        if (!_remembered.TryGetValue((from.Key, href), out var known))
        {
            known = (Fetch(from, href, out problem), problem);
            if ((_rememberedPixels += known.Image?.Pixels.Length ?? 1) > MostRemembered)
            {
                _remembered.Clear();
                _rememberedPixels = 0;
            }
            if (MostRemembered > 0)
                _remembered[(from.Key, href)] = known;
        }
        problem = known.Problem;
        return known.Image;
    }

    private Raster? Fetch(Resource from, string href, out string problem)
    {
        var target = href.StartsWith("data:", StringComparison.OrdinalIgnoreCase) ? Inline(from.Name, href) : context.Links.Resolve(from, LinkResolver.Split(href).Document);
        problem = target.Refusal;
        return target.Resource is { } file ? Load(file, out problem) : null;
    }

    /// <inheritdoc cref="Load(Resource, string, out string)"/>
    public Raster? Load(Resource file, out string problem)
    {
        try
        {
            problem = "";
            return ImageFile.Read(file, context.Limits, context.Findings);
        }
        catch (GeomarkException refusal) when (refusal.Finding.Rule == RenderRules.Image.Id || refusal.Finding.Rule == RenderRules.NoOpenJpeg.Id)
        {
            problem = char.ToLowerInvariant(refusal.Finding.Message[0]) + refusal.Finding.Message[1..].TrimEnd('.');
            return null;
        }
    }

    /// <summary>The bytes of a <c>data:</c> address (RFC 2397).</summary>
    public static LinkTarget Inline(string file, string href)
    {
        var start = href.IndexOf(";base64,", StringComparison.OrdinalIgnoreCase);
        var bytes = new byte[href.Length];
        return start >= 0 && Convert.TryFromBase64Chars(href.AsSpan(start + ";base64,".Length), bytes, out var length)
            ? new LinkTarget(new Resource(file, null, () => new MemoryStream(bytes, 0, length)))
            : LinkTarget.Broken("its data is not in Base64");
    }
}
