using Geomark.Crs;
using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Reads the text of <c>coordinates</c>: longitude,latitude[,altitude] tuples with white space between them (KML 2.3, 16.10).</summary>
internal sealed class CoordinateTuples(FindingLog findings)
{
    private readonly OrdinateBuffer _ordinates = new();

    /// <summary>The positions, of which there may be none.</summary>
    /// <exception cref="GeometryException">The text is not tuples of degrees.</exception>
    public PositionList Read(Coordinates? coordinates)
    {
        var text = coordinates?.Tuples ?? "";
        var dimension = ReadRegular(text);
        if (dimension == 0)
        {
            var (regular, isRepair) = Regularise(text, coordinates!);
            dimension = ReadRegular(regular);
            if (dimension == 0)
                throw new GeometryException(coordinates!.Element, $"{Quote.Of(text.AsSpan().Trim())} is not tuples of two or three numbers");
            if (isRepair)
                findings.Add(KmlRules.Coordinates.At(coordinates!.Element.Location, "Commas and spaces are out of place, but the tuples are clear. Write longitude,latitude,altitude with spaces only between tuples."));
        }
        var positions = _ordinates.ToPositions(dimension, dimension, northFirst: false, CoordinateReferenceSystem.Wgs84);
        return coordinates is null ? positions : Checked(positions, coordinates.Element);
    }

    /// <summary>KML has one CRS, so a position outside it is a fault of that one geometry.</summary>
    public static PositionList Checked(PositionList positions, Xml.Element source)
    {
        var ordinates = positions.Ordinates;
        for (var i = 0; i < ordinates.Length; i += positions.Dimension)
        {
            if (Math.Abs(ordinates[i]) > 360 || Math.Abs(ordinates[i + 1]) > 90)
                throw new GeometryException(source, $"{positions[i / positions.Dimension]} is not a longitude followed by a latitude, in degrees");
        }
        return positions;
    }

    private static (string Text, bool IsRepair) Regularise(string text, Coordinates source)
    {
        // ",47,0" lacks its longitude; without the comma it would pass for a position somewhere else.
        static string[] Numbers(string word) => word.TrimEnd(',').Split(',') is ["", not "", _] headless ? headless : word.Trim(',').Split(',');
        static List<string[]> Tuples(string text) =>
            [.. text.Words().Select(Numbers).Where(tuple => tuple is not [""])];
        static bool IsTuple(string[] numbers) => numbers.Length is 2 or 3;

        var tuples = Tuples(text);
        var isRepair = !tuples.TrueForAll(IsTuple) || tuples.Sum(tuple => tuple.Length - 1) != text.AsSpan().Count(',');
        if (!tuples.TrueForAll(IsTuple))
            tuples = Tuples(string.Join(',', text.Split(',', StringSplitOptions.TrimEntries)));
        if (tuples.Count is 2 or 3 && tuples.TrueForAll(tuple => tuple.Length == 1))
            tuples = [[.. tuples.Select(tuple => tuple[0])]];
        // Without a decimal point in sight, a long run of commas may be decimal commas, and is not guessed at.
        if (text.Contains('.', StringComparison.Ordinal))
            tuples = [.. tuples.SelectMany(tuple => tuple.Length % 3 == 0 ? tuple.Chunk(3) : [tuple])];
        if (tuples.Find(tuple => !IsTuple(tuple)) is { } bad)
            throw new GeometryException(source.Element, $"{Quote.Of(string.Join(',', bad))} is not longitude,latitude or longitude,latitude,altitude with decimal points");
        var hasAltitude = tuples.Exists(tuple => tuple.Length == 3);
        return (string.Join(' ', tuples.Select(tuple => string.Join(',', tuple) + (hasAltitude && tuple.Length == 2 ? ",0" : ""))), isRepair);
    }

    private int ReadRegular(string text) => _ordinates.ReadTuples(text) is (2 or 3) and var dimension ? dimension : 0;
}
