using System.Xml;

namespace Geomark.Xml;

/// <summary>The forms of text that XML gives a meaning.</summary>
internal static class Lexical
{
    /// <summary>The items of a list. Reading is lenient, so any white space parts them, and not only XML's.</summary>
    public static string[] Words(this string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Whether it is a name without a colon, as an id must be.</summary>
    public static bool IsXmlName(this ReadOnlySpan<char> text)
    {
        foreach (var character in text)
        {
            if (!XmlConvert.IsNCNameChar(character))
                return false;
        }
        return text is [var first, ..] && XmlConvert.IsStartNCNameChar(first);
    }
}
