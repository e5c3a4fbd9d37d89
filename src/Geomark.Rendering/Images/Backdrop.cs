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
        return new(ImageFile.Read(context.Input, job.Limits, job.Findings), Georeferencing.Of(context), context.Input.Location);
    }
}
