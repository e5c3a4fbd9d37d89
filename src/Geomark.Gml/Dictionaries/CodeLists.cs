using Geomark.Features;
using Geomark.Resources;

namespace Geomark.Gml;

/// <summary>The code lists that are at hand for one document: those that the user names, and those that its code spaces and links lead to.</summary>
internal sealed class CodeLists(ReadContext context, Resource document)
{
    private const int MostAddresses = 2000;

    private readonly List<CodeList> _given = [.. context.Options.CodeLists.Select(path => CodeList.Load(path, context.Options with { Progress = null }))];
    private readonly Dictionary<string, CodeList?> _found = [];

    /// <summary>The list for a code in a code space, or without one for a link; and the code's label, which is null if the list lacks it.</summary>
    public (CodeList List, string? Label)? Find(string code, string? codeSpace)
    {
        var end = codeSpace is null ? code.AsSpan().LastIndexOfAny('#', '/') : 0;
        // A link of the form list/code is never opened: most links lead to features.
        if (end < 0 || (codeSpace is null && (end == 0 || (code[end] == '/' && _given.Count == 0))))
            return null;
        return At(codeSpace ?? code[..end], mayOpen: codeSpace is not null || code[end] == '#') is { } list ? (list, list.LabelOf(code) ?? (codeSpace is null ? list.LabelOf(code[(end + 1)..]) : null)) : null;
    }

    /// <summary>The list of a schema's class: one that the user names for its address or its name, or the first that some addresses lead to.</summary>
    public CodeList? Named(string name, string? address, IEnumerable<string> filesBeside) => (address is null ? null : At(address, mayOpen: false))
        ?? _given.Find(each => Path.GetFileNameWithoutExtension(each.File) == name || each.Addresses.Any(own => CodeList.LastWord(Plain(own)) == name))
        ?? filesBeside.Append(address).OfType<string>().Select(Open).FirstOrDefault(list => list is not null);

    private static string Plain(string address) => address.Trim().TrimEnd('/', '#').Replace("https://", "http://", StringComparison.Ordinal);

    private CodeList? At(string address, bool mayOpen)
    {
        if (_found.TryGetValue(address, out var known))
            return known;
        var list = _given.Find(each => each.Addresses.Any(own => Plain(own) == Plain(address)) || Path.GetFileName(each.File) == CodeList.LastWord(Plain(address)));
        if (_found.Count >= MostAddresses)
            return list;
        return _found[address] = list ?? (mayOpen ? Open(address) : null);
    }

    private CodeList? Open(string address)
    {
        try
        {
            return LinkResolver.Split(address).Document is { Length: > 0 } path && context.Links.Resolve(document, path).Resource is { } resource ? CodeList.Read(context, resource) : null;
        }
        catch (GeomarkException refusal)
        {
            context.Findings.Add(CodeRules.NotAtHand.At(refusal.Finding.Location, $"The code list {Quote.Of(address)} is not used: {refusal.Finding.Message}"));
            return null;
        }
    }
}
