using System.Security;
using System.Text;
using Geomark.Geometries;
using Geomark.Images;

namespace Geomark.Gml;

/// <summary>Writes a coverage on an even, level grid as a GeoTIFF 1.1: north up, uncompressed, in the narrowest type that keeps every value.</summary>
internal static class GeoTiffWriter
{
    private const ushort Ascii = 2, Short = 3, Long = 4, Double = 12;

    /// <summary>Whether an image can hold it.</summary>
    public static bool CanWrite(Coverage coverage) => coverage.Grid is { IsPlaced: true, Steps: not null } grid && grid.Columns * grid.Rows == grid.Count;

    public static void Write(Coverage coverage, Stream target, FindingLog findings)
    {
        var (grid, bands) = (coverage.Grid!, coverage.Values);
        if (bands.FirstOrDefault(band => band.HasTerms) is { } terms)
            throw CoverageRules.Refused.Refuse(coverage.Location, $"{Quote.Of(terms.Band.Name)} has words among its values, and a GeoTIFF holds only numbers. Convert to another format.");
        var (across, down) = grid.Steps!.Value;
        var isTurned = Math.Abs(across.X * down.Y) < Math.Abs(across.Y * down.X);
        var (width, height) = isTurned ? (grid.Rows, grid.Columns) : (grid.Columns, grid.Rows);
        (across, down) = isTurned ? (down, across) : (across, down);
        long[] IndexOf(long column, long row) => (across.X < 0 ? width - 1 - column : column, down.Y > 0 ? height - 1 - row : row) is var (x, y) && isTurned ? grid.OnPlane(y, x) : grid.OnPlane(x, y);

        var numbers = bands.SelectMany(band => Enumerable.Range(0, band.Count).Select(band.NumberAt));
        var size = numbers.All(number => number == (byte)number) ? 1 : numbers.All(number => double.IsNaN(number) || number == (float)number) ? 4 : 8;
        var length = width * height * bands.Count * size;
        if (length > uint.MaxValue - (1L << 28))
            throw CoverageRules.Refused.Refuse(coverage.Location, "The values take over the 4 GB that a TIFF can hold. Convert a part of the grid.");
        var first = grid.PlaceOf(IndexOf(0, 0));
        ReportLosses(coverage, first, findings);

        var tags = PlaceTags(first.Position, across * (across.X < 0 ? -1 : 1), down * (down.Y > 0 ? -1 : 1), grid);
        var rowLength = width * bands.Count * size;
        void Add(int tag, ushort type, params IEnumerable<double> values) => tags[tag] = (type, [.. values]);
        Add(256, Long, width);
        Add(257, Long, height);
        Add(258, Short, bands.Select(_ => 8.0 * size));
        Add(259, Short, 1);
        Add(262, Short, 1);
        Add(273, Long, new double[height]);
        Add(277, Short, bands.Count);
        Add(278, Long, 1);
        Add(279, Long, Enumerable.Repeat((double)rowLength, (int)height));
        Add(284, Short, 1);
        Add(339, Short, bands.Select(_ => size == 1 ? 1.0 : 3));
        Add(42112, Ascii, Encoding.UTF8.GetBytes(Metadata(coverage) + "\0").Select(letter => (double)letter));
        if (bands.Count > 1)
            Add(338, Short, new double[bands.Count - 1]);
        if (size > 1)
            Add(42113, Ascii, "nan\0".Select(letter => (double)letter));
        var start = Header(tags).Length;
        Add(273, Long, Enumerable.Range(0, (int)height).Select(row => (double)(start + (row * rowLength))));

        using var output = new BinaryWriter(new BufferedStream(target), Encoding.UTF8, leaveOpen: true);
        output.Write(Header(tags));
        for (var pixel = 0L; pixel < width * height; pixel++)
        {
            var record = coverage.RecordOf((int)grid.CellOf(IndexOf(pixel % width, pixel / width)));
            // The not-a-number of .NET has its sign set, which other programs print.
            foreach (var number in bands.Select(band => band.NumberAt(record) is var value && double.IsNaN(value) ? Math.Abs(value) : value))
            {
                if (size == 1)
                    output.Write((byte)number);
                else if (size == 4)
                    output.Write((float)number);
                else
                    output.Write(number);
            }
        }
        output.Flush();
    }

    private static void ReportLosses(Coverage coverage, GridPlace first, FindingLog findings)
    {
        void Report(string message) => findings.Add(CoverageRules.NotInTiff.At(coverage.Location, message));
        if (CodeOf(coverage.Grid!) is null)
            Report("The grid's CRS is missing or has no EPSG code, so the GeoTIFF names none. Give one with --source-crs.");
        if (first.Position.Z is not null || first.Seconds is not null)
            Report("A GeoTIFF has no place for the height or time of the grid. Convert to features to keep it.");
        if (coverage.Values.Any(band => Enumerable.Range(0, band.Count).Any(record => double.IsNaN(band.NumberAt(record)) && band.At(record).NilReason is not null)))
            Report("Nil values become no data, without their reasons. Convert to features to keep those.");
    }

    private static int? CodeOf(GridPoints grid) => grid.Crs?.Horizontal?.Code.EpsgNumber is < short.MaxValue and var code ? code : null;

    private static SortedDictionary<int, (ushort Type, double[] Values)> PlaceTags(Position centre, Vector3D across, Vector3D down, GridPoints grid)
    {
        const int PixelIsArea = 1;
        var (corner, tags) = (centre.Moved((across + down) * -0.5), new SortedDictionary<int, (ushort, double[])>());
        if (across.Y == 0 && down.X == 0)
            (tags[GeoTiffTags.PixelScale], tags[GeoTiffTags.TiePoints]) = ((Double, [across.X, -down.Y, 0]), (Double, [0, 0, 0, corner.X, corner.Y, 0]));
        else
            tags[GeoTiffTags.Transformation] = (Double, [across.X, down.X, 0, corner.X, across.Y, down.Y, 0, corner.Y, 0, 0, 0, 0, 0, 0, 0, 1]);
        if (CodeOf(grid) is { } code && grid.Crs!.IsGeographic is var isGeographic)
        {
            tags[GeoTiffTags.KeyDirectory] = (Short,
                [1, 1, 1, 3, GeoTiffTags.ModelTypeKey, 0, 1, isGeographic ? 2 : 1, GeoTiffTags.RasterTypeKey, 0, 1, PixelIsArea, isGeographic ? GeoTiffTags.GeographicCrsKey : GeoTiffTags.ProjectedCrsKey, 0, 1, code]);
        }
        return tags;
    }

    /// <summary>The names and units of the bands as GDAL keeps them, which escapes their text twice.</summary>
    private static string Metadata(Coverage coverage)
    {
        static string Item(string role, int band, string? text) =>
            text is null ? "" : $"<Item name=\"{role.ToUpperInvariant()}\" sample=\"{band}\" role=\"{role}\">{SecurityElement.Escape(SecurityElement.Escape(text))}</Item>";
        return $"<GDALMetadata>{string.Concat(coverage.Bands.Select((band, i) => Item("description", i, band.Name) + Item("unittype", i, band.Uom)))}</GDALMetadata>";
    }

    /// <summary>All that stands before the pixels: the signature, the directory, and the values that are too long for its entries.</summary>
    private static byte[] Header(SortedDictionary<int, (ushort Type, double[] Values)> tags)
    {
        using BinaryWriter directory = new(new MemoryStream()), beyond = new(new MemoryStream());
        directory.Write("II*\0\b\0\0\0"u8);
        directory.Write((ushort)tags.Count);
        foreach (var (tag, (type, values)) in tags)
        {
            byte[] bytes = [.. values.SelectMany(value => type switch { Ascii => [(byte)value], Short => BitConverter.GetBytes((ushort)value), Long => BitConverter.GetBytes((uint)value), _ => BitConverter.GetBytes(value) })];
            directory.Write((ushort)tag);
            directory.Write(type);
            directory.Write(values.Length);
            directory.Write(bytes.Length <= 4 ? [.. bytes, .. new byte[4 - bytes.Length]] : BitConverter.GetBytes((uint)(14 + (12 * tags.Count) + beyond.BaseStream.Length)));
            if (bytes.Length > 4)
                beyond.Write([.. bytes, .. new byte[bytes.Length % 2]]);
        }
        directory.Write(0);
        return [.. ((MemoryStream)directory.BaseStream).ToArray(), .. ((MemoryStream)beyond.BaseStream).ToArray()];
    }
}
