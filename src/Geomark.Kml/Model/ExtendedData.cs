using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>A feature's own fields. Elements of other namespaces may stand in it too. See KML 2.3, 9.3.</summary>
[Element(Clause = "9.3")]
public sealed partial class ExtendedData : ElementView
{
    [Child] public partial ViewList<Data> Data { get; }
    [Child] public partial ViewList<SchemaData> SchemaData { get; }
}

/// <summary>The deprecated holder of any XML (KML 2.3, 9.2).</summary>
[Element(Clause = "9.2")]
public sealed partial class Metadata : ElementView;

/// <summary>A field without a type (KML 2.3, 9.4).</summary>
[Element(Clause = "9.4")]
public sealed partial class Data : AbstractObject
{
    [Attr] public partial string? Name { get; set; }
    [Attr(Since = "2.3", Xsd = "anyURI")] public partial string? Uom { get; set; }
    [Child] public partial string? DisplayName { get; set; }
    [Child(Required = true)] public partial string? Value { get; set; }
}

/// <summary>Values for the fields of a schema (KML 2.3, 9.5).</summary>
[Element(Clause = "9.5")]
public sealed partial class SchemaData : AbstractObject
{
    [Attr(Xsd = "anyURI")] public partial string? SchemaUrl { get; set; }
    [Child] public partial ViewList<SimpleData> SimpleData { get; }
    [Child] public partial ViewList<SimpleArrayData> SimpleArrayData { get; }
}

/// <summary>The value of one typed field (KML 2.3, 9.6).</summary>
[Element(Clause = "9.6")]
public sealed partial class SimpleData : ElementView
{
    [Attr(Required = true)] public partial string? Name { get; set; }
    [Content] public partial string? Value { get; set; }
}

/// <summary>The values of one typed field, one for each sample of a track (KML 2.3, 9.7).</summary>
[Element("gx:SimpleArrayData", "SimpleArrayData", Clause = "9.7")]
public sealed partial class SimpleArrayData : AbstractObject
{
    [Attr] public partial string? Name { get; set; }
    [Child("gx:value", "value")] public partial ValueList<string> Values { get; }
}

/// <summary>A set of typed fields (KML 2.3, 9.10).</summary>
[Element(Clause = "9.10")]
public sealed partial class Schema : ElementView
{
    [Attr] public partial string? Name { get; set; }
    [Attr(Xsd = "ID")] public partial string? Id { get; set; }
    [Child] public partial ViewList<SimpleField> SimpleFields { get; }
    [Child] public partial ViewList<SimpleArrayField> SimpleArrayFields { get; }
}

/// <summary>What the two kinds of field of a schema both have.</summary>
[ComplexType]
public abstract partial class AbstractField : ElementView
{
    [Attr] public partial string? Type { get; set; }
    [Attr] public partial string? Name { get; set; }
    [Attr(Since = "2.3", Xsd = "anyURI")] public partial string? Uom { get; set; }
    [Child] public partial string? DisplayName { get; set; }
}

/// <summary>Declares a field with one value (KML 2.3, 9.11).</summary>
[Element(Clause = "9.11")]
public sealed partial class SimpleField : AbstractField;

/// <summary>Declares a field with a value for each sample of a track (KML 2.3, 9.12).</summary>
[Element("gx:SimpleArrayField", "SimpleArrayField", Clause = "9.12")]
public sealed partial class SimpleArrayField : AbstractField;
