using Geomark.Xml;

namespace Geomark.Kml;

[Element(Clause = "9.3")]
internal sealed partial class ExtendedData : ElementView
{
    [Child] public partial ViewList<Data> Data { get; }
    [Child] public partial ViewList<SchemaData> SchemaData { get; }
}

[Element(Clause = "9.4")]
internal sealed partial class Data : AbstractObject
{
    [Attr] public partial string? Name { get; set; }
    [Attr] public partial string? Uom { get; set; }
    [Child] public partial string? DisplayName { get; set; }
    [Child(Required = true)] public partial string? Value { get; set; }
}

[Element(Clause = "9.5")]
internal sealed partial class SchemaData : AbstractObject
{
    [Attr] public partial string? SchemaUrl { get; set; }
    [Child] public partial ViewList<SimpleData> SimpleData { get; }
    [Child] public partial ViewList<SimpleArrayData> SimpleArrayData { get; }
}

[Element(Clause = "9.6")]
internal sealed partial class SimpleData : ElementView
{
    [Attr(Required = true)] public partial string? Name { get; set; }
    [Content] public partial string? Value { get; set; }
}

[Element("SimpleArrayData", "gx:SimpleArrayData", Clause = "9.7")]
internal sealed partial class SimpleArrayData : AbstractObject
{
    [Attr] public partial string? Name { get; set; }
    [Child("value", "gx:value")] public partial ValueList<string> Values { get; }
}

[Element(Clause = "9.10")]
internal sealed partial class Schema : ElementView
{
    [Attr] public partial string? Name { get; set; }
    [Attr] public partial string? Id { get; set; }
    [Child] public partial ViewList<SimpleField> SimpleFields { get; }
    [Child("SimpleArrayField", "gx:SimpleArrayField")] public partial ViewList<SimpleField> SimpleArrayFields { get; }
}

[Element(Clause = "9.11")]
internal sealed partial class SimpleField : ElementView
{
    [Attr] public partial string? Type { get; set; }
    [Attr] public partial string? Name { get; set; }
    [Attr] public partial string? Uom { get; set; }
    [Child] public partial string? DisplayName { get; set; }
}
