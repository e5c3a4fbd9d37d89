using Geomark.Features;

namespace Geomark.Kml;

public sealed partial class KmlFile
{
    /// <summary>The tour with this id or name, or with null the first.</summary>
    /// <exception cref="GeomarkException">There is none.</exception>
    public Tour FindTour(string? name = null)
    {
        var tours = Descendants<Tour>().ToList();
        var advice = tours.Count == 0 ? "The file has no <Tour>. Name one that has."
            : $"No tour has the id or name {Quote.Of(name ?? "")}. Choose from {string.Join(", ", tours.Take(10).Select(tour => Quote.Of(tour.Name ?? tour.Id ?? "")))}.";
        return Named(tours, name) ?? throw KmlRules.NotFound.Refuse(new(Tree.File), advice);
    }

    /// <summary>
    /// A copy of the file as a tour's <c>AnimatedUpdate</c>s have left it at a moment (KML 2.3, 9.26). Numbers, colours and
    /// coordinates change gradually, and all else when its update ends. An update that fails is reported in <see cref="Findings"/>.
    /// </summary>
    public KmlFile StateAt(TourTimeline tour, double seconds)
    {
        ArgumentNullException.ThrowIfNull(tour);
        var copy = Copy();
        new UpdateAnimator(copy).Play(tour.Cues, tour.Within(seconds));
        return copy;
    }

    /// <summary>Tours as features, a layer for each: its path, each cue, and the camera every <paramref name="step"/> seconds.</summary>
    public FeatureReader ReadFlights(IEnumerable<TourTimeline> tours, double step = 1, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(tours);
        if (step is not (> 0 and < double.PositiveInfinity))
            throw new ArgumentOutOfRangeException(nameof(step), "The step must be above zero.");
        return new FlightReader(OpenLinks(out _, cancellation), [.. tours], step);
    }

    private static T? Named<T>(List<T> features, string? name)
        where T : AbstractFeature => features.Find(feature => name is null || feature.Id == name) ?? features.Find(feature => feature.Name?.Trim() == name);
}
