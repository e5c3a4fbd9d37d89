using System.Globalization;
using System.Text.RegularExpressions;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>One step of a path. Names are compared without their prefixes, which links often leave unbound.</summary>
/// <param name="Name">A local name, or <c>*</c>.</param>
/// <param name="Position">Which of the matching siblings, from 1; 0 for all.</param>
/// <param name="Field">A child, or with <c>@</c> an attribute, that must have <paramref name="Value"/>.</param>
/// <param name="Value">The text that the field must have.</param>
/// <param name="IsAtAnyDepth">Whether it follows <c>//</c>.</param>
internal readonly record struct PathStep(string Name, int Position = 0, string? Field = null, string? Value = null, bool IsAtAnyDepth = false)
{
    public IEnumerable<Element> From(Element context) => IsAtAnyDepth ? context.Descendants().Prepend(context).SelectMany(Among) : Among(context);

    private IEnumerable<Element> Among(Element parent)
    {
        var (name, field, value) = (Name, Field, Value);
        var matches = parent.Elements.Where(child => (name == "*" || child.Name.LocalName == name) && (field is null || TargetKeys.ValuesOf(child, field).Contains(value)));
        return Position == 0 ? matches : matches.Skip(Position - 1).Take(1);
    }
}

/// <summary>
/// The fragment of a link (GML 3.1, clause 7; the XPointer Framework with its element() scheme, and simple paths in xpointer()).
/// It is an element that an index can find, and the steps from there.
/// </summary>
/// <param name="Index">The index, as <see cref="TargetKeys"/> names it.</param>
/// <param name="Key">What to look up there.</param>
/// <param name="Steps">The rest of the way.</param>
internal sealed partial record XPointer(string Index, string Key, PathStep[] Steps)
{
    private const int MostSteps = 64;

    /// <summary>Whether it names an object by its id or identifier, and no more.</summary>
    public bool IsPlain => Index == TargetKeys.Objects && Steps.Length == 0;

    public static string Unescape(string fragment) => Uri.UnescapeDataString(fragment);

    /// <summary>What a fragment points to, as alternatives in order. There are none if its form is not supported.</summary>
    public static XPointer[] Parse(string fragment)
    {
        fragment = Unescape(fragment);
        if (fragment.Length == 0)
            return [new(TargetKeys.Paths, "", [])];
        if (!fragment.Contains('(', StringComparison.Ordinal))
            return [fragment[0] == '/' && OfPath(fragment) is { } path ? path : new(TargetKeys.Objects, fragment, [])];
        return [.. SchemeParts(fragment).Select(part => part.Scheme switch { "element" => OfChildSequence(part.Data), "xpointer" or "xpath1" => OfPath(part.Data), _ => null }).OfType<XPointer>()];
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

    [GeneratedRegex("""\G\s*(?<axis>//?)\s*([\w.-]+:|\*:)?(?<name>[\w.-]+|\*)(\[\s*(?<at>@?)([\w.-]+:|\*:)?(?<field>[\w.-]+)\s*=\s*('(?<value>[^']*)'|"(?<value>[^"]*)")\s*\])?(\[\s*(?<position>[1-9][0-9]{0,8})\s*\])?\s*""", RegexOptions.ExplicitCapture)]
    private static partial Regex StepPattern();

    [GeneratedRegex("""^\s*id\(\s*('(?<id>[^']+)'|"(?<id>[^"]+)"|(?<id>[\w.-]+))\s*\)\s*""", RegexOptions.ExplicitCapture)]
    private static partial Regex IdCall();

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

    private static XPointer? OfPath(string path)
    {
        var (call, steps) = (IdCall().Match(path), new List<PathStep>());
        for (var at = call.Length; at < path.Length;)
        {
            if (steps.Count == MostSteps || StepPattern().Match(path, at) is not { Success: true, Groups: var found } match)
                return null;
            var position = found["position"].Success ? int.Parse(found["position"].ValueSpan, CultureInfo.InvariantCulture) : 0;
            steps.Add(new(found["name"].Value, position, found["field"].Success ? found["at"].Value + found["field"].Value : null, found["value"].Value, found["axis"].Length == 2));
            at += match.Length;
        }
        return call.Success ? new(TargetKeys.Objects, call.Groups["id"].Value, [.. steps]) : Anchored([.. steps]);
    }

    private static XPointer? Anchored(PathStep[] steps)
    {
        // An id is unique, so the steps that lead to it add nothing.
        if (Array.FindLastIndex(steps, step => step.Field is "@id" or "@fid" or "@gid" or "identifier") is >= 0 and var named)
            return new(TargetKeys.Objects, steps[named].Field == "identifier" ? TargetKeys.OfIdentifier(steps[named].Value!) : steps[named].Value!, steps[(named + 1)..]);
        var first = Array.FindIndex(steps, step => step.Field is not null || step.IsAtAnyDepth);
        if (first < 0)
            return steps is [{ Position: <= 1 }, .. var below] ? new(TargetKeys.Paths, "", below) : null;
        // An index knows the first element with a name and a value, and not what stands around it.
        first = Math.Max(first, Array.FindIndex(steps, step => step.Field is not null));
        return steps.Take(first).Any(step => step.Position > 0) || steps[first].Position > 1 ? null
            : new(TargetKeys.ByField(steps[first].Field), $"{steps[first].Name}={steps[first].Value}", steps[(first + 1)..]);
    }
}
