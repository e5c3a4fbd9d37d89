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

    public void Write(Stream target, Field collection, IReadOnlyCollection<FeatureType> types)
    {
        _output.Markup(GmlFeatureWriter.Declaration);
        Line("schema").Attribute(new("targetNamespace"), GeneratedNames.Namespace).Attribute(new("elementFormDefault"), "qualified")
            .Attribute(XmlName.Declaring("xs"), Xsd.Namespace);
        GmlFeatureWriter.DeclarePrefixes(_output, version);
        Import(version.Namespace(), version.SchemaAddress());
        Import(XmlName.XLinkNamespace, "http://www.w3.org/1999/xlink.xsd");
        WriteCollection(collection);
        var areAllFlat = types.All(IsFlat);
        foreach (var type in types)
            WriteFeatureType(type, inGroup: !areAllFlat);
        _output.End().Markup("\n").DrainTo(target);
    }

    /// <summary>Whether GDAL can read it from a schema: it has only simple values without attributes, and geometries other than solids.</summary>
    private static bool IsFlat(FeatureType type) =>
        type.Histories == 0 && type.Fields.All(field => field is { IsSimple: true, HasAttributes: false } or { OnlyGeometry.Property: not ("Solid" or "MultiSolid") });

    private TagWriter Line(string localName) => _output.Line(new XmlName(localName, Xsd.Namespace, "xs"));

    private string Abstract(string name) => $"gml:{version.Spelled($"_{name}")}";

    private void Import(string @namespace, string address) => Line("import").Attribute(new("namespace"), @namespace).Attribute(new("schemaLocation"), address).End();

    private void Extend(string content, string @base)
    {
        Line(content);
        Line("extension").Attribute(new("base"), @base);
    }

    private void StartFeature(Field type, string group, string @base)
    {
        var name = type.Name.LocalName;
        Line("element").Attribute(Name, name).Attribute(Type, $"{GeneratedNames.Prefix}:{name}Type").Attribute(new("substitutionGroup"), group).End();
        Line("complexType").Attribute(Name, $"{name}Type");
        Extend("complexContent", @base);
        Line("sequence");
    }

    // GDAL hides the layers whose types it cannot read, unless it can read none: then it scans the document for all. It reads no type with a group.
    private void WriteFeatureType(FeatureType type, bool inGroup)
    {
        StartFeature(type.Content, Abstract("Feature"), "gml:AbstractFeatureType");
        if (inGroup)
        {
            var group = $"{type.Content.Name.LocalName}Properties";
            Line("group").Attribute(Ref, $"{GeneratedNames.Prefix}:{group}").End(5);
            Line("group").Attribute(Name, group);
            Line("sequence");
        }
        if (type.Histories > 0)
            Line("element").Attribute(Ref, "gml:history").Attribute(MinOccurs, "0").Attribute(MaxOccurs, type.Histories > 1 ? "unbounded" : null).End();
        foreach (var field in type.Fields)
            WriteProperty(field);
        _output.End(inGroup ? 2 : 4);
    }

    private void WriteCollection(Field collection)
    {
        StartFeature(collection, _isGml32 ? "gml:AbstractFeature" : "gml:_FeatureCollection", _isGml32 ? "gml:AbstractFeatureType" : "gml:AbstractFeatureCollectionType");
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
            WriteProperty(field);
        _output.End(4);
    }

    // A feature in several parts has an expression for each, since one must hang together.
    private void WriteTopology(Field field)
    {
        Line("element").Attribute(Name, field.Name.LocalName).Attribute(MinOccurs, "0");
        Line("complexType");
        Line("choice").Attribute(MaxOccurs, field.Expressions > 1 ? "unbounded" : null);
        foreach (var name in ComplexWriter.ExpressionNames.Select(name => $"gml:{name}").Append(Abstract("Geometry")))
            Line("element").Attribute(Ref, name).End();
        _output.End(3);
    }

    // A property has simple content or one child, and beside a link all of GML's attributes for links (23.2.6).
    private void WriteProperty(Field field)
    {
        if (field.HoldsTopology)
        {
            WriteTopology(field);
            return;
        }
        Line("element").Attribute(Name, field.Name.LocalName)
            .Attribute(Type, field.OnlyGeometry is { } known ? $"gml:{known.Property}PropertyType" : field is { IsSimple: true, HasAttributes: false } ? $"xs:{field.SimpleType}" : null)
            .Attribute(MinOccurs, "0").Attribute(MaxOccurs, field.IsRepeated ? "unbounded" : null).Attribute(new("nillable"), field.IsNillable ? "true" : null);
        if (field is { IsSimple: true, HasAttributes: true })
        {
            Line("complexType");
            Extend("simpleContent", $"xs:{field.SimpleType}");
            WriteAttributes(field);
            _output.End(3);
        }
        else if (field is { IsSimple: false, OnlyGeometry: null })
        {
            Line("complexType").Attribute(new("mixed"), (field.Kinds & ~ValueKinds.Empty) != 0 ? "true" : null);
            Line("choice").Attribute(MinOccurs, "0");
            foreach (var value in field.Children.Values)
                WriteObject(value);
            if (field.Geometry is not null)
                Line("element").Attribute(Ref, Abstract("Geometry")).End();
            _output.End();
            WriteAttributes(field);
            _output.End();
        }
        _output.End();
        // GML 3 has no property types for straight lines alone. GDAL takes this comment for one, and otherwise makes every line a curve.
        if (field.OnlyGeometry?.Straight is { } straight)
            _output.Markup($"<!-- restricted to {straight} -->");
    }

    // What has an identity derives from GML's type for that (7.5.2.2).
    private void WriteObject(Field value)
    {
        Line("element").Attribute(Name, value.Name.LocalName);
        Line("complexType");
        if (value.HasId)
            Extend("complexContent", "gml:AbstractGMLType");
        Line("sequence");
        foreach (var field in value.Children.Values)
            WriteProperty(field);
        _output.End();
        WriteAttributes(value);
        _output.End(value.HasId ? 4 : 2);
    }

    private void WriteAttributes(Field field)
    {
        if (field.HasLink)
            Line("attributeGroup").Attribute(Ref, "gml:AssociationAttributeGroup").End();
        foreach (var attribute in field.Attributes.Values.Where(each => !(_isGml32 && field.HasLink && each.Name.LocalName == PropertyWriter.NilReason)))
            Line("attribute").Attribute(Name, attribute.Name.LocalName).Attribute(Type, $"xs:{attribute.SimpleType}").End();
    }
}
