using Geomark.Text;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Moves the parts of a CRS definition (GML 3.1, clause 12), and their deprecated forms, to GML 3.2. What that has no element for goes into the remarks.</summary>
internal sealed class CrsUpgrade(FindingLog findings)
{
    private static readonly XmlName CodeSpace = new("codeSpace"), Uom = new("uom");

    /// <summary>Changes one of GML's elements and its children, before those have their turn.</summary>
    public void Apply(Element element)
    {
        var isOlder = element.Name.Namespace != GmlVersions.Namespace32;
        if (element.Name.LocalName is "usesValue" or "includesValue" or "parameterValue" && element.FirstElement?.Name.LocalName is not ("ParameterValue" or "ParameterValueGroup"))
            WrapValue(element);
        if (element.Name.In(GmlVocabulary.Instance).Descriptor is not { } kind || !(kind.Is(GmlVocabulary.IdentifiedObject) || kind == GmlVocabulary.ParameterValue || kind == GmlVocabulary.ParameterValueGroup))
            return;
        // A property that is declared for the old name, as gml:geographicCRSRef is, takes no other.
        var keepsName = kind.Is(GmlVocabulary.IdentifiedObject) && element.Parent is Element property
            && (!property.Name.IsGml() || property.Name.LocalName is [.., 'R', 'e', 'f'] or "baseGeographicCRS" or "usesObliqueCartesianCS" or "usesTemporalCS");
        if (!keepsName)
            Rename(element, kind.Names[0].LocalName);
        if (element.Name.LocalName is not ("GeographicCRS" or "GeocentricCRS"))
            RenameChildren(element, kind);
        if (!isOlder || !kind.Is(GmlVocabulary.IdentifiedObject))
            return;
        var remarks = new List<string>();
        Identify(element, remarks);
        foreach (var child in element.Elements.Where(child => child.Name.IsGml()).ToList())
            Upgrade(element, child, remarks);
        if (remarks.Count > 0)
            AddRemarks(element, remarks);
        if (kind.Members.Any(member => member.Property == nameof(AbstractCrs.Scopes)) && element.Child("scope") is null)
        {
            Add(element, "scope", "not known");
            findings.Add(GmlOutputRules.Upgraded.At(element.Location, $"GML 3.2 demands a scope of {element}, so it got the one that stands for none: 'not known'."));
        }
        SchemaOrder.Sort(element, kind);
    }

    private static void Rename(Element element, string localName) => element.Name = element.Name.WithLocalName(localName);

    private static Element Add(Element owner, string localName, string text, Element? before = null)
    {
        var child = new Element(owner.Name.WithLocalName(localName)) { Text = text };
        owner.InsertInLayout(child, before);
        return child;
    }

    /// <summary>Puts all that is in a property into one new element.</summary>
    private static void Wrap(Element property, string localName)
    {
        var (value, nodes) = (new Element(property.Name.WithLocalName(localName)), property.Nodes().ToList());
        nodes.ForEach(property.Remove);
        nodes.ForEach(value.Add);
        property.Add(value);
    }

    private static void WrapValue(Element property)
    {
        property.SetAttribute(new XmlName("type", XmlName.XsiNamespace), null);
        Wrap(property, property.Child("valuesOfGroup") is null ? "ParameterValue" : "ParameterValueGroup");
    }

    private static void RenameChildren(Element owner, ElementDescriptor kind)
    {
        foreach (var child in owner.Elements)
        {
            if (kind.MemberOf(child) is not { Group: null, Symbols: [_, _, ..] } member || member == GmlVocabulary.IdentifiedObject_Ids || child.Name.LocalName is "remarks" or "description")
                continue;
            Rename(child, child.Name.LocalName switch
            {
                _ when member == GmlVocabulary.IdentifiedObject_PrimaryName => "name",
                "baseCRS" when kind == GmlVocabulary.DerivedCrs => "baseCRS",
                "usesObliqueCartesianCS" => "affineCS",
                "usesTemporalCS" => "timeCS",
                "usesEllipsoidalCS" or "usesCartesianCS" or "usesSphericalCS" or "usesAffineCS" => $"{char.ToLowerInvariant(child.Name.LocalName[4])}{child.Name.LocalName[5..]}",
                var name when name.EndsWith("CS", StringComparison.Ordinal) && !name.StartsWith("uses", StringComparison.Ordinal) => name,
                _ => member.Names[0],
            });
        }
    }

    /// <summary>One entry in a register becomes the identifier, that of EPSG before others, and the rest become names. Without any, the name identifies it.</summary>
    private static void Identify(Element owner, List<string> remarks)
    {
        var ids = owner.Elements.Where(GmlVocabulary.IdentifiedObject_Ids.Matches).Where(id => id.Child("name") is not null).ToList();
        var main = ids.Find(id => $"{id.Child("name")!.Attribute("codeSpace")}{id.Child("name")!.Text}".Contains("EPSG", StringComparison.OrdinalIgnoreCase)) ?? ids.FirstOrDefault();
        foreach (var id in ids)
        {
            var name = id.Child("name")!;
            Add(owner, id == main ? "identifier" : "name", name.Text, before: id).SetAttribute(CodeSpace, name.Attribute("codeSpace") ?? (id == main ? "" : null));
            remarks.AddRange(id.Elements.Where(note => note != name).Select(note => $"Identifier {name.Text.Trim()}, {note.Name.LocalName}: {IsoMetadata.TextOf(note)}"));
            owner.RemoveInLayout(id);
        }
        if (main is null && owner.Child("identifier") is null && owner.Child("name") is { } first)
            StructureUpgrade.AddIdentifier(owner, first);
    }

    private static string Spell(CovarianceMatrix matrix) => $"Covariance matrix{(matrix.MeasureDescription is { } about ? $" ({about.Value})" : "")} in {string.Join(", ", matrix.Units.Select(unit => unit.Uom))}: "
        + string.Join("; ", matrix.Entries.Select(entry => $"row {entry.Element.Child("rowIndex")?.Text.Trim()}, column {entry.Element.Child("columnIndex")?.Text.Trim()}: {entry.Element.Child("covariance")?.Text.Trim()}"));

    private void Upgrade(Element owner, Element child, List<string> remarks)
    {
        switch (child.Name.LocalName)
        {
            case "remarks" when child.Attributes.ToArray().Where(attribute => !attribute.Name.IsNamespaceDeclaration).ToList() is [_, ..] link:
                // Without more than its type it is no link.
                var reference = link is [{ Name.LocalName: "type" }] ? null : Add(owner, "descriptionReference", "", before: child);
                link.ForEach(attribute => reference?.SetAttribute(attribute.Name, attribute.Value));
                link.ForEach(attribute => child.SetAttribute(attribute.Name, null));
                break;
            case "axisDirection":
                child.SetAttribute(CodeSpace, child.Attribute("codeSpace") ?? "");
                if (owner.Attributes.ToArray().Index().FirstOrDefault(each => each.Item.Name.LocalName == "uom") is { Item.Name: not null } unit)
                    owner.RenameAttribute(unit.Index, Uom);
                break;
            case "greenwichLongitude" when child.FirstElement is { } angle:
                UpgradeAngle(child, angle);
                break;
            case "secondDefiningParameter":
                child.Child("isSphere")?.Text = "true";
                Wrap(child, "SecondDefiningParameter");
                break;
            case "validArea":
                Replace(child, "domainOfValidity", new IsoMetadata(child, findings).Extent());
                break;
            case "absoluteExternalPositionalAccuracy" or "relativeInternalPositionalAccuracy":
                Replace(child, "coordinateOperationAccuracy", new IsoMetadata(child, findings).Accuracy());
                break;
            case "verticalDatumType" or "covarianceMatrix":
                remarks.Add(child.Is(GmlVocabulary.CovarianceMatrix) ? Spell(new(child)) : $"Vertical datum type: {child.Text.Trim()} ({child.Attribute("codeSpace")})");
                owner.RemoveInLayout(child);
                break;
        }

        void Replace(Element old, string property, Element value)
        {
            Add(owner, property, "", before: old).Add(value);
            owner.RemoveInLayout(old);
        }
    }

    private void UpgradeAngle(Element longitude, Element angle)
    {
        var (text, uom) = !angle.Is(GmlVocabulary.DmsAngle) ? (angle.Text, angle.Attribute("uom"))
            : (new DmsAngle(angle).ToDegrees() is { } degrees ? DecimalText.Spell(degrees) : null, "urn:ogc:def:uom:EPSG::9102");
        if (text is null)
        {
            findings.Add(GmlOutputRules.NotUpgraded.At(angle.Location, $"{angle} stays as it is, since it is no angle. Keep minutes and seconds below 60."));
            return;
        }
        longitude.Clear();
        longitude.Text = text;
        longitude.SetAttribute(Uom, uom);
    }

    private void AddRemarks(Element owner, List<string> notes)
    {
        var remarks = owner.Child("remarks") ?? Add(owner, "remarks", "");
        remarks.Text = string.Join('\n', notes.Prepend(remarks.Text).Where(text => text.Length > 0));
        foreach (var note in notes)
            findings.Add(GmlOutputRules.Reshaped.At(owner.Location, $"GML 3.2 has no element for {Quote.Of(note)}, so that is now in the remarks of {owner}."));
    }
}
