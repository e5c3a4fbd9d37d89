using Geomark.Annotations;
using Geomark.Crs;
using Geomark.Geometries;
using Geomark.Rendering;

namespace Geomark.Viewing;

/// <summary>Makes the places that someone points at on a map into parts of annotations, in the CRS of what is annotated (OGC 14-002, requirement 3).</summary>
internal static class Sketches
{
    /// <summary>The annotation with a location that was drawn.</summary>
    /// <param name="file">What it was drawn on.</param>
    /// <param name="annotation">The annotation.</param>
    /// <param name="kind">A <c>point</c>, a <c>line</c>, an <c>arc</c> through three places, a <c>polygon</c>, a <c>box</c> between two corners, or an <c>ellipse</c> by its centre, the end of one axis and its width.</param>
    /// <param name="places">In the viewer's coordinates.</param>
    /// <exception cref="GeomarkException">They make no such shape.</exception>
    public static Annotation Locate(this ViewedFile file, Annotation annotation, string kind, IReadOnlyList<Pixel> places)
    {
        var crs = CrsOfPlaces(file);
        LineGeometry Line(Position[] positions, Interpolation interpolation) => new(PositionList.Of(positions, crs), interpolation);
        var positions = places.Select(place => file.Map.Space.PositionOf(place)).Distinct().ToArray();
        Geometry? location = (kind, positions) switch
        {
            ("point", [_]) or ("ellipse", [_, _, _]) => Locations.Point(positions[0], crs),
            ("line", [_, _, ..]) => Line(positions, Interpolation.Linear),
            ("arc", [_, _, _]) when Locations.Polygon(positions, crs).PositionLists.First().SignedArea() != 0 => Line(positions, Interpolation.CircularArc),
            ("polygon", [_, _, _, ..]) => Locations.Polygon(positions, crs),
            ("box", [var a, var b]) when a.X != b.X && a.Y != b.Y => Locations.Polygon([a, new(b.X, a.Y), b, new(a.X, b.Y)], crs),
            _ => null,
        };
        var ellipse = kind == "ellipse" && location is PointGeometry centre ? EllipseThrough(centre, positions[1], positions[2]) : (Ellipse?)null;
        if (location is null || ellipse?.SemiMinorAxis == 0)
            throw AnnotationRules.NotEditable.Refuse(new("annotations"), $"These places make no {Quote.Printable(kind)}. Draw it again, with its points further apart.");
        var anchor = InCrs(file, new() { Location = location, Ellipse = ellipse }, annotation.Anchor.Location is { } old ? old.Crs : CrsOfFile(file));
        return annotation with { Anchor = annotation.Anchor with { Location = anchor.Location, Ellipse = anchor.Ellipse, Poi = null, AnnotatedFeature = annotation.Anchor.AnnotatedFeature ?? ReferenceToImage(file) } };
    }

    /// <summary>The annotation with its label at a place in the viewer's coordinates.</summary>
    public static Annotation MoveLabel(this ViewedFile file, Annotation annotation, Pixel place, bool isAutomatic)
    {
        var point = InCrs(file, new() { Location = Locations.Point(file.Map.Space.PositionOf(place), CrsOfPlaces(file)) }, annotation.Anchor.Location?.Crs).Location;
        return annotation with { Label = annotation.Label with { Position = (PointGeometry)point!, IsAutomatic = isAutomatic } };
    }

    /// <summary>An anchor on a feature, with the geometry that the file gives it. The reference leads from a file beside that one.</summary>
    public static Anchor AnchorOn(this ViewedFile file, MapItem item)
    {
        using var job = file.NewJob();
        var feature = file.ReadAgain(job, new()).ElementAtOrDefault(item.Number);
        if (feature?.Location != item.Feature.Location || feature.Geometry is null)
            throw AnnotationRules.NotEditable.Refuse(item.Feature.Location, "The feature has no geometry, or its file has changed. Draw the annotation on the map instead.");
        var reference = feature.Id.Text is { } id ? $"{Uri.EscapeDataString(Path.GetFileName(file.Source.Path))}#{Uri.EscapeDataString(id)}" : null;
        return new() { AnnotatedFeature = reference, Location = Locations.From(feature.Geometry, feature.Location, job.Findings) };
    }

    private static string? ReferenceToImage(ViewedFile file) => file.Source.Image is { } image ? Annotator.ReferenceTo(image, Path.ChangeExtension(file.Source.Path, "annotations")) : null;

    private static CoordinateReferenceSystem? CrsOfPlaces(ViewedFile file) => file.Map.Space switch
    {
        MapSpace.Earth => CoordinateReferenceSystem.Wgs84,
        MapSpace.Pixels => Anchor.Pixels,
        _ => file.Systems[0],
    };

    private static CoordinateReferenceSystem? CrsOfFile(ViewedFile file) =>
        file.Map.Space == MapSpace.Earth && file.Systems is [{ IsKnown: true } first, ..] ? Survey.Drawable(first) : CrsOfPlaces(file);

    private static Anchor InCrs(ViewedFile file, Anchor anchor, CoordinateReferenceSystem? crs) =>
        crs == Anchor.Pixels && file.Placement is { } image ? new Annotation("", anchor).InPixels(image).Anchor
        : file.Map.Space == MapSpace.Earth && crs is { IsKnown: true } ? new Annotation("", anchor).Transform(crs).Anchor
        : anchor;

    private static Ellipse EllipseThrough(PointGeometry centre, Position end, Position side)
    {
        Vector3D StepTo(Position position) => Metric.Scaled(new Metric(centre.Crs).Step(centre.Positions[0], position), Locations.AxisScale(centre));
        var axis = StepTo(end);
        var (along, across, turn) = (Math.Round(axis.Length, 3), Math.Round(Math.Abs(axis.Unit.Cross(StepTo(side)).Z), 3), Math.Round(double.RadiansToDegrees(Math.Atan2(axis.Y, axis.X)), 3));
        return along >= across ? new(along, across, turn) : new(across, along, turn + (turn > 0 ? -90 : 90));
    }
}
