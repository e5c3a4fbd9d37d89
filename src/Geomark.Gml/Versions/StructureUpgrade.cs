using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>The elements of GML 3.1 whose content has another structure in 3.2.</summary>
internal static class StructureUpgrade
{
    /// <summary>Changes the children of one of GML's elements.</summary>
    public static void Apply(Element element)
    {
        switch (element.Name.LocalName)
        {
            case "Solid":
                Children(element, "exterior", "interior").ForEach(MakeShell);
                break;
            case "EnvelopeWithTimePeriod" when Children(element, "timePosition") is [var begin, var end]:
                (begin.Name, end.Name) = (begin.Name.WithLocalName("beginPosition"), end.Name.WithLocalName("endPosition"));
                break;
            // A circle's angles say nothing.
            case "CircleByCenterPoint" when element.Name.Namespace != GmlVersions.Namespace32:
                Children(element, "startAngle", "endAngle").ForEach(element.RemoveInLayout);
                break;
            case "Cone" or "Cylinder" or "Sphere" when Children(element, "row") is [_, ..] rows:
                GatherRows(element, rows);
                break;
            case "Dictionary" or "DefinitionCollection" or "Definition" or "DefinitionProxy" or "UnitDefinition" or "BaseUnit" or "DerivedUnit" or "ConventionalUnit"
                when Children(element, "identifier", "name") is [{ Name.LocalName: "name" } name, ..]:
                AddIdentifier(element, name);
                break;
            // Its domain has the dimension too.
            case "GridCoverage" or "RectifiedGridCoverage" or "MultiPointCoverage" or "MultiCurveCoverage" or "MultiSurfaceCoverage" or "MultiSolidCoverage":
                element.SetAttribute(new XmlName("dimension"), null);
                break;
        }
    }

    private static List<Element> Children(Element owner, params string[] names) => [.. owner.Elements.Where(child => child.Name.IsGml() && names.Contains(child.Name.LocalName))];

    // A composite surface becomes the shell itself, unless links or its positions may depend on its attributes.
    private static void MakeShell(Element boundary)
    {
        var surface = boundary.FirstElement;
        if (surface?.Name.LocalName == "Shell" || (surface is null && boundary.Href() is null))
            return;
        if (surface is { Name.LocalName: "CompositeSurface", Attributes.IsEmpty: true } && surface.Elements.All(child => child.Name.LocalName == "surfaceMember"))
        {
            surface.Name = surface.Name.WithLocalName("Shell");
            return;
        }
        var (shell, member) = (new Element(boundary.Name.WithLocalName("Shell")), new Element(boundary.Name.WithLocalName("surfaceMember")));
        foreach (var (name, value) in boundary.Attributes.ToArray().Where(attribute => !attribute.Name.IsNamespaceDeclaration))
        {
            boundary.SetAttribute(name, null);
            member.SetAttribute(name, value);
        }
        shell.Add(member);
        boundary.Insert(shell, surface);
        if (surface is null)
            return;
        boundary.Remove(surface);
        member.Add(surface);
    }

    /// <summary>A definition needs an identifier, and in GML 3.1 its first name was that.</summary>
    public static void AddIdentifier(Element definition, Element name)
    {
        var identifier = new Element(name.Name.WithLocalName("identifier")) { Text = name.Text };
        identifier.SetAttribute(new XmlName("codeSpace"), name.Attribute("codeSpace") ?? "");
        definition.InsertInLayout(identifier, name);
    }

    private static void GatherRows(Element grid, List<Element> rows)
    {
        foreach (var count in Children(grid, "rows", "columns"))
        {
            grid.SetAttribute(new XmlName(count.Name.LocalName), count.Text.Trim());
            grid.RemoveInLayout(count);
        }
        var all = new Element(grid.Name.WithLocalName("rows"));
        grid.InsertInLayout(all, rows[0]);
        foreach (var row in rows)
        {
            grid.RemoveInLayout(row);
            row.Name = row.Name.WithLocalName("Row");
            all.Add(row);
        }
    }
}
