using Geomark.Crs;
using Geomark.Geometries;

namespace Geomark.Gml.Validation;

/// <summary>Gives positions in metres from an origin. Geographic ones are laid flat around it, so a surface at one height is a plane.</summary>
internal readonly struct LocalFrame(Position origin, CoordinateReferenceSystem? crs)
{
    private readonly Metric _metric = new(crs);
    private readonly Vector3D _scale = new Metric(crs).ScaleAt(origin);

    /// <summary>The normal of a closed ring, twice as long as its area (Newell's method).</summary>
    public static Vector3D NormalOf(Vector3D[] ring)
    {
        var normal = default(Vector3D);
        for (var i = 2; i < ring.Length; i++)
            normal += (ring[i - 1] - ring[0]).Cross(ring[i] - ring[0]);
        return normal;
    }

    // The step from one rim of the map to the other spans it; any other takes the short way.
    public Vector3D PlaceOf(Position position) => Metric.Scaled(_metric.Step(origin, position) is { X: not 0 } step ? step : Vector3D.Between(origin, position), _scale);

    /// <summary>The places of a curve of straight lines.</summary>
    public Vector3D[] PlacesOf(CurveGeometry line)
    {
        var positions = ((LineGeometry)line).Positions;
        var places = new Vector3D[positions.Count];
        for (var i = 0; i < places.Length; i++)
            places[i] = PlaceOf(positions[i]);
        return places;
    }

    public Position PositionOf(Vector3D place) => origin.Moved(Metric.Unscaled(place, _scale)).Rounded(_metric.IsGeographic);

    /// <summary>Whether a place is over a quarter of the way round the earth, beyond which the short ways of neighbours may part.</summary>
    public bool IsFar(Vector3D place) => _metric.IsGeographic && Math.Abs(place.X / _scale.X) * _metric.Crs!.DegreesPerUnit > 90;
}
