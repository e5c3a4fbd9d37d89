using Geomark.Geometries;

namespace Geomark.Rendering;

/// <summary>What was drawn.</summary>
public sealed class RenderResult
{
    private readonly MapView _view;

    internal RenderResult(MapView view, long featureCount, FindingLog findings) => (_view, FeatureCount, Findings) = (view, featureCount, findings);

    /// <summary>The width of the picture in pixels.</summary>
    public int Width => _view.Width;

    /// <summary>The height of the picture in pixels.</summary>
    public int Height => _view.Height;

    /// <summary>The CRS that the map is in; null for plain coordinates.</summary>
    public Crs.CoordinateReferenceSystem? Crs => _view.Crs;

    /// <summary>How many features there were to draw, in view or not.</summary>
    public long FeatureCount { get; }

    /// <summary>What was wrong, repaired, assumed or lost.</summary>
    public FindingLog Findings { get; }

    /// <summary>Where a position in <see cref="Crs"/> is on the picture.</summary>
    public Pixel PixelOf(Position position) => _view.PixelOf(position);
}
