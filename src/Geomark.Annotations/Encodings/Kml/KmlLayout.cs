using Geomark.Geometries;

namespace Geomark.Annotations;

/// <summary>The geometry that the parts of an annotation need in KML, which has no connectors, arrowheads or labels that find their own place.</summary>
internal sealed class KmlLayout
{
    // Around a lone point, in metres.
    private const double UsualSize = 100;

    private readonly Metric _metric = new(Crs.CoordinateReferenceSystem.Wgs84, isHorizontal: true);
    private readonly double _size;

    /// <param name="location">The location in WGS 84, with straight edges.</param>
    /// <param name="position">The label's own position, if it has one.</param>
    public KmlLayout(Geometry location, Position? position)
    {
        var box = Bounds.Around(location)!.Value;
        _size = Locations.SizeOf(location) is > 0 and var size ? size : UsualSize;
        Label = position ?? Moved(new(box.MaxX, box.MaxY), new(0.3 * _size, 0.3 * _size));
        // In metres around the label, the nearest point is the one that looks nearest.
        var scale = _metric.ScaleAt(Label);
        var local = location.Map(new Locations.Mover(at => new(_metric.Step(Label, at).X * scale.X, (at.Y - Label.Y) * scale.Y), static _ => null));
        var nearest = NetTopologySuite.Operation.Distance.DistanceOp.NearestPoints(NtsConversion.To(local), new NetTopologySuite.Geometries.Point(0, 0))[0];
        Way = new(nearest.X, nearest.Y);
    }

    public Position Label { get; }

    /// <summary>From the label to the border of the location (requirement 2); null if the label lies on it.</summary>
    public Position[]? Connector => Way.Length > 1e-3 ? [Label with { Z = null }, Moved(Label, Way)] : null;

    public Position[] Arrowhead
    {
        get
        {
            var (foot, side) = (Way * 0.82, new Vector3D(-Way.Y, Way.X) * 0.06);
            return [Moved(Label, Way), Moved(Label, foot + side), Moved(Label, foot - side), Moved(Label, Way)];
        }
    }

    /// <summary>Beside the label, on the side away from the location.</summary>
    public Bounds ImageBox
    {
        get
        {
            var side = Math.Max(Way.Length, _size / 2);
            var (left, top) = (Way.X > 0 ? -side : 0, Way.Y > 0 ? -0.1 * side : 0.85 * side);
            var (low, high) = (Moved(Label, new(left, top - (0.75 * side))), Moved(Label, new(left + side, top)));
            return new(low.X, low.Y, high.X, high.Y);
        }
    }

    private Vector3D Way { get; }

    private Position Moved(Position start, Vector3D metres)
    {
        var to = (start with { Z = null }).Moved(Metric.Unscaled(metres, _metric.ScaleAt(start) with { Z = 1 }));
        return new Position(Geodesy.Angle.Wrap(to.X), Math.Clamp(to.Y, -90, 90)).Rounded(inDegrees: true);
    }
}
