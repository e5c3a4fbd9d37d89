using Geomark.Annotations;
using Geomark.Features;

namespace Geomark;

/// <summary>What annotating needs from files of any format.</summary>
public static class Annotator
{
    /// <summary>The annotations of an open file, in whatever format or encoding it is. Features that are no annotations are passed over.</summary>
    public static IReadOnlyList<Annotation> ReadAnnotations(this FeatureReader reader)
    {
        ArgumentNullException.ThrowIfNull(reader);
        return ((reader as AnnotationReader)?.File ?? AnnotationConverter.AnnotationsIn(reader))?.Annotations
            ?? [.. reader.Where(feature => feature.Display is AnnotationDisplay || PlainAnnotations.IsOne(feature.Properties)).Select(feature => PlainAnnotations.Read(feature, reader.Findings))];
    }

    /// <summary>An anchor on the feature with an id, in that feature's CRS (OGC 14-002, requirement 3).</summary>
    /// <param name="path">The file that has the feature.</param>
    /// <param name="id">The feature's id.</param>
    /// <param name="annotationsPath">The file that the annotation is for, from which the reference leads.</param>
    /// <param name="options">How the file is read.</param>
    /// <exception cref="GeomarkException">No feature has that id.</exception>
    public static Anchor AnchorOn(string path, string id, string annotationsPath, ReadOptions? options = null)
    {
        using var reader = GeoFile.Open(path, options);
        var feature = reader.FirstOrDefault(each => each.Id.Text == id)
            ?? throw AnnotationRules.Id.Refuse(new(path), $"No feature has the id {Quote.Of(id)}. Convert the file to GeoJSON to see its ids.");
        return new() { AnnotatedFeature = $"{ReferenceTo(path, annotationsPath)}#{Uri.EscapeDataString(id)}", Location = Locations.From(feature.Geometry, feature.Location, reader.Findings) };
    }

    /// <summary>The relative address of one file from another; empty if they are the same.</summary>
    internal static string ReferenceTo(string path, string from)
    {
        var (target, start) = (Path.GetFullPath(path), Path.GetFullPath(from));
        return target == start ? "" : Resources.LocalPath.Escape(Path.GetRelativePath(Path.GetDirectoryName(start)!, target));
    }
}
