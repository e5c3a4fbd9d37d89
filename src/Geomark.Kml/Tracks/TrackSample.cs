using Geomark.Features;
using Geomark.Geometries;

namespace Geomark.Kml;

/// <summary>The state of a moving object at one instant (KML 2.3, 10.15). Its angles are degrees, in the sense of an <see cref="Orientation"/>.</summary>
/// <param name="Track">The track that it is on, or has last been on.</param>
/// <param name="Time">The instant, or the nearest to it in the years 1 to 9999.</param>
/// <param name="Position">With the altitude as the track's altitude mode means it.</param>
/// <param name="Heading">Clockwise from north, from 0 up to 360. A track without angles faces the way it moves.</param>
/// <param name="Tilt">Positive with the front down.</param>
/// <param name="Roll">Positive with the right side up.</param>
/// <param name="Data">The value of each <c>SimpleArrayData</c>.</param>
public sealed record TrackSample(Track Track, DateTimeOffset Time, Position Position, double Heading, double Tilt, double Roll, PropertyMap Data)
{
    /// <summary>The track's model at this position and with these angles; null if it has none.</summary>
    public ModelPlacement? PlaceModel(Terrain? terrain = null)
    {
        terrain ??= Terrain.Flat;
        return Track.Model is { } model ? new(model, Altitudes.Of(Track, terrain).Place(Position), terrain, Heading, Tilt, Roll) : null;
    }
}
