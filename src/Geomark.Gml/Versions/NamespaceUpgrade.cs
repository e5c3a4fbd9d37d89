using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Moves names and their declarations to GML 3.2, and those of WFS 1 to WFS 2.0, which is the WFS that goes with it.</summary>
internal sealed class NamespaceUpgrade
{
    public const string Wfs1 = "http://www.opengis.net/wfs";
    public const string Wfs2 = "http://www.opengis.net/wfs/2.0";

    private readonly Dictionary<(string LocalName, string Namespace, string Prefix), XmlName> _names = [];

    /// <summary>Whether WFS moves too. Only its responses can.</summary>
    public bool MovesWfs { get; init; } = true;

    /// <summary>Where the schema of a new namespace is; null for any other.</summary>
    public static string? SchemaOf(string @namespace) => @namespace switch
    {
        GmlVersions.Namespace32 => GmlVersion.Gml32.SchemaAddress(),
        Wfs2 => "http://schemas.opengis.net/wfs/2.0/wfs.xsd",
        _ => null,
    };

    public string Of(string @namespace) => @namespace switch
    {
        Wfs1 when MovesWfs => Wfs2,
        _ when @namespace.StartsWith("http://www.opengis.net/gml/3.3", StringComparison.Ordinal) || !new XmlName("", @namespace).IsGml() => @namespace,
        _ => GmlVersions.Namespace32,
    };

    /// <summary>Changes one start tag.</summary>
    public void Apply(Element element)
    {
        element.Name = Of(element.Name);
        for (var i = 0; i < element.Attributes.Length; i++)
        {
            var (name, value) = element.Attributes[i];
            if (name.IsNamespaceDeclaration && Of(value) is var declared && declared != value)
                element.SetAttribute(name, declared);
            else if (name.Namespace.Length > 0 && Of(name) is var moved && moved != name && element.Attribute(moved.LocalName, moved.Namespace) is null)
                element.RenameAttribute(i, moved);
        }
    }

    private XmlName Of(XmlName name)
    {
        if (name.Namespace == GmlVersions.Namespace32 || !(name.IsGml() || (MovesWfs && name.Namespace == Wfs1)))
            return name;
        var key = (name.LocalName, name.Namespace, name.Prefix);
        return _names.TryGetValue(key, out var moved) ? moved : _names[key] = new(name.LocalName, Of(name.Namespace), name.Prefix);
    }
}
