using Geomark.Geodesy;
using Geomark.Geometries;

namespace Geomark.Kml;

/// <summary>A place on the screen, in pixels from its lower left corner (KML 2.3, 11.10.3.2).</summary>
/// <param name="X">To the right.</param>
/// <param name="Y">Upwards.</param>
public readonly record struct ScreenPoint(double X, double Y);

/// <summary>A screen with square pixels, and the view that it shows in perspective.</summary>
public sealed class Viewport
{
    private const double DefaultFieldOfView = 60;
    private const double NearPlane = 0.01;

    private readonly Frame _eye;
    private readonly double _focalLength;

    /// <summary>The screen spans the view's <c>horizFov</c> from side to side, or 60 degrees if that is not between 0 and 180.</summary>
    public Viewport(AbstractView view, int width, int height, Terrain? terrain = null)
    {
        ArgumentNullException.ThrowIfNull(view);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(height);
        (View, Width, Height, Terrain) = (view, width, height, terrain ?? Terrain.Flat);
        FieldOfView = FieldOfViewOf(view);
        _eye = KmlViews.EyeOf(view, Terrain);
        _focalLength = width / 2.0 / Math.Tan(double.DegreesToRadians(FieldOfView / 2));
    }

    /// <summary>The camera, or the point that is looked at.</summary>
    public AbstractView View { get; }

    /// <summary>The width in pixels.</summary>
    public int Width { get; }

    /// <summary>The height in pixels.</summary>
    public int Height { get; }

    /// <summary>The degrees from side to side.</summary>
    public double FieldOfView { get; }

    /// <summary>What altitudes are measured from.</summary>
    public Terrain Terrain { get; }

    internal Vector3D Eye => _eye.Origin;

    /// <summary>Where a position with a height above the geoid appears, which may be off the screen. Null behind the camera or the horizon.</summary>
    public ScreenPoint? Project(Position position)
    {
        var point = Geocentric.Of(position, Terrain);
        return _eye.ToLocal(point) is { Z: <= -NearPlane } local && !IsBehindHorizon(point) ? OnScreen(local) : null;
    }

    internal static double FieldOfViewOf(AbstractView view) => view.HorizFov is { Degrees: > 0 and < 180 and var degrees } ? degrees : DefaultFieldOfView;

    /// <summary>Whether any of a flat, convex face is on the screen, and how many square pixels all of it in front of the camera covers.</summary>
    internal (bool IsInView, double Area) Measure(Vector3D[] corners)
    {
        if (Array.TrueForAll(corners, IsBehindHorizon))
            return default;
        var face = Clipped([.. corners.Select(_eye.ToLocal)], point => -point.Z - NearPlane);
        var outline = face.ConvertAll(OnScreen);
        var area = 0.0;
        for (var i = 2; i < outline.Count; i++)
            area += ((outline[i - 1].X - outline[0].X) * (outline[i].Y - outline[0].Y)) - ((outline[i].X - outline[0].X) * (outline[i - 1].Y - outline[0].Y));
        foreach (var side in (int[])[-1, 1])
        {
            face = Clipped(face, point => (-point.Z * Width / 2) + (side * point.X * _focalLength));
            face = Clipped(face, point => (-point.Z * Height / 2) + (side * point.Y * _focalLength));
        }
        return (face.Count > 0, Math.Abs(area) / 2);
    }

    /// <summary>The part of a convex face where a linear function is not negative.</summary>
    private static List<Vector3D> Clipped(List<Vector3D> face, Func<Vector3D, double> inside)
    {
        var kept = new List<Vector3D>(face.Count + 1);
        for (var i = 0; i < face.Count; i++)
        {
            var (from, to) = (face[i], face[(i + 1) % face.Count]);
            var (before, after) = (inside(from), inside(to));
            if (before >= 0)
                kept.Add(from);
            if (before * after < 0)
                kept.Add(from.Towards(to, before / (before - after)));
        }
        return kept;
    }

    private ScreenPoint OnScreen(Vector3D local) => new((Width / 2.0) - (local.X * _focalLength / local.Z), (Height / 2.0) - (local.Y * _focalLength / local.Z));

    // With the ellipsoid scaled to the unit sphere: whether the line of sight dips below it, and below both of its own ends.
    private bool IsBehindHorizon(Vector3D point)
    {
        static Vector3D Scaled(Vector3D v) => new Vector3D(v.X, v.Y, v.Z / (1 - Ellipsoid.Wgs84.Flattening)) * (1 / Ellipsoid.Wgs84.SemiMajorAxis);
        var (eye, sight) = (Scaled(Eye), Scaled(point - Eye));
        var lowest = -eye.Dot(sight) / sight.Dot(sight);
        return lowest is > 0 and < 1 && (eye + (sight * lowest)).Length < Math.Min(1, Math.Min(eye.Length, (eye + sight).Length)) - 1e-9;
    }
}
