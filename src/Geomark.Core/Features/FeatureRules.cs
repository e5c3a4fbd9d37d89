namespace Geomark.Features;

internal static class FeatureRules
{
    public static readonly Rule ValueType = new("value/type", Severity.Warning);
    public static readonly Rule None = new("features/none", Severity.Warning);
    public static readonly Rule SourceCrsIgnored = new("crs/source-ignored", Severity.Warning);
    public static readonly Rule SourceCrsReplaced = new("crs/source-replaced", Severity.Info, Effect.Assumed);

    /// <summary>The text as the kind that a schema gives it; if it is not of that kind it stays text, with a finding.</summary>
    public static PropertyValue Typed(string text, PropertyKind kind, string name, Xml.Element at, FindingLog findings) =>
        PropertyValue.TryParse(text, kind, out var value) ? value : Typed(text, kind, name, at.Location, findings);

    /// <inheritdoc cref="Typed(string, PropertyKind, string, Xml.Element, FindingLog)"/>
    public static PropertyValue Typed(string text, PropertyKind kind, string name, Location location, FindingLog findings)
    {
        if (PropertyValue.TryParse(text, kind, out var value))
            return value;
        var expected = kind == PropertyKind.Boolean ? "true or false" : "a finite number with a decimal point";
        findings.Add(ValueType.At(location, $"{Quote.Of(name)} is {Quote.Of(text)}, but its schema asks for {expected}; it stays text."));
        return PropertyValue.Of(text);
    }
}
