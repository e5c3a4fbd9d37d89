using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;

namespace Geomark.Rendering;

/// <summary>Chooses the size of a picture, and what it shows.</summary>
/// <param name="options">What the user has asked for.</param>
/// <param name="context">The job.</param>
/// <param name="footerHeight">How much of the bottom the legend takes, on a picture of a width and a zoom.</param>
internal sealed class Framing(RenderOptions options, ReadContext context, Func<int, double, double> footerHeight)
{
    private const int LargestImage = 4096;

    // An image that is smaller than this has no room for the label of an annotation, and is enlarged.
    private const int SmallestAnnotated = 200;

    private const double Margin = 0.04, RoomForLabels = 0.15;

    // A road or a coast can be very thin, and still needs room for its labels and the legend.
    private const double WidestShape = 2.5, TallestShape = 1.6;

    // What is shown around a lone point: about 500 metres.
    private const double LoneDegrees = 0.005, LoneUnits = 500;

    private Location Location => context.Input.Location;

    public MapView Frame(Survey survey, CoordinateReferenceSystem? crs, Backdrop? backdrop)
    {
        var isDownwards = backdrop is { Placement: null } || (backdrop is null && crs is null && survey.HasPixels);
        if (options.Box is { } box)
            return Fit(BoxIn(box, crs), crs, isDownwards, isExact: true);
        if (backdrop is null)
        {
            var extent = survey.ExtentIn(crs, Location) ?? new(0, 0, 1.5, 1);
            return Fit(survey.HasAnnotations ? extent.Grown(RoomForLabels * Math.Max(extent.Width, extent.Height)) : extent, crs, isDownwards, isExact: false);
        }
        if (backdrop.Placement?.Crs is { IsKnown: true } own && own != crs)
            return Fit(new Flattener(crs, context.Limits, new FindingLog()).BoxOf(backdrop.ToMap.Apply(backdrop.Box), own, backdrop.Location), crs, isDownwards, isExact: true);
        var (across, down) = (backdrop.Pixels.Width, backdrop.Pixels.Height);
        var (width, height) = SizeFor(across / (double)down, Math.Clamp(Math.Max(across, down), survey.HasAnnotations && Math.Max(across, down) < SmallestAnnotated ? SmallestAnnotated * 3 : 1, LargestImage));
        return Checked(width, height, backdrop.ToMap.Inverse.Then(Into(backdrop.Box, Boxes.At(0, 0, width, height))), crs);
    }

    /// <summary>Makes a box as large as it can be in the middle of another, without changing its shape.</summary>
    private static Affine Into(Bounds box, Bounds room)
    {
        var scale = Math.Min(room.Width / box.Width, room.Height / box.Height);
        return Affine.Translation(-box.Centre.X, -box.Centre.Y).Then(Affine.Scaling(scale, scale)).Then(Affine.Translation(room.Centre.X, room.Centre.Y));
    }

    private static double WithMargins(double aspect) => aspect >= 1 ? 1 / (((1 - (2 * Margin)) / aspect) + (2 * Margin)) : 1 / WithMargins(1 / aspect);

    private static int Whole(double pixels) => (int)Math.Clamp(Math.Round(pixels), 1, int.MaxValue);

    private Bounds BoxIn(Bounds box, CoordinateReferenceSystem? crs)
    {
        var isInDegrees = crs is not null && Math.Max(Math.Abs(box.MinX), Math.Abs(box.MaxX)) <= 180 && Math.Max(Math.Abs(box.MinY), Math.Abs(box.MaxY)) <= 90;
        if (isInDegrees && box.MaxX < box.MinX)
            box = box with { MaxX = box.MaxX + 360 };
        if (box is not { Width: > 0, Height: > 0 } || (!isInDegrees && crs is { IsGeographic: true }))
            throw RenderRules.Box.Refuse(Location, $"The box is not an area of this map. Give --bbox as west,south,east,north in {(crs is null ? "the units of the data" : "degrees")}.");
        return isInDegrees ? new Flattener(crs, context.Limits, new FindingLog()).BoxOf(box, CoordinateReferenceSystem.Wgs84, Location) : box;
    }

    private MapView Fit(Bounds extent, CoordinateReferenceSystem? crs, bool isDownwards, bool isExact)
    {
        var isGeographic = crs is { IsGeographic: true };
        if (Math.Max(extent.Width, extent.Height) < (isGeographic ? 1e-8 : 1e-6))
            extent = extent.Grown((isGeographic ? LoneDegrees : LoneUnits) / 2);
        // Degrees of longitude are drawn as much shorter as they are in the middle of the map.
        var shape = Affine.Scaling(isGeographic ? Math.Max(0.1, double.CosPi(extent.Centre.Y / 180)) : 1, isDownwards ? 1 : -1);
        var box = shape.Apply(extent);
        var (width, height) = SizeFor(isExact ? box.Width / box.Height : WithMargins(Math.Clamp(box.Width / box.Height, 1 / TallestShape, WidestShape)), MapView.UsualSize);
        if (isExact)
            return Checked(width, height, shape.Then(Into(box, Boxes.At(0, 0, width, height))), crs);
        var footer = footerHeight(width, MapView.ZoomFor(width, height));
        if (options.Height is null && width >= height)
            height = Whole(height + footer);
        var room = Boxes.At(0, 0, width, Math.Max(height / 2.0, height - footer));
        // Markers and labels reach beyond their points.
        var margin = Math.Min(Math.Max(Margin * Math.Max(width, height), 40), Math.Min(room.Width, room.Height) / 8);
        return Checked(width, height, shape.Then(Into(box, room.Grown(-margin))), crs);
    }

    private (int Width, int Height) SizeFor(double aspect, int longerSide) => (options.Width, options.Height) switch
    {
        ({ } width, { } height) => (width, height),
        ({ } width, null) => (width, Whole(width / aspect)),
        (null, { } height) => (Whole(height * aspect), height),
        _ => aspect >= 1 ? (longerSide, Whole(longerSide / aspect)) : (Whole(longerSide * aspect), longerSide),
    };

    private MapView Checked(int width, int height, Affine toPixels, CoordinateReferenceSystem? crs)
    {
        ImageFile.CheckSize(width, height, new("--size"), context.Limits);
        return double.IsNormal(toPixels.Determinant) && double.IsFinite(toPixels.E + toPixels.F) ? new(width, height, toPixels, crs)
            : throw RenderRules.Box.Refuse(Location, "The extent is too large or too small to be drawn. Check the coordinates, or choose a part with --bbox.");
    }
}
