using Geomark.Text;
using Geomark.Validation;

namespace Geomark.Kml.Validation;

/// <summary>The test cases on coordinates, points, lines and tracks.</summary>
internal static class GeometryCases
{
    public static readonly TestCase[] All =
    [
        new TestCase(new(3, "16.1"), new(103, "16.10"), "coordinates", "They are tuples of longitude,latitude and perhaps altitude, in decimals, with white space only between tuples.")
            .On<Coordinates>(CheckCoordinates),
        new TestCase(new(12, "10.4.1.1.2"), new(112, "10.4"), "extrude", "An extruded geometry is not clamped to the ground.").On<AbstractGeometry>(CheckExtrude),
        new TestCase(new(13, "10.6.2"), new(113, "10.6"), "tessellate", "A tessellated geometry is clamped to the ground.").On<AbstractGeometry>(CheckTessellate),
        new TestCase(new(14, "10.3.2"), new(114, "10.3"), "Point", "It has exactly one tuple.").On<Point>((point, at) => RequireTuples(point, 1, 1, at)),
        new TestCase(new(15, "10.7.3.4.1"), new(115, "10.7"), "LineString", "It has two tuples or more.").On<LineString>((line, at) => RequireTuples(line, 2, int.MaxValue, at)),
        new TestCase(new(43, "9.17.2"), new(202, "9.20"), "Altitude given", "A geometry that is not clamped to the ground has an altitude for each position.")
            .On<AbstractGeometry>(CheckAltitudes).On<ModelLocation>(ModelCases.RequireAltitude),
        new TestCase(new(66, "10.2.2"), new(225, "10.2"), "MultiGeometry", "Outside an Update, it holds two geometries or more.").OutsideUpdate<MultiGeometry>(CheckMultiGeometry),
        new TestCase(default, new(146, "10.15"), "Track coord", "Each is empty, or a longitude, latitude and perhaps altitude with spaces between them.").On<Track>(CheckCoords),
        new TestCase(default, new(147, "10.15"), "Track lengths", "A Track has as many coord as when.").On<Track>(CheckLengths),
        new TestCase(default, new(148, "10.15"), "Track angles", "Each is a heading, or in a Track with a Model a heading, tilt and roll.").On<Track>(CheckAngles),
    ];

    /// <summary>Demands a number of tuples, and says whether there are as many. An update need not state any.</summary>
    public static bool RequireTuples(AbstractObject view, int least, int most, Inspection at)
    {
        var coordinates = view.Child("coordinates");
        var count = at.TuplesOf(coordinates).Count;
        if (count >= least && count <= most)
            return true;
        if (coordinates is not null || !at.IsInUpdate)
            at.Fail(coordinates ?? view.Element, $"{view.Element} has {count} {(count == 1 ? "tuple" : "tuples")} of coordinates. Give it {(least == most ? "exactly" : "at least")} {least}.");
        return false;
    }

    public static bool IsBoundary(AbstractGeometry geometry) => geometry.ParentKind() == KmlVocabulary.Boundary;

    private static void CheckCoordinates(Coordinates coordinates, Inspection at)
    {
        var tuples = at.TuplesOf(coordinates.Element);
        if (tuples.Malformed is { } malformed)
            at.Fail(coordinates, $"{Quote.Of(malformed)} is not a tuple. Write longitude,latitude or longitude,latitude,altitude, with spaces only between tuples.");
        if (tuples.OutOfRange is { } outside)
            at.Fail(coordinates, $"{Quote.Of(outside)} is not on the earth. Write the longitude, from -180 to 180, before the latitude, from -90 to 90.");
        if (tuples.WithExponent is { } scientific)
            at.Warn(coordinates.Element, $"{Quote.Of(scientific)} has an exponent. Write plain decimals.");
    }

    private static void CheckExtrude(AbstractGeometry geometry, Inspection at)
    {
        if (geometry is Point { Extrude: true } or AbstractLine { Extrude: true } or Polygon { Extrude: true } && !IsBoundary(geometry) && geometry.IsClamped())
            at.Fail(geometry, $"{geometry.Element} is extruded, but clamped to the ground. Set <altitudeMode> to relativeToGround or absolute, or remove <extrude>.");
    }

    private static void CheckTessellate(AbstractGeometry geometry, Inspection at)
    {
        if (geometry is AbstractLine { Tessellate: true } or Polygon { Tessellate: true } && !IsBoundary(geometry) && !geometry.IsClamped())
            at.Fail(geometry, $"{geometry.Element} is tessellated, but not clamped to the ground. Set <altitudeMode> to clampToGround, or remove <tessellate>.");
    }

    private static void CheckAltitudes(AbstractGeometry geometry, Inspection at)
    {
        if (geometry.IsClamped())
            return;
        // KML 2.2 speaks only of the mode beside the coordinates.
        var parts = at.Is23 && geometry is Polygon ? geometry.Descendants<AbstractGeometry>() : [geometry];
        foreach (var coordinates in parts.Select(part => part.Child("coordinates")).OfType<Xml.Element>().Where(each => at.TuplesOf(each).LacksAltitude))
            at.Fail(coordinates, $"{geometry.Element} is not clamped to the ground, but a tuple has no altitude. Give each a third number.");
    }

    private static void CheckMultiGeometry(MultiGeometry multi, Inspection at)
    {
        if (!multi.Geometries.Skip(1).Any())
            at.Fail(multi, $"{multi.Element} holds fewer than two geometries. Add some, or put the one in its place.");
    }

    private static void CheckCoords(Track track, Inspection at)
    {
        foreach (var coord in track.Children("coord"))
        {
            var numbers = Numbers(coord.Text);
            if (numbers is not { Length: 0 or 2 or 3 })
                at.Fail(coord, $"{Quote.Of(coord.Text)} is not a position. Write longitude, latitude and altitude with spaces between them.");
            else if (numbers is [var longitude, var latitude, ..] && !Tuples.IsInRange(longitude, latitude))
                at.Fail(coord, $"{Quote.Of(coord.Text)} is not on the earth. Write the longitude, from -180 to 180, before the latitude, from -90 to 90.");
        }
    }

    private static void CheckLengths(Track track, Inspection at)
    {
        var (times, positions) = (track.Children("when").Count(), track.Children("coord").Count());
        if (times != positions)
            at.Fail(track, $"{track.Element} has {times} <when> but {positions} <coord>. Give each time one position, which may be empty.");
    }

    private static void CheckAngles(Track track, Inspection at)
    {
        var hasModel = track.Model is not null;
        foreach (var angles in track.Children("angles"))
        {
            var count = Numbers(angles.Text)?.Length;
            if (count is not (1 or 3))
                at.Fail(angles, $"{Quote.Of(angles.Text)} is not one angle or three. Write a heading, or heading, tilt and roll with spaces between them.");
            else if (!hasModel && count == 3)
                at.Fail(angles, $"{angles} has a tilt and roll, but the track has no <Model> to turn. Give only the heading.");
        }
    }

    private static double[]? Numbers(string text)
    {
        var numbers = Array.ConvertAll(ExactType.Words(text), word => DecimalText.TryParse(word, out var value) ? value : double.NaN);
        return Array.Exists(numbers, double.IsNaN) ? null : numbers;
    }
}
