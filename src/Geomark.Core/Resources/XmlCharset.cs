using System.Net.Http.Headers;
using System.Text;
using System.Text.RegularExpressions;
using Geomark.Text;

namespace Geomark.Resources;

/// <summary>
/// Moves the charset of an HTTP answer into its XML declaration, which it outranks (RFC 7303, 3.2). The document then reads the
/// same from a cache or an archive, where the header is gone.
/// </summary>
internal static partial class XmlCharset
{
    /// <summary>How many bytes are enough to hold a declaration.</summary>
    public const int HeadLength = 1024;

    /// <summary>The start of a body. It stays as it is after a byte order mark, which outranks both.</summary>
    public static byte[] Declared(byte[] head, MediaTypeHeaderValue? type)
    {
        var text = Encoding.Latin1.GetString(head);
        if (!IsXml(type?.MediaType) || TextDecoder.Named(type!.CharSet?.Trim('"')) is not { } charset || Start().Match(text) is not { Success: true } start)
            return head;
        var (version, label) = (start.Groups["version"], start.Groups["label"]);
        if (TextDecoder.Named(label.Success ? label.Value : "utf-8")?.CodePage == charset.CodePage)
            return head;
        return Encoding.Latin1.GetBytes(
            label.Success ? text.Remove(label.Index, label.Length).Insert(label.Index, charset.WebName)
            : version.Success ? text.Insert(version.Index + version.Length, $" encoding=\"{charset.WebName}\"")
            : $"<?xml version=\"1.0\" encoding=\"{charset.WebName}\"?>{text}");
    }

    // The charset of a type such as text/plain is mostly a server's default, and RFC 7303 gives it no say.
    private static bool IsXml(string? mediaType) => mediaType?.ToUpperInvariant() is [.., '/' or '+', 'X', 'M', 'L'];

    [GeneratedRegex("""^\s*<(\?xml\s+(?<version>version\s*=\s*["'][^"']*["'])(\s+encoding\s*=\s*["'](?<label>[^"']*))?|(?!\?xml\s|\x00))""", RegexOptions.ExplicitCapture)]
    private static partial Regex Start();
}
