using System.Xml;

namespace Geomark.Xml;

/// <summary>Gives an undeclared prefix the namespace that it has by custom, or else one of its own.</summary>
internal sealed class LenientNamespaces(XmlNameTable names, Action<string> report) : XmlNamespaceManager(names)
{
    private readonly Dictionary<string, string> _assumed = [];

    public override string? LookupNamespace(string prefix) => base.LookupNamespace(prefix) ?? Assume(prefix);

    private string Assume(string prefix)
    {
        if (_assumed.TryGetValue(prefix, out var known))
            return known;
        var assumed = prefix switch
        {
            "xsi" => XmlName.XsiNamespace,
            "xlink" => XmlName.XLinkNamespace,
            "kml" => "http://www.opengis.net/kml/2.2",
            "gx" => "http://www.google.com/kml/ext/2.2",
            "atom" => "http://www.w3.org/2005/Atom",
            "xal" => "urn:oasis:names:tc:ciq:xsdschema:xAL:2.0",
            "gml" => "http://www.opengis.net/gml",
            "wfs" => "http://www.opengis.net/wfs",
            _ => $"urn:geomark:1:undeclared:{prefix}",
        };
        report($"The prefix {Quote.Of(prefix)} is not declared; it was read as {assumed}. Declare xmlns:{prefix} on the root element.");
        return _assumed[prefix] = NameTable!.Add(assumed);
    }
}
