using Geomark.Features;
using Geomark.Geometries;
using Geomark.Images;

namespace Geomark.Rendering;

/// <summary>The image under a map.</summary>
/// <param name="Pixels">The image.</param>
/// <param name="Placement">Where it lies; null if the coordinates of the features are its pixels.</param>
/// <param name="Location">Its file.</param>
internal sealed record Backdrop(Raster Pixels, ImagePlacement? Placement, Location Location)
{
    /// <summary>From its pixels to the coordinates of its CRS.</summary>
    public Affine ToMap => Placement is var (origin, across, down, _) ? new(across.X, across.Y, down.X, down.Y, origin.X, origin.Y) : Affine.Identity;

    public Bounds Box => Boxes.At(0, 0, Pixels.Width, Pixels.Height);

    public static Backdrop Load(string path, ReadContext job)
    {
        using var context = ReadContext.Open(path, null, job.Options with { Findings = job.Findings, Progress = null });
        return Of(context);
    }

    /// <summary>The input of a job, which is an image.</summary>
    public static Backdrop Of(ReadContext image)
    {
        // This also checks the boxes of a JPEG 2000 file, before a decoder sees them.
        var placement = GeoImage.PlacementOf(image);
        return new(ImageFile.Read(image.Input, image.Limits, image.Findings), placement, image.Input.Location);
    }

    /// <summary>The same; null, with a finding, if it cannot be decoded.</summary>
    public static Backdrop? TryOf(ReadContext image)
    {
        try
        {
            return Of(image);
        }
        catch (GeomarkException refusal)
        {
            image.Findings.Add(RenderRules.MissingOverlay.At(refusal.Finding.Location, $"The image is left out. {refusal.Finding.Message}"));
            return null;
        }
    }
}
