using System.Globalization;
using System.Text.RegularExpressions;
using Geomark.Annotations;
using Geomark.Gml;
using Geomark.Xml;
using SkiaSharp;

namespace Geomark.Rendering;

/// <summary>Reads the small languages of SVG's attributes: lists of numbers, transforms and path data (SVG 1.1, 7.6 and 8.3).</summary>
internal static partial class SvgGeometry
{
    public static double[] Numbers(string? text) => [.. SvgSyntax.Number().Matches(text ?? "").Select(match => double.Parse(match.ValueSpan, CultureInfo.InvariantCulture)).Where(double.IsFinite)];

    /// <summary>No transform, with a finding, if the text is not one.</summary>
    public static Affine TransformOf(string? text, Element at, FindingLog findings)
    {
        var all = Affine.Identity;
        var isSound = Step().Replace(text ?? "", "").AsSpan().Trim(" ,\t\r\n").IsEmpty;
        foreach (Match step in Step().Matches(text ?? ""))
        {
            Affine? next = (step.Groups[1].Value, Numbers(step.Groups[2].Value)) switch
            {
                ("matrix", [var a, var b, var c, var d, var e, var f]) => new(a, b, c, d, e, f),
                ("translate", [var x]) => Affine.Translation(x, 0),
                ("translate", [var x, var y]) => Affine.Translation(x, y),
                ("scale", [var both]) => Affine.Scaling(both, both),
                ("scale", [var x, var y]) => Affine.Scaling(x, y),
                ("rotate", [var angle]) => Affine.Rotation(angle),
                ("rotate", [var angle, var x, var y]) => Affine.Translation(-x, -y).Then(Affine.Rotation(angle)).Then(Affine.Translation(x, y)),
                ("skewX", [var angle]) => new(1, 0, double.TanPi(angle / 180), 1, 0, 0),
                ("skewY", [var angle]) => new(1, double.TanPi(angle / 180), 0, 1, 0, 0),
                _ => null,
            };
            (all, isSound) = (next?.Then(all) ?? all, isSound && next is not null);
        }
        if (isSound && Math.Abs(all.A) + Math.Abs(all.B) + Math.Abs(all.C) + Math.Abs(all.D) + Math.Abs(all.E) + Math.Abs(all.F) < 1e9)
            return all;
        findings.Add(StyleRules.Symbol.At(at.Location, $"The transform {Quote.Of(text)} is not applied. Write one such as translate(0 -10) rotate(45)."));
        return Affine.Identity;
    }

    /// <summary>Null if the text is not path data.</summary>
    public static Outline? PathOf(string data)
    {
        using var path = SKPath.ParseSvgPathData(data);
        if (path is null)
            return null;
        using var steps = path.CreateRawIterator();
        var (outline, points) = (new Outline(), new SKPoint[4]);
        Pixel At(int i) => new(points[i].X, points[i].Y);
        Outline Conic(double weight) => outline.Curve(At(0).Towards(At(1), 4 * weight / (3 + (3 * weight))), At(2).Towards(At(1), 4 * weight / (3 + (3 * weight))), At(2));
        for (SKPathVerb verb; (verb = steps.Next(points)) != SKPathVerb.Done;)
        {
            _ = verb switch
            {
                SKPathVerb.Move => outline.Start(At(0)),
                SKPathVerb.Line => outline.Lines(At(1)),
                SKPathVerb.Quad => Conic(1),
                SKPathVerb.Conic => Conic(steps.ConicWeight()),
                SKPathVerb.Cubic => outline.Curve(At(1), At(2), At(3)),
                _ => outline.Close(),
            };
        }
        return outline.Stretches.IsEmpty ? null : outline;
    }

    [GeneratedRegex(@"([a-zA-Z]{1,9})\s*\(([^()]*)\)")]
    private static partial Regex Step();
}
