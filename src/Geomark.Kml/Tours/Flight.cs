using Geomark.Geodesy;
using Geomark.Geometries;
using Geomark.Time;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>
/// The camera's way through a tour. KML 2.3, 9.28 fixes only where it is at rest, so each <c>FlyTo</c> is a cubic curve: over the
/// globe for the position, and in one dimension for the altitude, each angle and the field of view.
/// </summary>
internal sealed class Flight
{
    private const int Altitude = 0, Heading = 1, Tilt = 2, Roll = 3, FieldOfView = 4;

    private readonly List<Leg> _legs = [];
    private readonly Stop? _first;

    public Flight(AbstractView? start, IEnumerable<TourCue> cues, Terrain terrain)
    {
        var last = _first = start is null ? null : new Stop(start.ToCamera(terrain), null);
        var isMoving = false;
        foreach (var cue in cues)
        {
            if (cue.Primitive is not FlyTo { View: { } view } flyTo)
            {
                isMoving &= cue.Primitive is not (Wait or FlyTo);
                continue;
            }
            var next = new Stop(view.ToCamera(terrain), last);
            var isSmooth = flyTo.FlyToModeOrDefault == FlyToMode.Smooth && cue.Duration > 0;
            var leg = new Leg(last ?? next, next, cue.Start, cue.Duration);
            if (isMoving && isSmooth)
                KeepMoving(_legs[^1], leg);
            _legs.Add(leg);
            (_first, isMoving, last) = (_first ?? next, isSmooth && last is not null, next);
        }
    }

    public Camera? CameraAt(double seconds)
    {
        var (low, high) = (-1, _legs.Count);
        while (high - low > 1)
        {
            var middle = (low + high) / 2;
            (low, high) = _legs[middle].Start <= seconds ? (middle, high) : (low, middle);
        }
        if (low < 0)
            return _first?.Camera.Clone();
        var (from, to, start, duration) = _legs[low];
        var share = (seconds - start) / duration;
        if (!(share < 1 - 1e-12))
            return to.Camera.Clone();

        var third = duration / 3;
        var up = Bezier(from.Up, from.Up.Along(from.Velocity * third), to.Up.Along(to.Velocity * -third), to.Up, (a, b) => a.Along(a.ArcTo(b) * share));
        double Value(int i) => Bezier(from.Values[i], from.Values[i] + (from.Rates[i] * third), to.Values[i] - (to.Rates[i] * third), to.Values[i], (a, b) => double.Lerp(a, b, share));
        var at = new Position(double.RadiansToDegrees(Math.Atan2(up.Y, up.X)), double.RadiansToDegrees(Math.Atan2(up.Z, double.Hypot(up.X, up.Y))), Value(Altitude)).Rounded(inDegrees: true);
        return new Camera
        {
            HorizFov = (from.Camera.HorizFov ?? to.Camera.HorizFov) is null ? null : Math.Round(Value(FieldOfView), 7),
            TimePrimitive = TimeBetween(from.Camera.TimePrimitive, to.Camera.TimePrimitive, share),
            ViewerOptions = from.Camera.ViewerOptions?.Clone(),
            Longitude = at.X,
            Latitude = at.Y,
            Altitude = at.Z,
            Heading = KmlViews.Compass(Value(Heading)),
            Tilt = Math.Round(Value(Tilt), 7),
            Roll = Math.Round(Angle.Wrap(Value(Roll)), 7),
            AltitudeMode = AltitudeMode.Absolute,
        };
    }

    private static T Bezier<T>(T a, T b, T c, T d, Func<T, T, T> between)
    {
        var middle = between(b, c);
        return between(between(between(a, b), middle), between(middle, between(c, d)));
    }

    // The camera passes the stop between two legs at their mean speed, but never so fast that it overshoots on either.
    private static void KeepMoving(Leg before, Leg after)
    {
        var stop = after.From;
        var (back, ahead) = (stop.Up.ArcTo(before.From.Up), stop.Up.ArcTo(after.To.Up));
        var mean = (ahead - back) * (1 / (before.Duration + after.Duration));
        var fastest = 3 * Math.Min(back.Length / before.Duration, ahead.Length / after.Duration);
        stop.Velocity = mean.Length > fastest ? mean.Unit * fastest : mean;
        for (var i = 0; i < stop.Values.Length; i++)
        {
            var (rise, next) = (stop.Values[i] - before.From.Values[i], after.To.Values[i] - stop.Values[i]);
            var most = rise * next > 0 ? 3 * Math.Min(Math.Abs(rise) / before.Duration, Math.Abs(next) / after.Duration) : 0;
            stop.Rates[i] = Math.Clamp((rise + next) / (before.Duration + after.Duration), -most, most);
        }
    }

    // A view's time says which features are shown (14.1.3.1), and runs evenly.
    private static AbstractTimePrimitive? TimeBetween(AbstractTimePrimitive? from, AbstractTimePrimitive? to, double share)
    {
        TimePosition? Between(TimePosition? a, TimePosition? b) =>
            a is { } first && b is { } second && a != b ? TimePosition.Between(first, second, share) : a;
        return (from, to) switch
        {
            (TimeStamp a, TimeStamp b) => new TimeStamp { When = Between(a.When, b.When) },
            (KmlTimeSpan a, KmlTimeSpan b) => new KmlTimeSpan { Begin = Between(a.Begin, b.Begin), End = Between(a.End, b.End) },
            _ => from?.Clone(),
        };
    }

    private sealed record Leg(Stop From, Stop To, double Start, double Duration);

    /// <summary>A camera that is flown to, and how fast it is passed.</summary>
    private sealed class Stop
    {
        public Stop(Camera camera, Stop? previous)
        {
            // Angles run on from the last stop, so that the camera turns the short way.
            double RunningOn(int i, double degrees) => previous is null ? degrees : previous.Values[i] + Angle.Wrap(degrees - previous.Values[i]);
            camera.HorizFov ??= previous?.Camera.HorizFov;
            Camera = camera;
            Up = Frame.At(new(camera.LongitudeOrDefault, camera.LatitudeOrDefault), Terrain.Flat).Z;
            Values = [camera.AltitudeOrDefault, RunningOn(Heading, camera.HeadingOrDefault), camera.TiltOrDefault, RunningOn(Roll, camera.RollOrDefault), Viewport.FieldOfViewOf(camera)];
            Rates = new double[Values.Length];
        }

        public Camera Camera { get; }

        /// <summary>The vertical at its place, which has no seam at the antimeridian or the poles.</summary>
        public Vector3D Up { get; }

        public Vector3D Velocity { get; set; }

        public double[] Values { get; }

        public double[] Rates { get; }
    }
}
