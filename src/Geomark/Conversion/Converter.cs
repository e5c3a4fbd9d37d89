using Geomark.Batch;
using Geomark.Crs;
using Geomark.Features;
using Geomark.Gml;
using Geomark.Kml;
using Geomark.PostGis;
using Geomark.Resources;

namespace Geomark;

/// <summary>Joins a reader to a writer, with the filters between them.</summary>
internal static class Converter
{
    private static readonly Rule Strict = new("convert/strict", Severity.Error);

    public static ConversionResult ToFile(FeatureReader reader, string output, OutputFormat format, ConvertOptions options)
    {
        var resumes = reader is MergedReader merged && merged.PrepareFile(output, format, options);
        ConversionResult Write() => CompanionFiles.Write(output, options.Overwrite || resumes, (stream, companions) =>
        {
            // What has gone to a device cannot be taken back.
            if (companions is null)
                reader.Context.SecondAttempt.Withdraw();
            return Run(reader, stream, format, options, companions);
        }, reader.Context.Options.Cancellation);
        return reader.Context.SecondAttempt.Offer(reader.Findings, Write);
    }

    public static ConversionResult ToStream(FeatureReader reader, Stream target, OutputFormat format, ConvertOptions options)
    {
        if (!target.CanSeek || target.Position < target.Length)
            return Run(reader, target, format, options);
        var start = target.Position;
        return reader.Context.SecondAttempt.Offer(reader.Findings, () =>
        {
            if (target.Position > start)
                target.SetLength(target.Position = start);
            return Run(reader, target, format, options);
        });
    }

    public static ConversionResult ToDatabase(FeatureReader reader, string address, ConvertOptions options) => reader.Context.SecondAttempt.Offer(reader.Findings, () => PostGisSession.Run(address, session =>
    {
        var resumes = reader is MergedReader merged && merged.PrepareDatabase(session, options);
        return Run(reader, options, settings => new PostGisWriter(session, options.Overwrite, options.Append || resumes, settings, reader.Context));
    }, reader.Context.Options.Cancellation));

    public static ConversionResult Run(FeatureReader reader, Stream target, OutputFormat format, ConvertOptions options, CompanionFiles? companions = null)
    {
        (reader as MergedReader)?.Prepare(format, options);
        if (format == OutputFormat.GeoTiff)
            return Finish(GeoTiffConverter.Run(reader, target, options), reader.Findings, options);
        if (AnnotationConverter.Prepare(ref reader, format, options) is { } encoding)
            return AnnotationConverter.Copy(reader, target, encoding, options, companions) is { } copied ? Finish(copied, reader.Findings, options)
                : Run(reader, options, settings => new AnnotationWriter(target, encoding, settings with { Companions = companions }, options, reader.Context) { Image = (reader as Annotations.AnnotationReader)?.File.Image });
        // A file that stays in its format, and that no option changes, is copied node for node and loses nothing.
        if (reader is KmlReader kml && (format == OutputFormat.Kml || format == OutputFormat.Kmz) && !options.ChangesFeatures && options.TargetCrs is null)
            return Finish(kml.CopyTo(target, format == OutputFormat.Kmz, options.KmlVersion), reader.Findings, options);
        if (format == OutputFormat.Gml && CopyGml(reader, target, options, companions) is { } count)
            return Finish(count, reader.Findings, options);
        return Run(reader, options, settings => format.CreateWriter(target, settings with { Companions = companions }, options, reader.Context));
    }

    public static ConversionResult Run(FeatureReader reader, ConvertOptions options, Func<WriteSettings, IFeatureWriter> createWriter)
    {
        var (findings, source) = (reader.Findings, reader.Context.Input.Location);
        var crs = options.TargetCrs is { } name ? CoordinateReferenceSystem.Parse(name) : CoordinateReferenceSystem.Wgs84;
        if (!crs.IsKnown)
            throw CrsFindings.UnknownCrs(crs, "--target-crs", source);
        var settings = new WriteSettings(crs, options.MaxDeviation, options.UseProj, reader.Context.Limits) { NameField = options.NameField, KeepsSourceCrs = options.TargetCrs is null };

        reader.Context.Layers = options.Layers;
        reader.Context.Moment = options.Time;
        reader.Context.Placing = options.Tessellate || options.Extrude || options.Models
            ? new() { Tessellate = options.Tessellate, Extrude = options.Extrude, ReadsModels = options.Models, MaxDeviation = options.MaxDeviation, Terrain = options.Terrain }
            : null;
        IEnumerable<Feature> features = reader;
        if (options.Layers.Count > 0)
            features = LayerFilter.Apply(features, options.Layers, source);
        if (options.Time is { } time)
            features = features.Where(feature => feature.Time?.Overlaps(time) != false);
        if (options.Box is { } box)
            features = features.Where(new BoxFilter(box, settings).Touches);
        if (options.SplitDescription)
            features = features.Select(new DescriptionSplitter(reader.Context.Limits, findings).Split);
        if (options.CodeLabels)
            features = features.Select(new CodeLabels(reader.Context).Add);
        if (options.Measures)
            features = features.Select(new MeasureFields(findings).Add);

        var count = 0L;
        using var writer = createWriter(settings);
        // On such a stack the writer's thread can help with reading.
        LargeStack.Run(() => writer.WriteAll(features.ReadAhead(feature => feature.Weight).Select(feature =>
        {
            count++;
            return feature;
        })));
        writer.Complete(reader.Properties, source);
        if (count == 0 && reader.SkippedCount == 0)
            findings.Add(FeatureRules.None.At(source, WhyEmpty(options)));
        return Finish(count, findings, options) with { Failures = reader.Failures };
    }

    /// <summary>Copies or upgrades GML as a document; null if it has to pass through features, as it does on its way to an older version.</summary>
    private static long? CopyGml(FeatureReader reader, Stream target, ConvertOptions options, CompanionFiles? companions)
    {
        if (options.ChangesFeatures || options.TargetCrs is not null || reader.Context.Options is not { SourceCrs: null, AxisOrder: AxisOrder.Auto, GeometryProperty: null }
            || reader.OnlyDocument is not GmlReader gml)
        {
            return null;
        }
        var (from, to) = (gml.SourceVersion, options.GmlVersion ?? gml.SourceVersion);
        return from == to || (from >= GmlVersion.Gml32 && to >= GmlVersion.Gml32) ? gml.CopyTo(target)
            : to >= GmlVersion.Gml32 ? gml.Upgrade(target, companions)
            : null;
    }

    private static ConversionResult Finish(long count, FindingLog findings, ConvertOptions options)
    {
        if (options.Strict && findings.Findings.FirstOrDefault(finding => finding.Effect is Effect.Lost or Effect.Repaired) is { } first)
            throw Strict.Refuse(first.Location, $"Nothing was written, because --strict allows no loss or repair and {first.Rule} is one. Correct the input, or leave out --strict.");
        return new(count, findings);
    }

    private static string WhyEmpty(ConvertOptions options) => options switch
    {
        { Time: { } time } => $"No feature exists at {time}{(options.Box is null ? "" : " and touches the box")}. The command info shows the time that the file spans.",
        { Box: not null } => "No feature touches the box. Give --bbox as west,south,east,north in degrees.",
        _ => "The file has no features, so the output has none.",
    };
}
