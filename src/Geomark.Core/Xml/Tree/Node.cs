namespace Geomark.Xml;

/// <summary>One item of the ordered, lossless tree that holds any XML file.</summary>
public abstract class Node
{
    private protected Node()
    {
    }

    /// <summary>What holds this node. A node that was removed or streamed knows where it came from, without being among its parent's nodes.</summary>
    public ParentNode? Parent { get; internal set; }

    /// <summary>Whether it is among the nodes of a parent.</summary>
    public bool IsAttached => Next is not null;

    // A parent's nodes form a ring.
    internal Node? Next { get; set; }

    internal Node? Previous { get; set; }

    /// <summary>A deep copy that is in no tree.</summary>
    public abstract Node Clone();
}

/// <summary>Character data, as plain text or as a CDATA section.</summary>
/// <param name="text">The characters, not escaped.</param>
/// <param name="isCData">Whether it is written as a CDATA section.</param>
public sealed class TextNode(string text, bool isCData = false) : Node
{
    /// <summary>The characters, not escaped.</summary>
    public string Text => text;

    /// <summary>Whether it is written as a CDATA section.</summary>
    public bool IsCData => isCData;

    /// <summary>Whether it is only the line break and indentation between elements.</summary>
    internal bool IsLayout => !isCData && text.Contains('\n', StringComparison.Ordinal) && string.IsNullOrWhiteSpace(text);

    /// <inheritdoc/>
    public override TextNode Clone() => new(text, isCData);
}

/// <summary>A comment.</summary>
/// <param name="text">What stands between its marks.</param>
public sealed class Comment(string text) : Node
{
    /// <summary>What stands between its marks.</summary>
    public string Text => text;

    /// <inheritdoc/>
    public override Comment Clone() => new(text);
}

/// <summary>A processing instruction, such as <c>xml-stylesheet</c>.</summary>
/// <param name="target">Its name.</param>
/// <param name="data">What follows the name.</param>
public sealed class ProcessingInstruction(string target, string data) : Node
{
    /// <summary>Its name.</summary>
    public string Target => target;

    /// <summary>What follows the name.</summary>
    public string Data => data;

    /// <inheritdoc/>
    public override ProcessingInstruction Clone() => new(target, data);
}

internal sealed class DocumentType(string name, string? publicId, string? systemId, string subset) : Node
{
    public string Name => name;

    public string? PublicId => publicId;

    public string? SystemId => systemId;

    public string Subset => subset;

    public override DocumentType Clone() => new(name, publicId, systemId, subset);
}
