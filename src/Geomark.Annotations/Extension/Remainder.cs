using Geomark.Features;
using Geomark.Xml;

namespace Geomark.Annotations;

/// <summary>
/// What an encoding cannot say about an annotation: the <see cref="AnnotationFields"/> that read back differently from its own elements.
/// Where those say something else, <c>name@over</c> has its digest. If another program changes it, that change counts and ours lapses.
/// </summary>
internal static class Remainder
{
    /// <summary>The member that holds it in JSON.</summary>
    public const string Key = XmlName.GeomarkNamespace + ":annotation";

    private const string Over = "@over";

    /// <summary>Null if the encoding has said it all.</summary>
    public static PropertyMap? Of(Annotation whole, Annotation written)
    {
        var (remainder, said) = (new PropertyMap(), AnnotationFields.Of(written));
        foreach (var (name, value) in AnnotationFields.Of(whole).Where(field => field.Value != said[field.Key]))
        {
            remainder[name] = PropertyValue.Of(value);
            if (said[name] is not null)
                remainder[name + Over] = PropertyValue.Of(AnnotationFields.Digest(name, said[name]));
        }
        return remainder.Count > 0 ? remainder : null;
    }

    public static Annotation Apply(PropertyMap? remainder, Annotation written, FindingLog findings)
    {
        if (remainder is null)
            return written;
        var fields = AnnotationFields.Of(written);
        foreach (var (name, value) in remainder.Where(member => fields.ContainsKey(member.Key)))
        {
            if (remainder[name + Over].Text == (fields[name] is { } said ? AnnotationFields.Digest(name, said) : null))
                fields[name] = value.Text;
        }
        return AnnotationFields.Read(fields, written.Source, name => findings.Add(
            AnnotationRules.NotRead.At(written.Source, $"The annotation's {name} in {XmlName.GeomarkNamespace} cannot be read, and is left out. Correct or remove it.")));
    }

    public static bool Is(Element element) => element.Name.Is("annotation", XmlName.GeomarkNamespace);

    public static Element ToXml(PropertyMap remainder) => Tag("annotation").Holding(remainder.Where(member => !member.Key.EndsWith(Over, StringComparison.Ordinal)).Select(member =>
    {
        // XML has no way to write most control characters.
        var isJson = member.Value.Text is not { } text || Markup.Clean(text) != text || text.Trim() != text || text.Contains('\r', StringComparison.Ordinal);
        return Tag(member.Key).Saying(isJson ? PropertyJson.Spell(member.Value).Replace("\uFFFE", "\\uFFFE", StringComparison.Ordinal).Replace("\uFFFF", "\\uFFFF", StringComparison.Ordinal) : member.Value.Text)
            .With("over", remainder[member.Key + Over].Text).With("as", isJson ? "json" : null);
    }));

    public static PropertyMap? FromXml(Element? element)
    {
        if (element is null)
            return null;
        var remainder = new PropertyMap();
        foreach (var field in element.Elements)
        {
            remainder[field.Name.LocalName] = field.Attribute("as") == "json" ? PropertyJson.Parse(field.Text) : PropertyValue.Of(field.Text.Trim());
            remainder[field.Name.LocalName + Over] = PropertyValue.Of(field.Attribute("over"));
        }
        return remainder;
    }

    private static Element Tag(string name) => new(new(name, XmlName.GeomarkNamespace, "geomark"));
}
