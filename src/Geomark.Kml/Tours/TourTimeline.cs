using Geomark.Geometries;

namespace Geomark.Kml;

/// <summary>When one primitive of a playlist takes place, in seconds of playing time.</summary>
/// <param name="Primitive">The primitive.</param>
/// <param name="Start">When it starts, after any <c>delayedStart</c>.</param>
/// <param name="Duration">How long it takes. It is 0 for a pause, which stops the clock, and for a sound, whose length only its file knows.</param>
public sealed record TourCue(AbstractTourPrimitive Primitive, double Start, double Duration)
{
    /// <summary>When it is complete, which for an update may be after the tour's end.</summary>
    public double End => Math.Round(Start + Duration, 9);
}

/// <summary>What happens when in a <see cref="Kml.Tour"/> (KML 2.3, 9.23 to 9.32). It does not follow later edits.</summary>
public sealed class TourTimeline
{
    // Over thirty years.
    private const double Longest = 1e9;

    private readonly Flight _flight;
    private readonly Terrain _terrain;

    /// <summary>Lays out a tour. The flight starts from the tour's own view, or else at its first <c>FlyTo</c>.</summary>
    /// <param name="tour">The tour.</param>
    /// <param name="terrain">What altitudes are measured from.</param>
    /// <param name="findings">Is told of values that cannot be used.</param>
    public TourTimeline(Tour tour, Terrain? terrain = null, FindingLog? findings = null)
    {
        ArgumentNullException.ThrowIfNull(tour);
        findings ??= new FindingLog();
        tour.ReportFaults(findings, "the default is used");
        var cues = new List<TourCue>();
        foreach (var primitive in tour.Playlist?.Primitives.AsEnumerable() ?? [])
        {
            double Seconds(double? given)
            {
                if (given is < 0 or > Longest)
                    findings.Add(KmlRules.Value.At(primitive.Element.Location, $"A duration or delay of {primitive.Element} is negative or lasts decades; 0 is used. Give it in seconds."));
                return given is >= 0 and <= Longest ? given.Value : 0;
            }

            var (delay, duration) = primitive switch
            {
                FlyTo flyTo => (0, Seconds(flyTo.Duration)),
                Wait wait => (0, Seconds(wait.Duration)),
                AnimatedUpdate update => (Seconds(update.DelayedStart), Seconds(update.Duration)),
                SoundCue sound => (Seconds(sound.DelayedStart), 0),
                _ => (0.0, 0.0),
            };
            if (primitive is FlyTo { View: null })
                findings.Add(KmlRules.Incomplete.At(primitive.Element.Location, "A <FlyTo> has nowhere to go, so the camera waits. Give it a <Camera> or a <LookAt>."));
            cues.Add(new(primitive, Math.Round(Duration + delay, 9), duration));
            // Updates and sounds run beside whatever follows them (9.25.2).
            if (primitive is FlyTo or Wait)
                Duration = cues[^1].End;
        }
        (Tour, Cues, _terrain) = (tour, cues, terrain ?? Terrain.Flat);
        _flight = new Flight(tour.View, cues, _terrain);
    }

    /// <summary>The tour.</summary>
    public Tour Tour { get; }

    /// <summary>The primitives in the order of the playlist.</summary>
    public IReadOnlyList<TourCue> Cues { get; }

    /// <summary>The seconds that its flights and waits take. Sounds and updates that run longer are cut off.</summary>
    public double Duration { get; }

    /// <summary>The camera at a moment, with an absolute altitude; null if the tour has no view. Before the start and after the end it stands still.</summary>
    public Camera? CameraAt(double seconds) => _flight.CameraAt(Within(seconds));

    /// <summary>Where a <c>FlyTo</c> ends, even if the next one leaves no time there.</summary>
    internal Camera? ArrivalOf(TourCue cue) => (cue.Primitive as FlyTo)?.View?.ToCamera(_terrain);

    internal double Within(double seconds) => double.IsNaN(seconds) ? throw new ArgumentOutOfRangeException(nameof(seconds)) : Math.Clamp(seconds, 0, Duration);
}
