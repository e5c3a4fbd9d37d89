using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

public sealed partial class GmlFile
{
    /// <summary>Saves as UTF-8. The file is replaced only when the new one is whole.</summary>
    /// <exception cref="GeomarkException">It cannot be written.</exception>
    public void Save(string path, bool overwrite = true, CancellationToken cancellation = default)
    {
        using var file = new OutputFile(path, overwrite, cancellation);
        file.Write(stream => Prepared().Save(stream, cancellation));
    }

    /// <inheritdoc cref="Save(string, bool, CancellationToken)"/>
    public Task SaveAsync(string path, bool overwrite = true, CancellationToken cancellation = default) => Task.Run(() => Save(path, overwrite, cancellation), cancellation);

    /// <summary>Writes the document as UTF-8.</summary>
    public void Save(Stream output) => Prepared().Save(output);

    /// <inheritdoc cref="Save(Stream)"/>
    public Task SaveAsync(Stream output, CancellationToken cancellation = default) => Prepared().SaveAsync(output, cancellation);

    /// <summary>The document as text.</summary>
    public string ToXml() => TreeWriter.ToXml(Prepared());

    private DocumentNode Prepared()
    {
        new NewNames(Tree.Root, Version).Settle();
        return Tree;
    }
}
