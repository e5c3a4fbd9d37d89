using Geomark.Resources;
using Geomark.Text;

namespace Geomark.Features;

internal enum Syntax
{
    Empty,
    Xml,
    Json,
    Other,
}

/// <summary>Tells what kind of text a file is by its first character.</summary>
internal static class ContentSniffer
{
    public static Syntax SyntaxOf(Resource resource)
    {
        using var decoder = new TextDecoder(resource, new FindingLog());
        Span<char> block = stackalloc char[512];
        for (int count; (count = decoder.Read(block)) > 0;)
        {
            if (block[..count].TrimStart(" \t\r\n\u001e\uFEFF") is [var first, ..])
                return first == '<' ? Syntax.Xml : first is '{' or '[' ? Syntax.Json : Syntax.Other;
        }
        return Syntax.Empty;
    }

    /// <summary>Whether markup is a web page, which an XML parser would only call malformed.</summary>
    public static bool IsHtml(Resource resource)
    {
        using var decoder = new TextDecoder(resource, new FindingLog());
        Span<char> block = stackalloc char[512];
        var head = block[..decoder.Read(block)].TrimStart(" \t\r\n\uFEFF");
        return head.StartsWith("<!DOCTYPE html", StringComparison.OrdinalIgnoreCase) || head.StartsWith("<html", StringComparison.OrdinalIgnoreCase);
    }
}
