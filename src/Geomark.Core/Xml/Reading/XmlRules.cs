namespace Geomark.Xml;

internal static class XmlRules
{
    public static readonly Rule WellFormed = new("xml/well-formed", Severity.Error);
    public static readonly Rule ExternalEntity = new("xml/external-entity", Severity.Error);
    public static readonly Rule Declaration = new("xml/declaration", Severity.Warning, Effect.Repaired);
    public static readonly Rule Ampersand = new("xml/ampersand", Severity.Warning, Effect.Repaired);
    public static readonly Rule Character = new("xml/character", Severity.Warning, Effect.Repaired);
    public static readonly Rule Prefix = new("xml/prefix", Severity.Warning, Effect.Repaired);
}
