using Geomark.Geodesy;
using Geomark.Geometries;

namespace Geomark.Kml;

/// <summary>How a region stands to a view.</summary>
/// <param name="IsInView">Whether any of its box is on the screen and this side of the horizon.</param>
/// <param name="Pixels">The square root of the box's projected area, also where that is off the screen; infinite from inside the box.</param>
/// <param name="IsActive">Whether it is in view, at a size within its <c>Lod</c>.</param>
/// <param name="Opacity">From 0 to 1, as it fades in and out; 0 unless it is active.</param>
public readonly record struct RegionState(bool IsInView, double Pixels, bool IsActive, double Opacity);

/// <summary>When a <see cref="Region"/> is active (KML 2.3, 9.16 and 9.22).</summary>
public static class KmlRegions
{
    /// <summary>Whether a region is drawn in a view, and how strongly. Without a box it is the whole earth, and without a <c>Lod</c> any size will do.</summary>
    public static RegionState StateIn(this Region region, Viewport viewport)
    {
        ArgumentNullException.ThrowIfNull(region);
        ArgumentNullException.ThrowIfNull(viewport);
        var (isInView, pixels) = Measure(region.LatLonAltBox ?? new(), viewport);
        var lod = region.Lod ?? new();
        var isActive = isInView && lod.IsActiveAt(pixels);
        return new(isInView, pixels, isActive, isActive ? lod.OpacityAt(pixels) : 0);
    }

    /// <summary>Whether a projected size is within the limits.</summary>
    public static bool IsActiveAt(this Lod lod, double pixels)
    {
        ArgumentNullException.ThrowIfNull(lod);
        return pixels >= lod.MinLodPixelsOrDefault && (lod.MaxLodPixelsOrDefault < 0 || pixels < lod.MaxLodPixelsOrDefault);
    }

    /// <summary>The opacity at a projected size, from 0 to 1.</summary>
    public static double OpacityAt(this Lod lod, double pixels)
    {
        if (!lod.IsActiveAt(pixels))
            return 0;
        var (least, most) = (lod.MinLodPixelsOrDefault, lod.MaxLodPixelsOrDefault);
        if (pixels < least + lod.MinFadeExtentOrDefault)
            return (pixels - least) / lod.MinFadeExtentOrDefault;
        return most < 0 || pixels < most - lod.MaxFadeExtentOrDefault ? 1 : (most - pixels) / lod.MaxFadeExtentOrDefault;
    }

    private static (bool IsInView, double Pixels) Measure(LatLonAltBox source, Viewport viewport)
    {
        var altitudes = Altitudes.Of(source, viewport.Terrain);
        var (west, east) = (source.WestOrDefault.Degrees, source.EastOrDefault.Degrees);
        var (south, north) = Ordered(Math.Clamp(source.SouthOrDefault, -90, 90), Math.Clamp(source.NorthOrDefault, -90, 90));
        var (low, high) = altitudes.IsClamped ? (0, 0) : Ordered(source.MinAltitudeOrDefault, source.MaxAltitudeOrDefault);
        if (!(Math.Max(Math.Abs(west), Math.Abs(east)) <= 360))
            return default;
        var box = new Box(west, Math.Min(east < west ? east + 360 : east, west + 360), south, north, low, high);

        var eye = viewport.Eye.ToPosition(viewport.Terrain);
        if (KmlViews.Compass(eye.X - west) <= box.East - west && eye.Y >= south && eye.Y <= north
            && eye.Z > altitudes.Place(eye with { Z = low }).Z && eye.Z < altitudes.Place(eye with { Z = high }).Z)
        {
            return (true, double.PositiveInfinity);
        }

        // The faces of a box cover its outline twice: those that look towards the eye, and those that look away.
        Box[] faces = low == high ? [box] :
        [
            box with { High = low }, box with { Low = high }, box with { East = west }, box with { West = box.East }, box with { North = south }, box with { South = north },
        ];
        var (isInView, area) = (false, 0.0);
        foreach (var face in faces)
            Add(face);
        return (isInView, Math.Sqrt(low == high ? area : area / 2));

        void Add(Box face)
        {
            var corners = Array.ConvertAll(face.Corners, corner => Geocentric.Of(altitudes.Place(corner), viewport.Terrain));
            if (face.Halves(corners.Min(corner => (corner - viewport.Eye).Length)) is var (first, second))
            {
                Add(first);
                Add(second);
                return;
            }
            var seen = viewport.Measure(corners);
            (isInView, area) = (isInView || seen.IsInView, area + seen.Area);
        }
    }

    private static (double, double) Ordered(double a, double b) => (Math.Min(a, b), Math.Max(a, b));

    /// <summary>A box between meridians, parallels and altitudes (6.3.4); a face is one that has no extent in one of them.</summary>
    private readonly record struct Box(double West, double East, double South, double North, double Low, double High)
    {
        private const double WidestFacet = 6;
        private const double NarrowestFacet = 0.01;

        public Position[] Corners => Low == High
            ? [new(West, South, Low), new(East, South, Low), new(East, North, Low), new(West, North, Low)]
            : [new(West, South, Low), new(East, North, Low), new(East, North, High), new(West, South, High)];

        /// <summary>Null if the face is small enough to count as flat from this distance.</summary>
        public (Box, Box)? Halves(double distance)
        {
            var span = Math.Max(East - West, North - South);
            if (!(span > WidestFacet || (span > NarrowestFacet && span * Angle.MostMetresPerDegree > distance / 2)))
                return null;
            var (x, y) = ((West + East) / 2, (South + North) / 2);
            return East - West >= North - South ? (this with { East = x }, this with { West = x }) : (this with { North = y }, this with { South = y });
        }
    }
}
