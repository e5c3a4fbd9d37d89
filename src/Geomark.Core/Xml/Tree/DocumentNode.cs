using Geomark.Resources;

namespace Geomark.Xml;

/// <summary>A whole XML file, or the stub above the elements of one that is being streamed.</summary>
/// <param name="file">What findings call it.</param>
internal sealed class DocumentNode(string file) : ParentNode
{
    public string File => file;

    public bool HasDeclaration { get; set; }

    public ITreeWatcher? Watcher { get; set; }

    public Element Root => FirstElement ?? throw new InvalidOperationException("The document has no root element yet.");

    public override DocumentNode Clone()
    {
        var copy = new DocumentNode(file) { HasDeclaration = HasDeclaration };
        CopyContentTo(copy);
        return copy;
    }

    /// <summary>Reads everything: comments, instructions, CDATA sections, prefixes and white space stay where they are.</summary>
    public static DocumentNode Load(Resource resource, Limits limits, FindingLog findings)
    {
        using var reader = new ElementReader(resource, limits, findings, lossless: true);
        var root = reader.ReadRoot();
        reader.Document.Add(root);
        reader.ReadContent(root);
        reader.ReadToEnd();
        return reader.Document;
    }
}
