using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Geomark.Resources;
using Geomark.Text;

namespace Geomark.Gml;

/// <summary>Reads RDF 1.1 Turtle. The types of texts and the order of collections mean nothing to a code list, and are not kept.</summary>
internal sealed partial class TurtleReader
{
    private const int HeadLength = 1 << 16;
    private const string NameLetter = @"A-Za-z0-9_\u00B7-\uFFFF\-";

    private readonly string _text;
    private readonly string _file;
    private readonly Limits _limits;
    private readonly Dictionary<string, string> _prefixes = [];
    private readonly List<Statement> _statements = [];
    private string? _base;
    private int _at;
    private int _depth;

    private TurtleReader(string text, string file, Limits limits) => (_text, _file, _limits) = (text, file, limits);

    private Location Here => new(_file, 1 + _text.AsSpan(0, _at).Count('\n'), _at - _text.AsSpan(0, _at).LastIndexOf('\n'));

    /// <summary>The next character after any white space and comments; zero at the end.</summary>
    private char Next
    {
        get
        {
            while (_at < _text.Length && _text[_at] is ' ' or '\t' or '\r' or '\n' or '#')
                _at = _text[_at] != '#' ? _at + 1 : _text.AsSpan(_at).IndexOfAny('\r', '\n') is >= 0 and var length ? _at + length : _text.Length;
            return _at < _text.Length ? _text[_at] : '\0';
        }
    }

    /// <summary>Whether a file starts with a directive or an address.</summary>
    public static bool IsTurtle(Resource resource) => new TurtleReader(Decode(resource, HeadLength, new FindingLog()), resource.Name, new()).Take(Start()) is not null;

    /// <exception cref="GeomarkException">It breaks the grammar, or a limit.</exception>
    public static List<Statement> Read(Resource resource, Limits limits, FindingLog findings) => Decode(resource, limits.Text, findings) is var text && text.Length <= limits.Text
        ? new TurtleReader(text, resource.Location.File, limits).ReadDocument()
        : throw Limits.Exceeded("text", resource.Location, $"A code list is over {limits.Text} characters");

    /// <summary>The text of a file, up to a little over so many characters.</summary>
    private static string Decode(Resource resource, long most, FindingLog findings)
    {
        using var decoder = new TextDecoder(resource, findings);
        var (text, buffer) = (new StringBuilder(), new char[HeadLength]);
        while (text.Length <= most && decoder.Read(buffer) is > 0 and var count)
            text.Append(buffer, 0, count);
        return text.ToString();
    }

    [GeneratedRegex(@"\G(@prefix|@base|(?i:prefix\s+[^\s:]*:|base)\s*<|<([a-z]+://|urn:)[^>\s]*>)", RegexOptions.CultureInvariant)]
    private static partial Regex Start();

    [GeneratedRegex(@"\G(@prefix|@base|(?i:prefix|base)(?=[\s<#]))", RegexOptions.CultureInvariant)]
    private static partial Regex Directive();

    [GeneratedRegex(@"\G(?>[A-Za-z_\u00C0-\uFFFF][." + NameLetter + "]*)?:")]
    private static partial Regex Prefix();

    // A dot at the end of a name ends the statement.
    [GeneratedRegex(@"\G(?>[:%" + NameLetter + @"]+|\\[!#-/;=?@_~]|\.+(?=[:%\\" + NameLetter + "]))*")]
    private static partial Regex LocalName();

    [GeneratedRegex(@"\G(true|false|[+-]?(([0-9]+(\.[0-9]*)?|\.[0-9]+)[eE][+-]?[0-9]+|[0-9]*\.[0-9]+|[0-9]+))", RegexOptions.ExplicitCapture)]
    private static partial Regex TruthOrNumber();

    [GeneratedRegex(@"\G@[A-Za-z]+(-[A-Za-z0-9]+)*")]
    private static partial Regex LanguageTag();

    private List<Statement> ReadDocument()
    {
        while (Next != '\0' || _at < _text.Length)
        {
            if (Take(Directive()) is { } directive)
            {
                ReadDirective(directive);
                continue;
            }
            var isDescribed = Next == '[';
            var subject = ReadNode() ?? throw Fault("a subject");
            if (!isDescribed || Next != '.')
                ReadPredicates(subject);
            Expect(".");
        }
        return _statements;
    }

    private void ReadDirective(string directive)
    {
        if (directive.EndsWith("base", StringComparison.OrdinalIgnoreCase))
            _base = ReadAddress();
        else
            _prefixes[Take(Prefix()) ?? throw Fault("a prefix and its colon")] = ReadAddress();
        if (directive[0] == '@')
            Expect(".");
    }

    private void ReadPredicates(string subject)
    {
        do
        {
            var predicate = ReadName() is { } name ? CodeList.LastWord(name) : Take("a") ? "type" : throw Fault("a predicate");
            do
            {
                var (value, language) = ReadObject();
                _statements.Add(new(subject, predicate, value, language));
            }
            while (Take(","));
            if (Next != ';')
                return;
            while (Next == ';')
                _at++;
        }
        while (Next is not ('.' or ']'));
    }

    private (string Value, string? Language) ReadObject()
    {
        var quote = Next;
        if (quote is not ('"' or '\''))
            return (ReadNode() ?? Take(TruthOrNumber()) ?? throw Fault("a value"), null);
        var fence = new string(quote, Take(new string(quote, 3)) ? 3 : 1);
        _at += fence.Length == 1 ? 1 : 0;
        var text = ReadUpTo(fence, forbidden: fence.Length == 1 ? "\r\n" : "");
        if (Take("^^") && ReadName() is null)
            throw Fault("a type");
        return (text, Take(LanguageTag())?[1..]);
    }

    /// <summary>An address, a blank node with what is said of it, or a collection; null if none comes next.</summary>
    private string? ReadNode()
    {
        if (Next is not ('[' or '('))
            return ReadName();
        if (++_depth > _limits.Depth)
            throw Limits.Exceeded("depth", Here, $"Brackets are nested over {_limits.Depth} deep");
        // No name in the file can have a space.
        var node = string.Create(CultureInfo.InvariantCulture, $"{Statement.Blank} {_at}");
        if (_text[_at++] == '(')
        {
            while (!Take(")"))
                ReadObject();
        }
        else if (!Take("]"))
        {
            ReadPredicates(node);
            Expect("]");
        }
        _depth--;
        return node;
    }

    private string? ReadName()
    {
        if (Next == '<')
            return ReadAddress();
        if (Take(Prefix()) is not { } prefix)
            return null;
        if ((prefix == Statement.Blank ? prefix : _prefixes.GetValueOrDefault(prefix)) is not { } start)
        {
            _at -= prefix.Length;
            throw CodeList.Unreadable.Refuse(Here, $"The prefix {Quote.Of(prefix)} is not declared. Add an @prefix for it before this line.");
        }
        var local = LocalName().Match(_text, _at).Value;
        _at += local.Length;
        return start + local.Replace("\\", "", StringComparison.Ordinal);
    }

    private string ReadAddress()
    {
        Expect("<");
        return Statement.Resolve(_base, ReadUpTo(">", forbidden: " \t\r\n<\""));
    }

    private string ReadUpTo(string end, string forbidden)
    {
        var text = new StringBuilder();
        while (!_text.AsSpan(_at).StartsWith(end, StringComparison.Ordinal))
        {
            if (_at == _text.Length || forbidden.Contains(_text[_at], StringComparison.Ordinal))
                throw Fault($"a closing {end}");
            if (_text[_at] == '\\')
                text.Append(ReadEscape());
            else
                text.Append(_text[_at++]);
        }
        _at += end.Length;
        return text.ToString();
    }

    private string ReadEscape()
    {
        var rest = _text.AsSpan(_at + 1);
        var digits = rest is ['u', ..] ? 4 : rest is ['U', ..] ? 8 : 0;
        var meaning = digits == 0 ? rest is [var letter, ..] && "tbnrf\"'\\".IndexOf(letter, StringComparison.Ordinal) is >= 0 and var index ? "\t\b\n\r\f\"'\\"[index].ToString() : null
            : rest.Length <= digits || !uint.TryParse(rest.Slice(1, digits), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code) ? null
            : code <= char.MaxValue ? ((char)code).ToString()
            : Rune.IsValid(code) ? new Rune(code).ToString() : null;
        _at += meaning is null ? throw Fault(@"an escape such as \n or \u00E4") : 2 + digits;
        return meaning;
    }

    private string? Take(Regex token)
    {
        if (Next == '\0' || token.Match(_text, _at) is not { Success: true } match)
            return null;
        _at += match.Length;
        return match.Value;
    }

    private bool Take(string token)
    {
        var isNext = Next == token[0] && _text.AsSpan(_at).StartsWith(token, StringComparison.Ordinal);
        _at += isNext ? token.Length : 0;
        return isNext;
    }

    private void Expect(string token)
    {
        if (!Take(token))
            throw Fault($"'{token}'");
    }

    private GeomarkException Fault(string expected) =>
        CodeList.Unreadable.Refuse(Here, $"Turtle needs {expected} here, but {(_at < _text.Length ? $"has {Quote.Of(_text.AsSpan(_at, Math.Min(20, _text.Length - _at)))}" : "the file ends")}. Correct it.");
}
