using Geomark.Features;
using Geomark.Images;

namespace Geomark.Rendering;

/// <summary>Finds out where an image lies.</summary>
internal static class Georeferencing
{
    /// <summary>What a job's input says itself, or else its world file; null if neither places it.</summary>
    public static ImagePlacement? Of(ReadContext image)
    {
        using var stream = image.Input.Open();
        return (stream.CanSeek ? GeoTiffTags.Read(stream)?.Placement : null) ?? WorldFile.Beside(image.Input, image);
    }
}
