using System.Text.Json.Nodes;
using Geomark.Geometries;

namespace Geomark.GeoParquet;

/// <summary>The <c>bbox</c> of a file's metadata, which has a range for each dimension of its coordinates.</summary>
internal sealed class FileExtent
{
    private Bounds? _box;
    private double _minZ = double.PositiveInfinity, _maxZ = double.NegativeInfinity;

    public void Add(Bounds box) => _box = Bounds.Union(_box, box);

    public void AddHeights(Geometry geometry)
    {
        foreach (var positions in geometry.PositionLists.Where(positions => positions.Dimension == 3))
        {
            var ordinates = positions.Ordinates;
            for (var i = 2; i < ordinates.Length; i += 3)
                (_minZ, _maxZ) = (Math.Min(_minZ, ordinates[i]), Math.Max(_maxZ, ordinates[i]));
        }
    }

    /// <summary>Null if the file has no geometry.</summary>
    public JsonArray? ToJson() => _box is not var (minX, minY, maxX, maxY) ? null : _minZ <= _maxZ ? new(minX, minY, _minZ, maxX, maxY, _maxZ) : new(minX, minY, maxX, maxY);
}
