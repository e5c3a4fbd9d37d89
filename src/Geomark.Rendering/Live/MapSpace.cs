using Geomark.Crs;
using Geomark.Geodesy;
using Geomark.Geometries;

namespace Geomark.Rendering;

/// <summary>What the coordinates of a live map are.</summary>
internal enum MapSpace
{
    /// <summary>Those of <see cref="WebMercator"/>.</summary>
    Earth,

    /// <summary>The file's own numbers, as nothing says where they lie.</summary>
    Plain,

    /// <summary>The pixels of an image, which count downwards.</summary>
    Pixels,
}

/// <summary>What a viewer shows: a box in its own coordinates, and the pixels that this takes.</summary>
internal readonly record struct Window(Bounds Box, int Width, int Height);

/// <summary>Goes between a live map and its viewer, whose coordinates count upwards and on the earth are those of EPSG:3857.</summary>
internal static class MapSpaces
{
    extension(MapSpace space)
    {
        public CoordinateReferenceSystem? Crs => space == MapSpace.Earth ? CoordinateReferenceSystem.Wgs84 : null;

        public Affine ToViewer => space == MapSpace.Earth ? Affine.Scaling(Angle.MetresPerDegree, Angle.MetresPerDegree) : Affine.Scaling(1, space == MapSpace.Pixels ? -1 : 1);

        public MapView ViewOf(Window window, double grain = 1)
        {
            var (box, width, height) = window;
            var toPixels = space.ToViewer.Then(Affine.Translation(-box.MinX, -box.MaxY)).Then(Affine.Scaling(width / box.Width, -height / box.Height));
            return new(width, height, toPixels, space.Crs, isMercator: space == MapSpace.Earth) { Zoom = 1, Grain = grain };
        }

        /// <summary>The position that a viewer's coordinates stand for: on the earth, a longitude and a latitude.</summary>
        public Position PositionOf(Pixel place)
        {
            var (x, y) = space.ToViewer.Inverse.Apply(place);
            return space == MapSpace.Earth ? new Position(Angle.Wrap(x), WebMercator.LatitudeOf(y)).Rounded(inDegrees: true) : new Position(x, y).Rounded(inDegrees: false);
        }
    }
}
