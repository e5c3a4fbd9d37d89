using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Moves elements between the forms of KML 2.3 and those of KML 2.2 with gx.</summary>
/// <param name="version">The form to give them.</param>
/// <param name="findings">Is told what that form cannot hold.</param>
/// <param name="onlyNew">Whether only elements that were made in code are touched, so that what was read stays as it was.</param>
internal sealed class VersionConverter(KmlVersion version, FindingLog findings, bool onlyNew = false)
{
    private static readonly Vocabulary Kml = KmlVocabulary.Instance;
    private static readonly XmlName VersionName = new("version");
    private static readonly XmlName Uom = new("uom");

    private bool IsOld => version == KmlVersion.Kml22;

    /// <summary>Converts an element and all inside it.</summary>
    public void Convert(Element element)
    {
        var descriptor = ConvertTag(element);
        var hasNew = false;
        foreach (var child in element.Elements)
        {
            Convert(child);
            hasNew |= child.Line == 0;
        }
        if (descriptor is not null && IsOld && (!onlyNew || hasNew))
            Fit22(element, descriptor);
    }

    /// <summary>Converts the name and attributes alone, and gives what the element is.</summary>
    public ElementDescriptor? ConvertTag(Element element)
    {
        var symbol = element.Name.In(Kml);
        var owner = (element.Parent as Element)?.Name.In(Kml).Descriptor;
        if (symbol.Family is null || (onlyNew && element.Line > 0))
            return symbol.Descriptor;
        var forms = owner?.MemberOf(symbol) is { Symbols.Count: > 0 } member ? member.Symbols : symbol.Descriptor?.Names ?? [];
        // KML 2.2 has times of its own, but only gx allows them in a view.
        var wantsGx = IsOld && !(symbol.Descriptor?.Is(KmlVocabulary.AbstractTimePrimitive) is true && owner?.Is(KmlVocabulary.AbstractView) is not true);
        if (IsGx(symbol) != wantsGx && symbol.Family.Prefix is "kml" or "gx" && forms.FirstOrDefault(form => IsGx(form) == wantsGx) is { } other)
            Rename(element, IsGx(symbol) && symbol.LocalName == "altitudeMode" && !element.Text.Contains("SeaFloor", StringComparison.Ordinal) ? KmlVocabulary.Point_AltitudeMode.Symbols[0] : other);
        else if (!onlyNew && symbol.Family == Kml.Default && element.Name.Namespace != KmlVersions.Namespace)
            element.Name = new XmlName(symbol.Descriptor == KmlVocabulary.MultiGeometry ? "MultiGeometry" : symbol.LocalName, KmlVersions.Namespace, element.Name.Prefix);
        if (symbol.Descriptor == KmlVocabulary.KmlRoot && !onlyNew)
            element.SetAttribute(VersionName, IsOld ? null : "2.3");
        if (IsOld && symbol.Descriptor is { } type && (type == KmlVocabulary.Data || type.Is(KmlVocabulary.AbstractField)) && element.Attribute("uom") is { } unit)
        {
            findings.Add(KmlRules.Version.At(element.Location, $"KML 2.2 has no uom on {element}, so the unit {Quote.Of(unit)} is left out. Write KML 2.3 to keep it."));
            element.SetAttribute(Uom, null);
        }
        return symbol.Descriptor;
    }

    private static bool IsGx(Symbol symbol) => symbol.Family?.Prefix == "gx";

    // A name that is new here takes the prefix that its namespace has in the document.
    private static void Rename(Element element, Symbol form)
    {
        var sibling = element.Parent as Element;
        while (sibling is not null && sibling.Name.In(Kml).Family != form.Family)
            sibling = sibling.Parent as Element;
        element.Name = sibling is null ? form.Name : sibling.Name.WithLocalName(form.LocalName);
    }

    /// <summary>KML 2.3 takes children in any order, foreign ones anywhere, and both altitude modes; KML 2.2 does not.</summary>
    private void Fit22(Element element, ElementDescriptor descriptor)
    {
        if (Kml.View(element) is IHasAltitudeMode { AltitudeMode: not null, SeaFloorAltitudeMode: not null } modes)
        {
            findings.Add(KmlRules.Version.At(element.Location, $"KML 2.2 allows {element} one altitude mode, so the sea-floor one stays and its fallback is left out."));
            modes.AltitudeMode = null;
        }
        foreach (var child in element.Elements)
        {
            var isLater = descriptor.MemberOf(child)?.Since is not null;
            if (!onlyNew && (isLater || (child.Name.In(Kml).Family is null && descriptor != KmlVocabulary.ExtendedData && descriptor != KmlVocabulary.Metadata)))
                findings.Add(KmlRules.BeyondVersion.At(child.Location, $"{child} in {element} is kept, although KML 2.2 does not allow it there. Write KML 2.3 for a valid file."));
        }
        SchemaOrder.Sort(element, descriptor);
    }
}
