using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>What KML cannot say about a converted feature. It stands in <c>ExtendedData</c>, where other programs pass over it.</summary>
[Element("geomark:feature")]
internal sealed partial class FeatureExtension : ElementView
{
    /// <summary>An id that is not a name in XML, or not the only one of its spelling.</summary>
    [Attr] public partial string? Id { get; set; }

    /// <summary>An id that is a number.</summary>
    [Attr] public partial string? Number { get; set; }

    /// <summary>Whether the description was plain text, and has been escaped so that viewers show it as that.</summary>
    [Attr] public partial bool? Escaped { get; set; }
}
