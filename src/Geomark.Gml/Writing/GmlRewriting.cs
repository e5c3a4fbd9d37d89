using Geomark.Features;
using Geomark.Resources;

namespace Geomark.Gml;

/// <summary>How far links are followed when they are put in place.</summary>
public sealed record ResolveOptions
{
    /// <summary>How many links in a row are followed; by default all.</summary>
    public int? Depth
    {
        get;
        init => field = value is null or > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), "The depth must be above zero.");
    }

    /// <summary>The paths of further GML files in which to look for the objects that links name by <c>gml:identifier</c>.</summary>
    public IReadOnlyList<string> Targets { get; init; } = [];
}

/// <summary>
/// Writes an open GML file again with one kind of change, a feature at a time. All else stays as it is written. A file appears only
/// when it is whole. Input that is not GML, or cannot be read, throws <see cref="GeomarkException"/>.
/// </summary>
public static class GmlRewriting
{
    /// <summary>Writes it as GML 3.2, and beside it any application schema that lies beside the input.</summary>
    public static void UpgradeTo(this FeatureReader reader, string output, bool overwrite = false) =>
        CompanionFiles.Write(output, overwrite, Gml(reader).Upgrade, reader.Context.Options.Cancellation);

    /// <summary>Writes it as GML 3.2, without its schema.</summary>
    public static void UpgradeTo(this FeatureReader reader, Stream output) => Gml(reader).Upgrade(output, null);

    /// <summary>Writes it with a copy of each link's target in place of the link.</summary>
    public static void ResolveTo(this FeatureReader reader, string output, ResolveOptions? options = null, bool overwrite = false)
    {
        var gml = Gml(reader);
        CompanionFiles.Write(output, overwrite, (stream, _) => gml.Resolve(stream, options ?? new()), reader.Context.Options.Cancellation);
    }

    /// <inheritdoc cref="ResolveTo(FeatureReader, string, ResolveOptions, bool)"/>
    public static void ResolveTo(this FeatureReader reader, Stream output, ResolveOptions? options = null) => Gml(reader).Resolve(output, options ?? new());

    private static GmlReader Gml(FeatureReader reader)
    {
        ArgumentNullException.ThrowIfNull(reader);
        return reader.OnlyDocument as GmlReader
            ?? throw ResourceRules.UnknownFormat.Refuse(reader.Context.Input.Location, "This is not one GML document. Name a GML file; convert makes one from other formats.");
    }
}
