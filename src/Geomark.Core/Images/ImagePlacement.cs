using Geomark.Crs;
using Geomark.Geometries;

namespace Geomark.Images;

/// <summary>Where an image lies on the map. Pixels count right and down from the top left corner of the top left pixel.</summary>
/// <param name="Origin">Where that corner lies, easting or longitude first.</param>
/// <param name="Across">The step of one pixel to the right.</param>
/// <param name="Down">The step of one pixel down.</param>
/// <param name="Crs">Null if the image names none, as with a world file.</param>
public sealed record ImagePlacement(Position Origin, Position Across, Position Down, CoordinateReferenceSystem? Crs)
{
    /// <summary>Whether its numbers are finite and its pixels have an area.</summary>
    internal bool IsUsable => double.IsFinite(Origin.X + Origin.Y) && double.IsNormal(Determinant);

    private double Determinant => (Across.X * Down.Y) - (Across.Y * Down.X);

    /// <summary>The place on the map of a place in the image.</summary>
    public Position ToMap(Position pixel) =>
        new(Origin.X + (pixel.X * Across.X) + (pixel.Y * Down.X), Origin.Y + (pixel.X * Across.Y) + (pixel.Y * Down.Y), pixel.Z);

    /// <summary>The place in the image of a place on the map.</summary>
    public Position ToPixel(Position position)
    {
        var (x, y) = (position.X - Origin.X, position.Y - Origin.Y);
        return new(((x * Down.Y) - (y * Down.X)) / Determinant, ((y * Across.X) - (x * Across.Y)) / Determinant, position.Z);
    }

    /// <summary>The placement whose first pixel has its centre at a position; null if its pixels have no area.</summary>
    internal static ImagePlacement? FromCentre(Position centre, Position across, Position down, CoordinateReferenceSystem? crs) =>
        new ImagePlacement(new(centre.X - ((across.X + down.X) / 2), centre.Y - ((across.Y + down.Y) / 2)), across, down, crs) is { IsUsable: true } usable ? usable : null;
}
