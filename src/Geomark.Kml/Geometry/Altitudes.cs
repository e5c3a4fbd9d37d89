using Geomark.Geodesy;
using Geomark.Geometries;

namespace Geomark.Kml;

/// <summary>What the altitudes of one element mean (KML 2.3, 9.20 and 9.21).</summary>
/// <param name="Mode">A sea floor mode is given as the mode that does the same to the ground.</param>
/// <param name="Surface">The ground or the sea floor.</param>
/// <param name="Terrain">What the surface is taken from.</param>
internal readonly record struct Altitudes(AltitudeMode Mode, HeightFunction Surface, Terrain Terrain)
{
    public bool IsClamped => Mode == AltitudeMode.ClampToGround;

    /// <summary>A sea floor mode overrules the other, which is there for viewers that know none.</summary>
    public static Altitudes Of(IHasAltitudeMode owner, Terrain terrain)
    {
        if (owner is Track { AltitudeMode: null, SeaFloorAltitudeMode: null, Parent: MultiTrack multi })
            owner = multi;
        return owner.SeaFloorAltitudeMode switch
        {
            SeaFloorAltitudeMode.ClampToSeaFloor => new(AltitudeMode.ClampToGround, terrain.SeaFloor ?? terrain.Ground, terrain),
            SeaFloorAltitudeMode.RelativeToSeaFloor => new(AltitudeMode.RelativeToGround, terrain.SeaFloor ?? terrain.Ground, terrain),
            _ => new(owner.AltitudeMode ?? AltitudeMode.ClampToGround, terrain.Ground, terrain),
        };
    }

    /// <summary>The position with its height above the geoid. Clamping ignores the offset, as it does the altitude.</summary>
    public Position Place(Position position, double offset = 0) => position with
    {
        Z = Mode switch
        {
            AltitudeMode.ClampToGround => SurfaceAt(position),
            AltitudeMode.RelativeToGround => SurfaceAt(position) + (position.Z ?? 0) + offset,
            _ => (position.Z ?? 0) + offset,
        },
    };

    /// <summary>Where the line from the earth's centre through a point meets the surface (KML 2.3, 6.3.2 and 10.4).</summary>
    public Position Project(Vector3D point)
    {
        var position = point.ToPosition(Terrain);
        for (var round = 0; round < 8 && position.Z!.Value - SurfaceAt(position) is var above && Math.Abs(above) > 1e-5; round++)
        {
            point *= 1 - (above / point.Length);
            position = point.ToPosition(Terrain);
        }
        return position with { Z = SurfaceAt(position) };
    }

    private double SurfaceAt(Position position) => Surface(Angle.Wrap(position.X), position.Y);
}
