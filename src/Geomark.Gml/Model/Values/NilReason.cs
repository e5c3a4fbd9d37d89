using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Why a value is absent: one of the standard's words, <c>other:</c> with a word, or the address of an explanation (GML 3.1, clause 7).</summary>
/// <param name="Text">The reason as it is written.</param>
public readonly record struct NilReason(string Text) : IXmlValue<NilReason>
{
    /// <summary>There is no value.</summary>
    public static NilReason Inapplicable => new("inapplicable");

    /// <summary>The sender does not have the value, and there may be none.</summary>
    public static NilReason Missing => new("missing");

    /// <summary>The value will come later.</summary>
    public static NilReason Template => new("template");

    /// <summary>There is probably a value, but the sender does not know it.</summary>
    public static NilReason Unknown => new("unknown");

    /// <summary>The value is not disclosed.</summary>
    public static NilReason Withheld => new("withheld");

    static string IXmlValue<NilReason>.Expected => "inapplicable, missing, template, unknown, withheld, other: with a word, or a URI";

    static bool IXmlValue<NilReason>.TryParse(string text, out NilReason value)
    {
        value = new(text.Trim());
        return true;
    }

    /// <inheritdoc/>
    public override string ToString() => Text;
}
