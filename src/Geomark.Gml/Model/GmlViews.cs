using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Gives elements their typed views, also those that application schemas derive from GML's.</summary>
internal static class GmlViews
{
    /// <summary>The view of an element that stands where an object belongs: at the root, or in a property. Null for a GML element that is not declared.</summary>
    public static ElementView? OfValue(Element element) => element.Name.In(GmlVocabulary.Instance) is { Family: not null } symbol
        ? symbol.Descriptor?.View(element)
        : Shapes.ViewOf(element) ?? new ApplicationFeature(element);

    /// <summary>The view of any element. Without a schema, a foreign one is an object if it is the root, has an id, or is a member or a geometry.</summary>
    public static ElementView? Of(Element element) =>
        element.Name.In(GmlVocabulary.Instance).Family is not null || element.Parent is not Element parent || element.Id() is not null || parent.Name.IsMemberName()
        || element.Name.Role() == Role.Feature
            ? OfValue(element)
            : Shapes.ViewOf(element);
}
