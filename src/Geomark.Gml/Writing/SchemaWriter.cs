using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Writes the application schema for what was written (GML 3.1, clause 23).</summary>
internal sealed class SchemaWriter(GmlVersion version, bool hasComplex = false)
{
    private static readonly XmlName Name = new("name");
    private static readonly XmlName Type = new("type");
    private static readonly XmlName Ref = new("ref");
    private static readonly XmlName MinOccurs = new("minOccurs");
    private static readonly XmlName MaxOccurs = new("maxOccurs");

    private readonly TagWriter _output = new();
    private readonly bool _isGml32 = version >= GmlVersion.Gml32;

    public void Write(Stream target, Field collection, IEnumerable<FeatureType> types)
    {
        _output.Markup(GmlFeatureWriter.Declaration);
        Line("schema").Attribute(new("targetNamespace"), GeneratedNames.Namespace).Attribute(new("elementFormDefault"), "qualified")
            .Attribute(XmlName.Declaring("xs"), Xsd.Namespace);
        GmlFeatureWriter.DeclarePrefixes(_output, version);
        Import(version.Namespace(), version.SchemaAddress());
        Import(XmlName.XLinkNamespace, "http://www.w3.org/1999/xlink.xsd");
        WriteCollection(collection);
        foreach (var type in types)
        {
            StartObject(type.Content, Abstract("Feature"), "gml:AbstractFeatureType");
            if (type.HasHistory)
                Line("element").Attribute(Ref, "gml:history").Attribute(MinOccurs, "0").End();
            foreach (var field in type.Fields)
                WriteElement(field);
            EndObject(type.Content);
        }
        _output.End().Markup("\n").DrainTo(target);
    }

    private TagWriter Line(string localName) => _output.Line(new XmlName(localName, Xsd.Namespace, "xs"));

    private string Abstract(string name) => $"gml:{version.Spelled($"_{name}")}";

    private void Import(string @namespace, string address) => Line("import").Attribute(new("namespace"), @namespace).Attribute(new("schemaLocation"), address).End();

    private void Extend(string content, string @base)
    {
        Line(content);
        Line("extension").Attribute(new("base"), @base);
    }

    private void StartObject(Field type, string group, string @base)
    {
        var name = type.Name.LocalName;
        Line("element").Attribute(Name, name).Attribute(Type, $"{GeneratedNames.Prefix}:{name}Type").Attribute(new("substitutionGroup"), group).End();
        Line("complexType").Attribute(Name, $"{name}Type");
        Extend("complexContent", @base);
        Line("sequence");
    }

    private void EndObject(Field type)
    {
        _output.End();
        WriteAttributes(type);
        _output.End(3);
    }

    private void WriteCollection(Field collection)
    {
        StartObject(collection, _isGml32 ? "gml:AbstractFeature" : "gml:_FeatureCollection", _isGml32 ? "gml:AbstractFeatureType" : "gml:AbstractFeatureCollectionType");
        // GML 3.2 deprecates its own featureMember for a property that the application derives.
        if (_isGml32)
        {
            Line("element").Attribute(Name, "featureMember").Attribute(MinOccurs, "0").Attribute(MaxOccurs, "unbounded");
            Line("complexType");
            Extend("complexContent", "gml:AbstractFeatureMemberType");
            Line("sequence");
            Line("element").Attribute(Ref, "gml:AbstractFeature").End(6);
        }
        if (hasComplex)
            Line("element").Attribute(Ref, $"gml:{ComplexWriter.Property}").End();
        foreach (var field in collection.Children.Values)
            WriteElement(field);
        EndObject(collection);
    }

    // A feature in several parts has an expression for each, since one must hang together.
    private void WriteTopology(Field field)
    {
        Line("element").Attribute(Name, field.Name.LocalName).Attribute(MinOccurs, "0");
        Line("complexType");
        Line("choice").Attribute(MaxOccurs, "unbounded");
        foreach (var name in ComplexWriter.ExpressionNames.Select(name => $"gml:{name}").Append(Abstract("Geometry")))
            Line("element").Attribute(Ref, name).End();
        _output.End(3);
    }

    private void WriteElement(Field field)
    {
        if (field.HoldsTopology)
        {
            WriteTopology(field);
            return;
        }
        var hasAttributes = field.Attributes.Count > 0 || field.HasId || field.HasLink;
        var isSimple = field.Children.Count == 0 && field.Geometry is null;
        var hasText = (field.Kinds & ~ValueKinds.Empty) != 0;
        var onlyGeometry = hasAttributes || field.Kinds != ValueKinds.None || field.Children.Count > 0 ? null : field.Geometry;
        Line("element").Attribute(Name, field.Name.LocalName)
            .Attribute(Type, onlyGeometry is { } known ? $"gml:{known.Property}PropertyType" : isSimple && !hasAttributes ? $"xs:{field.SimpleType}" : null)
            .Attribute(MinOccurs, "0").Attribute(MaxOccurs, field.IsRepeated ? "unbounded" : null).Attribute(new("nillable"), field.IsNillable ? "true" : null);
        if (isSimple && hasAttributes)
        {
            Line("complexType");
            Extend("simpleContent", $"xs:{field.SimpleType}");
            WriteAttributes(field);
            _output.End(3);
        }
        else if (!isSimple && onlyGeometry is null)
        {
            Line("complexType").Attribute(new("mixed"), hasText ? "true" : null);
            Line("sequence");
            foreach (var child in field.Children.Values)
                WriteElement(child);
            if (field.Geometry is not null)
                Line("element").Attribute(Ref, Abstract("Geometry")).Attribute(MinOccurs, "0").End();
            _output.End();
            WriteAttributes(field);
            _output.End();
        }
        _output.End();
        // GML 3 has no property types for straight lines alone. GDAL takes this comment for one, and otherwise makes every line a curve.
        if (onlyGeometry?.Straight is { } straight)
            _output.Markup($"<!-- restricted to {straight} -->");
    }

    private void WriteAttributes(Field field)
    {
        if (field.HasId)
            Line("attribute").Attribute(Ref, "gml:id").End();
        if (field.HasLink)
            Line("attribute").Attribute(Ref, "xlink:href").End();
        foreach (var attribute in field.Attributes.Values)
            Line("attribute").Attribute(Name, attribute.Name.LocalName).Attribute(Type, $"xs:{attribute.SimpleType}").End();
    }
}
