using Geomark.Annotations;
using Geomark.Batch;
using Geomark.Crs;
using Geomark.Features;
using Geomark.GeoJson;
using Geomark.Rendering;
using Geomark.Resources;

namespace Geomark;

/// <summary>Draws any file that <see cref="GeoFile"/> opens as a map. Input that cannot be read or drawn throws <see cref="GeomarkException"/>.</summary>
public static class GeoPicture
{
    // These are about what other formats cannot hold, and a picture uses it or has no need of it.
    internal static readonly string[] AboutConversion = ["kml/display-only", "kml/not-converted", "gml/not-converted", "gml/schema-missing", "value/type", "topology/primitives-left-out"];

    /// <summary>Draws one file to another, which appears only when it is whole.</summary>
    public static RenderResult Render(string input, string output, RenderOptions? options = null)
    {
        using var reader = GeoFile.Open(input, options);
        return reader.RenderTo(output, options);
    }

    /// <summary>Draws an open file to another, which appears only when it is whole. The options for reading are those it was opened with.</summary>
    public static RenderResult RenderTo(this FeatureReader reader, string output, RenderOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(reader);
        options ??= new RenderOptions();
        var format = options.Format ?? PictureFormats.ForPath(output)
            ?? throw new ArgumentException($"The extension of {Quote.Of(output)} names no format of pictures; set {nameof(RenderOptions.Format)}.", nameof(output));
        RenderResult result = null!;
        using var file = new OutputFile(output, options.Overwrite, reader.Context.Options.Cancellation);
        file.Write(stream => result = reader.RenderTo(stream, options with { Format = format }));
        return result;
    }

    /// <summary>Draws an open file to a stream, by default as SVG.</summary>
    public static RenderResult RenderTo(this FeatureReader reader, Stream output, RenderOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(reader);
        ArgumentNullException.ThrowIfNull(output);
        options ??= new RenderOptions();
        // KML's template draws itself. A feature of a context is only its annotation, and one of GML may be much more.
        var own = reader is Kml.KmlReader ? null : AnnotationConverter.AnnotationsIn(reader);
        var onlyAnnotations = own?.Encoding == AnnotationEncoding.OwcJson ? own.Annotations.Select(annotation => annotation.Source).ToHashSet() : [];
        options = options with { Annotations = [.. own?.Annotations ?? [], .. options.Annotations] };
        IEnumerable<Feature> Features(bool reports) => reader is AnnotationReader ? reader : Read(reader.Context, options, reports, reader).Where(feature => !onlyAnnotations.Contains(feature.Location));
        return new MapRenderer(Features, reader.Context, options).Draw(options.Format ?? PictureFormat.Svg, output);
    }

    /// <summary>The annotations of a file that is drawn over some data. What is said of the data's CRS holds only for those that name none.</summary>
    internal static List<Annotation> AnnotationsOver(string path, ReadOptions data)
    {
        using var reader = GeoFile.Open(path, data with { SourceCrs = null, AxisOrder = AxisOrder.Auto, GeometryProperty = null });
        var assumed = data.SourceCrs is { } name ? CoordinateReferenceSystem.Parse(name) : null;
        return [.. reader.ReadAnnotations().Select(annotation => annotation.Assuming(assumed))];
    }

    /// <summary>One pass over the features of a job, as they are drawn.</summary>
    /// <param name="job">The job.</param>
    /// <param name="options">The layers and the time.</param>
    /// <param name="reports">Whether this is the pass that reports on the input.</param>
    /// <param name="source">The job's reader, if it has one, since that may give other features than its file has.</param>
    internal static IEnumerable<Feature> Read(ReadContext job, RenderOptions options, bool reports, FeatureReader? source = null)
    {
        // Each of many files is closed before it is drawn, so its overlays and icons are out of reach, as in a conversion.
        var many = source is MergedReader { IsArchive: false } merged ? merged : null;
        var context = job.ReportingTo(new FindingLog
        {
            Listener = finding =>
            {
                if (reports && (many is not null || !AboutConversion.Contains(finding.Rule)))
                    job.Findings.Add(finding);
            },
        });
        (context.IsDrawing, context.Layers, context.Moment) = (many is null, options.Layers, options.Time);
        IEnumerable<Feature> features = source is EventReader or Kml.FlightReader ? source : many?.Again(context) ?? FormatDetector.Open(context);
        if (options.Layers.Count > 0)
            features = LayerFilter.Apply(features, options.Layers, context.Input.Location);
        if (options.Time is { } time)
            features = features.Where(feature => feature.Time?.Overlaps(time) != false);
        return features.Select(WithSimpleStyle).ReadAhead(feature => feature.Weight);
    }

    internal static Feature WithSimpleStyle(Feature feature)
    {
        if (feature.Display is null)
            feature.Style ??= SimpleStyle.Read(feature.Properties, feature.Geometry, []);
        return feature;
    }
}
