using Geomark.Crs;
using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>The envelope of a <c>boundedBy</c>, inside that of a collection around it.</summary>
internal sealed class Extent(Element envelope, PositionList corners, Extent? outer)
{
    public Element Envelope => envelope;

    public PositionList Corners => corners;

    public Extent? Outer => outer;

    /// <summary>Whether something was found outside it. The remedy is the same for all that is, so it is told once.</summary>
    public bool IsReported { get; set; }
}

/// <summary>The rule that an envelope is in order and encloses its feature.</summary>
internal sealed class EnvelopeRules(Workbench bench)
{
    /// <summary>What the positions in the feature of a <c>boundedBy</c> must lie in.</summary>
    public Extent? ExtentOf(Element boundedBy, Scope scope)
    {
        if (!bench.Inspection.Run.IsSelected(GmlSuite.BoundedBy) || boundedBy.FirstElement is not { } envelope || Shapes.ViewOf(envelope) is not Envelope)
            return scope.Extent;
        return CornersOf(envelope, scope.Srs.At(envelope), bench) is { } corners ? new Extent(envelope, corners, scope.Extent) : scope.Extent;
    }

    /// <summary>The lower and the upper corner; null if they cannot be read, or are not in order.</summary>
    public static PositionList? CornersOf(Element envelope, SrsContext srs, Workbench bench)
    {
        var lists = envelope.Elements.Select(PositionRules.SourceOf).OfType<AbstractPositions>().Select(source => bench.Read(source, srs, isRing: false, reports: false)).ToList();
        return !lists.Contains(null) && lists.SelectMany(list => list!.ToArray()).ToList() is [var low, var high] && IsInOrder(low, high, lists[0]!.Crs)
            ? PositionList.Of([low, high], lists[0]!.Crs)
            : null;
    }

    public void CheckCorners(Element envelope, PositionList? corners)
    {
        if (corners is not null && !IsInOrder(corners[0], corners[1], corners.Crs))
            bench.Inspection.Report(GmlSuite.BoundedBy, envelope, $"The lower corner of {envelope} is above its upper corner on an axis. Give the least value of each axis first.");
    }

    public void CheckInside(Element shape, PositionList? positions, Extent? extent)
    {
        for (; positions is not null && extent is not null; extent = extent.Outer)
        {
            if (extent.IsReported)
                continue;
            if (positions.Crs is { } crs && extent.Corners.Crs is { } other && crs.Name != other.Name && (crs.Horizontal is null || crs.Horizontal != other.Horizontal))
            {
                bench.Inspection.NotRun(GmlSuite.BoundedBy, shape, "a geometry is in another CRS than the envelope around it");
            }
            else if (Overhang(positions, extent.Corners) is var distance && distance > bench.Tolerance)
            {
                extent.IsReported = true;
                bench.Inspection.Report(GmlSuite.BoundedBy, shape,
                    $"{shape} reaches {Workbench.Spell(distance, positions.Crs)} outside the {extent.Envelope} on line {extent.Envelope.Line}. Widen that to enclose all that it bounds.");
            }
        }
    }

    // A box across the antimeridian starts at the greater longitude.
    private static bool IsInOrder(Position low, Position high, CoordinateReferenceSystem? crs) =>
        (low.X <= high.X || crs is { IsGeographic: true }) && low.Y <= high.Y && !(low.Z > high.Z);

    /// <summary>The furthest that a position lies outside a box along any axis, in metres.</summary>
    private static double Overhang(PositionList positions, PositionList corners)
    {
        var (low, high, furthest) = (corners[0], corners[1], 0.0);
        var turn = positions.Crs is { IsGeographic: true } crs ? 360 / crs.DegreesPerUnit : 0;
        var east = high.X < low.X ? high.X + turn : high.X;
        for (var i = 0; i < positions.Count; i++)
        {
            var position = positions[i];
            var x = turn > 0 ? position.X + (turn * Math.Round((((low.X + east) / 2) - position.X) / turn)) : position.X;
            var (across, along, up) = (Math.Max(low.X - x, x - east), Math.Max(low.Y - position.Y, position.Y - high.Y), Math.Max((low.Z - position.Z) ?? 0, (position.Z - high.Z) ?? 0));
            if ((across > 0 || along > 0 || up > 0) && new Metric(positions.Crs).ScaleAt(position) is var scale)
                furthest = Math.Max(Math.Max(furthest, up * scale.Z), Math.Max(across * scale.X, along * scale.Y));
        }
        return furthest;
    }
}
