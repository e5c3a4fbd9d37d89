using Geomark.Geometries;
using Geomark.Xml;
using NetTopologySuite.Operation.Valid;
using Nts = NetTopologySuite.Geometries;

namespace Geomark.Gml.Validation;

/// <summary>The rules that a polygon is planar and simple.</summary>
internal sealed class PolygonRules(Workbench bench)
{
    // Rounding each corner to the tolerance tilts the plane, which moves the far corners by more.
    public const double PlaneTolerances = 10;

    public void Check(ElementView shape, SrsContext srs)
    {
        // On a closed surface a polygon may have no exterior (9.2.2.5).
        if (GmlVocabulary.Polygon_Exterior.Find(shape.Element) is not null && bench.Read(shape, srs) is PolygonGeometry polygon)
            Check(shape, polygon);
    }

    public void Check(ElementView shape, PolygonGeometry source)
    {
        if (bench.Linearise(source, shape.Element) is not PolygonGeometry polygon)
            return;
        var exterior = ((LineGeometry)polygon.Rings[0]).Positions;
        if (polygon.Rings.Count == 1 && exterior.Dimension == 2 && shape is not (Rectangle or SimpleRectangle) && IsStarShaped(exterior))
            return;
        var rings = polygon.Rings.Select(new LocalFrame(exterior[0], exterior.Crs).PlacesOf).ToList();
        var normal = LocalFrame.NormalOf(rings[0]);
        if (exterior.Dimension == 3 && normal.Length > 0)
            CheckPlanar(shape.Element, rings, normal, exterior);
        if (shape is Rectangle or SimpleRectangle && rings[0] is [var a, var b, var c, var d, _] && exterior.Crs is not { IsGeographic: true }
            && Math.Max((a + c - b - d).Length, Math.Abs((c - a).Length - (d - b).Length)) > PlaneTolerances * bench.Tolerance)
        {
            bench.Inspection.Report(GmlSuite.Defined, shape.Element, $"The corners of {shape.Element} are not right angles. Correct them, or make it a polygon.");
        }
        if (bench.Inspection.Run.IsSelected(GmlSuite.Simple))
            CheckSimple(shape.Element, polygon, ViewAlong(normal.Length > 0 ? normal : WidestNormal(rings[0])), isComputed: polygon != source);
    }

    /// <summary>Whether a ring goes once round its centre without turning back. Most do, and are then simple without a search for crossings.</summary>
    private static bool IsStarShaped(PositionList ring)
    {
        var xy = ring.Ordinates;
        var (centreX, centreY) = (0.0, 0.0);
        for (var i = 2; i < xy.Length; i += 2)
            (centreX, centreY) = (centreX + xy[i], centreY + xy[i + 1]);
        (centreX, centreY) = (centreX / (ring.Count - 1), centreY / (ring.Count - 1));
        var (left, right, crossings) = (0, 0, 0);
        for (var i = 2; i < xy.Length; i += 2)
        {
            var (fromY, toY) = (xy[i - 1] - centreY, xy[i + 1] - centreY);
            var turn = ((xy[i - 2] - centreX) * toY) - (fromY * (xy[i] - centreX));
            left += turn > 0 ? 1 : 0;
            right += turn < 0 ? 1 : 0;
            crossings += fromY < 0 && toY >= 0 ? 1 : 0;
        }
        return crossings == 1 && Math.Max(left, right) == ring.Count - 1;
    }

    // The two halves of a bow tie can cancel each other's area.
    private static Vector3D WidestNormal(Vector3D[] ring) => ring.Skip(1).Select((corner, index) => ring[index].Cross(corner)).MaxBy(normal => normal.Length);

    /// <summary>Drops the axis that a normal is nearest to. The others keep their digits, so rings that touch still do so exactly.</summary>
    private static Func<Position, Nts.Coordinate> ViewAlong(Vector3D normal) => Box3D.AxisOf(normal) switch
    {
        0 => position => new(position.Y, position.Z ?? 0),
        1 => position => new(position.X, position.Z ?? 0),
        _ => position => new(position.X, position.Y),
    };

    /// <summary>A ring that steps over the antimeridian, with longitudes that run on instead.</summary>
    private static Position[] Unwrapped(Position[] ring, double near, double turn) =>
        Array.ConvertAll(ring, position => position with { X = near = position.X + (turn * Math.Round((near - position.X) / turn)) });

    private static TopologyValidationError? FaultOf(List<Position[]> rings, Func<Position, Nts.Coordinate> view)
    {
        var flat = rings.ConvertAll(ring => new Nts.LinearRing([.. ring.Select(view)]));
        return PolygonValidity.FaultOf(new(flat[0], [.. flat.Skip(1)]));
    }

    private void CheckPlanar(Element polygon, List<Vector3D[]> rings, Vector3D normal, PositionList exterior)
    {
        var heights = rings.SelectMany(ring => ring).Select(corner => corner.Dot(normal) / normal.Length).ToList();
        if ((heights.Max() - heights.Min()) / 2 is var off && off > PlaneTolerances * bench.Tolerance)
            bench.Inspection.Report(GmlSuite.Planar, polygon, $"The positions of {polygon} lie up to {Workbench.Spell(off, exterior.Crs)} off its plane. Move them into it, or cut it into triangles.");
    }

    private void CheckSimple(Element at, PolygonGeometry polygon, Func<Position, Nts.Coordinate> view, bool isComputed)
    {
        var rings = polygon.Rings.Select(ring => CornersOf(((LineGeometry)ring).Positions, isComputed)).ToList();
        var fault = FaultOf(rings, view);
        if (fault is not null && polygon.Crs is { IsGeographic: true } crs)
        {
            var unwrapped = rings.ConvertAll(ring => Unwrapped(ring, rings[0][0].X, 360 / crs.DegreesPerUnit));
            if (unwrapped.Exists(ring => ring[0] != ring[^1]))
            {
                bench.Inspection.NotRun(GmlSuite.Simple, at, "a ring goes round a pole");
                return;
            }
            fault = FaultOf(unwrapped, view);
        }
        if (fault is null)
            return;
        var near = rings.SelectMany(ring => ring).MinBy(corner => view(corner).Distance(fault.Coordinate));
        var (problem, remedy) = fault.ErrorType switch
        {
            TopologyValidationErrors.HoleOutsideShell => ("has a hole outside its exterior", "Make that ring a polygon of its own."),
            TopologyValidationErrors.NestedHoles => ("has a hole inside another", "Make the inner ring a polygon of its own."),
            TopologyValidationErrors.DisconnectedInteriors => ("is cut in two by its holes", "Make each piece a polygon of its own."),
            TopologyValidationErrors.TooFewPoints => ("has a ring that encloses no area", "Remove the ring."),
            _ => ("has a boundary that crosses or touches itself", "Put the positions in order, or split it there."),
        };
        bench.Inspection.Report(GmlSuite.Simple, at, $"{at} {problem}, near {near}. {remedy}");
    }

    /// <summary>Where parts meet only within the tolerance, the step between them would cross its neighbours, and is left out.</summary>
    private Position[] CornersOf(PositionList ring, bool isComputed)
    {
        List<Position> corners = [ring[0]];
        for (var i = 1; i < ring.Count - 1; i++)
        {
            var isSeam = (isComputed && new Metric(ring.Crs).Distance(corners[^1], ring[i]) <= bench.Tolerance)
                || (i == ring.Count - 2 && new Metric(ring.Crs).Distance(ring[0], ring[i]) <= bench.Tolerance);
            if (!isSeam)
                corners.Add(ring[i]);
        }
        return corners.Count < 3 ? ring.ToArray() : [.. corners, ring[0]];
    }
}
