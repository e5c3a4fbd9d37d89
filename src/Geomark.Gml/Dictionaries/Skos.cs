using System.Text.RegularExpressions;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>What RDF says about one thing, with only the local name of its predicate.</summary>
internal sealed record Statement(string Subject, string Predicate, string Value, string? Language = null);

/// <summary>Reads as much of RDF as a SKOS code list needs. Blank nodes and collections are passed over.</summary>
internal static partial class Skos
{
    public static bool IsTurtle(Resource resource)
    {
        using var reader = new StreamReader(resource.Open());
        var head = new char[2048];
        return Start().IsMatch(head.AsSpan(0, reader.ReadBlock(head)));
    }

    public static IEnumerable<Statement> FromXml(Element root)
    {
        static string? Address(Element element, string name) => element.Attributes.ToArray().Where(each => each.Name.LocalName == name).Select(each => each.Value).FirstOrDefault();
        foreach (var node in root.Descendants())
        {
            if (Address(node, "about") is not { } subject)
                continue;
            yield return new(subject, "type", node.Name.LocalName);
            foreach (var property in node.Elements)
                yield return new(subject, property.Name.LocalName, Address(property, "resource") ?? (property.FirstElement is { } inner ? Address(inner, "about") : null) ?? property.Text, Address(property, "lang"));
        }
    }

    public static IEnumerable<Statement> FromTurtle(Resource resource, Limits limits)
    {
        using var reader = new StreamReader(resource.Open());
        var (text, buffer) = (new System.Text.StringBuilder(), new char[1 << 16]);
        for (int count; (count = reader.Read(buffer)) > 0;)
        {
            if (text.Append(buffer, 0, count).Length > limits.Text)
                throw Limits.Exceeded("text", resource.Location, $"A code list is over {limits.Text} characters");
        }
        var (prefixes, terms, depth) = (new Dictionary<string, string>(), new List<string>(), 0);
        for (var match = Token().Match(text.ToString()); match.Success; match = match.NextMatch())
        {
            var (token, outside) = (match.Value, depth == 0);
            depth += token is "[" or "(" ? 1 : token is "]" or ")" ? -1 : 0;
            if (!outside || depth > 0 || token[0] == '#')
                continue;
            if (token is "." or ";" or ",")
            {
                terms = [.. terms.Take(token == "." ? 0 : token == ";" ? 1 : 2)];
                continue;
            }
            var term = match.Groups["text"].Success ? Escape().Replace(match.Groups["text"].Value, Unescape) : token[0] == '<' ? (token.Contains(':', StringComparison.Ordinal) ? "" : prefixes.GetValueOrDefault("")) + token[1..^1]
                : terms is not [['@' or 'P', ..] and ("@prefix" or "PREFIX")] && token.IndexOf(':', StringComparison.Ordinal) is >= 0 and var colon && prefixes.TryGetValue(token[..(colon + 1)], out var start) ? start + token[(colon + 1)..] : token;
            terms.Add(term);
            if (terms is ["@prefix" or "PREFIX", _, _] or ["@base" or "BASE", _])
                (prefixes[terms.Count == 3 ? terms[1] : ""], terms) = (term, []);
            else if (terms is [var subject, var predicate, _])
                yield return new(subject, predicate == "a" ? "type" : CodeList.LastWord(predicate), term, match.Groups["language"] is { Success: true } language ? language.Value : null);
        }
    }

    private static string Unescape(Match escape) => escape.Value[1] switch
    {
        'u' when escape.Length > 2 => ((char)Convert.ToInt32(escape.Value[2..], 16)).ToString(),
        'n' or 'r' or 't' => " ",
        var letter => letter.ToString(),
    };

    [GeneratedRegex(@"^\s*(#[^\n]*\s+)*(@prefix|@base|PREFIX|BASE|<[a-z]+://[^>\s]*>)\s", RegexOptions.NonBacktracking)]
    private static partial Regex Start();

    [GeneratedRegex(@"\\u[0-9a-fA-F]{4}|\\.")]
    private static partial Regex Escape();

    [GeneratedRegex("""""#[^\n]*|<[^<>\s]*>|(?:"""(?<text>(?s:.)*?)"""|"(?<text>(?:[^"\\\n]|\\.)*)"|'(?<text>(?:[^'\\\n]|\\.)*)')(?:@(?<language>[\w-]+)|\^\^(?:<[^>]*>|[\w:]+))?|[;,.\[\]()]|[^\s;,.\[\]()<"']+(?:\.[^\s;,.\[\]()<"']+)*""""", RegexOptions.NonBacktracking)]
    private static partial Regex Token();
}
