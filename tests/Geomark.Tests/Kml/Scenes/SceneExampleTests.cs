using Geomark.Geometries;
using Geomark.Kml;
using Geomark.Time;

namespace Geomark.Tests.Kml;

/// <summary>The code of docs/kml-scenes.md.</summary>
public sealed class SceneExampleTests
{
    private static KmlFile Sample => KmlFile.Load(Path.Combine(Folders.Root, "samples", "flight.kml"));

    [Fact]
    public void Terrain()
    {
        var file = Sample;
        var terrain = new Terrain { Ground = (longitude, latitude) => 870 };
        var mast = file.Descendants<Placemark>().Single(placemark => placemark.Name == "Mast");
        var shape = mast.ToGeometry(new GeometryOptions { Extrude = true, Terrain = terrain });

        var line = Assert.IsType<LineGeometry>(shape);
        Assert.Equal((870, 900), (line.StartPoint.Z, line.EndPoint.Z));
    }

    [Fact]
    public void Tracks()
    {
        var file = Sample;
        var balloon = new TrackTimeline(file.Descendants<Track>().First());
        var sample = balloon.At(TimePosition.Parse("2024-06-01T05:10:00Z"))!;
        var (position, heading, fuel) = (sample.Position, sample.Heading, sample.Data["fuel"].Number);

        Assert.Equal((new Position(11.3, 47.62, 1200), 10, 110), (position, heading, fuel));
    }

    [Fact]
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Usage", "xUnit1051", Justification = "It is the manual's code.")]
    public void Tours()
    {
        var file = Sample;
        var tour = new TourTimeline(file.FindTour("Approach"));
        var camera = tour.CameraAt(2)!;
        var scene = new Scene(file.StateAt(tour, 2), new Viewport(camera, 1920, 1080));

        Assert.Equal(5000, camera.AltitudeOrDefault, 0.001);
        Assert.False(Assert.Single(scene.Regions).Placement.IsInView);
    }
}
