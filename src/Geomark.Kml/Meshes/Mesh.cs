using Geomark.Geometries;
using Nts = NetTopologySuite.Geometries;

namespace Geomark.Kml;

/// <summary>The surface of a 3D object in the metres of its model-fixed frame: x to its right, y to its front and z to its top (KML 2.3, 10.9.2).</summary>
/// <param name="faces">The rings of each face, the outer one first. A ring does not repeat its first corner.</param>
internal sealed class Mesh(List<Vector3D[][]> faces)
{
    public List<Vector3D[][]> Faces => faces;

    /// <summary>How many positions it has once its rings are closed.</summary>
    public long PositionCount { get; } = faces.Sum(face => face.Sum(ring => ring.Length + 1L));

    /// <summary>How far its furthest corner lies from its origin; infinite if one is not a number.</summary>
    public double Reach { get; } = faces.SelectMany(face => face).SelectMany(ring => ring).Aggregate(0.0, (reach, corner) => corner.Length >= 0 ? Math.Max(reach, corner.Length) : double.PositiveInfinity);

    /// <summary>What it covers when it stands upright, which all its upright placements share.</summary>
    public Nts.Geometry Plan => field ??= Silhouette.Of(faces, static corner => corner);
}
