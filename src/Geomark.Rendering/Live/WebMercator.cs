using Geomark.Geometries;

namespace Geomark.Rendering;

/// <summary>The Mercator projection of web maps, in degrees of the equator, so that x stays a longitude and wraps as one.</summary>
internal sealed class WebMercator : IGeometryMapper
{
    // The poles are infinitely far away.
    private const double HighestLatitude = 89.9;

    // A slanting edge that spans more degrees of latitude than this visibly bends.
    private const double LongEdge = 0.5;

    private static readonly WebMercator Instance = new();

    public static double YOf(double latitude)
    {
        var sine = Math.Sin(double.DegreesToRadians(Math.Clamp(latitude, -HighestLatitude, HighestLatitude)));
        return double.RadiansToDegrees(Math.Log((1 + sine) / (1 - sine)) / 2);
    }

    public static double LatitudeOf(double y) => double.RadiansToDegrees(Math.Atan(Math.Sinh(double.DegreesToRadians(y))));

    /// <summary>A straight-edged geometry in degrees, projected. The result is flat and names no CRS.</summary>
    public static Geometry Of(Geometry geometry) => geometry.Map(Instance);

    public PointGeometry Map(PointGeometry point) => new(Projected(point.Positions));

    public CurveGeometry Map(CurveGeometry curve) => new LineGeometry(Projected(((LineGeometry)curve).Positions));

    private static PositionList Projected(PositionList positions)
    {
        var source = positions.Ordinates;
        var (stride, count) = (positions.Dimension, 0);
        for (var i = 0; i < source.Length; i += stride)
            count += PartsOfEdgeTo(source, i, stride);
        var (ordinates, at) = (new double[2 * count], 0);
        for (var i = 0; i < source.Length; i += stride)
        {
            var parts = PartsOfEdgeTo(source, i, stride);
            for (var part = 1.0; part < parts; part++, at += 2)
                (ordinates[at], ordinates[at + 1]) = (double.Lerp(source[i - stride], source[i], part / parts), YOf(double.Lerp(source[i - stride + 1], source[i + 1], part / parts)));
            (ordinates[at++], ordinates[at++]) = (source[i], YOf(source[i + 1]));
        }
        return new(ordinates, 2, null);
    }

    private static int PartsOfEdgeTo(ReadOnlySpan<double> ordinates, int at, int stride) =>
        at == 0 || ordinates[at] == ordinates[at - stride] ? 1 : 1 + (int)(Math.Abs(ordinates[at + 1] - ordinates[at - stride + 1]) / LongEdge);
}
