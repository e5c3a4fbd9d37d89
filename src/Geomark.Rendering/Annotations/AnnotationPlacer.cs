using Geomark.Annotations;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Resources;

namespace Geomark.Rendering;

/// <summary>Finds places for the labels of annotations.</summary>
public static class AnnotationPlacer
{
    /// <summary>
    /// Gives the labels positions that avoid each other and the annotated shapes on the picture that the options describe, and counts those
    /// that were placed. A label with a position that is not <see cref="AnnotationLabel.IsAutomatic"/> stays, unless <paramref name="movesAll"/>.
    /// </summary>
    /// <exception cref="GeomarkException">The image or a font cannot be read.</exception>
    public static int PlaceLabels(this AnnotationFile file, RenderOptions? options = null, bool movesAll = false)
    {
        ArgumentNullException.ThrowIfNull(file);
        options = (options ?? new()) with { Findings = file.Findings, Progress = null };
        bool IsKept(Annotation annotation) => annotation.Label is { Position: not null, IsAutomatic: false } && !movesAll;
        options = options with { Annotations = [.. file.Annotations.Select(each => IsKept(each) ? each : each with { Label = each.Label with { Position = null } })] };
        using var context = file.Encoding == AnnotationEncoding.GmlJp2 && File.Exists(file.Origin.File) ? ReadContext.Open(file.Origin.File, null, options)
            : ReadContext.Over(new Resource(file.Origin.File + "!/", null, () => Stream.Null), options);
        var count = 0;
        new MapRenderer(static _ => [], context, options).Arrange((canvas, annotations, image, obstacles) =>
        {
            foreach (var (index, place) in new AnnotationLayer(canvas, annotations).Arrange(IsKept, obstacles).Where(each => !IsKept(file.Annotations[each.Key])))
            {
                var (annotation, at) = (file.Annotations[index], canvas.View.ToPixels.Inverse.Apply(place.Box.X, place.Box.Y));
                var (map, own) = (canvas.View.Crs, annotation.Anchor.Location!.Crs);
                var position = new Position(canvas.View.IsGeographic ? Geodesy.Angle.Wrap(at.X) : at.X, at.Y).Rounded(canvas.View.IsGeographic);
                // Requirement 3: all of an annotation is in one CRS.
                var point = own == Anchor.Pixels && image is not null ? new Annotation("", new() { Location = Locations.Point(position, map) }).InPixels(image).Anchor.Location
                    : map is not null && own is { IsKnown: true } ? new Annotation("", new() { Location = Locations.Point(position, map) }).Transform(own).Anchor.Location
                    : Locations.Point(position, own);
                file.Replace(index, annotation with { Label = annotation.Label with { Position = (PointGeometry)point!, IsAutomatic = true } });
                count++;
                if (!place.IsFree)
                    file.Findings.Add(RenderRules.Crowded.At(annotation.Source, $"There is no free room for the label of {Quote.Of(annotation.Id)}. Give a larger --size."));
            }
        });
        return count;
    }
}
