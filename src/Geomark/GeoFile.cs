using Geomark.Features;
using Geomark.Resources;

namespace Geomark;

/// <summary>
/// Opens, describes and converts KML, KMZ, GML and GeoJSON, also inside gzip and zip. The format is told by the content.
/// Input that cannot be read throws <see cref="GeomarkException"/>.
/// </summary>
public static class GeoFile
{
    /// <summary>Opens a file as a stream of features.</summary>
    public static FeatureReader Open(string path, ReadOptions? options = null) => ReadContext.Start(path, null, options, FormatDetector.Open);

    /// <summary>Opens the rest of a stream, which findings will call <paramref name="name"/>. The stream is read to its end and left open.</summary>
    public static FeatureReader Open(Stream input, string name, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(input);
        return ReadContext.Start(name, input, options, FormatDetector.Open);
    }

    /// <summary>Reads a file through, and says what it holds.</summary>
    public static FileSummary Describe(string path, ReadOptions? options = null)
    {
        using var reader = Open(path, options);
        return reader.Describe();
    }

    /// <summary>Reads an open file through, and says what it holds.</summary>
    public static FileSummary Describe(this FeatureReader reader)
    {
        ArgumentNullException.ThrowIfNull(reader);
        return Summariser.Describe(reader);
    }

    /// <summary>Converts one file to another, which appears only when it is whole.</summary>
    /// <exception cref="ArgumentException">Neither the options nor the output's extension name a format.</exception>
    public static ConversionResult Convert(string input, string output, ConvertOptions? options = null)
    {
        options ??= new ConvertOptions();
        using var reader = Open(input, options);
        return reader.ConvertTo(output, options);
    }

    /// <summary>Converts an open file to another, which appears only when it is whole. The options for reading are those it was opened with.</summary>
    /// <exception cref="ArgumentException">Neither the options nor the output's extension name a format.</exception>
    public static ConversionResult ConvertTo(this FeatureReader reader, string output, ConvertOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(reader);
        options ??= new ConvertOptions();
        var format = options.Format ?? OutputFormat.ForPath(output)
            ?? throw new ArgumentException($"The extension of {Quote.Of(output)} names no format that can be written; set {nameof(ConvertOptions.Format)}.", nameof(output));
        return CompanionFiles.Write(output, options.Overwrite, (stream, companions) => Converter.Run(reader, stream, format, options, companions), reader.Context.Options.Cancellation);
    }

    /// <summary>Converts an open file to a stream, by default as GeoJSON. A strict conversion writes nothing unless it succeeds.</summary>
    public static ConversionResult ConvertTo(this FeatureReader reader, Stream output, ConvertOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(reader);
        ArgumentNullException.ThrowIfNull(output);
        options ??= new ConvertOptions();
        using var held = options.Strict ? SpillFile.Create() : null;
        var result = Converter.Run(reader, held ?? output, options.Format ?? OutputFormat.GeoJson, options);
        held?.Seek(0, SeekOrigin.Begin);
        held?.CopyTo(output);
        return result;
    }
}
