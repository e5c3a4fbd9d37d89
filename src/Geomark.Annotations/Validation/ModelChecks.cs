using Geomark.Crs;
using Geomark.Resources;
using Geomark.Validation;

namespace Geomark.Annotations;

/// <summary>The rules that hold for annotations in every encoding.</summary>
internal sealed class ModelChecks(AnnotationStore store, ValidationRun run)
{
    private readonly AnnotatedFeatures _features = new(store, run.Context);

    // Only GML has a choice of CRS, and what counts is what its own elements say.
    private readonly Dictionary<Location, Annotation> _written = (store as GmlStore ?? (store as Jp2Store)?.Gml)?.ReadWithoutRemainders().DistinctBy(each => each.Source).ToDictionary(each => each.Source) ?? [];

    public void Run(List<Annotation> annotations)
    {
        var ids = new HashSet<string>();
        foreach (var annotation in annotations)
        {
            void Report(ValidationRule rule, string message) => run.Report(rule, annotation.Source, message, annotation.Id.Length > 0 ? annotation.Id : null);
            // The KML that other programs put in an image has placemarks without ids.
            if (annotation.Id.Length == 0 ? store is not Jp2Store : !ids.Add(annotation.Id))
                Report(AnnotationSuite.UniqueId, annotation.Id.Length == 0 ? "The annotation has no id. Give it one." : $"The id {Quote.Of(annotation.Id)} is that of an earlier annotation. Give this one its own.");
            if (annotation.Anchor.Location is null && store is GmlStore or KmlStore or Jp2Store)
                Report(AnnotationSuite.Located, "The annotation has no location. Give it one, if only a point.");
            if (annotation.Motivation is { } motivation && !Annotation.Motivations.Contains(motivation) && motivation is not ("assessing" or "indentifying") && !LinkResolver.IsAbsolute(motivation))
                Report(AnnotationSuite.Motivation, $"{Quote.Of(motivation)} is not a known motivation. Use one of {string.Join(", ", Annotation.Motivations)}.");
            if (run.IsSelected(AnnotationSuite.Reference) || run.IsSelected(AnnotationSuite.SameCrs))
                CheckReference(annotation, Report);
        }
    }

    private void CheckReference(Annotation annotation, Action<ValidationRule, string> report)
    {
        // Without a reference, an annotation in GMLJP2 is about its coverage (requirement 5).
        var crs = store.Image?.Crs;
        // A geo: address is a place, and about:blank is nothing.
        if (annotation.Anchor.AnnotatedFeature is { } href && !href.StartsWith("geo:", StringComparison.Ordinal) && !href.StartsWith("about:", StringComparison.Ordinal))
        {
            var target = _features.Find(href);
            if (target.IsBroken)
                report(AnnotationSuite.Reference, $"The annotated feature {Quote.Of(href)} is not there: {target.Problem}. Correct the reference.");
            else if (target.Problem is not null)
                run.NotRun(AnnotationSuite.Reference, annotation.Source, $"an annotated feature was not looked for, as {target.Problem}");
            crs = target.Crs;
        }
        // Pixels belong to whatever image is annotated.
        if (crs is { IsKnown: true } && _written.GetValueOrDefault(annotation.Source)?.Geometries().Select(geometry => geometry.Crs).FirstOrDefault(own => own is { IsKnown: true } && !IsSame(own, crs)) is { } other)
            report(AnnotationSuite.SameCrs, $"The annotation is in {other}, but what it annotates is in {crs}. Give it the same CRS.");
    }

    private static bool IsSame(CoordinateReferenceSystem one, CoordinateReferenceSystem other) => one.Horizontal!.Code == other.Horizontal!.Code;
}
