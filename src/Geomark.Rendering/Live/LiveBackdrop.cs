using Geomark.Crs;
using Geomark.Geometries;

namespace Geomark.Rendering;

/// <summary>The image under a live map, which is kept at every size that a view has needed.</summary>
internal sealed class LiveBackdrop
{
    private readonly List<Raster> _halves;
    private readonly PositionList _mesh;
    private readonly Location _location;

    /// <param name="image">The image.</param>
    /// <param name="crs">The CRS of its placement; null on a map that is not on the earth.</param>
    /// <param name="flattener">Leads to the map's coordinates.</param>
    public LiveBackdrop(Backdrop image, CoordinateReferenceSystem? crs, Flattener flattener)
    {
        (_halves, _location) = ([image.Pixels], image.Location);
        _mesh = PositionList.Of([.. Draping.Nodes.Select(node => image.ToMap.Apply(node.Right * image.Pixels.Width, node.Down * image.Pixels.Height).ToPosition())], crs);
        Box = flattener.BoxOf(image.ToMap.Apply(image.Box), crs, _location);
    }

    /// <summary>In the map's coordinates.</summary>
    public Bounds Box { get; }

    public void Draw(Canvas canvas) => canvas.Drape(() => Fitting(Math.Max(Box.Width, Box.Height) / canvas.View.UnitsPerPixel), _mesh, 1, _location);

    private Raster Fitting(double pixels)
    {
        var level = 0;
        for (; Math.Max(_halves[level].Width, _halves[level].Height) > 2 * Math.Max(1, pixels); level++)
        {
            if (_halves.Count == level + 1)
                _halves.Add(_halves[level].Reduced(0.5));
        }
        return _halves[level];
    }
}
