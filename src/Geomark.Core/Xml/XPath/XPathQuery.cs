using System.Text;
using System.Text.RegularExpressions;
using System.Xml.XPath;

namespace Geomark.Xml;

/// <summary>An XPath 1.0 expression as people write it in styles: a name without a prefix, or with one that is not declared, is in any namespace.</summary>
internal sealed partial class XPathQuery
{
    private const int Longest = 4000;

    private XPathQuery(XPathExpression compiled, Location location) => (Compiled, Location) = (compiled, location);

    public XPathExpression Compiled { get; }

    public Location Location { get; }

    /// <summary>The expression that an element holds; else null, and why as words that complete a sentence.</summary>
    public static XPathQuery? Parse(string text, Element at, out string problem)
    {
        problem = $"it is over {Longest} characters long";
        if (text.Length > Longest)
            return null;
        try
        {
            var compiled = XPathExpression.Compile(WithoutPrefixes(text, at));
            // Unknown functions and variables show only when the expression is bound.
            new ElementNavigator(new Element(at.Name), static _ => { }).Evaluate(compiled);
            return new(compiled, at.Location);
        }
        catch (XPathException)
        {
            problem = "it is not an expression of XPath 1.0";
            return null;
        }
    }

    private static string WithoutPrefixes(string text, Element at)
    {
        var (plain, expectsOperand) = (new StringBuilder(), true);
        foreach (Match token in Tokens().Matches(text))
        {
            // After an operand, * and a name are operators; before a bracket or ::, a name is a function or an axis (XPath 1.0, 3.7).
            var isName = token.Groups["local"].Success;
            var isTest = isName && expectsOperand && text.AsSpan(token.Index + token.Length).TrimStart() is not (['(', ..] or [':', ':', ..]);
            plain.Append(isTest ? Test(token.Groups["prefix"].Value, token.Groups["local"].Value, at) : token.Value);
            if (!char.IsWhiteSpace(token.Value[0]))
                expectsOperand = isName ? !isTest : token.Value[0] is not (')' or ']' or '.' or '"' or '\'' or (>= '0' and <= '9'));
        }
        return plain.ToString();
    }

    private static string Test(string prefix, string local, Element at) =>
        (local == "*" ? "*" : $"*[local-name()='{local}']")
        + (prefix.Length > 0 && at.NamespaceOf(prefix) is { } address && !address.Contains('\'', StringComparison.Ordinal) ? $"[namespace-uri()='{address}']" : "");

    [GeneratedRegex("""'[^']*'|"[^"]*"|[0-9.]+|(?:(?<prefix>[\p{L}_][\w.-]*):(?!:))?(?<local>[\p{L}_][\w.-]*|\*)|[\s\S]""")]
    private static partial Regex Tokens();
}
