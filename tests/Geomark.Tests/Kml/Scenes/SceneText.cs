using Geomark.Geometries;
using Geomark.Kml;
using Geomark.Xml;

namespace Geomark.Tests.Kml;

/// <summary>Elements read from text, and the figures of WGS 84 that expected values are worked out from.</summary>
internal static class SceneText
{
    public const double Radius = 6378137;

    /// <summary>Metres in a degree along the equator, and across it.</summary>
    public const double East = 111319.4908, North = 110574.2758;

    public static KmlFile Load(string content) => KmlFile.Parse(KmlText.Document(content));

    public static T First<T>(string content)
        where T : ElementView => Load(content).Descendants<T>().First();

    public static Camera Above(double longitude, double latitude, double altitude, double heading = 0, double tilt = 0, double roll = 0) =>
        new() { Longitude = longitude, Latitude = latitude, Altitude = altitude, Heading = heading, Tilt = tilt, Roll = roll, HorizFov = 90, AltitudeMode = AltitudeMode.Absolute };

    /// <summary>Compares a position near longitude and latitude 0 with metres east, north and up.</summary>
    public static void AssertMetres(double east, double north, double up, Position actual)
    {
        Assert.Equal(east, actual.X * East, 0.005);
        Assert.Equal(north, actual.Y * North, 0.005);
        Assert.Equal(up, actual.Z!.Value, 0.005);
    }
}
