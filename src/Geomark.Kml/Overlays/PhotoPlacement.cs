using Geomark.Geometries;

namespace Geomark.Kml;

/// <summary>The rectangle, cylinder or sphere in front of a camera that a <see cref="PhotoOverlay"/> is shown on (KML 2.3, 11.5 to 11.7).</summary>
public sealed class PhotoPlacement
{
    // A tile is judged as this many flat cells each way, which is enough for one that goes all round a sphere.
    private const int Cells = 8;
    private const int MostTiles = 20_000;

    private readonly PhotoOverlay _photo;
    private readonly Frame _eye;
    private readonly Terrain _terrain;
    private readonly Shape _shape;
    private readonly double _left, _right, _bottom, _top, _near;

    /// <summary>Places a photo.</summary>
    /// <exception cref="GeomarkException">It lacks a camera, a <c>ViewVolume</c> that its shape can have, or the size of its pyramid.</exception>
    public PhotoPlacement(PhotoOverlay photo, Terrain? terrain = null)
    {
        ArgumentNullException.ThrowIfNull(photo);
        if (photo is not { View: { } view, ViewVolume: { NearOrDefault: > 0 } volume })
            throw KmlRules.Incomplete.Refuse(photo.Element.Location, "A <PhotoOverlay> has no place. Give it a <Camera>, and a <ViewVolume> with <near> above zero.");
        (_photo, _terrain, _shape, _near) = (photo, terrain ?? Terrain.Flat, photo.ShapeOrDefault, volume.NearOrDefault);
        (_left, _right, _bottom, _top) = (volume.LeftFovOrDefault, volume.RightFovOrDefault, volume.BottomFovOrDefault, volume.TopFovOrDefault);
        if ((_shape == Shape.Rectangle && !(_left > -90 && _right < 90)) || (_shape != Shape.Sphere && !(_bottom > -90 && _top < 90)) || !(_left < _right && _bottom < _top))
            throw KmlRules.Incomplete.Refuse(volume.Element.Location, "A <ViewVolume> does not fit its photo's <shape>. Left is less than right, bottom less than top, and a flat side stays within 90 degrees.");
        _eye = KmlViews.EyeOf(view, _terrain).AboutZ(photo.RotationOrDefault);
        Pyramid = photo.ImagePyramid is { } pyramid ? new(pyramid) : null;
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

    private static double Tan(double degrees) => double.TanPi(degrees / 180);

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
