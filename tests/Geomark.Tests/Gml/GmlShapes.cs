using Geomark.Geometries;
using Geomark.Gml;

namespace Geomark.Tests.Gml;

/// <summary>Evaluates the text of one geometry.</summary>
internal static class GmlShapes
{
    public static Geometry Read(string xml)
    {
        var file = GmlFile.Parse(GmlText.Document(xml));
        return file.GeometryOf((AbstractObject)file.Root) ?? throw new InvalidOperationException(string.Join('\n', file.Findings.Findings));
    }

    public static CurveGeometry Segment(string xml, string srs = GmlText.Utm) => (CurveGeometry)Read(GmlText.Curve(xml, srs));

    public static string Element(string name, string positions, string rest = "") => $"<gml:{name}><gml:posList>{positions}</gml:posList>{rest}</gml:{name}>";

    public static void AssertNear(Position expected, Position actual, double tolerance = 1e-6) =>
        Assert.True(Vector3D.Between(expected, actual).Length <= tolerance, $"Expected {expected}, but got {actual}.");

    public static void AssertNear(Bounds expected, Bounds? actual)
    {
        AssertNear(new Position(expected.MinX, expected.MinY), new(actual!.Value.MinX, actual.Value.MinY));
        AssertNear(new Position(expected.MaxX, expected.MaxY), new(actual.Value.MaxX, actual.Value.MaxY));
    }

    public static Position[] Straightened(CurveGeometry curve, double deviation = 0.01) => ((LineGeometry)curve.Linearise(deviation)).Positions.ToArray();
}
