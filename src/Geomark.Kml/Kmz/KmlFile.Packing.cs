using Geomark.Resources;

namespace Geomark.Kml;

public sealed partial class KmlFile
{
    /// <summary>
    /// Writes a KMZ that also holds the pictures, sounds, models and documents that the file links to (KML 2.3, Annex C), as far
    /// as its options let it reach them. The rest is reported to <see cref="Findings"/>. The file itself is not changed.
    /// </summary>
    /// <exception cref="GeomarkException">It cannot be written, or the links pass a limit.</exception>
    public void Pack(string path, bool overwrite = true, CancellationToken cancellation = default)
    {
        using var output = new OutputFile(path, overwrite, cancellation);
        output.Write(stream => Pack(stream, cancellation));
    }

    /// <inheritdoc cref="Pack(string, bool, CancellationToken)"/>
    public void Pack(Stream output, CancellationToken cancellation = default)
    {
        using var context = OpenLinks(out var document, cancellation);
        var packed = Copy();
        new Packer(packed, document, context).Pack();
        packed.SaveKmz(output, cancellation);
    }
}
