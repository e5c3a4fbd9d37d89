using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Turns built features into XML ahead of the document that they will stand in, one on each line.</summary>
internal sealed class FeatureEncoder
{
    private readonly TreeWriter _tree = new();
    private readonly VersionConverter? _converter;
    private readonly FindingLog _findings;

    public FeatureEncoder(KmlVersion version, FindingLog findings)
    {
        // Elements are made in the form of KML 2.2.
        (_converter, _findings) = (version == KmlVersion.Kml22 ? null : new VersionConverter(version, findings), findings);
        _tree.Start(KmlWriter.NewRoot(version).Element, isIndented: true);
        _tree.Drain();
    }

    /// <summary>The bytes are valid until the next call.</summary>
    public ReadOnlyMemory<byte> Encode(AbstractFeature feature, Location source)
    {
        var replaced = _tree.Replaced;
        _converter?.Convert(feature.Element);
        _tree.WriteOnOneLine(feature.Element);
        if (_tree.Replaced > replaced)
            _findings.Add(KmlRules.Character.At(source, "A value has a control character, which XML cannot hold; it became U+FFFD. Remove it from the input."));
        return _tree.Drain();
    }
}
