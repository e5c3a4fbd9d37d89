using Geomark.Annotations;
using Geomark.Features;
using Geomark.Images;

namespace Geomark.Rendering;

/// <summary>Finds out where an image lies.</summary>
public static class GeoImage
{
    /// <summary>What its GeoTIFF tags, GeoJP2 or GMLJP2 say, or else its world file; null if nothing places it. A world file gets the source CRS of the options.</summary>
    /// <exception cref="GeomarkException">The file cannot be read.</exception>
    public static ImagePlacement? PlacementOf(string path, ReadOptions? options = null)
    {
        using var context = ReadContext.Open(path, null, options);
        return PlacementOf(context);
    }

    internal static ImagePlacement? PlacementOf(ReadContext image)
    {
        using var stream = image.Input.Open();
        var placement = (Jp2File.IsOne(image.Input) ? new Jp2File(image.Input, image).Placement : stream.CanSeek ? GeoTiffTags.Read(stream)?.Placement : null) ?? WorldFile.Beside(image.Input, image);
        return placement is { Crs: null } && image.Options.SourceCrs is { } name ? placement with { Crs = Crs.CoordinateReferenceSystem.Parse(name) } : placement;
    }

    internal static GeomarkException Unplaced(string path) =>
        WorldFile.Faulty.Refuse(new(path), "The image is not georeferenced, so it cannot take pixels onto the map. Give it a world file, or leave out --image.");
}
