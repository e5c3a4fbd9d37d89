using System.Text.RegularExpressions;
using Geomark.Crs;
using Geomark.Geometries;
using Geomark.Text;

namespace Geomark.Annotations;

/// <summary>Locations as well-known text with every digit, after the name of their CRS and a semicolon: <c>EPSG:25832;POINT (405000 5757000)</c>.</summary>
internal static partial class ShapeText
{
    public static string Of(Geometry shape)
    {
        var lists = string.Join(", ", shape.PositionLists.Select(list => $"({string.Join(", ", list.ToArray().Select(position => Numbers(position.X, position.Y, position.Z)))})"));
        var kind = shape switch { PointGeometry => "POINT", LineGeometry { Interpolation: Interpolation.CircularArc } => "CIRCULARSTRING", LineGeometry => "LINESTRING", _ => "POLYGON" };
        return $"{(shape.Crs is { } crs ? $"{crs.Name};" : "")}{kind}{(shape.PositionLists.First().Dimension == 3 ? " Z" : "")} {(shape is PolygonGeometry ? $"({lists})" : lists)}";
    }

    public static string Numbers(params double?[] numbers) => string.Join(' ', numbers.OfType<double>().Select(DecimalText.Spell));

    /// <summary>The numbers between commas or white space; null if anything else stands there.</summary>
    public static double[]? NumbersIn(string? text)
    {
        var numbers = Array.ConvertAll((text ?? "").Split([' ', ',', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries), word => DecimalText.TryParse(word, out var number) ? number : double.NaN);
        return Array.TrueForAll(numbers, double.IsFinite) ? numbers : null;
    }

    /// <summary>Null if the text is not a location.</summary>
    public static Geometry? Parse(string text)
    {
        var split = text.LastIndexOf(';');
        var crs = split < 0 ? null : CoordinateReferenceSystem.Parse(text[..split]);
        var (kind, dimension) = (text[(split + 1)..].Split(' ', '(')[0], text.AsSpan(split + 1).Contains(" Z", StringComparison.Ordinal) ? 3 : 2);
        var lists = Lists().Matches(text, split + 1).Select(list => NumbersIn(list.Groups[1].Value) is { } numbers && numbers.Length % dimension == 0
            ? new PositionList(numbers, dimension, Locations.IsPixels(crs) ? Anchor.Pixels : crs) : null).ToList();
        return (kind, lists) switch
        {
            ("POINT", [{ Count: 1 } only]) => new PointGeometry(only),
            ("LINESTRING", [{ Count: > 1 } line]) => new LineGeometry(line),
            ("CIRCULARSTRING", [{ Count: 3 } arc]) => new LineGeometry(arc, Interpolation.CircularArc),
            ("POLYGON", [_, ..]) when lists.TrueForAll(ring => ring is { Count: > 3, IsClosed: true }) => new PolygonGeometry([.. lists.Select(ring => new LineGeometry(ring!))]),
            _ => null,
        };
    }

    [GeneratedRegex(@"\(([^()]*)\)")]
    private static partial Regex Lists();
}
