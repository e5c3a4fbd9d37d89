using Geomark.Features;
using Geomark.Resources;
using Geomark.Text;
using Geomark.Xml;

namespace Geomark.Images;

/// <summary>The six numbers beside an image that place it: <c>photo.pgw</c>, <c>photo.pngw</c> or <c>photo.wld</c>.</summary>
internal static class WorldFile
{
    public static readonly Rule Faulty = new("image/georeferencing", Severity.Warning, Effect.Lost);

    /// <summary>The placement, which has no CRS; null if there is no world file, or with a finding if it is faulty.</summary>
    public static ImagePlacement? Beside(Resource image, ReadContext context)
    {
        if (Path.GetExtension(image.Name) is not ['.', var first, _, .., var last] extension)
            return null;
        string[] endings = [$".{first}{last}w", $"{extension}w", ".wld"];
        var file = endings.Select(ending => Sidecars.Find(context, image, ending.ToLowerInvariant())).FirstOrDefault(found => found is not null);
        return file is null ? null : Read(file, context.Findings);
    }

    private static ImagePlacement? Read(Resource file, FindingLog findings)
    {
        var words = Sidecars.TextOf(file).Replace(',', '.').Words();
        var numbers = Array.ConvertAll(words, word => DecimalText.TryParse(word, out var number) ? number : double.NaN);
        if (numbers is [var a, var d, var b, var e, var x, var y, ..] && ImagePlacement.FromCentre(new(x, y), new(a, d), new(b, e), null) is { } placement)
            return placement;
        findings.Add(Faulty.At(file.Location, "The world file is not used: it must be six numbers, one on a line, that give the pixels a size."));
        return null;
    }
}
