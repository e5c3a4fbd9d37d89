using Geomark.Features;
using Geomark.Xml;

namespace Geomark.Resources;

/// <summary>A folder of schemas whose <c>catalog.xml</c> maps addresses to its files (OASIS XML Catalogs 1.1).</summary>
internal sealed class SchemaCatalog
{
    private readonly List<(string Address, string Path, bool IsPrefix)> _entries = [];
    private readonly ResourceAccess _access;
    private readonly string _folder;

    public SchemaCatalog(string folder, ReadContext context)
    {
        (_folder, _access) = (Path.GetFullPath(folder), context.Access);
        var path = Path.Join(folder, "catalog.xml");
        if (!File.Exists(path))
            throw ResourceRules.Unreadable.Refuse(new Location(path), "There is no such file. Point --schemas or GEOMARK_SCHEMAS at a folder with a catalog.xml.");
        foreach (var entry in DocumentNode.Load(_access.OpenLinked(Path.GetFullPath(path), path), context.Limits, context.Findings).Descendants())
        {
            var (address, target) = entry.Name.LocalName switch
            {
                "system" => ("systemId", "uri"),
                "uri" => ("name", "uri"),
                "rewriteSystem" => ("systemIdStartString", "rewritePrefix"),
                "rewriteURI" => ("uriStartString", "rewritePrefix"),
                _ => ("", ""),
            };
            if (entry.Attribute(address) is { } from && entry.Attribute(target) is { } to)
                _entries.Add((from, to, target != "uri"));
        }
    }

    /// <summary>The file for an address: an exact entry, else the longest prefix. Null if the folder does not have it.</summary>
    public Resource? Find(string address)
    {
        var path = _entries
            .Where(entry => entry.IsPrefix ? address.StartsWith(entry.Address, StringComparison.Ordinal) : address == entry.Address)
            .OrderBy(entry => entry.IsPrefix).ThenByDescending(entry => entry.Address.Length)
            .Select(entry => Uri.TryCreate(LocalPath.ToUri(Path.Join(_folder, "catalog.xml")), entry.Path + address[entry.Address.Length..], out var file) && file.IsFile ? file.LocalPath : "")
            // The end of the path comes from the input, which may only ever lead to a schema.
            .FirstOrDefault(file => file.EndsWith(".xsd", StringComparison.OrdinalIgnoreCase) && new FileInfo(file) is { Exists: true, Length: > 0 });
        return path is null ? null : _access.OpenLinked(path, path);
    }
}
