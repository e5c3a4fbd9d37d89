using Geomark.Resources;
using Geomark.Text;

namespace Geomark.Features;

/// <summary>The files beside an input that have its name and another extension.</summary>
internal static class Sidecars
{
    private const int LongestText = 1 << 16;

    public static Resource? Find(ReadContext context, Resource file, string extension)
    {
        if (file.Archive is { } archive)
            return archive.Find(Path.ChangeExtension(file.EntryPath, extension));
        return file.Address is null ? null : new[] { extension, extension.ToUpperInvariant() }
            .Select(ending => context.Links.Resolve(file, Uri.EscapeDataString(file.Stem + ending)).Resource)
            .FirstOrDefault(found => found is not null);
    }

    /// <summary>The start of a small file, without white space around it.</summary>
    public static string TextOf(Resource file)
    {
        using var decoder = new TextDecoder(file, new FindingLog());
        var (text, length) = (new char[LongestText], 0);
        while (text.Length - length >= 2 && decoder.Read(text.AsSpan(length)) is > 0 and var count)
            length += count;
        return text.AsSpan(0, length).Trim().ToString();
    }
}
