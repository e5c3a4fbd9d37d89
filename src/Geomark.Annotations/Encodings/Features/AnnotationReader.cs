using Geomark.Features;

namespace Geomark.Annotations;

/// <summary>Gives the annotations of a file as plain features.</summary>
internal sealed class AnnotationReader : FeatureReader
{
    private readonly FeatureReader? _original;

    /// <param name="context">The job.</param>
    /// <param name="file">The annotations.</param>
    /// <param name="original">The reader of the same document in its own format, if it has one.</param>
    public AnnotationReader(ReadContext context, AnnotationFile file, FeatureReader? original = null)
        : base(context)
    {
        (File, _original, Version) = (file, original, original?.Version);
        Format = original?.Format ?? file.Encoding switch { AnnotationEncoding.OwcAtom => "OWS Context", AnnotationEncoding.GmlJp2 => "GMLJP2", _ => "Web Annotation" };
    }

    public AnnotationFile File { get; }

    /// <summary>Whether the document's other features follow, where it has a format with features.</summary>
    public bool KeepsOthers { get; init; }

    internal override FeatureReader? OnlyDocument => _original ?? this;

    private protected override IEnumerable<Feature> Read()
    {
        foreach (var annotation in File.Annotations)
            yield return PlainAnnotations.ToFeature(annotation, File.Image);
        if (File.Store.OtherContent is not var (where, what))
            yield break;
        if (!KeepsOthers || _original is null)
        {
            Findings.Add(AnnotationRules.OtherContent.At(where, $"The file also has {what}. Only its annotations are read."));
            yield break;
        }
        var parts = (File.Store as KmlStore)?.Nodes.SelectMany(folder => folder.Features).Select(part => part.Element.Location) ?? [];
        var places = File.Annotations.Select(annotation => annotation.Source).Concat(parts).ToHashSet();
        foreach (var feature in _original.Where(feature => !places.Contains(feature.Location)))
            yield return feature;
    }
}
