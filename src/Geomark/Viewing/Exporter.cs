using Geomark.Annotations;
using Geomark.Features;
using Geomark.Geodesy;
using Geomark.Geometries;
using Geomark.Rendering;
using Geomark.Resources;
using Geomark.Time;

namespace Geomark.Viewing;

/// <summary>What of a viewed file is to be exported.</summary>
/// <param name="Window">Only what is in this view; null for all.</param>
/// <param name="LayersOff">The layers to leave out.</param>
/// <param name="Time">Only the state at this time; null for all.</param>
/// <param name="TargetCrs">The CRS to write; by default the one that suits the format.</param>
internal sealed record ExportScope(Window? Window, IReadOnlySet<string> LayersOff, TimePosition? Time, string? TargetCrs);

/// <summary>Converts or draws a viewed file from its source, so that an export is what the command line would give.</summary>
internal sealed class Exporter(ViewedFile file, ExportScope scope, IProgress<double>? progress, CancellationToken cancellation)
{
    public (long Count, FindingLog Findings) Convert(OutputFormat format, string path)
    {
        if (file.Source.IsOnlyImage)
            throw ResourceRules.UnknownFormat.Refuse(new(file.Source.Path), "An image has no features to convert. Export it as a picture, or save its annotations.");
        using var job = file.NewJob(progress, cancellation);
        var reader = scope.LayersOff.Count == 0 ? FormatDetector.Open(job) : new Sieve(FormatDetector.Open(job), IsOn);
        var box = file.Map.Space == MapSpace.Earth ? Box() : null;
        var result = reader.ConvertTo(path, new() { Format = format, Box = box, Time = scope.Time, TargetCrs = scope.TargetCrs });
        return (result.FeatureCount, result.Findings);
    }

    public (long Count, FindingLog Findings) Draw(PictureFormat format, IReadOnlyList<Annotation> annotations, bool showsHidden, string path)
    {
        using var job = file.NewJob(progress, cancellation);
        var options = new RenderOptions(job.Options)
        {
            Box = Box(),
            Width = scope.Window?.Width,
            Time = scope.Time,
            TargetCrs = scope.TargetCrs,
            Image = file.Source.Image,
            ShowHidden = showsHidden,
            Annotations = annotations,
        };
        RenderResult result = null!;
        using var output = new OutputFile(path, overwrite: false, cancellation);
        output.Write(stream => result = new MapRenderer(reports => file.ReadAgain(job, options, reports).Where(IsOn), job, options).Draw(format, stream));
        return (result.FeatureCount, result.Findings);
    }

    private bool IsOn(Feature feature) => !scope.LayersOff.Contains(feature.Layer ?? "");

    /// <summary>The view in degrees, or in the numbers of a map that is not on the earth.</summary>
    private Bounds? Box()
    {
        if (scope.Window is not { Box: var seen })
            return null;
        var space = file.Map.Space;
        var (low, high) = (space.PositionOf(new(seen.MinX, seen.MinY)), space.PositionOf(new(seen.MaxX, seen.MaxY)));
        var isRound = space == MapSpace.Earth && seen.Width >= 360 * Angle.MetresPerDegree;
        return new(isRound ? -180 : low.X, Math.Min(low.Y, high.Y), isRound ? 180 : high.X, Math.Max(low.Y, high.Y));
    }

    /// <summary>Leaves out single layers, which the conversion's own filter cannot: there a folder brings all the folders inside it.</summary>
    private sealed class Sieve(FeatureReader all, Func<Feature, bool> isKept) : FeatureReader(all.Context)
    {
        private protected override IEnumerable<Feature> Read()
        {
            foreach (var feature in all.Where(isKept))
                yield return feature;
            foreach (var (name, value) in all.Properties)
                Properties[name] = value;
        }
    }
}
