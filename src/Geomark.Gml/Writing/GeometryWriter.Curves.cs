using System.Globalization;
using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Gml;

// Curves and their segments (GML 3.1, clause 10).
internal sealed partial class GeometryWriter
{
    private static readonly XmlName Uom = new("uom");
    private static readonly XmlName InterpolationName = new("interpolation");

    private void WriteCurve(CurveGeometry curve, string? inherited)
    {
        inherited = Open("Curve", curve.Crs, inherited);
        Start("segments");
        SegmentGeometry? last = null;
        foreach (var segment in curve.AllSegments)
        {
            // GML's segments must touch, so the line that bridges a gap is spelled out. Computed ends differ by rounding alone.
            if (last is not null && last.EndPoint != segment.StartPoint && ((last is LineGeometry && segment is LineGeometry) || !CurveChain.Meet(last.EndPoint, segment.StartPoint, segment)))
                WriteSegment(new LineGeometry(PositionList.Of([last.EndPoint, segment.StartPoint], segment.Crs)), inherited);
            WriteSegment(last = segment, inherited);
        }
        output.End(2);
    }

    private void WriteSegment(SegmentGeometry segment, string? inherited)
    {
        switch (segment)
        {
            case LineGeometry line:
                Start(line.Interpolation switch { Interpolation.CircularArc => "ArcString", Interpolation.Geodesic => "GeodesicString", _ => "LineStringSegment" });
                WritePositions("posList", line.Positions);
                break;
            case CubicSplineGeometry spline:
                Start("CubicSpline");
                WritePositions("posList", spline.Positions);
                WriteVector("vectorAtStart", spline.VectorAtStart, spline.Positions);
                WriteVector("vectorAtEnd", spline.VectorAtEnd, spline.Positions);
                break;
            case BSplineGeometry spline:
                WriteBSpline(spline);
                break;
            case ClothoidGeometry clothoid:
                WriteClothoid(clothoid);
                break;
            default:
                WriteOffsetCurve((OffsetCurveGeometry)segment, inherited);
                break;
        }
        output.End();
    }

    private void WriteBSpline(BSplineGeometry spline)
    {
        Start(spline.IsBezier ? "Bezier" : "BSpline").Attribute(InterpolationName, spline.IsRational ? "rationalSpline" : null);
        WritePositions("posList", spline.Positions);
        WriteNumber("degree", spline.Degree);
        foreach (var knot in spline.Knots)
        {
            Start("knot").Start(Gml("Knot"));
            WriteNumber("value", knot.Value);
            WriteNumber("multiplicity", knot.Multiplicity);
            WriteNumber("weight", knot.Weight);
            output.End(2);
        }
    }

    private void WriteClothoid(ClothoidGeometry clothoid)
    {
        Start("Clothoid").Start(Gml("refLocation")).Start(Gml("AffinePlacement"));
        WritePositions("location", clothoid.Origin);
        WriteVector("refDirection", clothoid.FirstAxis, clothoid.Origin);
        WriteVector("refDirection", clothoid.SecondAxis, clothoid.Origin);
        WriteNumber("inDimension", 2);
        WriteNumber("outDimension", clothoid.Origin.Dimension);
        output.End(2);
        // It is an xs:decimal, which has no exponent.
        Start("scaleFactor").Text(clothoid.ScaleFactor.ToString("0.####################", CultureInfo.InvariantCulture)).End();
        WriteNumber("startParameter", clothoid.StartParameter);
        WriteNumber("endParameter", clothoid.EndParameter);
    }

    private void WriteOffsetCurve(OffsetCurveGeometry offset, string? inherited)
    {
        Start("OffsetCurve").Start(Gml("offsetBase"));
        Write(offset.BaseCurve, inherited);
        output.End();
        Start("distance").Attribute(Uom, "m").Text(offset.Distance.ToString(CultureInfo.InvariantCulture)).End();
        if (offset.RefDirection is { } direction)
            WriteVector("refDirection", direction, offset.PositionLists.First());
    }

    private void WriteNumber(string localName, double number) => Start(localName).Text(number.ToString(CultureInfo.InvariantCulture)).End();

    /// <summary>Writes a vector with the axis order and dimension of the positions that it goes with.</summary>
    private void WriteVector(string localName, Vector3D vector, PositionList positions)
    {
        double[] ordinates = positions.Dimension == 3 || vector.Z != 0 ? [vector.X, vector.Y, vector.Z] : [vector.X, vector.Y];
        Start(localName).Text(_ordinates.Spell(new PositionList(ordinates, ordinates.Length, null), ' ', northFirst: SpellingOf(positions.Crs).IsNorthFirst)).End();
    }
}
