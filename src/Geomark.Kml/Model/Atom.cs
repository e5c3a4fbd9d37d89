using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Who made a feature (RFC 4287, 4.2.1).</summary>
[Element("atom:author", Clause = "9.1")]
public sealed partial class AtomAuthor : ElementView
{
    [Child("atom:name")] public partial string? Name { get; set; }
    [Child("atom:uri")] public partial string? Uri { get; set; }
    [Child("atom:email", Pattern = ".+@.+")] public partial string? Email { get; set; }
}

/// <summary>The web page that a feature belongs to (RFC 4287, 4.2.7).</summary>
[Element("atom:link", Clause = "9.1")]
public sealed partial class AtomLink : ElementView
{
    [Attr(Required = true)] public partial string? Href { get; set; }
    [Attr] public partial string? Rel { get; set; }
    [Attr(Pattern = ".+/.+")] public partial string? Type { get; set; }
    [Attr("hreflang", Xsd = "language")] public partial string? HrefLang { get; set; }
    [Attr] public partial string? Title { get; set; }
    [Attr] public partial string? Length { get; set; }
}
