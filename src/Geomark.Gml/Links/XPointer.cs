using System.Globalization;
using System.Text.RegularExpressions;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>One step of a path. Links often leave their prefixes unbound, and such a name is in any namespace.</summary>
/// <param name="Name">A local name, one with its namespace, or <c>*</c>.</param>
/// <param name="Position">Which of the matching siblings, from 1; 0 for all.</param>
/// <param name="Field">A child, or with <c>@</c> an attribute, that must have <paramref name="Value"/>.</param>
/// <param name="Value">The text that the field must have.</param>
/// <param name="IsAtAnyDepth">Whether it follows <c>//</c>.</param>
internal readonly record struct PathStep(string Name, int Position = 0, string? Field = null, string? Value = null, bool IsAtAnyDepth = false)
{
    public bool HasNamespace => Name[0] == '{';

    public IEnumerable<Element> From(Element context) => IsAtAnyDepth ? context.Descendants().Prepend(context).SelectMany(Among) : Among(context);

    private IEnumerable<Element> Among(Element parent)
    {
        var (name, field, value) = (Name, Field, Value);
        var matches = parent.Elements.Where(child => (name == "*" || TargetKeys.IsNamed(child.Name, name)) && (field is null || TargetKeys.ValuesOf(child, field).Contains(value)));
        return Position == 0 ? matches : matches.Skip(Position - 1).Take(1);
    }
}

/// <summary>
/// The fragment of a link (GML 3.1, clause 7; the XPointer Framework with its element(), xmlns() and xpointer() schemes).
/// Where it can be, it is an element that an index finds, and the steps from there; otherwise it is an expression.
/// </summary>
/// <param name="Index">The index, as <see cref="TargetKeys"/> names it.</param>
/// <param name="Key">What to look up there.</param>
/// <param name="Steps">The rest of the way.</param>
internal sealed partial record XPointer(string Index, string Key, PathStep[] Steps)
{
    private const int MostSteps = 64;

    /// <summary>Whether it names an object by its id or identifier, and no more.</summary>
    public bool IsPlain => Index == TargetKeys.Objects && Steps.Length == 0;

    /// <summary>In <see cref="TargetKeys.Expressions"/>, what is selected, or where a range starts.</summary>
    public XPathQuery? Query { get; private init; }

    /// <summary>Where a range ends.</summary>
    public XPathQuery? RangeTo { get; private init; }

    public static string Unescape(string fragment) => Uri.UnescapeDataString(fragment);

    /// <summary>What a fragment points to, as alternatives in order. There are none if its form is not supported.</summary>
    /// <param name="fragment">What follows the <c>#</c>.</param>
    /// <param name="wantsAll">Whether all that it selects counts. An index knows only the first.</param>
    public static XPointer[] Parse(string fragment, bool wantsAll = false)
    {
        fragment = Unescape(fragment);
        if (fragment.Length == 0)
            return [new(TargetKeys.Paths, "", [])];
        if (!fragment.Contains('(', StringComparison.Ordinal))
            return [fragment[0] == '/' && OfPath(fragment, null) is { } path ? path : new(TargetKeys.Objects, fragment, [])];
        // A binding holds for the parts to its right, and a part of an unknown scheme is passed over.
        var (pointers, bindings) = (new List<XPointer?>(), new Element(new XmlName("xpointer")));
        foreach (var (scheme, data) in SchemeParts(fragment))
        {
            if (scheme == "xmlns" && data.Split('=', 2, StringSplitOptions.TrimEntries) is [not ("xml" or "xmlns") and var prefix, { Length: > 0 } address] && prefix.IsXmlName())
                bindings.SetAttribute(XmlName.Declaring(prefix), address);
            else if (scheme == "element")
                pointers.Add(OfChildSequence(data));
            else if (scheme is "xpointer" or "xpath1")
                pointers.AddRange(OfXPath(data, bindings, wantsAll));
        }
        return [.. pointers.OfType<XPointer>()];
    }

    /// <summary>What an absolute address points to if it is the <c>gml:identifier</c> of an object.</summary>
    public static XPointer[] OfIdentifier(string address)
    {
        var own = new XPointer(TargetKeys.Objects, TargetKeys.OfIdentifier(address), []);
        // AIXM and NAS also build the gml:id from the identifier, and some files have only that.
        return address.Split(':') switch
        {
            ["urn", "uuid", var uuid] => [own, own with { Key = $"uuid.{uuid}" }],
            ["urn", "adv", "oid", var oid] => [own, own with { Key = oid }],
            _ => [own],
        };
    }

    /// <summary>The first element that some steps lead to.</summary>
    public static Element? Follow(Element start, ReadOnlySpan<PathStep> steps)
    {
        List<Element> reached = [start];
        foreach (var step in steps)
            reached = [.. reached.SelectMany(step.From).Distinct()];
        return reached.FirstOrDefault();
    }

    [GeneratedRegex("""\G\s*(?<axis>//?)\s*(((?<prefix>[\w.-]+)|\*):)?(?<name>\w[\w.-]*|\*)(\[\s*(?<at>@?)(((?<fieldPrefix>[\w.-]+)|\*):)?(?<field>\w[\w.-]*)\s*=\s*('(?<value>[^']*)'|"(?<value>[^"]*)")\s*\])?(\[\s*(?<position>[1-9][0-9]{0,8})\s*\])?\s*""", RegexOptions.ExplicitCapture)]
    private static partial Regex StepPattern();

    [GeneratedRegex("""^\s*id\(\s*('(?<id>[^']+)'|"(?<id>[^"]+)"|(?<id>[\w.-]+))\s*\)\s*""", RegexOptions.ExplicitCapture)]
    private static partial Regex IdCall();

    [GeneratedRegex("""'[^']*'|"[^"]*"|(?<![\w.:-])id\(\s*('(?<ids>[^'"]*)'|"(?<ids>[^'"]*)")\s*\)""", RegexOptions.ExplicitCapture)]
    private static partial Regex LiteralOrIdCall();

    [GeneratedRegex(@"^(?<from>.+)/\s*range-to\((?<to>.+)\)\s*$", RegexOptions.ExplicitCapture | RegexOptions.Singleline | RegexOptions.NonBacktracking)]
    private static partial Regex Range();

    // Parentheses nest inside a part, and a circumflex escapes them.
    private static IEnumerable<(string Scheme, string Data)> SchemeParts(string fragment)
    {
        var (start, open, depth) = (0, 0, 0);
        for (var i = 0; i < fragment.Length; i++)
        {
            if (fragment[i] == '^')
            {
                i++;
            }
            else if (fragment[i] == '(' && depth++ == 0)
            {
                open = i;
            }
            else if (fragment[i] == ')' && depth > 0 && --depth == 0)
            {
                yield return (fragment[start..open].Trim(), Escape().Replace(fragment[(open + 1)..i], "$1"));
                start = i + 1;
            }
        }
    }

    [GeneratedRegex(@"\^([()^])")]
    private static partial Regex Escape();

    private static XPointer? OfChildSequence(string data)
    {
        var words = data.Trim().Split('/');
        PathStep[] steps = [.. words.Skip(1).Select(word => new PathStep("*", int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var position) ? position : 0))];
        return steps.Length > MostSteps || Array.Exists(steps, step => step.Position == 0) ? null
            : words[0].Length > 0 ? new(TargetKeys.Objects, words[0], steps)
            : steps is [{ Position: 1 }, .. var below] ? new(TargetKeys.Paths, "", below)
            : null;
    }

    private static XPointer?[] OfXPath(string text, Element bindings, bool wantsAll)
    {
        var indexed = OfPath(text, bindings);
        if (indexed is { IsPlain: true } || (indexed is not null && !wantsAll && (indexed.Index != TargetKeys.Paths || indexed.Steps.Length == 0)))
            return [indexed];
        var range = Range().Match(text);
        var (query, end) = (Compile(range.Success ? range.Groups["from"].Value : text, bindings), range.Success ? Compile(range.Groups["to"].Value, bindings) : null);
        var general = query is null || (range.Success && end is null) ? null
            : new XPointer(TargetKeys.Expressions, $"{query.Compiled.Expression} {end?.Compiled.Expression}", []) { Query = query, RangeTo = end };
        // The index of paths tries only the first of several siblings that a step matches.
        return wantsAll ? [general] : [indexed, general];
    }

    // XPath learns from a DTD or a schema which attributes are ids.
    private static XPathQuery? Compile(string text, Element bindings) => XPathQuery.Parse(
        LiteralOrIdCall().Replace(text, call => !call.Groups["ids"].Success ? call.Value
            : $"(//*[{string.Join(" or ", call.Groups["ids"].Value.Words().Select(id => $"@id='{id}' or @fid='{id}' or @gid='{id}'").DefaultIfEmpty("false()"))}])"),
        bindings,
        out _);

    private static XPointer? OfPath(string path, Element? bindings)
    {
        string NameIn(GroupCollection found, string prefix, string name) =>
            found[prefix].Success && bindings?.NamespaceOf(found[prefix].Value) is { } address ? TargetKeys.Expanded(address, found[name].Value) : found[name].Value;
        var (call, steps) = (IdCall().Match(path), new List<PathStep>());
        for (var at = call.Length; at < path.Length;)
        {
            if (steps.Count == MostSteps || StepPattern().Match(path, at) is not { Success: true, Groups: var found } match)
                return null;
            var position = found["position"].Success ? int.Parse(found["position"].ValueSpan, CultureInfo.InvariantCulture) : 0;
            if (NameIn(found, "prefix", "name") is [.., '}', '*'])
                return null;
            steps.Add(new(NameIn(found, "prefix", "name"), position, found["field"].Success ? found["at"].Value + NameIn(found, "fieldPrefix", "field") : null, found["value"].Value, found["axis"].Length == 2));
            at += match.Length;
        }
        return call.Groups["id"].ValueSpan.Contains(' ') ? null : call.Success ? new(TargetKeys.Objects, call.Groups["id"].Value, [.. steps]) : Anchored([.. steps]);
    }

    private static string? InAnyGml(string? field) => field?.Replace(TargetKeys.Expanded(GmlVersions.Namespace32, ""), "", StringComparison.Ordinal)
        .Replace(TargetKeys.Expanded(GmlVersions.Namespace31, ""), "", StringComparison.Ordinal);

    private static XPointer? Anchored(PathStep[] steps)
    {
        // An id is unique, so the steps that lead to it add nothing.
        if (Array.FindLastIndex(steps, step => InAnyGml(step.Field) is "@id" or "@fid" or "@gid" or "identifier") is >= 0 and var named)
            return new(TargetKeys.Objects, steps[named].Field![0] == '@' ? steps[named].Value! : TargetKeys.OfIdentifier(steps[named].Value!), steps[(named + 1)..]);
        var first = Array.FindIndex(steps, step => step.Field is not null || step.IsAtAnyDepth);
        if (first < 0)
            return steps is [{ Position: <= 1 }, .. var below] ? new(TargetKeys.Paths, "", below) : null;
        // An index knows the first element with a name and a value, and not what stands around it.
        first = Math.Max(first, Array.FindIndex(steps, step => step.Field is not null));
        return steps.Take(first).Any(step => step.Position > 0) || steps[first].Position > 1 ? null
            : new(TargetKeys.ByField(steps[first].Field), $"{steps[first].Name}={steps[first].Value}", steps[(first + 1)..]);
    }
}
