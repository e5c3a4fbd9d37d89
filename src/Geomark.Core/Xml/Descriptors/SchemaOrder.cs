namespace Geomark.Xml;

/// <summary>The order that an element's declaration gives its children.</summary>
internal static class SchemaOrder
{
    /// <summary>
    /// Puts the children in order, and says whether any moved. Each takes along the comments and indentation before it, and an
    /// undeclared child stays behind the one that it follows.
    /// </summary>
    public static bool Sort(Element element, ElementDescriptor descriptor)
    {
        var (last, isSorted) = (-1, true);
        foreach (var child in element.Elements)
        {
            var order = descriptor.MemberOf(child)?.Order ?? last;
            (last, isSorted) = (order, isSorted && order >= last);
        }
        if (isSorted)
            return false;

        var nodes = element.Nodes().ToList();
        var orders = new int[nodes.Count];
        var start = 0;
        last = -1;
        for (var i = 0; i < nodes.Count; i++)
        {
            if (nodes[i] is not Element child)
                continue;
            orders.AsSpan(start..(i + 1)).Fill(last = descriptor.MemberOf(child)?.Order ?? last);
            start = i + 1;
        }
        orders.AsSpan(start).Fill(int.MaxValue);
        nodes.ForEach(element.Remove);
        foreach (var (node, _) in nodes.Zip(orders).OrderBy(pair => pair.Second))
            element.Add(node);
        return true;
    }
}
