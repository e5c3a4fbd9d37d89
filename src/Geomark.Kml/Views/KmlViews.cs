using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>A <see cref="Camera"/> and a <see cref="LookAt"/>, each from the other (KML 2.3, clause 14). The results are new elements with absolute altitudes.</summary>
public static class KmlViews
{
    private const double HighestGround = 9000;

    /// <summary>The camera that has this view.</summary>
    public static Camera ToCamera(this AbstractView view, Terrain? terrain = null)
    {
        ArgumentNullException.ThrowIfNull(view);
        terrain ??= Terrain.Flat;
        var eye = EyeOf(view, terrain);
        var at = view is Camera given ? PositionOf(given, terrain) : eye.Origin.ToPosition(terrain).Rounded(inDegrees: true);
        var (heading, tilt, roll) = view is Camera own ? (own.HeadingOrDefault.Degrees, own.TiltOrDefault.Degrees, own.RollOrDefault.Degrees) : AnglesOf(eye, Frame.At(at, terrain));
        var camera = new Camera { Longitude = at.X, Latitude = at.Y, Altitude = at.Z, Heading = heading, Tilt = tilt, Roll = roll, AltitudeMode = AltitudeMode.Absolute };
        return WithRestOf(view, camera);
    }

    /// <summary>The view as a point that is looked at: for a camera, where its axis meets the ground. Null if it never does. Roll is lost.</summary>
    public static LookAt? ToLookAt(this AbstractView view, Terrain? terrain = null)
    {
        ArgumentNullException.ThrowIfNull(view);
        terrain ??= Terrain.Flat;
        if (view is LookAt own)
            return WithRestOf(view, LookingAt(TargetOf(own, terrain), own.HeadingOrDefault, own.TiltOrDefault, own.RangeOrDefault));
        var eye = EyeOf(view, terrain);
        if (RangeToGround(eye, terrain) is not { } range)
            return null;
        var target = eye.ToWorld(0, 0, -range).ToPosition(terrain).Rounded(inDegrees: true);
        var (heading, tilt, _) = AnglesOf(eye, Frame.At(target, terrain));
        return WithRestOf(view, LookingAt(target, heading, tilt, Math.Round(range, 6)));
    }

    /// <summary>The frame of the camera: x to the right of the picture, y to its top, and z backwards (14.2.3).</summary>
    internal static Frame EyeOf(AbstractView view, Terrain terrain)
    {
        if (view is Camera camera)
            return Frame.At(PositionOf(camera, terrain), terrain).AboutZ(-camera.HeadingOrDefault).AboutX(camera.TiltOrDefault).AboutZ(-camera.RollOrDefault);
        var lookAt = (LookAt)view;
        var target = Frame.At(TargetOf(lookAt, terrain), terrain).AboutZ(-lookAt.HeadingOrDefault).AboutX(lookAt.TiltOrDefault);
        return target with { Origin = target.ToWorld(0, 0, lookAt.RangeOrDefault) };
    }

    /// <summary>A direction as degrees from 0 up to 360.</summary>
    internal static double Compass(double degrees) => Math.Round(degrees - (360 * Math.Floor(degrees / 360)), 7) % 360;

    // An eye on the ground sees nothing, and files leave the mode out, so a clamped camera keeps its altitude above the ground.
    private static Position PositionOf(Camera camera, Terrain terrain)
    {
        var altitudes = Altitudes.Of(camera, terrain);
        return (altitudes.IsClamped ? altitudes with { Mode = AltitudeMode.RelativeToGround } : altitudes).Place(new(camera.LongitudeOrDefault, camera.LatitudeOrDefault, camera.Altitude));
    }

    private static Position TargetOf(LookAt lookAt, Terrain terrain) => Altitudes.Of(lookAt, terrain).Place(new(lookAt.LongitudeOrDefault, lookAt.LatitudeOrDefault, lookAt.Altitude));

    private static LookAt LookingAt(Position at, double heading, double tilt, double range) =>
        new() { Longitude = at.X, Latitude = at.Y, Altitude = at.Z + 0.0, Heading = heading, Tilt = tilt, Range = range, AltitudeMode = AltitudeMode.Absolute };

    private static T WithRestOf<T>(AbstractView source, T view)
        where T : AbstractView
    {
        (view.HorizFov, view.TimePrimitive, view.ViewerOptions) = (source.HorizFov, source.TimePrimitive?.Clone(), source.ViewerOptions?.Clone());
        return view;
    }

    private static (double Heading, double Tilt, double Roll) AnglesOf(Frame eye, Frame local)
    {
        static double Degrees(double sine, double cosine) => double.RadiansToDegrees(Math.Atan2(sine, cosine));
        var (east, north) = (-eye.Z.Dot(local.X), -eye.Z.Dot(local.Y));
        var level = double.Hypot(east, north);
        // Straight down, heading and roll are one turn, and the picture's sides show it.
        var heading = level > 1e-8 ? Degrees(east, north) : Degrees(-eye.X.Dot(local.Y), eye.X.Dot(local.X));
        var tilt = Degrees(level, eye.Z.Dot(local.Z));
        var unrolled = local.AboutZ(-heading).AboutX(tilt);
        return (Compass(heading), Math.Round(tilt, 7), Math.Round(Degrees(-eye.X.Dot(unrolled.Y), eye.X.Dot(unrolled.X)), 7) + 0.0);
    }

    // Steps shorter than the height above the ground do not jump over hills.
    private static double? RangeToGround(Frame eye, Terrain terrain)
    {
        // Under water, it is the sea floor that is seen.
        var start = eye.Origin.ToPosition(terrain);
        var surface = start.Z < terrain.Ground(start.X, start.Y) ? terrain.SeaFloor ?? terrain.Ground : terrain.Ground;
        var (near, far, lastHeight) = (0.0, 0.0, double.PositiveInfinity);
        while (Probe(far) is var (height, clearance) && !(clearance <= 0))
        {
            if (!double.IsFinite(clearance) || (height > lastHeight && height > HighestGround) || far > 1e12)
                return null;
            (near, lastHeight) = (far, height);
            far += Math.Max(clearance / 2, 0.01 + (far / 2000));
        }
        for (var round = 0; round < 60; round++)
        {
            var middle = (near + far) / 2;
            (near, far) = Probe(middle).Clearance > 0 ? (middle, far) : (near, middle);
        }
        return far;

        (double Height, double Clearance) Probe(double range)
        {
            var at = eye.ToWorld(0, 0, -range).ToPosition(terrain);
            return (at.Z!.Value, at.Z.Value - surface(at.X, at.Y));
        }
    }
}
