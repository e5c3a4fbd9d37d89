using Geomark.Geometries;

namespace Geomark.Kml;

/// <summary>The rectangle, cylinder or sphere in front of a camera that a <see cref="PhotoOverlay"/> is shown on (KML 2.3, 11.5 to 11.7).</summary>
public sealed class PhotoPlacement
{
    // A tile is judged as this many flat cells each way, which is enough for one that goes all round a sphere.
    private const int Cells = 8;
    private const int MostTiles = 20_000;
    private const double StripDegrees = 10;

    private readonly PhotoOverlay _photo;
    private readonly Frame _eye;
    private readonly Terrain _terrain;
    private readonly Shape _shape;
    private readonly double _left, _right, _bottom, _top, _near;

    /// <summary>Places a photo.</summary>
    /// <exception cref="GeomarkException">It lacks a camera, a <c>ViewVolume</c> that its shape can have, or the size of its pyramid.</exception>
    public PhotoPlacement(PhotoOverlay photo, Terrain? terrain = null)
        : this(terrain ?? Terrain.Flat, photo) => Pyramid = photo.ImagePyramid is { } pyramid ? new(pyramid) : null;

    // A footprint needs no pyramid, and so is not spoilt by a faulty one.
    private PhotoPlacement(Terrain terrain, PhotoOverlay photo)
    {
        ArgumentNullException.ThrowIfNull(photo);
        if (ProblemOf(photo) is var (where, message))
            throw KmlRules.Incomplete.Refuse(where, message);
        var volume = photo.ViewVolume!;
        (_photo, _terrain, _shape, _near) = (photo, terrain, photo.ShapeOrDefault, volume.NearOrDefault);
        (_left, _right, _bottom, _top) = (volume.LeftFovOrDefault, volume.RightFovOrDefault, volume.BottomFovOrDefault, volume.TopFovOrDefault);
        _eye = KmlViews.EyeOf(photo.View!, _terrain).AboutZ(photo.RotationOrDefault);
    }

    /// <summary>Null if the photo is one picture.</summary>
    public TilePyramid? Pyramid { get; }

    /// <summary>The position of a point of the picture, given as fractions from its lower left corner, with its height above the geoid.</summary>
    public Position PositionOf(double x, double y) => PointOf(x, y).ToPosition(_terrain);

    /// <summary>The tiles that are on the screen, each at the first level that has a pixel for every pixel there. One picture is tile 0, 0 of level 0.</summary>
    /// <exception cref="GeomarkException">The tiles are so small that tens of thousands are needed.</exception>
    public IReadOnlyList<PhotoTile> TilesIn(Viewport viewport)
    {
        ArgumentNullException.ThrowIfNull(viewport);
        var tiles = new List<PhotoTile>();
        Add(default);
        return tiles;

        void Add(PhotoTile tile)
        {
            var extent = Pyramid?.ExtentOf(tile) ?? new(0, 0, 1, 1);
            if (LargestCell(extent, viewport) is not { } area)
                return;
            if (Pyramid is { Size: var size } && tile.Level < Pyramid.MaxLevel
                && area * Cells * Cells > Math.ScaleB((extent.MaxX - extent.MinX) * size.Width * (extent.MaxY - extent.MinY) * size.Height, 2 * (tile.Level - Pyramid.MaxLevel)))
            {
                foreach (var part in Pyramid.PartsOf(tile))
                    Add(part);
                return;
            }
            tiles.Add(tile);
            if (tiles.Count > MostTiles)
                throw KmlRules.Incomplete.Refuse(_photo.Element.Location, $"This view needs over {MostTiles} tiles of a photo. Give its <ImagePyramid> a <tileSize> of 256 or more.");
        }
    }

    /// <summary>The point of a photo together with the ground under its view, from the camera to the picture. Only the point if the photo has no place.</summary>
    internal static Geometry? WithFootprint(PhotoOverlay photo, Geometry? point)
    {
        var footprint = ProblemOf(photo) is null ? new PhotoPlacement(Terrain.Flat, photo).Footprint() : null;
        return point is null || footprint is null ? point ?? footprint : AggregateGeometry.Of([point, footprint]);
    }

    private static (Location Where, string Message)? ProblemOf(PhotoOverlay photo)
    {
        if (photo is not { View: not null, ViewVolume: { NearOrDefault: > 0 } volume, ShapeOrDefault: var shape })
            return (photo.Element.Location, "A <PhotoOverlay> has no place. Give it a <Camera>, and a <ViewVolume> with <near> above zero.");
        (double left, double right, double bottom, double top) = (volume.LeftFovOrDefault, volume.RightFovOrDefault, volume.BottomFovOrDefault, volume.TopFovOrDefault);
        return (shape == Shape.Rectangle && !(left > -90 && right < 90)) || (shape != Shape.Sphere && !(bottom > -90 && top < 90)) || !(left < right && bottom < top)
            ? (volume.Element.Location, "A <ViewVolume> does not fit its photo's <shape>. Left is less than right, bottom less than top, and a flat side stays within 90 degrees.") : null;
    }

    private static double Tan(double degrees) => double.TanPi(degrees / 180);

    // A curved picture is taken as upright strips, each of which makes a convex body with the camera.
    private Geometry? Footprint()
    {
        var (columns, rows) = (_shape == Shape.Rectangle ? 1 : (int)Math.Clamp(Math.Ceiling((_right - _left) / StripDegrees), 1, 360 / StripDegrees), _shape == Shape.Sphere ? Cells : 1);
        var ground = Frame.At(_eye.Origin.ToPosition(_terrain), _terrain);
        IEnumerable<Vector3D> Side(int column) => Enumerable.Range(0, rows + 1).Select(row => ground.ToLocal(PointOf((double)column / columns, (double)row / rows)));
        List<Vector3D[]> strips = [.. Enumerable.Range(0, columns).Select(column => Side(column).Concat(Side(column + 1)).Append(default).ToArray())];
        return strips.TrueForAll(strip => Array.TrueForAll(strip, corner => corner.Length < Silhouette.Furthest))
            ? Silhouette.OnEarth(Silhouette.OfBodies(strips), (x, y) => ground.ToWorld(x, y, 0).ToPosition(_terrain)) : null;
    }

    /// <summary>The square pixels of the largest cell that is on the screen; null if none is.</summary>
    private double? LargestCell(Bounds extent, Viewport viewport)
    {
        Vector3D Corner(int column, int row) => PointOf(double.Lerp(extent.MinX, extent.MaxX, (double)column / Cells), double.Lerp(extent.MinY, extent.MaxY, (double)row / Cells));
        var cells =
            from column in Enumerable.Range(0, Cells)
            from row in Enumerable.Range(0, Cells)
            select viewport.Measure([Corner(column, row), Corner(column + 1, row), Corner(column + 1, row + 1), Corner(column, row + 1)]);
        return cells.Where(cell => cell.IsInView).Max(cell => (double?)cell.Area);
    }

    // Along a flat side the picture's pixels are evenly spaced in length, and round a curved one in angle.
    private Vector3D PointOf(double x, double y)
    {
        var (sinAround, cosAround) = double.SinCosPi(double.Lerp(_left, _right, x) / 180);
        var (sinUp, cosUp) = double.SinCosPi(double.Lerp(_bottom, _top, y) / 180);
        var (right, up, ahead) = _shape switch
        {
            Shape.Rectangle => (double.Lerp(Tan(_left), Tan(_right), x), double.Lerp(Tan(_bottom), Tan(_top), y), 1),
            Shape.Cylinder => (sinAround, double.Lerp(Tan(_bottom), Tan(_top), y), cosAround),
            _ => (sinAround * cosUp, sinUp, cosAround * cosUp),
        };
        return _eye.ToWorld(right * _near, up * _near, -ahead * _near);
    }
}
