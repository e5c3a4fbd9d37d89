using Geomark.Xml;

namespace Geomark.Gml;

internal enum PartKind
{
    /// <summary>The start tag of a collection, a member property or another wrapper.</summary>
    Start,

    /// <summary>A whole node: a feature, a property of a wrapper, a text or a comment.</summary>
    Whole,

    /// <summary>The end of the last wrapper that started.</summary>
    End,
}

internal readonly record struct Part(PartKind Kind, Node Node, SrsContext Srs, long Weight = 64);

/// <summary>Cuts a document into parts no larger than a feature. Unlike <see cref="GmlScanner"/> it leaves nothing out and moves nothing.</summary>
internal static class DocumentWalker
{
    /// <summary>Everything from the root's start to its end. An element's parent is set, but a wrapper does not hold its children.</summary>
    public static IEnumerable<Part> Walk(ElementReader reader, Element root, GmlOutline outline)
    {
        reader.WatchNames(outline.Schema.Declare);
        // The parts may be changed once they are given, so what the walk needs of a wrapper is noted here.
        var open = new Stack<(Element Wrapper, SrsContext Srs, bool HoldsMembers)>();
        for (Node? node = root; ;)
        {
            open.TryPeek(out var parent);
            if (node is null)
            {
                yield return new(PartKind.End, open.Pop().Wrapper, parent.Srs);
            }
            else if (node is not Element element)
            {
                yield return new(PartKind.Whole, node, parent.Srs);
            }
            else if (!reader.IsSelfClosed && (element == root ? !IsWhole(root, outline) : IsWrapper(element, parent.HoldsMembers)))
            {
                open.Push((element, parent.Srs.At(element), element.Name.IsMemberName()));
                yield return new(PartKind.Start, element, parent.Srs);
            }
            else
            {
                reader.ReadContent(element);
                if (open.Count > 0 && SrsContext.MayState(element))
                    open.Push(open.Pop() with { Srs = parent.Srs.After(element) });
                yield return new(PartKind.Whole, element, parent.Srs, reader.TakeWeight());
            }
            if (open.Count == 0)
                yield break;
            node = reader.ReadNode(open.Peek().Wrapper);
        }
    }

    /// <summary>Whether a document is one part. Of GML's own objects only a collection of features is too large to hold.</summary>
    public static bool IsWhole(Element root, GmlOutline outline) =>
        outline.IsLoneObject || (root.Name.IsGml() && !root.Name.IsCollectionName() && !root.Name.IsMemberName() && root.Name.LocalName is not ("Bag" or "Array"));

    private static bool IsWrapper(Element element, bool isMember) => element.Name.IsNestedCollection() || TopoNames.LeadsToPrimitives(element)
        || (!isMember && element.Id() is null && element.Name.Role() != Role.Feature && element.Href() is null && !SrsContext.MayState(element) && !Shapes.MayStart(element)
            && (!element.Name.IsGml() || element.Name.IsMemberName()));
}
