using System.Text.RegularExpressions;

namespace Geomark.Xml;

/// <summary>Repairs at the start of a file. They blank characters out, so every line and column stays true.</summary>
internal static partial class Prolog
{
    /// <summary>
    /// Blanks the XML declaration and says whether there was one. The decoder has used it already, and the parser
    /// would refuse one that is late or names version 1.1.
    /// </summary>
    public static bool TakeDeclaration(Span<char> head, Action<Rule, int, string> report)
    {
        var start = head.IndexOfAnyExcept(" \t\r\n\uFEFF");
        if (start < 0)
            return false;
        Blank(head[..start]);
        if (!head[start..].StartsWith("<?xml", StringComparison.OrdinalIgnoreCase) || head[(start + 5)..] is not [' ' or '\t' or '\r' or '\n', ..]
            || head[start..].IndexOf('>') is not (> 0 and var length))
        {
            return false;
        }
        if (start > 0)
            report(XmlRules.Declaration, start, "Blank space before the XML declaration was skipped. Make <?xml the very first thing in the file.");
        Blank(head.Slice(start, length + 1));
        return true;
    }

    /// <summary>Blanks a namespace declaration that the root element repeats word for word.</summary>
    public static void DropRepeatedNamespaces(Span<char> head, Action<Rule, int, string> report)
    {
        var start = head.IndexOfAnyExcept(" \t\r\n");
        while (start >= 0 && head[start..] is ['<', '!' or '?', ..])
        {
            var end = head[start..].IndexOf(head[start..].StartsWith("<!--") ? "-->" : ">");
            start = end >= 0 && head[(start + end)..].IndexOf('<') is var next and >= 0 ? start + end + next : -1;
        }
        if (start < 0 || head[start..].IndexOf('>') is not (> 0 and var length))
            return;
        var seen = new HashSet<string>();
        foreach (Match match in NamespaceDeclaration().Matches(head.Slice(start, length).ToString()))
        {
            if (seen.Add(match.Value))
                continue;
            report(XmlRules.Prefix, start + match.Index, $"{Quote.Of(match.Value)} is declared twice; the repeat was skipped. Remove it.");
            Blank(head.Slice(start + match.Index, match.Length));
        }
    }

    [GeneratedRegex("""\bxmlns(?::[^\s=]+)?=(?:"[^"]*"|'[^']*')""")]
    private static partial Regex NamespaceDeclaration();

    private static void Blank(Span<char> text)
    {
        foreach (ref var character in text)
            character = character is '\n' or '\r' ? character : ' ';
    }
}
