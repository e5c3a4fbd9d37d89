using System.Xml;
using System.Xml.Schema;
using Geomark.Gml;
using Geomark.Xml;

namespace Geomark.Tests.Gml;

/// <summary>Holds the declarations to the OGC's schemas.</summary>
public class GmlDescriptorTests
{
    private static readonly string[] CrsFiles = ["referenceSystems", "coordinateReferenceSystems", "coordinateSystems", "coordinateOperations", "datums", "dataQuality"];

    private static readonly string[] SchemaAnnotations = ["reversePropertyName", "targetElement", "associationName", "defaultCodeSpace", "gmlProfileSchema", "extendedEncodingRule", "targetCodeList"];

    // Global in one version, and local in the other.
    private static readonly string[] MadeLocal = ["isolated", "container", "DirectionVector", "CompassPoint", "inverseFlattening", "isSphere", "semiMinorAxis", "domainOfValidity", "formula", "group"];

    // One class stands for these, so each has the children of any.
    private static readonly string[] GeodeticKinds = ["GeodeticCRS", "GeographicCRS", "GeocentricCRS"];

    // One class stands for all properties, and one for all codes, so they have the attributes of any.
    private static readonly ElementDescriptor[] Shared = [GmlVocabulary.AbstractProperty, GmlVocabulary.Code, GmlVocabulary.PointProperty];

    public static TheoryData<GmlVersion> Versions => [.. Enum.GetValues<GmlVersion>()];

    [Theory]
    [MemberData(nameof(Versions))]
    public void Every_global_element_is_declared(GmlVersion version) => Assert.Equal("", string.Join(' ', Globals(version).Where(element => DescriptorOf(element) is null
        && !GmlVocabulary.Instance.Descriptors.Any(owner => owner.MemberOf(SymbolOf(element)) is not null) && !SchemaAnnotations.Contains(element.Name)).Select(element => element.Name)));

    [Theory]
    [MemberData(nameof(Versions))]
    public void A_version_has_the_names_that_its_schema_has(GmlVersion version)
    {
        var official = Globals(version).Select(SymbolOf).ToHashSet();
        var global = Enum.GetValues<GmlVersion>().SelectMany(Globals).Select(SymbolOf)
            .Where(symbol => symbol.Index != Symbol.Undeclared && !MadeLocal.Contains(symbol.LocalName)).Distinct();

        Assert.Empty(global.Where(symbol => version.Has(symbol) != official.Contains(symbol)).Select(symbol => symbol.LocalName));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public void Members_have_the_names_order_counts_and_fixed_values_of_the_schema(GmlVersion version)
    {
        var declared = Globals(version).Where(element => DescriptorOf(element) is not null && element.ElementSchemaType is XmlSchemaComplexType).ToList();
        var differences = declared.SelectMany(element => ChildDifferences(element, version).Concat(AttributeDifferences(element, version)).Select(text => $"{element.Name}: {text}"));

        Assert.InRange(declared.Count, 10, 500);
        Assert.True(!differences.Any(), string.Join('\n', differences));
    }

    private static IEnumerable<XmlSchemaElement> Globals(GmlVersion version) => OfficialSchemas.Of(version).GlobalElements.Values.Cast<XmlSchemaElement>()
        .Where(element => !element.IsAbstract && !element.Name!.StartsWith("Abstract", StringComparison.Ordinal) && element.QualifiedName.Namespace.StartsWith(GmlVersions.Namespace31, StringComparison.Ordinal));

    private static string FileOf(XmlSchemaElement element) => Path.GetFileNameWithoutExtension(element.SourceUri!);

    private static Symbol SymbolOf(XmlSchemaElement element) => GmlVocabulary.Instance.Find(new XmlName(element.QualifiedName.Name, element.QualifiedName.Namespace));

    private static ElementDescriptor? DescriptorOf(XmlSchemaElement element) => SymbolOf(element).Descriptor;

    private static IEnumerable<(XmlSchemaElement Element, decimal Min, decimal Max, bool IsChoice)> Particles(XmlSchemaParticle particle, decimal min = 1, decimal max = 1, bool isChoice = false)
    {
        (min, max) = (min * particle.MinOccurs, Math.Min(max * Math.Min(particle.MaxOccurs, int.MaxValue), int.MaxValue));
        return particle switch
        {
            XmlSchemaElement element => [(element, min, max, isChoice)],
            XmlSchemaGroupBase group => group.Items.Cast<XmlSchemaParticle>().SelectMany(item => Particles(item, min, max, isChoice || (group is XmlSchemaChoice && group.Items.Count > 1))),
            _ => [],
        };
    }

    private static IEnumerable<XmlSchemaElement> Substitutes(XmlQualifiedName head, GmlVersion version) => OfficialSchemas.Of(version).GlobalElements.Values.Cast<XmlSchemaElement>()
        .Where(element => element.SubstitutionGroup == head).SelectMany(element => Substitutes(element.QualifiedName, version).Prepend(element));

    private static IEnumerable<string> ChildDifferences(XmlSchemaElement element, GmlVersion version)
    {
        var owner = DescriptorOf(element)!;
        if (owner == GmlVocabulary.PointProperty || owner == GmlVocabulary.MetaDataProperty || (owner == GmlVocabulary.LocationProperty && version == GmlVersion.Gml2))
            yield break;
        var (order, allowed) = (0, new HashSet<Symbol>());
        foreach (var (child, min, max, isChoice) in Particles(((XmlSchemaComplexType)element.ElementSchemaType!).ContentTypeParticle))
        {
            var names = Substitutes(child.RefName.IsEmpty ? new("none") : child.RefName, version).Prepend(child)
                .Where(each => !each.QualifiedName.Name.StartsWith("Abstract", StringComparison.Ordinal) && each.QualifiedName.Name[0] != '_')
                .Where(each => each == child || child.RefName.Name is not ("name" or "_Object" or "_GML" or "Definition" or "AbstractObject" or "AbstractGML") || !CrsFiles.Contains(FileOf(each))).Select(SymbolOf).ToList();
            allowed.UnionWith(names);
            foreach (var name in names.Where(name => !version.HasChild(owner, name)))
                yield return $"lacks {name.LocalName}";
            if (names.Select(owner.MemberOf).FirstOrDefault() is not { } member)
                continue;
            var place = CrsVersions.OrderOf(version, owner, member) ?? member.Order;
            if (place < order && !isChoice)
                yield return $"{member.Property} is out of order";
            order = place;
            var ours = member.Group == GmlVocabulary.AbstractPositions ? Restrictions.PositionCount(owner) : Restrictions.Occurs(owner, member, version);
            if (((child.QualifiedName.Name is "pos" or "coord" && member.Group == GmlVocabulary.AbstractPositions) || !isChoice) && owner != GmlVocabulary.SimpleMultiPoint && ours != ((int)min, (int)max))
                yield return $"{member.Property} occurs {ours}, not {(min, max)}";
        }
        if (GeodeticKinds.Contains(element.Name))
            yield break;
        var candidates = owner.Members.SelectMany(member => member.Symbols).Concat(GmlVocabulary.Instance.Descriptors.SelectMany(descriptor => descriptor.Names)).Distinct();
        foreach (var name in candidates.Where(name => version.HasChild(owner, name) && !allowed.Contains(name)))
            yield return $"has {name.LocalName} too";
    }

    private static IEnumerable<string> AttributeDifferences(XmlSchemaElement element, GmlVersion version)
    {
        var owner = DescriptorOf(element)!;
        var declared = (owner == GmlVocabulary.PointProperty ? GmlVocabulary.AbstractProperty : owner).Members.Where(member => member.Kind == MemberKind.Attribute)
            .SelectMany(member => member.Names.Where(name => name != "xsi:nil" && version.HasAttribute(owner, name)).Select(name => (Name: name.Split(':')[^1], Member: member)))
            .DistinctBy(each => each.Name).ToDictionary(each => each.Name, each => each.Member);
        foreach (var attribute in ((XmlSchemaComplexType)element.ElementSchemaType!).AttributeUses.Values.Cast<XmlSchemaAttribute>().Where(each => each.Use != XmlSchemaUse.Prohibited))
        {
            var name = attribute.QualifiedName.Name;
            if (!declared.Remove(name, out var member))
                yield return $"lacks @{name}";
            else if (Restrictions.FixedValue(owner, member) != attribute.FixedValue)
                yield return $"@{name} is fixed at '{attribute.FixedValue}'";
            else if (Restrictions.IsRequired(owner, member, version) != (attribute.Use == XmlSchemaUse.Required) && element.Name != "identifier")
                yield return $"@{name} is {attribute.Use}";
            else if (attribute.DefaultValue is { } given && given.Replace("false", "0", StringComparison.Ordinal) != ((IValueMember)member).DefaultText)
                yield return $"@{name} defaults to '{given}'";
        }
        foreach (var name in Array.Exists(Shared, owner.Is) ? [] : declared.Keys.ToArray())
            yield return $"has @{name} too";
    }
}
