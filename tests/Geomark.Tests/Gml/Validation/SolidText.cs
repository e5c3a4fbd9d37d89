using System.Globalization;
using System.Text;
using Geomark.Findings;
using Geomark.Validation;
using static Geomark.Tests.Gml.GmlText;

namespace Geomark.Tests.Gml.Validation;

/// <summary>Solids and complexes in a CRS of three axes that is not known, and what some rules find in them.</summary>
internal static class SolidText
{
    public static string Of(string kind, string property, params string[] members) => $"<gml:{kind}>{string.Concat(members.Select(member => $"<gml:{property}>{member}</gml:{property}>"))}</gml:{kind}>";

    public static string Placed(string geometry) => geometry.Insert(geometry.IndexOf('>', StringComparison.Ordinal), " srsName='urn:example:site-grid' srsDimension='3'");

    public static IReadOnlyList<Finding> FindingsIn(string geometry, params string[] rules)
    {
        var xml = Collection(Located(Placed(geometry)));
        return Validator.Validate(new MemoryStream(Encoding.UTF8.GetBytes(xml)), "test.gml", new() { Rules = rules }).Findings;
    }

    public static string Holed(string exterior, string hole) => $"<gml:Polygon><gml:exterior>{Ring(exterior)}</gml:exterior><gml:interior>{Ring(hole)}</gml:interior></gml:Polygon>";

    public static string Solid(params string[][] shells) =>
        $"<gml:Solid>{string.Concat(shells.Select((faces, index) => (index == 0 ? "exterior" : "interior") is var side ? $"<gml:{side}>{Of("Shell", "surfaceMember", faces)}</gml:{side}>" : ""))}</gml:Solid>";

    /// <summary>The floor, roof, front, back, left and right of a box, turned round two axes and rounded to a millimetre. The bits of a corner's number choose its x, y and z.</summary>
    public static string[] Box(int x0, int y0, int z0, int x1, int y1, int z1, double turn = 0)
    {
        string Corner(char digit)
        {
            var (sin, cos) = Math.SinCos(turn);
            var (x, y, z) = ((double)((digit & 1) == 0 ? x0 : x1), (double)((digit & 2) == 0 ? y0 : y1), (double)((digit & 4) == 0 ? z0 : z1));
            (x, y) = ((x * cos) - (y * sin), (x * sin) + (y * cos));
            (y, z) = ((y * cos) - (z * sin), (y * sin) + (z * cos));
            return string.Create(CultureInfo.InvariantCulture, $"{x:0.###} {y:0.###} {z:0.###}");
        }

        return [.. "02310 45764 01540 26732 04620 13751".Split(' ').Select(face => Polygon(string.Join(' ', face.Select(Corner))))];
    }
}
