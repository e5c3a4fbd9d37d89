using Geomark.Crs;
using Geomark.Geometries;

namespace Geomark.Images;

/// <summary>The size and the place of a TIFF's first image (OGC GeoTIFF 1.1, clause 7).</summary>
/// <param name="Width">In pixels.</param>
/// <param name="Height">In pixels.</param>
/// <param name="Placement">Null without tags that place it by a scale or a matrix. A CRS that has no EPSG code is left open.</param>
internal sealed record GeoTiffTags(long Width, long Height, ImagePlacement? Placement)
{
    public const int PixelScale = 33550;
    public const int TiePoints = 33922;
    public const int Transformation = 34264;
    public const int KeyDirectory = 34735;

    public const int ModelTypeKey = 1024;
    public const int RasterTypeKey = 1025;
    public const int GeographicCrsKey = 2048;
    public const int ProjectedCrsKey = 3072;

    private const int ImageWidth = 256;
    private const int ImageLength = 257;
    private const int UserDefined = 32767;

    /// <summary>Null if the stream, which must be seekable, is not a TIFF or its tags are cut off.</summary>
    public static GeoTiffTags? Read(Stream stream)
    {
        try
        {
            Span<byte> head = stackalloc byte[4];
            stream.ReadExactly(head);
            if (!TiffDirectory.IsTiff(head))
                return null;
            var tags = new TiffDirectory(stream);
            return new((long)tags.Numbers(ImageWidth).FirstOrDefault(), (long)tags.Numbers(ImageLength).FirstOrDefault(), PlacementOf(tags));
        }
        catch (EndOfStreamException)
        {
            return null;
        }
    }

    private static ImagePlacement? PlacementOf(TiffDirectory tags)
    {
        const int Projected = 1, PixelIsPoint = 2;
        // After a header, each key is its number, the tag that holds its value or 0, a count and the value.
        var keys = tags.Numbers(KeyDirectory).Chunk(4).Skip(1).Where(key => key is [_, 0, _, _]).ToList();
        int Key(int number) => (int)(keys.Find(key => key[0] == number)?[3] ?? 0);

        var code = Key(ModelTypeKey) == Projected || Key(ProjectedCrsKey) != 0 ? Key(ProjectedCrsKey) : Key(GeographicCrsKey);
        var crs = code is > 0 and < UserDefined ? CoordinateReferenceSystem.Parse($"EPSG:{code}") : null;
        if (Grid(tags) is not var (origin, across, down))
            return null;
        return Key(RasterTypeKey) == PixelIsPoint ? ImagePlacement.FromCentre(origin, across, down, crs)
            : new ImagePlacement(origin, across, down, crs) is { IsUsable: true } usable ? usable : null;
    }

    private static (Position Origin, Position Across, Position Down)? Grid(TiffDirectory tags)
    {
        if (tags.Numbers(PixelScale) is [var width, var height, ..] && tags.Numbers(TiePoints) is [var column, var row, _, var x, var y, ..])
            return (new(x - (column * width), y + (row * height)), new(width, 0), new(0, -height));
        return tags.Numbers(Transformation) is { Length: 16 } matrix ? (new(matrix[3], matrix[7]), new(matrix[0], matrix[4]), new(matrix[1], matrix[5])) : null;
    }
}
