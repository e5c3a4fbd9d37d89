using Geomark.Geodesy;

namespace Geomark.Kml;

/// <summary>The width and height of a picture or a screen, in pixels.</summary>
/// <param name="Width">From side to side.</param>
/// <param name="Height">From bottom to top.</param>
public readonly record struct PixelSize(int Width, int Height);

/// <summary>The rectangle that a screen overlay covers, in pixels from the screen's lower left corner.</summary>
/// <param name="Left">Its left edge before it is rotated.</param>
/// <param name="Bottom">Its bottom edge before it is rotated.</param>
/// <param name="Width">Its width.</param>
/// <param name="Height">Its height.</param>
/// <param name="Rotation">Degrees anticlockwise.</param>
/// <param name="Pivot">What it is rotated about.</param>
public sealed record ScreenPlacement(double Left, double Bottom, double Width, double Height, double Rotation, ScreenPoint Pivot)
{
    /// <summary>Where the picture's lower left, lower right, upper right and upper left corners end up.</summary>
    public IReadOnlyList<ScreenPoint> Corners => [PointOf(0, 0), PointOf(1, 0), PointOf(1, 1), PointOf(0, 1)];

    /// <summary>Where a point of the picture ends up, given as fractions from its lower left corner.</summary>
    public ScreenPoint PointOf(double x, double y)
    {
        var (right, up) = new Rotation(double.DegreesToRadians(Rotation)).Apply(Left + (x * Width) - Pivot.X, Bottom + (y * Height) - Pivot.Y);
        return new(Pivot.X + right, Pivot.Y + up);
    }
}

/// <summary>Where a <see cref="ScreenOverlay"/> goes (KML 2.3, 11.10).</summary>
public static class ScreenOverlays
{
    /// <summary>Places the overlay on a screen. Null if that depends on the size of the picture, and none is given.</summary>
    public static ScreenPlacement? Place(this ScreenOverlay overlay, PixelSize screen, PixelSize? picture = null)
    {
        ArgumentNullException.ThrowIfNull(overlay);
        // A size of -1 is the picture's own, and 0 keeps its proportions.
        var size = overlay.Size ?? new() { X = -1, Y = -1 };
        var (wide, high) = PointIn(size, screen.Width, screen.Height);
        double? width = size.XOrDefault > 0 ? wide : picture?.Width;
        double? height = size.YOrDefault > 0 ? high : picture?.Height;
        if (size.XOrDefault == 0)
            width = height * picture?.Width / picture?.Height;
        else if (size.YOrDefault == 0)
            height = width * picture?.Height / picture?.Width;
        if (width is not { } across || height is not { } up)
            return null;

        var (anchor, target) = (PointIn(overlay.OverlayXY ?? new(), across, up), PointIn(overlay.ScreenXY ?? new(), screen.Width, screen.Height));
        var (left, bottom) = (target.X - anchor.X, target.Y - anchor.Y);
        var pivot = overlay.RotationXY is { } given ? PointIn(given, screen.Width, screen.Height) : new(left + (across / 2), bottom + (up / 2));
        return new(left, bottom, across, up, overlay.RotationOrDefault, pivot);
    }

    internal static ScreenPoint PointIn(Vec2 point, double width, double height) =>
        new(Pixels(point.XOrDefault, point.XUnitsOrDefault, width), Pixels(point.YOrDefault, point.YUnitsOrDefault, height));

    private static double Pixels(double value, Vec2Units units, double whole) => units switch
    {
        Vec2Units.Fraction => value * whole,
        Vec2Units.InsetPixels => whole - value,
        _ => value,
    };
}
