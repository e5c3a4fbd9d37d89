using Geomark.Xml;

namespace Geomark.Gml.Validation;

internal readonly record struct Part(PartKind Kind, Element Element, long Weight);

/// <summary>Cuts a document into parts of about a feature each. Unlike <see cref="DocumentWalker"/>, it gives only elements, and leaves text in its wrapper.</summary>
internal static class DocumentParts
{
    public static IEnumerable<Part> Read(Func<ElementReader> open, GmlOutline outline, Action<XmlName>? seeName = null)
    {
        using var reader = open();
        reader.WatchNames(outline.Schema.Declare + seeName);
        var wrappers = new Stack<Element>();
        var element = reader.ReadRoot();
        do
        {
            if (element is null)
            {
                yield return new(PartKind.End, wrappers.Pop(), reader.TakeWeight());
            }
            else if (wrappers.TryPeek(out var parent) ? IsWrapper(element, parent) : TopoNames.LeadsToPrimitives(element) || !DocumentWalker.IsWhole(element, outline))
            {
                wrappers.Push(element);
                yield return new(PartKind.Start, element, reader.TakeWeight());
            }
            else
            {
                reader.ReadContent(element);
                yield return new(PartKind.Whole, element, reader.TakeWeight());
            }
            element = wrappers.TryPeek(out var around) ? reader.ReadChild(around) : null;
        }
        while (wrappers.Count > 0);
        reader.ReadToEnd();
    }

    private static bool IsWrapper(Element element, Element parent)
    {
        var name = element.Name;
        if (name.IsNestedCollection() || TopoNames.LeadsToPrimitives(element))
            return true;
        if (element.Id() is not null || parent.Name.LocalName == "TopoComplex" || name.Role() == Role.Feature || Shapes.MayStart(element) || SrsContext.MayState(element))
            return false;
        return name.IsMemberOf(parent.Name) || !(name.IsGml() || parent.Name.IsMemberName() || parent.Name.Role() == Role.Member);
    }
}
