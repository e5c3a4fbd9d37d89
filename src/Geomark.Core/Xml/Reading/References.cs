using System.Globalization;
using System.Net;
using System.Text;
using System.Xml;

namespace Geomark.Xml;

/// <summary>
/// Ampersands that XML forbids. Each is swapped for a marker to get it past the parser without moving any column,
/// and turned into what its author meant when the text enters the tree.
/// </summary>
internal static class References
{
    /// <summary>A noncharacter, which Unicode keeps for this kind of internal use.</summary>
    public const char Marker = '\uFDD0';

    /// <summary>Another, for an ampersand that starts no reference, whatever the references after it turn into.</summary>
    public const char Bare = '\uFDD1';

    /// <summary>The last of them, for the <see cref="NumberBypass"/>.</summary>
    public const char StandIn = '\uFDD2';

    public const int MaxLength = 80;

    /// <summary>The name between an ampersand and its semicolon, given the text after the ampersand; empty if there is none.</summary>
    public static ReadOnlySpan<char> NameAt(ReadOnlySpan<char> text)
    {
        for (var i = 0; i < Math.Min(text.Length, MaxLength); i++)
        {
            if (text[i] == ';')
                return text[..i];
            if (!char.IsLetterOrDigit(text[i]) && text[i] is not ('#' or '_' or '-' or '.' or ':'))
                break;
        }
        return [];
    }

    public static bool IsLegal(ReadOnlySpan<char> name) =>
        name is "amp" or "lt" or "gt" or "quot" or "apos" || (name is not ['#', 'X', ..] && CodePoint(name) is { } code && IsXmlCharacter(code));

    /// <summary>What a reference that is not legal stands for; null if its ampersand is just an ampersand.</summary>
    public static string? Meaning(ReadOnlySpan<char> name) => CodePoint(name) switch
    {
        // Java and JavaScript programs write an emoji as two references, one for each half.
        >= 0xD800 and <= 0xDFFF and var half => ((char)half).ToString(),
        { } code => IsXmlCharacter(code) ? char.ConvertFromUtf32(code) : " ",
        null => !name.IsEmpty && WebUtility.HtmlDecode($"&{name};") is { Length: <= 2 } decoded ? decoded : null,
    };

    public static string Restore(string text)
    {
        if (!text.Contains(Marker, StringComparison.Ordinal))
            return text.Replace(Bare, '&');
        var restored = new StringBuilder(text.Length);
        var rest = text.AsSpan();
        for (int at; (at = rest.IndexOf(Marker)) >= 0;)
        {
            var name = NameAt(rest[(at + 1)..]);
            var meaning = Meaning(name);
            restored.Append(rest[..at]).Append(meaning ?? "&");
            rest = rest[(at + 1 + (meaning is null ? 0 : name.Length + 1))..];
        }
        // The round trip through UTF-8 replaces a half that found no partner.
        return Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(restored.Append(rest).Replace(Bare, '&').ToString()));
    }

    private static bool IsXmlCharacter(int code) => code is > 0xFFFF and <= 0x10FFFF || (code is > 0 and <= 0xFFFF and not (>= Marker and <= StandIn) && XmlConvert.IsXmlChar((char)code));

    private static int? CodePoint(ReadOnlySpan<char> name) => name switch
    {
        ['#', 'x' or 'X', .. var hex] when int.TryParse(hex, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code) => code,
        ['#', .. var digits] when int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var code) => code,
        _ => null,
    };
}
