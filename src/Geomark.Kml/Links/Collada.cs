using Geomark.Features;
using Geomark.Resources;

namespace Geomark.Kml;

/// <summary>Reads what the file of a <see cref="Model"/> links to (KML 2.3, 10.13).</summary>
internal static class Collada
{
    /// <summary>The pictures that a model names, each once, without those that it holds itself; null if it is other XML than COLLADA.</summary>
    /// <exception cref="GeomarkException">It is not well-formed XML.</exception>
    public static List<string>? TexturesOf(Resource model, ReadContext context)
    {
        using var reader = context.PeekXml(model);
        if (reader.ReadRoot().Name.LocalName != "COLLADA")
            return null;
        var links = new List<string>();
        while (reader.ReadNext(name => name.LocalName == "image") is { } image)
        {
            reader.ReadContent(image);
            // COLLADA 1.4 has the address in init_from, and 1.5 in a ref inside that.
            links.AddRange(image.Descendants().Where(element => element.Name.LocalName is "init_from" or "ref").Select(element => element.Text.Trim()));
        }
        return [.. links.Where(href => href.Length > 0 && !href.StartsWith("data:", StringComparison.OrdinalIgnoreCase)).Distinct()];
    }
}
