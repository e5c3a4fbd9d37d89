using Geomark.Crs;
using Geomark.Geometries;
using Geomark.Resources;

namespace Geomark.Kml;

/// <summary>Where a 3D model stands, and how it is turned and scaled (KML 2.3, 10.9 to 10.12).</summary>
public sealed class ModelPlacement
{
    private readonly Frame _frame;
    private readonly Vector3D _scale;
    private readonly Terrain _terrain;

    /// <summary>The angles are those of a track, which turn the model after its own orientation has (10.15.3.10).</summary>
    internal ModelPlacement(Model model, Position origin, Terrain terrain, double heading = 0, double tilt = 0, double roll = 0)
    {
        (Model, Origin, _terrain) = (model, origin, terrain);
        _frame = Turned(Frame.At(origin, terrain), heading, tilt, roll);
        if (model.Orientation is { } own)
            _frame = Turned(_frame, own.HeadingOrDefault, own.TiltOrDefault, own.RollOrDefault);
        _scale = model.Scale is { } scale ? new(scale.XOrDefault, scale.YOrDefault, scale.ZOrDefault) : new(1, 1, 1);
    }

    /// <summary>The model.</summary>
    public Model Model { get; }

    /// <summary>The position of its origin, with the height above the geoid.</summary>
    public Position Origin { get; }

    /// <summary>The position of a point in the model's own metres: x to its right, y to its front and z to its top.</summary>
    public Position PositionOf(double x, double y, double z) => ToWorld(new(x, y, z)).ToPosition(_terrain);

    /// <summary>A bound on how far from its origin a mesh reaches once it is scaled; infinite if the placement has no finite place or direction.</summary>
    internal double Reach(Mesh mesh) => double.IsFinite(_frame.ToWorld(1, 1, 1).Length) ? mesh.Reach * _scale.Length : double.PositiveInfinity;

    internal Geometry FacesOf(Mesh mesh)
    {
        var isMirrored = _scale.X * _scale.Y * _scale.Z < 0;
        CurveGeometry Ring(Vector3D[] corners)
        {
            var ring = PositionList.Of(Array.ConvertAll(corners, corner => ToWorld(corner).ToPosition(_terrain).Rounded(inDegrees: true)), CoordinateReferenceSystem.Wgs84).Closed();
            return new LineGeometry(isMirrored ? ring.Reversed() : ring);
        }

        return new AggregateGeometry(AggregateKind.MultiSurface, mesh.Faces.Select(face => new PolygonGeometry(Array.ConvertAll(face, Ring))));
    }

    /// <summary>The ground that a mesh covers.</summary>
    internal Geometry? FootprintOf(Mesh mesh)
    {
        var ground = Frame.At(Origin, _terrain);
        return _frame.Z.Cross(ground.Z).Length < 1e-9 ? Silhouette.OnEarth(mesh.Plan, (x, y) => PositionOf(x, y, 0))
            : Silhouette.OnEarth(Silhouette.Of(mesh.Faces, corner => ground.ToLocal(ToWorld(corner))), (x, y) => ground.ToWorld(x, y, 0).ToPosition(_terrain));
    }

    private Vector3D ToWorld(Vector3D point) => _frame.ToWorld(point.X * _scale.X, point.Y * _scale.Y, point.Z * _scale.Z);

    // Each angle is anticlockwise as seen from the origin (10.11.3), so clockwise as seen from the tip of its axis.
    private static Frame Turned(Frame frame, double heading, double tilt, double roll) => frame.AboutZ(-heading).AboutX(-tilt).AboutY(-roll);
}

/// <summary>What can be asked of a <see cref="Model"/>.</summary>
public static class KmlModels
{
    /// <summary>The model at its <c>Location</c>. For one that moves, see <see cref="TrackSample.PlaceModel"/>.</summary>
    public static ModelPlacement Place(this Model model, Terrain? terrain = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        terrain ??= Terrain.Flat;
        var origin = model.Location is { } at ? new Position(at.LongitudeOrDefault, at.LatitudeOrDefault, at.Altitude) : default;
        return new(model, Altitudes.Of(model, terrain).Place(origin), terrain);
    }

    /// <summary>
    /// The link, as the KML document would write it, to a texture that the model's file names: the target of its <c>Alias</c>
    /// (10.13), or else the path from the model's folder (C.3).
    /// </summary>
    public static string ResourceHref(this Model model, string sourceHref)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(sourceHref);
        var path = Normalised(sourceHref);
        var plain = Uri.UnescapeDataString(path);
        var alias = model.ResourceMap?.Aliases.FirstOrDefault(alias => alias is { SourceHref: { } source, TargetHref: not null } && Uri.UnescapeDataString(Normalised(source)) == plain);
        if (alias is not null)
            return alias.TargetHref!.Trim();
        var file = model.Link?.Href?.Trim() ?? "";
        if (LinkResolver.IsAbsolute(path))
            return sourceHref.Trim();
        if (LinkResolver.IsAbsolute(file) && Uri.TryCreate(file, UriKind.Absolute, out var address) && Uri.TryCreate(address, path, out var target))
            return target.AbsoluteUri;
        return path.StartsWith('/') ? path : Normalised(file[..(file.LastIndexOfAny(['/', '\\']) + 1)] + path);
    }

    private static string Normalised(string href)
    {
        var steps = new List<string>();
        foreach (var step in href.Trim().Split('/', '\\'))
        {
            if (step == ".." && steps is [.., not (".." or "")])
                steps.RemoveAt(steps.Count - 1);
            else if (step != ".")
                steps.Add(step);
        }
        return string.Join('/', steps);
    }
}
