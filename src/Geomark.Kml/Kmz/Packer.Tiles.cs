using Geomark.Resources;

namespace Geomark.Kml;

internal sealed partial class Packer
{
    /// <summary>The tiles of a photo, all or none (KML 2.3, 11.8).</summary>
    private string? GatherTiles(LinkSite site, ImagePyramid given, Part part)
    {
        if (given is not { TileSizeOrDefault: > 0, MaxWidthOrDefault: > 0, MaxHeightOrDefault: > 0 })
            return Report(site, site.Href, part, "its tiles are not known without a <maxWidth>, a <maxHeight> and a <tileSize> above zero");
        var pyramid = new TilePyramid(given);
        if (pyramid.GridAt(pyramid.MaxLevel) is var (columns, rows) && (long)columns * rows > _context.Limits.Links)
            throw Limits.Exceeded("links", site.Element.Location, $"The photo has over {_context.Limits.Links} tiles");
        var places =
            from level in Enumerable.Range(0, pyramid.MaxLevel + 1)
            from x in Enumerable.Range(0, pyramid.GridAt(level).Columns)
            from y in Enumerable.Range(0, pyramid.GridAt(level).Rows)
            select new PhotoTile(level, x, y);

        var tiles = new List<(PhotoTile Place, Resource Content)>();
        foreach (var place in places)
        {
            var target = _main.Resolve(_context, part.Source, place.Href(site.Href));
            if (target.Resource is null)
                return Report(site, place.Href(site.Href), part, $"{target.Refusal}. The photo's other tiles are left out too");
            tiles.Add((place, target.Resource));
        }
        if (part.Source.Archive is { } archive && archive == _main.Source?.Archive && tiles.TrueForAll(tile => tile.Content.Archive == archive))
            return site.Href;

        var extension = Path.GetExtension(Addresses.Of(tiles[0].Content).AbsolutePath);
        var (folder, name) = (_paths.Fresh("photo", ""), $"$[level]_$[x]_$[y]{(extension.Skip(1).All(char.IsAsciiLetterOrDigit) ? extension : "")}");
        foreach (var (place, content) in tiles)
            _main.Entries.Set($"{folder}/{place.Href(name)}", content);
        return $"{EntryPaths.Href(part.Path, folder)}/{name}";
    }
}
