using Geomark.Xml;

namespace Geomark.Kml.Validation;

/// <summary>What test cases ask about an element. A typed property cannot tell an absent child from a malformed one; these can.</summary>
internal static class ElementFacts
{
    private static readonly Vocabulary Kml = KmlVocabulary.Instance;

    public static ElementDescriptor? Kind(this Element element) => element.Name.In(Kml).Descriptor;

    public static ElementDescriptor? ParentKind(this ElementView view) => (view.Element.Parent as Element)?.Kind();

    public static bool IsKml(this Element element) => element.Name.In(Kml).Family == Kml.Default;

    /// <summary>The first child of this name in KML's own namespace.</summary>
    public static Element? Child(this ElementView view, string name)
    {
        foreach (var child in view.Element.Elements)
        {
            if (child.Name.LocalName == name && child.IsKml())
                return child;
        }
        return null;
    }

    public static IEnumerable<Element> Children(this ElementView view, string name) => view.Element.Elements.Where(child => child.Name.LocalName == name && child.IsKml());

    /// <summary>Those of the children that are absent, as a list for a message; null if none is.</summary>
    public static string? Missing(this ElementView view, params ReadOnlySpan<string> names)
    {
        string? missing = null;
        foreach (var name in names)
        {
            if (view.Child(name) is null)
                missing = missing is null ? $"<{name}>" : $"{missing}, <{name}>";
        }
        return missing;
    }

    /// <summary>Whether altitudes are ignored. A sea-floor mode takes precedence, and clamping to the sea floor counts (KML 2.3, 9.21).</summary>
    public static bool IsClamped(this ElementView view)
    {
        var mode = KmlVocabulary.Point_SeaFloorAltitudeMode.Find(view.Element) ?? KmlVocabulary.Point_AltitudeMode.Find(view.Element);
        return mode is null || mode.Text.AsSpan().Trim() is var word && (word.IsEmpty || word.StartsWith("clamp", StringComparison.OrdinalIgnoreCase));
    }
}
