namespace Geomark.Xml;

/// <summary>The order that an element's declaration gives its children.</summary>
internal static class SchemaOrder
{
    /// <summary>
    /// Puts the children in order, and says whether any moved. Each takes along the comments and indentation before it, and an
    /// undeclared child stays behind the one that it follows.
    /// </summary>
    public static bool Sort(Element element, ElementDescriptor descriptor) => Sort(element, child => descriptor.MemberOf(child)?.Order);

    /// <summary>The same by the place that each child is given, which is null for an undeclared one.</summary>
    public static bool Sort(Element element, Func<Element, int?> placeOf)
    {
        var (last, isSorted) = (-1, true);
        foreach (var child in element.Elements)
        {
            var order = placeOf(child) ?? last;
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
            orders.AsSpan(start..(i + 1)).Fill(last = placeOf(child) ?? last);
            start = i + 1;
        }
        orders.AsSpan(start).Fill(int.MaxValue);
        nodes.ForEach(element.Remove);
        foreach (var (node, _) in nodes.Zip(orders).OrderBy(pair => pair.Second))
            element.Add(node);
        return true;
    }
}
