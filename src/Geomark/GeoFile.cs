using Geomark.Batch;
using Geomark.Features;
using Geomark.PostGis;
using Geomark.Resources;

namespace Geomark;

/// <summary>
/// Opens, describes and converts KML, KMZ, GML, GeoJSON, GeoPackage, Shapefile and CSV, also inside gzip and zip. The format is told by the content.
/// Input that cannot be read throws <see cref="GeomarkException"/>.
/// </summary>
public static class GeoFile
{
    /// <summary>Opens a file as a stream of features; or all data files in a folder, or that a pattern such as <c>data/**/*.gml</c> matches.</summary>
    public static FeatureReader Open(string path, ReadOptions? options = null) => Open([path], options);

    /// <summary>Opens files, folders and patterns as one stream. If that is more than one plain file, each feature names its own in the field <c>source_file</c>.</summary>
    public static FeatureReader Open(IReadOnlyList<string> paths, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(paths);
        return InputList.Open(paths, options ?? new());
    }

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

    /// <summary>Converts a file, folder or pattern to a file that appears only when it is whole, or to a database at <c>postgresql://…</c>.</summary>
    /// <exception cref="ArgumentException">Neither the options nor the output's extension name a format.</exception>
    public static ConversionResult Convert(string input, string output, ConvertOptions? options = null) => Convert([input], output, options);

    /// <summary>
    /// Converts files, folders and patterns on all cores: merged into one file or database, or each to a file of its own if the output is
    /// a folder or ends in a slash.
    /// </summary>
    /// <exception cref="ArgumentException">Neither the options nor the output's extension name a format.</exception>
    public static ConversionResult Convert(IReadOnlyList<string> inputs, string output, ConvertOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(inputs);
        ArgumentNullException.ThrowIfNull(output);
        options ??= new ConvertOptions();
        if (options.Format is { Extensions.Count: > 0 } format && !PostGisAddress.IsOne(output) && (Path.EndsInDirectorySeparator(output) || Directory.Exists(output)))
            return FolderConverter.Run(inputs, output, format, options);
        using var reader = Open(inputs, options);
        return reader.ConvertTo(output, options);
    }

    /// <summary>Converts an open file to another, which appears only when it is whole, or to a database. The options for reading are those it was opened with.</summary>
    /// <exception cref="ArgumentException">Neither the options nor the output's extension name a format.</exception>
    public static ConversionResult ConvertTo(this FeatureReader reader, string output, ConvertOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(reader);
        options ??= new ConvertOptions();
        var format = options.Format ?? OutputFormat.ForPath(output)
            ?? throw new ArgumentException($"The extension of {Quote.Of(output)} names no format that can be written; set {nameof(ConvertOptions.Format)}.", nameof(output));
        return PostGisAddress.IsOne(output) ? Converter.ToDatabase(reader, output, options) : Converter.ToFile(reader, output, format, options);
    }

    /// <summary>Converts an open file to a stream, by default as GeoJSON. A strict conversion writes nothing unless it succeeds.</summary>
    public static ConversionResult ConvertTo(this FeatureReader reader, Stream output, ConvertOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(reader);
        ArgumentNullException.ThrowIfNull(output);
        options ??= new ConvertOptions();
        using var held = options.Strict ? SpillFile.Create() : null;
        var result = Converter.ToStream(reader, held ?? output, options.Format ?? OutputFormat.GeoJson, options);
        held?.Seek(0, SeekOrigin.Begin);
        held?.CopyTo(output);
        return result;
    }
}
