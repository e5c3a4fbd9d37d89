namespace Geomark.Resources;

/// <summary>What a file may reach besides itself. By default: its own folder or archive, and no network.</summary>
public sealed record AccessOptions
{
    /// <summary>Further folders that links may lead into.</summary>
    public IReadOnlyList<string> AllowedPaths { get; init; } = [];

    /// <summary>Whether <c>http</c> and <c>https</c> links to public addresses are followed.</summary>
    public bool AllowNetwork { get; init; }

    /// <summary>Hosts that may be reached even if their address is private, such as <c>localhost</c>.</summary>
    public IReadOnlyList<string> AllowedHosts { get; init; } = [];

    /// <summary>A folder of XML schemas with an OASIS <c>catalog.xml</c>.</summary>
    public string? SchemaFolder { get; init; }

    /// <summary>The folder of schemas that were fetched earlier; null for none. By default the user's, which <c>GEOMARK_CACHE</c> moves.</summary>
    public string? SchemaCache { get; init; } = Resources.SchemaCache.DefaultFolder;
}
