using Geomark.Resources;

namespace Geomark.Kml;

internal sealed partial class Packer
{
    /// <summary>The tiles of a photo, all or none. Each level has half the pixels of the next each way (KML 2.3, 11.8).</summary>
    private string? GatherTiles(LinkSite site, ImagePyramid pyramid, Part part)
    {
        static string Fill(string template, int level, int x, int y) => template
            .Replace("$[level]", $"{level}", StringComparison.Ordinal).Replace("$[x]", $"{x}", StringComparison.Ordinal).Replace("$[y]", $"{y}", StringComparison.Ordinal);

        var size = (double)Math.Max(1, pyramid.TileSizeOrDefault);
        var (width, height) = (Math.Max(1, pyramid.MaxWidthOrDefault), Math.Max(1, pyramid.MaxHeightOrDefault));
        var top = Math.Max(0, (int)Math.Ceiling(Math.Log2(Math.Max(width, height) / size)));
        if (Math.Ceiling(width / size) * Math.Ceiling(height / size) > _context.Limits.Links)
            throw Limits.Exceeded("links", site.Element.Location, $"The photo has over {_context.Limits.Links} tiles");
        var places =
            from level in Enumerable.Range(0, top + 1)
            let covered = Math.ScaleB(size, top - level)
            from x in Enumerable.Range(0, (int)Math.Ceiling(width / covered))
            from y in Enumerable.Range(0, (int)Math.Ceiling(height / covered))
            select (level, x, y);
        var tiles = new List<(int Level, int X, int Y, Resource Content)>();
        foreach (var (level, x, y) in places)
        {
            var target = _main.Resolve(_context, part.Source, Fill(site.Href, level, x, y));
            if (target.Resource is null)
                return Report(site, Fill(site.Href, level, x, y), part, $"{target.Refusal}. The photo's other tiles are left out too");
            tiles.Add((level, x, y, target.Resource));
        }
        if (part.Source.Archive is { } archive && archive == _main.Source?.Archive && tiles.TrueForAll(tile => tile.Content.Archive == archive))
            return site.Href;
        var extension = Path.GetExtension(Addresses.Of(tiles[0].Content).AbsolutePath);
        var (folder, name) = (_paths.Fresh("photo", ""), $"$[level]_$[x]_$[y]{(extension.Skip(1).All(char.IsAsciiLetterOrDigit) ? extension : "")}");
        foreach (var (level, x, y, content) in tiles)
            _main.Entries.Set($"{folder}/{Fill(name, level, x, y)}", content);
        return $"{EntryPaths.Href(part.Path, folder)}/{name}";
    }
}
