using Geomark.Features;
using Geomark.Xml;
using static Geomark.Gml.XsdComponents;

namespace Geomark.Gml;

/// <summary>Works out the <see cref="IValueShape"/> of XML Schema declarations.</summary>
internal sealed class XsdTypes
{
    private readonly XsdComponents _components;
    private readonly Dictionary<Element, Shape> _byType = [];
    private readonly Dictionary<(PropertyKind, bool), Shape> _builtIn = [];

    public XsdTypes(XsdComponents components) => (_components, Unknown) = (components, new Shape(this));

    /// <summary>Text, whose children are looked up among the global elements.</summary>
    public IValueShape Unknown { get; }

    private static (PropertyKind Kind, bool IsList) BuiltIn(XmlName type) => type.Namespace == Xsd.Namespace
        ? (type.LocalName switch
        {
            "boolean" => PropertyKind.Boolean,
            "decimal" or "double" or "float" => PropertyKind.Real,
            "integer" or "long" or "int" or "short" or "byte" or "unsignedLong" or "unsignedInt" or "unsignedShort" or "unsignedByte"
                or "positiveInteger" or "negativeInteger" or "nonNegativeInteger" or "nonPositiveInteger" => PropertyKind.Integer,
            _ => PropertyKind.Text,
        }, false)
        : (type.IsGml() ? type.LocalName : "") switch
        {
            "MeasureType" or "LengthType" or "AreaType" or "VolumeType" or "AngleType" or "ScaleType" or "SpeedType" or "TimeType" or "GridLengthType" => (PropertyKind.Real, false),
            "doubleList" or "MeasureListType" => (PropertyKind.Real, true),
            "integerList" => (PropertyKind.Integer, true),
            "booleanList" => (PropertyKind.Boolean, true),
            _ => (PropertyKind.Text, false),
        };

    /// <summary>The shape of what declares or derives from a type: by the name in an attribute, or else by the type inside it.</summary>
    private Shape ShapeOf(Element? declaration, string attribute = "type", int chain = 0)
    {
        if (declaration is null || chain > LongestChain)
            return (Shape)Unknown;
        var name = Reference(declaration, attribute);
        if ((name is null ? declaration.Elements.FirstOrDefault(child => child.Name.LocalName is "complexType" or "simpleType") : _components.Find("type", name)) is { } type)
        {
            if (!_byType.TryGetValue(type, out var shape))
                Fill(_byType[type] = shape = new Shape(this), type, chain + 1, []);
            return shape;
        }
        if (name is null)
            return ShapeOf(_components.Find("element", Reference(declaration, "substitutionGroup")), chain: chain + 1);
        var (kind, isList) = BuiltIn(name);
        return _builtIn.TryGetValue((kind, isList), out var known) ? known : _builtIn[(kind, isList)] = new Shape(this) { Kind = kind, IsList = isList };
    }

    private void Fill(Shape shape, Element content, int chain, HashSet<Element> groups)
    {
        foreach (var child in content.Elements)
        {
            switch (child.Name.LocalName)
            {
                case "element" or "attribute" when (child.Attribute("name") ?? Reference(child, "ref")?.LocalName) is { } name:
                    (child.Name.LocalName == "element" ? shape.Elements : shape.Attributes)[name] = child;
                    break;
                case "extension" or "restriction":
                    shape.Inherit(ShapeOf(child, "base", chain));
                    Fill(shape, child, chain, groups);
                    break;
                case "list":
                    (shape.Kind, shape.IsList) = (ShapeOf(child, "itemType", chain).Kind, true);
                    break;
                case "group" or "attributeGroup" when chain <= LongestChain && _components.Find(child.Name.LocalName, Reference(child, "ref")) is { } group && groups.Add(group):
                    Fill(shape, group, chain + 1, groups);
                    break;
                case "complexContent" or "simpleContent" or "sequence" or "choice" or "all":
                    Fill(shape, child, chain, groups);
                    break;
            }
        }
    }

    private Shape ShapeOfUse(Element use) => ShapeOf(use.Attribute("ref") is null ? use : _components.Find(use.Name.LocalName, Reference(use, "ref")));

    private sealed class Shape(XsdTypes types) : IValueShape
    {
        // A reader makes one object per name, so this compares references.
        private readonly Dictionary<XmlName, (IValueShape?, bool)> _children = [];

        public PropertyKind Kind { get; set; } = PropertyKind.Text;

        public bool IsList { get; set; }

        public Dictionary<string, Element> Elements { get; } = [];

        public Dictionary<string, Element> Attributes { get; } = [];

        public (IValueShape? Shape, bool IsRepeated) Child(XmlName name)
        {
            if (_children.TryGetValue(name, out var known))
                return known;
            // An element that the type does not name is a substitute for one that it does, and so is global.
            return _children[name] = !name.IsGml() && Elements.TryGetValue(name.LocalName, out var use)
                ? (types.ShapeOfUse(use), use.Attribute("maxOccurs")?.Trim() is not (null or "0" or "1"))
                : (types.ShapeOf(types._components.Find("element", name)), false);
        }

        public PropertyKind AttributeKind(string localName) =>
            Attributes.TryGetValue(localName, out var use) && types.ShapeOfUse(use) is { IsList: false } shape ? shape.Kind : PropertyKind.Text;

        public void Inherit(Shape @base)
        {
            (Kind, IsList) = (@base.Kind, @base.IsList);
            foreach (var (name, use) in @base.Elements)
                Elements.TryAdd(name, use);
            foreach (var (name, use) in @base.Attributes)
                Attributes.TryAdd(name, use);
        }
    }
}
