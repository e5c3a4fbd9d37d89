using Geomark.Features;
using Geomark.Resources;

namespace Geomark.Kml;

/// <summary>Writes features as KML or KMZ. Styles and schemas come first but are known last, so the placemarks wait in a spill.</summary>
internal sealed class KmlFeatureWriter(Stream target, bool asKmz, WriteSettings settings, KmlOutputOptions options, ReadContext source) : IFeatureWriter
{
    private readonly PlacemarkBuilder _builder = new(InWgs84(settings, source), options, source.Findings);
    private readonly FeatureEncoder _encoder = new(options.VersionOrDefault, source.Findings);
    private readonly GroupedSpill _placemarks = new();

    /// <exception cref="GeomarkException">Another CRS is asked for.</exception>
    public static WriteSettings InWgs84(WriteSettings settings, ReadContext source) => settings.IsWgs84 ? settings
        : throw KmlRules.TargetCrs.Refuse(source.Input.Location, $"KML is always in WGS 84, so it cannot be written in {settings.TargetCrs.Name}. Leave out --target-crs.");

    /// <summary>The pictures, models and other files that the features of a KMZ may name. Its KML has become the features themselves.</summary>
    public static IEnumerable<Resource> Attachments(ReadContext source) =>
        source.Access.AsArchive(source.Input) is { } archive && KmzArchive.MainDocument(archive) is not null && KmzWriter.IsKmzPath(source.Input.Name)
            ? archive.Entries.Where(entry => !KmzArchive.IsKml(entry))
            : [];

    public void Write(Feature feature) => Encode(_builder.Build(feature), feature.Location);

    public void WriteAll(IEnumerable<Feature> features)
    {
        foreach (var (built, location, _) in features.Select(feature => (_builder.Build(feature), feature.Location, feature.Weight)).ReadAhead(item => item.Weight))
            Encode(built, location);
    }

    public void Complete(PropertyMap properties, Location location)
    {
        var head = DocumentAssembler.Head(properties, location, _builder);
        _builder.Complete(location);
        KmzWriter.WriteDocument(target, asKmz, KmzWriter.MainPath, Attachments(source), source.Findings, stream =>
        {
            var writer = new KmlWriter(stream, options.VersionOrDefault);
            var styles = Enumerable.Range(0, _builder.Styles.Count).Select(number => _builder.Styles[number]);
            DocumentAssembler.Write(writer, head, styles, _builder.Layers, (layer, output) => _placemarks.CopyTo(layer.Number, output, source.Options.Cancellation));
            writer.Complete();
        });
    }

    public void Dispose() => _placemarks.Dispose();

    private void Encode(BuiltFeature built, Location location) => _placemarks.Add(built.Layer.Number, _encoder.Encode(built.Feature, location).Span);
}
