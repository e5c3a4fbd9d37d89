using Geomark.Features;
using Geomark.Gml;

namespace Geomark;

/// <summary>Chooses the one coverage of a file that becomes a GeoTIFF.</summary>
internal static class GeoTiffConverter
{
    /// <summary>Gives the number of its grid points.</summary>
    public static long Run(FeatureReader reader, Stream target, ConvertOptions options)
    {
        var file = reader.Context.Input.Location;
        if ((options with { Layers = [] }).ChangesFeatures || options.TargetCrs is not null)
            throw CoverageRules.Refused.Refuse(file, "A GeoTIFF is the grid as it is, neither cut nor resampled. Leave out the options that would change it.");
        var all = (reader.OnlyDocument as GmlReader)?.Coverages() ?? [];
        var fit = all.FindAll(GeoTiffWriter.CanWrite);
        if (fit.Count == 0)
            throw CoverageRules.Refused.Refuse(file, "A GeoTIFF needs a coverage whose values can be read, on a rectified grid of one level, and the file has none. Convert to another format, or draw it with render.");
        if (fit.FindAll(each => options.Layers.Count == 0 || options.Layers.Contains(each.Id) || options.Layers.Contains(each.Layer)) is not [var coverage])
            throw CoverageRules.Refused.Refuse(file, $"A GeoTIFF holds one coverage. Give --layer one of: {string.Join(", ", fit.Take(20).Select(each => each.Id ?? each.Layer))}.");
        reader.Findings.Add(CoverageRules.OnlyGrid.At(coverage.Location, "A GeoTIFF holds the grid with its values, names and units. Whatever else the file says is not in it."));
        GeoTiffWriter.Write(coverage, target, reader.Findings);
        return coverage.Count;
    }
}
