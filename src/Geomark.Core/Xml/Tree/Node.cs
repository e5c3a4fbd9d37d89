namespace Geomark.Xml;

/// <summary>One item of the ordered, lossless tree that holds any XML file.</summary>
internal abstract class Node
{
    /// <summary>What holds this node. A streamed element knows its parent without being among the parent's nodes.</summary>
    public ParentNode? Parent { get; set; }

    public Node? Next { get; set; }
}

/// <summary>Character data, as plain text or as a CDATA section.</summary>
internal sealed class TextNode(string text, bool isCData = false) : Node
{
    public string Text => text;

    public bool IsCData => isCData;
}

internal sealed class Comment(string text) : Node
{
    public string Text => text;
}

internal sealed class ProcessingInstruction(string target, string data) : Node
{
    public string Target => target;

    public string Data => data;
}

internal sealed class DocumentType(string name, string? publicId, string? systemId, string subset) : Node
{
    public string Name => name;

    public string? PublicId => publicId;

    public string? SystemId => systemId;

    public string Subset => subset;
}
