using Geomark.Crs;
using Geomark.Features;

namespace Geomark;

/// <summary>Joins a reader to a writer, with the filters between them.</summary>
internal static class Converter
{
    private static readonly Rule Strict = new("convert/strict", Severity.Error);

    public static ConversionResult Run(FeatureReader reader, Stream target, OutputFormat format, ConvertOptions options)
    {
        var (findings, source) = (reader.Findings, reader.Context.Input.Location);
        var crs = options.TargetCrs is { } name ? CoordinateReferenceSystem.Parse(name) : CoordinateReferenceSystem.Wgs84;
        if (!crs.IsKnown)
            throw CrsFindings.UnknownCrs(crs, "--target-crs", source);
        var settings = new WriteSettings(crs, options.MaxDeviation, options.UseProj, reader.Context.Limits);

        IEnumerable<Feature> features = reader;
        if (options.Layers.Count > 0)
            features = LayerFilter.Apply(features, options.Layers, source);
        if (options.Box is { } box)
            features = features.Where(new BoxFilter(box, settings).Touches);
        if (options.SplitDescription)
            features = features.Select(new DescriptionSplitter(reader.Context.Limits, findings).Split);

        var count = 0L;
        using var writer = format.CreateWriter(target, settings, findings);
        foreach (var feature in features.ReadAhead(feature => feature.Weight))
        {
            writer.Write(feature);
            count++;
        }
        writer.Complete(reader.Properties, source);
        if (count == 0)
            findings.Add(FeatureRules.None.At(source, options.Box is null ? "The file has no features, so the output has none." : "No feature touches the box. Give --bbox as west,south,east,north in degrees."));
        if (options.Strict && findings.Findings.FirstOrDefault(finding => finding.Effect is Effect.Lost or Effect.Repaired) is { } first)
            throw Strict.Refuse(first.Location, $"Nothing was written, because --strict allows no loss or repair and {first.Rule} is one. Correct the input, or leave out --strict.");
        return new(count, findings);
    }
}
