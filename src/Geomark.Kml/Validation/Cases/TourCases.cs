namespace Geomark.Kml.Validation;

/// <summary>The test cases on tours, which only KML 2.3 has.</summary>
internal static class TourCases
{
    public static readonly TestCase[] All =
    [
        new TestCase(default, new(141, "9.23"), "Tour", "Outside an Update, it has a Playlist with one step or more.").OutsideUpdate<Tour>(CheckTour),
        new TestCase(default, new(142, "9.27"), "FlyTo", "It has a Camera or LookAt.").On<FlyTo>((flight, at) => at.RequireAny(flight, "Camera", "LookAt")),
        new TestCase(default, new(143, "9.30"), "TourControl", "Outside an Update, it has a playMode, or a profile's element in its place.").OutsideUpdate<TourControl>(CheckControl),
        new TestCase(default, new(144, "9.29"), "SoundCue", "Outside an Update, it has an href to a sound.").OutsideUpdate<SoundCue>(CheckSound),
        new TestCase(default, new(145, "9.26"), "AnimatedUpdate target", "Its targetHref is empty, for this document, or the absolute URI of KML or KMZ.").On<AnimatedUpdate>(CheckTarget),
        new TestCase(default, new(228, "9.27"), "FlyTo timing", "It has a flyToMode, and a duration that is not negative.").On<FlyTo>(CheckFlight),
        new TestCase(default, new(229, "9.32"), "Wait", "It has a duration greater than 0.").On<Wait>(RequireDuration),
        new TestCase(default, new(230, "9.26"), "AnimatedUpdate timing", "It has a duration greater than 0.").On<AnimatedUpdate>(RequireDuration),
    ];

    private static void CheckTour(Tour tour, Inspection at)
    {
        if (tour.Playlist is not { Primitives.Count: > 0 })
            at.Fail(tour, $"{tour.Element} has nothing to play. Give it a <Playlist> with a step, such as a <FlyTo>.");
    }

    private static void CheckControl(TourControl control, Inspection at)
    {
        if (control.Element.Elements.All(child => child.IsKml()))
            at.RequireAll(control, "playMode");
    }

    private static void CheckSound(SoundCue cue, Inspection at)
    {
        at.RequireAll(cue, "href");
        if (cue.Child("href") is { } href)
            at.RequireTarget(href, MediaKind.Audio);
    }

    private static void CheckTarget(AnimatedUpdate animation, Inspection at)
    {
        if (animation.Update?.Child("targetHref") is { } target && !string.IsNullOrWhiteSpace(target.Text))
            LinkCases.RequireAbsoluteKml(target, at);
    }

    private static void CheckFlight(FlyTo flight, Inspection at)
    {
        at.RequireAll(flight, "duration", "flyToMode");
        at.RequirePositive(flight, "duration", allowsZero: true);
    }

    private static void RequireDuration(AbstractTourPrimitive step, Inspection at)
    {
        if (string.IsNullOrEmpty(step.Child("duration")?.Text))
            at.Fail(step, $"{step.Element} takes no time. Give it a <duration> greater than 0.");
        at.RequirePositive(step, "duration");
    }
}
