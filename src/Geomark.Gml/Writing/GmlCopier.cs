using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Copies GML node for node, a feature at a time, through any change to its parts.</summary>
internal sealed class GmlCopier(ReadContext context, Resource document, GmlOutline outline)
{
    private readonly TreeWriter _tree = new();
    private Element? _lastCounted;
    private long _features;

    /// <summary>Gives how many features there are.</summary>
    public long CopyTo(Stream target, Func<IEnumerable<Part>, IEnumerable<Part>>? change = null)
    {
        using var reader = new ElementReader(document, context.Limits, context.Findings, lossless: true);
        var root = reader.ReadRoot();
        if (reader.Document.HasDeclaration)
            _tree.WriteDeclaration();
        _tree.WriteOutside(reader.Document);
        var parts = DocumentWalker.Walk(reader, root, outline).Select(Count);
        foreach (var part in (change?.Invoke(parts) ?? parts).ReadAhead(part => part.Weight))
        {
            if (part.Kind == PartKind.Start)
                _tree.Start((Element)part.Node, isIndented: false);
            else if (part.Kind == PartKind.End)
                _tree.End();
            else
                _tree.WriteOnOneLine(part.Node);
            if (_tree.IsFull)
                target.Write(_tree.Drain().Span);
        }
        reader.ReadToEnd();
        _tree.WriteOutside(reader.Document);
        _tree.EndDocument();
        target.Write(_tree.Drain().Span);
        target.Flush();
        return _features;
    }

    // A feature is a member, an object with an id, or what a geometry property belongs to.
    private Part Count(Part part)
    {
        if (part is not { Kind: PartKind.Whole, Node: Element element })
            return part;
        var feature = element.Parent is not Element parent ? (outline.IsLoneObject ? element : null)
            : parent.Name.IsMemberName() || element.Name.Role() == Role.Feature ? element
            : Shapes.ViewOf(element) is not null ? parent.Parent as Element ?? parent
            : element.Id() is not null && !element.Name.IsGml() ? element
            : null;
        if (feature is not null && feature != _lastCounted)
            (_lastCounted, _features) = (feature, _features + 1);
        return part;
    }
}
