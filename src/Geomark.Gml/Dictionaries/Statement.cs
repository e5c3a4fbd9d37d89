namespace Geomark.Gml;

/// <summary>What RDF says about one thing.</summary>
/// <param name="Subject">Its address, or a name that starts with <see cref="Blank"/> if it has none.</param>
/// <param name="Predicate">The local name of the predicate.</param>
/// <param name="Value">An address or a text.</param>
/// <param name="Language">That of a text, if it says so.</param>
internal sealed record Statement(string Subject, string Predicate, string Value, string? Language = null)
{
    public const string Blank = "_:";

    /// <summary>An address that may be relative to another (RFC 3986, 5.2). Without a base it stays as it is.</summary>
    public static string Resolve(string? basis, string address) =>
        !Resources.LinkResolver.IsAbsolute(address) && Uri.TryCreate(basis, UriKind.Absolute, out var start) && Uri.TryCreate(start, address, out var whole) ? whole.ToString() : address;
}
