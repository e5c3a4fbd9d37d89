using System.Text.RegularExpressions;
using Geomark.Crs;
using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Reads <c>pos</c>, <c>posList</c>, <c>coordinates</c> and <c>coord</c> (GML 3.1, clause 9).</summary>
internal sealed partial class PositionReader(CrsChooser systems, AxisOrderChooser axes, FindingLog findings)
{
    private readonly OrdinateBuffer _ordinates = new();

    /// <summary>Whether the source of the last positions had latitude or northing first.</summary>
    public bool WasNorthFirst { get; private set; }

    /// <summary>The positions, of which there may be none.</summary>
    /// <exception cref="GeometryException">The text is not whole positions.</exception>
    public PositionList Read(AbstractPositions source, SrsContext srs, bool isRing)
    {
        var element = source.Element;
        srs = srs.At(element);
        var name = systems.Choose(srs.Name, element);
        int stride;
        if (source is Coordinates coordinates && ReadTuples(coordinates) is > 0 and var perTuple)
        {
            stride = perTuple;
        }
        else
        {
            ReadNumbers(source is Coord ? TextOfCoord(element) : element.Text, element);
            stride = source is not PosList && (_ordinates.Count is 2 or 3 || (source is DirectPosition && _ordinates.Count == 4 && element.Parent is Element parent && parent.Is(GmlVocabulary.Point)))
                ? _ordinates.Count
                : Stride(source, srs, name?.Crs, isRing);
        }
        if (stride > 3)
            findings.Add(GeometryRules.Ordinates.At(element.Location, $"Positions have {stride} ordinates; those after the height are left out."));
        WasNorthFirst = axes.IsNorthFirst(name, _ordinates.Values, stride, element);
        return _ordinates.ToPositions(stride, Math.Min(stride, 3), WasNorthFirst, name?.Crs);
    }

    [GeneratedRegex(@"\s*,\s*")]
    private static partial Regex SpacedComma();

    private static string TextOfCoord(Element coord) =>
        $"{GmlVocabulary.Coord_X.Find(coord)?.Text} {GmlVocabulary.Coord_Y.Find(coord)?.Text} {GmlVocabulary.Coord_Z.Find(coord)?.Text}";

    private static bool Closes(ReadOnlySpan<double> values, int stride) => values.Length >= 4 * stride && values[..stride].SequenceEqual(values[^stride..]);

    private static bool Lies(ReadOnlySpan<double> values, int at, CoordinateReferenceSystem crs) =>
        at + 1 < values.Length && (crs.Covers(values[at], values[at + 1]) || crs.Covers(values[at + 1], values[at]));

    private void ReadNumbers(string text, Element element)
    {
        if (_ordinates.ReadAll(text) is not (>= 0 and var at))
            return;
        // With decimal points in sight, commas can only be separators.
        if (text[at..].Contains(',', StringComparison.Ordinal) && text.Contains('.', StringComparison.Ordinal) && _ordinates.ReadAll(text.Replace(',', ' ')) < 0)
            findings.Add(GmlRules.Coordinates.At(element.Location, $"The commas in {element} were read as spaces. Put only spaces between its numbers."));
        else
            throw new GeometryException(element, $"{OrdinateBuffer.WordAt(text, at)} in {element} is not a number with a decimal point");
    }

    /// <summary>Gives the numbers per tuple, or 0 if the text has no tuples but is a plain list of numbers.</summary>
    private int ReadTuples(Coordinates source)
    {
        var (element, text) = (source.Element, source.Element.Text);
        var (point, comma, space) = (source.DecimalMarkOrDefault, source.CsOrDefault, source.TsOrDefault);
        if (point != "." || comma != "," || !string.IsNullOrWhiteSpace(space))
        {
            if (point.Length == 0 || comma.Length == 0 || point == comma || point == space)
                throw new GeometryException(element, $"the decimal, cs and ts of {element} must be three different separators");
            if (comma == space || (string.IsNullOrWhiteSpace(comma) && string.IsNullOrWhiteSpace(space)))
                return 0;
            text = string.Join(' ', Split(text, space).Select(tuple => string.Join(',', Split(tuple, comma).Select(number => number.Replace(point, ".", StringComparison.Ordinal)))));
        }
        if (_ordinates.ReadTuples(text) is >= 2 and var dimension)
            return dimension;
        if (!text.Contains(',', StringComparison.Ordinal))
        {
            if (!string.IsNullOrWhiteSpace(text))
                findings.Add(GmlRules.Coordinates.At(element.Location, $"{element} has no commas, and was read as a list of numbers. Put commas between the numbers of a position."));
            return 0;
        }
        // Some writers spell it as WKT does, with the commas between the tuples.
        if (_ordinates.ReadTuples(string.Join(' ', Split(text, ",").Select(tuple => string.Join(',', Split(tuple, " "))))) is (2 or 3) and var swapped)
        {
            findings.Add(GmlRules.Coordinates.At(element.Location, $"{element} has spaces inside its tuples and commas between them, and was read so. Exchange the two."));
            return swapped;
        }
        var tuples = Array.ConvertAll(Split(SpacedComma().Replace(text, ","), " "), tuple => (Text: tuple, Commas: tuple.AsSpan().Count(',')));
        var hasHeights = Array.Exists(tuples, tuple => tuple.Commas == 2);
        if (_ordinates.ReadTuples(string.Join(' ', tuples.Select(tuple => hasHeights && tuple.Commas == 1 ? tuple.Text + ",0" : tuple.Text))) is not (2 or 3))
            throw new GeometryException(element, $"{Quote.Of(text.AsSpan().Trim())} is not tuples of two or three numbers, as the decimal, cs and ts of {element} describe them");
        findings.Add(GmlRules.Coordinates.At(element.Location, $"The tuples of {element} are uneven or have spaces inside, but are clear. Write them all alike, with spaces only between them."));
        return hasHeights ? 3 : 2;

        static string[] Split(string text, string separator) => string.IsNullOrWhiteSpace(separator)
            ? text.Words()
            : text.Split(separator, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
    }

    private int Stride(AbstractPositions source, SrsContext srs, CoordinateReferenceSystem? crs, bool isRing)
    {
        var values = _ordinates.Values;
        var expected = srs.Dimension > 0 ? srs.Dimension : crs?.Dimension ?? 2;
        var isStated = srs is { Dimension: > 0, IsFromEnvelope: false };
        if (values.IsEmpty)
            return 2;
        if (!isStated && source is PosList { Count: > 0 and var count } && values.Length % count == 0 && values.Length / count is 2 or 3)
            return values.Length / count;
        if (expected < 2 || values.Length == 1)
            throw new GeometryException(source.Element, "its positions have one ordinate, but their srsName links to no linear SRS that is at hand", GeometryRules.Unsupported);
        var other = expected == 2 ? 3 : 2;
        if (values.Length % expected == 0 && (isStated || values.Length % other != 0 || !FitsBetter(values, other, expected, crs, isRing)))
            return expected;
        if (isStated || values.Length % other != 0)
            throw new GeometryException(source.Element, $"{source.Element} has {values.Length} numbers, which are not whole positions of {expected}; correct them or their srsDimension");
        findings.Add(GmlRules.Dimension.At(source.Element.Location, $"{source.Element} has no srsDimension and its numbers do not fit {expected}, so they were read as {other} per position. State srsDimension=\"{other}\"."));
        return other;
    }

    // Numbers cut in the wrong places give a ring that does not close, and positions far outside the CRS.
    private static bool FitsBetter(ReadOnlySpan<double> values, int other, int expected, CoordinateReferenceSystem? crs, bool isRing)
    {
        if (isRing && Closes(values, other) != Closes(values, expected))
            return Closes(values, other);
        return crs is { IsKnown: true } && !Lies(values, expected, crs) && Lies(values, 0, crs) && Lies(values, other, crs);
    }
}
