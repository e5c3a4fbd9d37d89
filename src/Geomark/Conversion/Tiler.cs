using Geomark.Features;
using Geomark.Kml;
using Geomark.Resources;

namespace Geomark;

/// <summary>Writes features as a hierarchy of KML regions, which a viewer loads as they come into view.</summary>
public static class Tiler
{
    /// <summary>How many features a part holds unless another number is given.</summary>
    public const int DefaultFeaturesPerPart = 1000;

    /// <summary>Tiles an open file. The output appears only when it is whole.</summary>
    /// <param name="reader">The features.</param>
    /// <param name="output">A <c>.kmz</c> file that holds all the parts, or else a folder for <c>doc.kml</c> and a KMZ for each part.</param>
    /// <param name="options">As for a conversion to KML.</param>
    /// <param name="featuresPerPart">The most that one part holds, not counting features without a geometry, which stay in the root.</param>
    public static ConversionResult TileTo(this FeatureReader reader, string output, ConvertOptions? options = null, int featuresPerPart = DefaultFeaturesPerPart)
    {
        ArgumentNullException.ThrowIfNull(reader);
        ArgumentNullException.ThrowIfNull(output);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(featuresPerPart);
        options ??= new ConvertOptions();
        var context = reader.Context;
        ConversionResult Run(ITileStore store) => Converter.Run(reader, options, settings => new KmlTiler(store, featuresPerPart, settings, options.Kml, context));

        ConversionResult? result = null;
        if (KmzWriter.IsKmzPath(output))
        {
            using var file = new OutputFile(output, options.Overwrite, context.Options.Cancellation);
            file.Write(stream =>
            {
                using var kmz = new KmzWriter(stream);
                result = Run(new ArchiveTileStore(kmz));
            });
            return result!;
        }
        void Fill(OutputFolder folder)
        {
            folder.Check(KmzWriter.MainPath);
            result = Run(new FolderTileStore(folder));
        }

        OutputFolder.Write(output, options.Overwrite, Fill, context.Options.Cancellation);
        return result!;
    }
}
