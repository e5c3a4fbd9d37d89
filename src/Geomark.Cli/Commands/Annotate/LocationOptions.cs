using System.CommandLine;
using Geomark.Annotations;
using Geomark.Crs;
using Geomark.Geometries;

namespace Geomark.Cli;

/// <summary>The options that give an annotation its places.</summary>
internal sealed class LocationOptions
{
    private static readonly char[] Separators = [',', ' ', ';'];

    private readonly Option<double[]> _point = Numbers("--point", "X,Y", "The location is a point: longitude or easting first.", numbers => numbers.Length is 2 or 3);
    private readonly Option<double[]> _line = Numbers("--line", "'X,Y X,Y ...'", "The location is a line.", numbers => numbers.Length >= 4 && numbers.Length % 2 == 0);
    private readonly Option<double[]> _arc = Numbers("--arc", "'X,Y X,Y X,Y'", "The location is the arc through three positions.", numbers => numbers.Length == 6);
    private readonly Option<double[]> _polygon = Numbers("--polygon", "'X,Y X,Y X,Y ...'", "The location is a polygon.", numbers => numbers.Length % 2 == 0 && Pairs(numbers).Distinct().Count() >= 3);
    private readonly Option<double[]> _box = Numbers("--box", "X1,Y1,X2,Y2", "The location is the rectangle between two corners.", numbers => numbers is [var a, var b, var c, var d] && a != c && b != d);
    private readonly Option<double[]> _ellipse = Numbers(
        "--ellipse", "X,Y,A,B[,DEGREES]", "The location is an ellipse with these half axes, turned from x towards y.", numbers => numbers is [_, _, > 0, > 0, ..] and { Length: <= 5 });
    private readonly Option<double[]> _poi = Numbers("--poi", "X,Y", "The point of interest, which carries the icon.", numbers => numbers.Length == 2);
    private readonly Option<double[]> _labelAt = Numbers("--label-at", "X,Y", "Fixes the middle of the label.", numbers => numbers.Length == 2);

    public Option<double[]>[] Shapes => [_point, _line, _arc, _polygon, _box, _ellipse];

    public Option<double[]>[] All => [.. Shapes, _poi, _labelAt];

    /// <summary>The annotation with the places that are given, in a CRS.</summary>
    public Annotation ApplyTo(Annotation annotation, ParseResult parsed, CoordinateReferenceSystem? crs)
    {
        PositionList List(IEnumerable<Position> positions) => new([.. positions.SelectMany(position => new[] { position.X, position.Y })], 2, crs);
        PointGeometry? Point(Option<double[]> option) => parsed.GetValue(option) is [_, _, ..] numbers ? new(option == _ellipse ? new(numbers[..2], 2, crs) : new(numbers, numbers.Length, crs)) : null;
        PolygonGeometry Polygon(Position[] corners) => new(new LineGeometry(List(corners[0] == corners[^1] ? corners : [.. corners, corners[0]])));
        var location = Point(_point) ?? Point(_ellipse)
            ?? (parsed.GetValue(_line) is [_, ..] line ? new LineGeometry(List(Pairs(line)))
            : parsed.GetValue(_arc) is [_, ..] arc ? new LineGeometry(List(Pairs(arc)), Interpolation.CircularArc)
            : parsed.GetValue(_polygon) is [_, ..] corners ? Polygon(Pairs(corners))
            : parsed.GetValue(_box) is [var left, var top, var right, var bottom] ? Polygon([new(left, top), new(right, top), new(right, bottom), new(left, bottom)])
            : annotation.Anchor.Location);
        var ellipse = parsed.GetValue(_ellipse) is [_, _, var major, var minor, .. var turn] ? new Ellipse(major, minor, turn.FirstOrDefault()) : (Ellipse?)null;
        return annotation with { Anchor = annotation.Anchor with { Location = location, Ellipse = ellipse, Poi = Point(_poi) }, Label = annotation.Label with { Position = Point(_labelAt) } };
    }

    private static Position[] Pairs(double[] numbers) => [.. numbers.Chunk(2).Select(pair => new Position(pair[0], pair[1]))];

    // Two positions with heights would otherwise pass for three without.
    private static bool AreTriples(string text) => Array.Exists(Separators, between => text.Split(between, StringSplitOptions.RemoveEmptyEntries) is [_, _, ..] positions
        && Array.TrueForAll(positions, position => position.Split(Separators, StringSplitOptions.RemoveEmptyEntries).Length == 3));

    private static Option<double[]> Numbers(string name, string form, string description, Func<double[], bool> isRight) => new(name)
    {
        HelpName = form,
        Description = description,
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = result => Array.ConvertAll(result.Tokens[0].Value.Split(Separators, StringSplitOptions.RemoveEmptyEntries), word => OptionValues.Number(word) ?? double.NaN) is var numbers
            && Array.TrueForAll(numbers, double.IsFinite) && !AreTriples(result.Tokens[0].Value) && isRight(numbers) ? numbers : OptionValues.Refuse<double[]>(result, form),
    };
}
