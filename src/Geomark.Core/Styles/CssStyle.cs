using System.Text;

namespace Geomark.Styles;

/// <summary>One CSS declaration.</summary>
/// <param name="Name">The property, in lower case.</param>
/// <param name="Value">Its value as written, without comments or <c>!important</c>.</param>
public readonly record struct CssDeclaration(string Name, string Value);

/// <summary>
/// A list of CSS declarations, such as <c>fill: blue; stroke-width: 2px</c>. Every property is kept; those of paint and
/// fonts can also be read as values, which are null when absent or not understood.
/// </summary>
public sealed partial class CssStyle : IEquatable<CssStyle>
{
    private readonly CssDeclaration[] _declarations;

    private CssStyle(CssDeclaration[] declarations) => _declarations = declarations;

    /// <summary>The style that says nothing.</summary>
    public static CssStyle Empty { get; } = new([]);

    /// <summary>The declarations in order, each property once.</summary>
    public IReadOnlyList<CssDeclaration> Declarations => _declarations;

    /// <summary>The value of a property, by its name in lower case; null if it has none.</summary>
    public string? this[string name]
    {
        get
        {
            foreach (var declaration in _declarations)
            {
                if (declaration.Name == name)
                    return declaration.Value;
            }
            return null;
        }
    }

    /// <summary>Reads declarations. As in CSS, a later one replaces an earlier, and one that is faulty is skipped.</summary>
    /// <param name="text">What a <c>style</c> attribute would hold. Braces around it, and a selector before them, are ignored.</param>
    /// <param name="skipped">Is told of each declaration that is skipped, in a sentence that quotes it.</param>
    public static CssStyle Parse(string? text, Action<string>? skipped = null)
    {
        var found = new List<(CssDeclaration Declaration, bool IsImportant)>();
        foreach (var statement in Statements(text ?? ""))
        {
            var colon = statement.IndexOf(':', StringComparison.Ordinal);
            var (name, value) = (statement[..Math.Max(0, colon)].Trim().ToLowerInvariant(), statement[(colon + 1)..].Trim());
            var bang = value.LastIndexOf('!');
            var isImportant = bang >= 0 && value.AsSpan(bang + 1).Trim().Equals("important", StringComparison.OrdinalIgnoreCase);
            value = isImportant ? value[..bang].TrimEnd() : value;

            if (!IsName(name) || value.Length == 0)
                skipped?.Invoke($"{Quote.Of(statement)} is not a CSS declaration; write property: value");
            else if (Expected(name, value) is { } expected)
                skipped?.Invoke($"{Quote.Of(value)} is not a value of {name}; write {expected}");
            else
                found.AddRange(Longhands(name, value).Select(declaration => (declaration, isImportant)));
        }
        return Of(found.OrderBy(entry => entry.IsImportant).Select(entry => entry.Declaration));
    }

    /// <summary>The style of some declarations. Of two for one property, the later counts.</summary>
    public static CssStyle Of(IEnumerable<CssDeclaration> declarations)
    {
        ArgumentNullException.ThrowIfNull(declarations);
        var values = new OrderedDictionary<string, string>();
        foreach (var (name, value) in declarations)
            values[name.ToLowerInvariant()] = value;
        return new([.. values.Select(pair => new CssDeclaration(pair.Key, pair.Value))]);
    }

    /// <summary>A copy with a property set, or without it if the value is null.</summary>
    public CssStyle With(string name, string? value) => value is null
        ? new([.. _declarations.Where(declaration => !declaration.Name.Equals(name, StringComparison.OrdinalIgnoreCase))])
        : Of([.. _declarations, new(name, value)]);

    /// <summary>A copy in which another style's declarations replace this one's.</summary>
    public CssStyle With(CssStyle other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return other._declarations.Length == 0 ? this : Of([.. _declarations, .. other._declarations]);
    }

    /// <summary>Whether two styles have the same declarations in the same order.</summary>
    public bool Equals(CssStyle? other) => other is not null && _declarations.AsSpan().SequenceEqual(other._declarations);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as CssStyle);

    /// <inheritdoc/>
    public override int GetHashCode() => _declarations.Aggregate(0, HashCode.Combine);

    /// <summary>The declarations as CSS.</summary>
    public override string ToString() => string.Join("; ", _declarations.Select(declaration => $"{declaration.Name}: {declaration.Value}"));

    internal static bool IsName(string name) => name.Length > 0 && name.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_');

    /// <summary>The text between semicolons, without comments. A semicolon in quotes or brackets is part of a value.</summary>
    private static IEnumerable<string> Statements(string text)
    {
        var (statement, quote, depth) = (new StringBuilder(), '\0', 0);
        for (var i = 0; i <= text.Length; i++)
        {
            var isBare = quote == '\0' && depth == 0;
            if (i == text.Length || (isBare && text[i] is ';' or '}'))
            {
                if (statement.ToString().Trim() is { Length: > 0 } whole)
                    yield return whole;
                statement.Clear();
            }
            else if (isBare && text[i] == '{')
            {
                statement.Clear();
            }
            else if (isBare && text.AsSpan(i).StartsWith("/*"))
            {
                i = text.IndexOf("*/", i + 2, StringComparison.Ordinal) is >= 0 and var end ? end + 1 : text.Length - 1;
                statement.Append(' ');
            }
            else if (text[i] == '\\' && i + 1 < text.Length)
            {
                statement.Append(text, i++, 2);
            }
            else
            {
                statement.Append(text[i]);
                if (quote != '\0')
                    quote = text[i] == quote ? '\0' : quote;
                else if (text[i] is '"' or '\'')
                    quote = text[i];
                else if (text[i] is '(' or ')')
                    depth = Math.Max(0, depth + (text[i] == '(' ? 1 : -1));
            }
        }
    }
}
