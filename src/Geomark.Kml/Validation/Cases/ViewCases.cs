using Geomark.Text;

namespace Geomark.Kml.Validation;

/// <summary>The test cases on views and regions.</summary>
internal static class ViewCases
{
    private const double NoLimit = -1;

    public static readonly TestCase[] All =
    [
        new TestCase(new(8, "9.15.2"), new(108, "9.19"), "LatLonAltBox", "North is above south, east above west, and maxAltitude not below minAltitude. With both altitudes, it is not clamped to the ground.")
            .On<LatLonAltBox>(CheckBox),
        new TestCase(new(38, "14.3.2"), new(137, "14.3"), "LookAt", "Outside an Update, it has longitude, latitude and range. Its tilt is 0 to 90. If it is not clamped to the ground, it has an altitude.")
            .OutsideUpdate<LookAt>((view, at) => at.RequireAll(view, "longitude", "latitude", "range")).On<LookAt>(CheckLookAt),
        new TestCase(new(39, "9.18.2"), new(138, "9.22"), "Lod", "Outside an Update, it has minLodPixels. That is less than maxLodPixels, where -1 means no limit.")
            .OutsideUpdate<Lod>((lod, at) => at.RequireAll(lod, "minLodPixels")).On<Lod>(CheckLod),
        new TestCase(new(41, "9.13.2"), new(140, "9.16"), "Region", "Outside an Update, it has LatLonAltBox and Lod.").OutsideUpdate<Region>((region, at) => at.RequireAll(region, "LatLonAltBox", "Lod")),
        new TestCase(new(54, "14.2.2"), new(213, "14.2"), "Camera", "Outside an Update, it has longitude, latitude and altitude. It is not clamped to the ground.")
            .OutsideUpdate<Camera>((camera, at) => at.RequireAll(camera, "longitude", "latitude", "altitude")).On<Camera>(CheckCamera),
        new TestCase(new(74, "9.18.2"), new(306, "9.22"), "Lod fading", "The two fade extents together fit between minLodPixels and maxLodPixels.").On<Lod>(CheckFading),
    ];

    private static void CheckBox(LatLonAltBox box, Inspection at)
    {
        OverlayCases.CheckEdges(box, at);
        if (box.MinAltitudeOrDefault > box.MaxAltitudeOrDefault)
            at.Fail(box, $"minAltitude is {DecimalText.Spell(box.MinAltitudeOrDefault)} and maxAltitude is {DecimalText.Spell(box.MaxAltitudeOrDefault)}. Make maxAltitude the greater.");
        if (box.Missing("minAltitude", "maxAltitude") is null && box.IsClamped())
            at.Fail(box, $"{box.Element} has altitudes, but is clamped to the ground. Set <altitudeMode> to relativeToGround or absolute, or remove them.");
    }

    private static void CheckLookAt(LookAt view, Inspection at)
    {
        if (view.Tilt is { Degrees: < 0 or > 90 } tilt)
            at.Fail(view.Child("tilt") ?? view.Element, $"The tilt is {tilt}. Make it 0 to 90, or use a <Camera> to look upwards.");
        if (!view.IsClamped() && view.Child("altitude") is null)
            at.Fail(view, $"{view.Element} is not clamped to the ground, but has no <altitude>. Add it.");
    }

    private static void CheckLod(Lod lod, Inspection at)
    {
        if (lod.MaxLodPixelsOrDefault is not NoLimit and var most && lod.MinLodPixelsOrDefault >= most)
            at.Fail(lod, $"minLodPixels is {DecimalText.Spell(lod.MinLodPixelsOrDefault)} and maxLodPixels is {DecimalText.Spell(most)}. Make maxLodPixels the greater, or -1 for no limit.");
    }

    private static void CheckCamera(Camera camera, Inspection at)
    {
        if (camera.IsClamped())
            at.Fail(camera, $"{camera.Element} is clamped to the ground, so its altitude is ignored. Set <altitudeMode> to relativeToGround or absolute.");
    }

    private static void CheckFading(Lod lod, Inspection at)
    {
        if (lod.MaxLodPixelsOrDefault is not NoLimit and var most && lod.MinFadeExtentOrDefault + lod.MaxFadeExtentOrDefault > most - lod.MinLodPixelsOrDefault)
            at.Fail(lod, "The fade extents overlap, so the feature is never fully shown. Shorten them, or widen the range from minLodPixels to maxLodPixels.");
    }
}
