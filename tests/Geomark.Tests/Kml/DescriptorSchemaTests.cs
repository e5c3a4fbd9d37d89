using System.Globalization;
using System.Xml.Linq;
using Geomark.Kml;
using Geomark.Time;
using Geomark.Xml;

namespace Geomark.Tests.Kml;

/// <summary>Holds our declarations to the official schemas of KML 2.3, KML 2.2 and Google's extensions.</summary>
public sealed class DescriptorSchemaTests
{
    private const string Kml23 = "schemas.opengis.net/kml/2.3/ogckml23.xsd";
    private const string Kml22 = "schemas.opengis.net/kml/2.2.0/ogckml22.xsd";
    private const string Gx = "developers.google.com/kml/schema/kml22gx.xsd";

    private static readonly Vocabulary Vocabulary = KmlVocabulary.Instance;
    private static readonly XNamespace Xs = "http://www.w3.org/2001/XMLSchema";

    private static readonly Dictionary<string, Type> ValueTypes = new()
    {
        ["string"] = typeof(string),
        ["anyURI"] = typeof(string),
        ["anySimpleType"] = typeof(string),
        ["boolean"] = typeof(bool),
        ["int"] = typeof(int),
        ["integer"] = typeof(int),
        ["double"] = typeof(double),
        ["float"] = typeof(double),
        ["outerWidthType"] = typeof(double),
        ["colorType"] = typeof(KmlColor),
        ["dateTimeType"] = typeof(TimePosition),
        ["angle90Type"] = typeof(Angle90),
        ["angle180Type"] = typeof(Angle180),
        ["angle360Type"] = typeof(Angle360),
        ["anglepos180Type"] = typeof(AnglePos180),
    };

    [Theory]
    [InlineData(Kml23, 168)]
    [InlineData(Gx, 38)]
    public void Every_concrete_element_is_declared(string schema, int count)
    {
        // Google's schema forgets to call this one abstract.
        var names = new Schemas(schema).Elements.Values.Where(element => !IsAbstract(element) && element.Document!.BaseUri.EndsWith(schema, StringComparison.Ordinal))
            .Select(NameOf).Where(name => name.LocalName != "AbstractTourPrimitive").ToList();
        Assert.Equal(count, names.Count);
        Assert.DoesNotContain(names, name => SymbolOf(name).Index == Symbol.Undeclared);
    }

    [Theory]
    [InlineData(Kml23)]
    [InlineData(Kml22, Gx)]
    public void Every_child_and_attribute_is_a_member_of_its_type_count_and_default(params string[] files)
    {
        var schemas = new Schemas(files);
        var faults = new List<string>();
        foreach (var (descriptor, type) in schemas.DeclaredTypes())
        {
            foreach (var (child, isRepeated) in schemas.Children(type))
            {
                var member = descriptor.MemberOf(SymbolOf(NameOf(child)));
                var fault = member is null ? "is missing" : member.IsRepeated != isRepeated && NameOf(child).NamespaceName != KmlVersions.GxNamespace ? "has the wrong count"
                    : member is IValueMember value && files[0] == Kml23 | NameOf(child).NamespaceName == KmlVersions.GxNamespace ? ValueFault(value, child, schemas)
                    : null;
                faults.AddRange(fault is null ? [] : [$"{descriptor.TypeName}/{NameOf(child).LocalName} {fault}"]);
            }
            faults.AddRange(schemas.Attributes(type).Where(name => !descriptor.Members.Any(member => member.Kind == MemberKind.Attribute && member.Names.Contains(name)))
                .Select(name => $"{descriptor.TypeName}/@{name} is missing"));
        }

        // These follow from how the schemas are built, and mean nothing: the standard forbids the first three by assertions,
        // and gx puts altitudeOffset on every geometry although only positions can be offset.
        string[] meaningless =
        [
            "Region/LatLonBox is missing", "Region/LatLonQuad is missing", "Playlist/AbstractTourPrimitive is missing", "Change/AbstractTourPrimitive is missing",
            "MultiGeometry/altitudeOffset is missing", "Model/altitudeOffset is missing", "Track/altitudeOffset is missing", "MultiTrack/altitudeOffset is missing",
        ];
        Assert.Empty(faults.Distinct().Except(meaningless));
    }

    [Fact]
    public void Members_stand_in_the_order_of_kml_22_with_gx()
    {
        var schemas = new Schemas(Kml22, Gx);
        Assert.All(schemas.DeclaredTypes(), pair =>
        {
            var orders = schemas.Particles(pair.Type).Select(particle => particle.Elements.Select(child => pair.Descriptor.MemberOf(SymbolOf(NameOf(child)))?.Order).OfType<int>().ToList())
                .Where(group => group.Count > 0).ToList();
            Assert.All(orders.Zip(orders.Skip(1)), step => Assert.True(step.First.Min() <= step.Second.Min(), $"{pair.Descriptor.TypeName} has member {step.Second.Min()} too early."));
        });
    }

    [Fact]
    public void No_member_is_declared_that_the_schemas_lack()
    {
        Schemas[] all = [new(Kml23), new(Kml22, Gx)];
        var allowed = all.SelectMany(schemas => schemas.DeclaredTypes().SelectMany(pair => schemas.Children(pair.Type)
            .Select(child => (pair.Descriptor, pair.Descriptor.MemberOf(SymbolOf(NameOf(child.Element))))))).ToHashSet();
        Assert.Empty(allowed.Select(pair => pair.Descriptor).Distinct().SelectMany(descriptor => descriptor.Members
            .Where(member => member.Kind == MemberKind.Child && !allowed.Contains((descriptor, member))).Select(member => $"{descriptor.TypeName}.{member.Property}")));
    }

    private static bool IsAbstract(XElement element) => (bool?)element.Attribute("abstract") ?? false;

    private static XName NameOf(XElement declaration) => XName.Get((string)declaration.Attribute("name")!, (string)declaration.Document!.Root!.Attribute("targetNamespace")!);

    private static XName? Reference(XElement owner, string attribute) => ((string?)owner.Attribute(attribute))?.Split(':') switch
    {
        [var prefix, var name] => owner.GetNamespaceOfPrefix(prefix)! + name,
        [var name] => owner.GetDefaultNamespace() + name,
        _ => null,
    };

    private static Symbol SymbolOf(XName name) => new XmlName(name.LocalName, name.NamespaceName).In(Vocabulary);

    private static string? ValueFault(IValueMember member, XElement element, Schemas schemas)
    {
        var type = Reference(element, "type")!;
        var words = schemas.Words(type);
        if (words.Count > 0 ? !words.SetEquals(member.SimpleType.Words) : ValueTypes[type.LocalName] != member.SimpleType.ValueType)
            return "has the wrong type";
        static string Plain(string text) => double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number.ToString(CultureInfo.InvariantCulture) : text switch { "true" => "1", "false" => "0", _ => text };
        return (string?)element.Attribute("default") is { } stated && Plain(stated) != Plain(member.DefaultText ?? "") ? "has the wrong default" : null;
    }

    private sealed class Schemas
    {
        private readonly Dictionary<XName, XElement> _types;

        public Schemas(params string[] files)
        {
            var tops = files.Append("schemas.opengis.net/kml/2.3/atom-author-link.xsd").Append("docs.oasis-open.org/election/external/xAL.xsd")
                .SelectMany(file => XDocument.Load(Folders.Shared($"schemas/{file}"), LoadOptions.SetBaseUri).Root!.Elements()).Where(top => top.Attribute("name") is not null).ToList();
            Elements = tops.Where(top => top.Name == Xs + "element").ToDictionary(NameOf);
            _types = tops.Where(top => top.Name != Xs + "element").ToDictionary(NameOf);
        }

        public Dictionary<XName, XElement> Elements { get; }

        /// <summary>Each concrete KML or gx element that has a view, with its complex type.</summary>
        public IEnumerable<(ElementDescriptor Descriptor, XElement Type)> DeclaredTypes() => Elements
            .Where(pair => !IsAbstract(pair.Value) && SymbolOf(pair.Key) is { Family.Prefix: "kml" or "gx", Descriptor: not null })
            .Select(pair => (SymbolOf(pair.Key).Descriptor!, _types[Reference(pair.Value, "type")!]));

        public IEnumerable<(XElement Element, bool IsRepeated)> Children(XElement type) =>
            Particles(type).SelectMany(particle => particle.Elements.Select(element => (element, particle.IsRepeated)));

        /// <summary>The content model in order, each particle as the concrete elements that may stand there.</summary>
        public IEnumerable<(List<XElement> Elements, bool IsRepeated)> Particles(XElement content, bool isRepeated = false)
        {
            foreach (var child in content.Elements())
            {
                var repeats = isRepeated || (string?)child.Attribute("maxOccurs") == "unbounded";
                if (child.Name == Xs + "element")
                {
                    yield return (Reference(child, "ref") is { } head ? [.. Substitutes(head)] : [child], repeats);
                    continue;
                }
                var named = (Reference(child, "base") ?? Reference(child, "ref")) is { } name ? _types.GetValueOrDefault(name) : null;
                foreach (var particle in (named is null ? [] : Particles(named, repeats)).Concat(Particles(child, repeats)))
                    yield return particle;
            }
        }

        public IEnumerable<string> Attributes(XElement type) => type.Descendants().SelectMany(part => part.Name == Xs + "attribute" ? [(string)part.Attribute("name")!]
            : (Reference(part, "base") ?? (part.Name == Xs + "attributeGroup" ? Reference(part, "ref") : null)) is { } name && _types.TryGetValue(name, out var named) ? Attributes(named)
            : []);

        public HashSet<string> Words(XName type) => !_types.TryGetValue(type, out var definition) ? []
            : definition.Element(Xs + "list") is { } list ? Words(Reference(list, "itemType")!)
            : [.. definition.Descendants(Xs + "enumeration").Select(word => (string)word.Attribute("value")!)];

        private IEnumerable<XElement> Substitutes(XName head) => Elements.Values.Where(element => Reference(element, "substitutionGroup") == head)
            .SelectMany(element => Substitutes(NameOf(element))).Concat(IsAbstract(Elements[head]) ? [] : [Elements[head]]);
    }
}
