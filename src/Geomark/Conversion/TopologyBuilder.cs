using Geomark.Features;
using Geomark.Gml;
using Geomark.Resources;

namespace Geomark;

/// <summary>Writes features as GML in which they share the nodes, edges and faces of one plane complex (GML 3.1, clause 13).</summary>
public static class TopologyBuilder
{
    /// <summary>Builds the complex of an open file. The output and its schema appear only when they are whole.</summary>
    /// <param name="reader">Points, lines and polygons.</param>
    /// <param name="output">The GML file.</param>
    /// <param name="options">As for a conversion to GML 3.1 or later.</param>
    /// <param name="topology">How the complex is built.</param>
    public static ConversionResult BuildTopology(this FeatureReader reader, string output, ConvertOptions? options = null, TopologyOptions? topology = null)
    {
        ArgumentNullException.ThrowIfNull(reader);
        options ??= new ConvertOptions();
        return CompanionFiles.Write(output, options.Overwrite, (stream, companions) => Run(reader, stream, companions, options, topology), reader.Context.Options.Cancellation);
    }

    /// <summary>Builds the complex of an open file, and writes it to a stream without a schema.</summary>
    public static ConversionResult BuildTopology(this FeatureReader reader, Stream output, ConvertOptions? options = null, TopologyOptions? topology = null)
    {
        ArgumentNullException.ThrowIfNull(reader);
        ArgumentNullException.ThrowIfNull(output);
        return Run(reader, output, null, options ?? new ConvertOptions(), topology);
    }

    private static ConversionResult Run(FeatureReader reader, Stream target, CompanionFiles? companions, ConvertOptions options, TopologyOptions? topology)
    {
        var version = options.GmlVersion ?? GmlVersion.Gml32;
        return version == GmlVersion.Gml2
            ? throw new ArgumentException("GML 2 has no topology.", nameof(options))
            : Converter.Run(reader, options, settings => new TopologyWriter(target, version, settings with { Companions = companions }, topology ?? new(), reader.Context));
    }
}
