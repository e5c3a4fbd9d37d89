using System.Buffers;
using System.Text.RegularExpressions;
using Geomark.Geometries;

namespace Geomark.Annotations;

/// <summary>Reads the path data of an SVG selector as a location in pixels (SVG 1.1, 8.3).</summary>
internal static partial class SvgPath
{
    private const int CurveSteps = 12;

    private static readonly SearchValues<char> OtherCommands = SearchValues.Create("SsTtAa");

    /// <summary>Null if it is not one line or one polygon, or has smooth curves or arcs.</summary>
    public static Geometry? Read(string data, Func<string, GeomarkException> malformed)
    {
        var (parts, at, closed) = (new List<List<Position>>(), new Position(0, 0), 0);
        if (data.AsSpan().ContainsAny(OtherCommands))
            return null;
        if (data.TrimStart() is not ['M' or 'm', ..] || SvgSyntax.Number().Replace(Commands().Replace(data, "$2"), "").AsSpan().Trim(" ,\t\r\n").Length > 0)
            throw malformed("its path data is not commands with their numbers");
        foreach (Match step in Commands().Matches(data))
        {
            var (command, isRelative) = (char.ToUpperInvariant(step.Value[0]), char.IsLower(step.Value[0]));
            var numbers = ShapeText.NumbersIn(string.Join(' ', SvgSyntax.Number().Matches(step.Value).Select(number => number.Value))) ?? throw malformed("a number is too large");
            var count = command switch { 'H' or 'V' => 1, 'Q' => 4, 'C' => 6, _ => 2 };
            if (numbers.Length % count != 0 || numbers.Length == 0 != (command == 'Z'))
                throw malformed($"the command {step.Value[0]} in its path has {numbers.Length} numbers");
            if (command == 'M')
                parts.Add([]);
            foreach (var chunk in numbers.Chunk(count))
            {
                var origin = isRelative ? at : new(0, 0);
                Position[] points = command switch { 'H' => [at with { X = origin.X + chunk[0] }], 'V' => [at with { Y = origin.Y + chunk[0] }], _ => [.. chunk.Chunk(2).Select(pair => new Position(origin.X + pair[0], origin.Y + pair[1]))] };
                parts[^1].AddRange(points.Length == 1 ? points : Enumerable.Range(1, CurveSteps).Select(i => OnCurve([at, .. points], (double)i / CurveSteps)));
                at = points[^1];
            }
            (at, closed) = command == 'Z' ? (parts[^1][0], closed + 1) : (at, closed);
        }
        if (closed == 0)
            return parts is [{ Count: > 1 } line] ? new LineGeometry(PositionList.Of(line, Anchor.Pixels)) : null;
        if (closed != parts.Count || parts.Exists(part => part.Distinct().Count() < 3))
            return null;
        var rings = parts.ConvertAll(part => Locations.Polygon(part, Anchor.Pixels));
        // Rings beside each other are several polygons, which no location is.
        return rings.Skip(1).All(hole => NtsConversion.To(rings[0]).EnvelopeInternal.Covers(NtsConversion.To(hole).EnvelopeInternal)) ? new PolygonGeometry([.. rings.Select(ring => ring.Rings[0])]) : null;
    }

    private static Position OnCurve(Position[] controls, double share) => controls.Length == 1 ? controls[0].Rounded(inDegrees: false)
        : OnCurve([.. controls.Zip(controls.Skip(1), (from, to) => new Position(double.Lerp(from.X, to.X, share), double.Lerp(from.Y, to.Y, share)))], share);

    [GeneratedRegex("([MmLlHhVvCcQqZz])([^MmLlHhVvCcQqZz]*)")]
    private static partial Regex Commands();
}
