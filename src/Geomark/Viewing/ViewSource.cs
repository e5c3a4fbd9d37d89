using Geomark.Annotations;
using Geomark.Features;
using Geomark.Rendering;

namespace Geomark.Viewing;

/// <summary>The files that make one view, and how they are read.</summary>
/// <param name="Path">The file that is shown. It is <paramref name="Image"/> if there is only that.</param>
/// <param name="Image">The image under it.</param>
/// <param name="Options">How they are read.</param>
internal sealed record ViewSource(string Path, string? Image, ReadOptions Options)
{
    private static readonly string[] Jpeg2000 = [".jp2", ".jpx", ".jpf"];
    private static readonly string[] Images = [".png", ".jpg", ".jpeg", ".gif", ".bmp", ".webp", ".tif", ".tiff", .. Jpeg2000];

    // What else describes another file, or is linked from one. Some of these would pass for a table.
    private static readonly string[] Companions =
        [".qmd", ".qml", ".shp.xml", ".aux.xml", ".ovr", "-wal", "-shm", ".wld", ".pgw", ".jgw", ".tfw", ".j2w", ".gfw", ".bpw", ".dae", ".svg", ".mp3", ".pdf", ".md"];

    /// <summary>The files of a set that could be shown in place of <see cref="Path"/>, with that among them.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [Path];

    /// <summary>Files of annotations that came with it.</summary>
    public IReadOnlyList<string> AnnotationFiles { get; init; } = [];

    /// <summary>Whether <see cref="Path"/> is an image that holds nothing else.</summary>
    public bool IsOnlyImage => Path == Image && !IsNamedAsJpeg2000(Path);

    public static bool IsNamedAsJpeg2000(string path) => EndsIn(path, Jpeg2000);

    /// <summary>Sorts files that came together into what is shown, what lies under it and what annotates it. The rest are there to be linked to.</summary>
    /// <param name="paths">At least one file.</param>
    /// <param name="options">How they are read.</param>
    /// <param name="chosen">The one to show; by default the first that can be read.</param>
    public static ViewSource Of(IReadOnlyList<string> paths, ReadOptions options, string? chosen = null)
    {
        if (paths is [var only])
            return new(only, EndsIn(only, Images) ? only : null, options);
        var sorted = paths.OrderBy(path => path.Count(letter => letter == System.IO.Path.DirectorySeparatorChar)).ThenBy(path => !EndsIn(path, ["doc.kml"])).ThenBy(path => path, StringComparer.Ordinal).ToList();
        var (images, others) = (sorted.FindAll(path => EndsIn(path, Images)), sorted.FindAll(path => !EndsIn(path, Images) && !DataFiles.IsCompanion(path) && !EndsIn(path, Companions)));
        var kinds = others.ToLookup(path => Tried(() => HoldsOnlyAnnotations(path, options)));
        List<string> data = [.. kinds[false], .. kinds[null]];
        // Images beside data are mostly its icons and overlays, unless they say where they lie.
        var image = images.Find(path => Tried(() => GeoImage.PlacementOf(path, options) is not null) == true) ?? (data.Count == 0 ? images.FirstOrDefault() : null);
        var choices = data.Count > 0 ? data : images.Count > 0 ? images : kinds[true].Any() ? [.. kinds[true]] : sorted;
        var shown = chosen ?? (data.Count == 0 ? image : null) ?? choices[0];
        return new(shown, images.Contains(shown) ? shown : image, options) { Choices = choices, AnnotationFiles = choices.Any(kinds[true].Contains) ? [] : [.. kinds[true]] };
    }

    private static bool EndsIn(string path, string[] endings) => endings.Any(ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    private static bool HoldsOnlyAnnotations(string path, ReadOptions options)
    {
        using var reader = GeoFile.Open(path, options);
        return reader is AnnotationReader || AnnotationConverter.AnnotationsIn(reader) is { Store.OtherContent: null };
    }

    // A file that cannot be read says why if it is chosen.
    private static bool? Tried(Func<bool> question)
    {
        try
        {
            return question();
        }
        catch (GeomarkException)
        {
            return null;
        }
    }
}
