using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>The rules about ids and links. Only hashes are kept, and a second pass finds the place of a link that dangles.</summary>
internal sealed class LinkCheck(Inspection inspection)
{
    private readonly IdSet _ids = new();

    // Such as the ids of ISO metadata, which links may lead to, and which GML does not rule on.
    private readonly IdSet _otherIds = new();
    private readonly IdSet _forwardLinks = new();
    private readonly Dictionary<string, (IdSet? Ids, LinkTarget Target)> _documents = [];

    public void Check(Part part)
    {
        if (part.Kind == PartKind.Start)
            CheckTag(part.Element);
        else if (part.Kind == PartKind.Whole)
            CheckAll(part.Element);
    }

    public void Finish()
    {
        if (_forwardLinks.IsCoveredBy(_ids, _otherIds))
            return;
        foreach (var part in DocumentParts.Read(() => inspection.Context.PeekXml(inspection.Document), inspection.Outline).Where(part => part.Kind != PartKind.End))
        {
            foreach (var element in part.Element.Descendants().Prepend(part.Element))
            {
                if (element.Href() is ['#', .. var fragment] href && IdIn(fragment) is { } id && !_ids.Contains(id) && !_otherIds.Contains(id))
                    inspection.Report(GmlSuite.LinkTarget, element, $"{element} links to {Quote.Of(href)}, but nothing in the file has that id. Correct the link, or add its target.");
            }
        }
    }

    /// <summary>Null for an XPointer that selects by anything but an id.</summary>
    private static string? IdIn(string fragment) => XPointer.Parse(fragment.Trim()) is [{ IsPlain: true, Key: not ['=', ..] and var id }, ..] ? id : null;

    private void CheckAll(Element element)
    {
        CheckTag(element);
        foreach (var child in element.Elements)
            CheckAll(child);
    }

    private void CheckTag(Element element)
    {
        string? href = null;
        foreach (var (name, value) in element.Attributes)
        {
            if (name.LocalName == "href")
                href = element.Href();
            else if (name.IsId() && name.LocalName != "gid")
                CheckId(element, name, value);
            else if (name.LocalName is "id" or "gid")
                _otherIds.Add(value);
        }
        if (href is not null && inspection.Run.IsSelected(GmlSuite.LinkTarget))
            CheckLink(element, href);
    }

    private void CheckId(Element element, XmlName attribute, string id)
    {
        if (_ids.Add(id))
            return;
        inspection.Report(GmlSuite.UniqueId, element, $"The id {Quote.Of(id)} is used earlier in the file. Give each object an id of its own.");
        // The schema's check leaves these ids to this one, so that they are held in memory once.
        inspection.Report(GmlSuite.Schema, element, $"{attribute} is an xs:ID, and {Quote.Of(id)} is used earlier in the file. Change it.");
    }

    // An address without a fragment is most often a name, such as that of a code, and need not lead anywhere.
    private void CheckLink(Element link, string href)
    {
        var (path, fragment) = LinkResolver.Split(href);
        if (fragment.Length == 0 || path.StartsWith("urn:", StringComparison.OrdinalIgnoreCase))
            return;
        if (IdIn(fragment) is not { } id)
        {
            inspection.NotRun(GmlSuite.LinkTarget, link, "an XPointer selects by something other than an id");
        }
        else if (path.Length == 0)
        {
            if (!_ids.Contains(id))
                _forwardLinks.Add(id);
        }
        else if (Open(path) is var (ids, target) && target.IsBroken)
        {
            inspection.Report(GmlSuite.LinkTarget, link, $"{link} links to {Quote.Of(href)}, but {target.Refusal}. Correct the link, or add the file.");
        }
        else if (ids is null)
        {
            inspection.NotRun(GmlSuite.LinkTarget, link, $"a link to another document was not followed, as {target.Refusal}");
        }
        else if (!ids.Contains(id))
        {
            inspection.Report(GmlSuite.LinkTarget, link, $"{link} links to {Quote.Of(href)}, but nothing in that document has that id. Correct the link, or add its target.");
        }
    }

    private (IdSet? Ids, LinkTarget Target) Open(string path)
    {
        if (_documents.TryGetValue(path, out var known))
            return known;
        if (_documents.Count >= inspection.Context.Limits.Links)
            return (null, LinkTarget.Refused($"the file links to over {inspection.Context.Limits.Links} documents; raise that with --limit links=N"));
        var target = inspection.Context.Links.Resolve(inspection.Document, path);
        try
        {
            return _documents[path] = (target.Resource is { } document ? IdsIn(Gzip.Unwrap(document, inspection.Context.Limits)) : null, target);
        }
        catch (GeomarkException)
        {
            return _documents[path] = (null, LinkTarget.Refused("it cannot be read as XML"));
        }
    }

    private IdSet IdsIn(Resource document)
    {
        var ids = new IdSet();
        using var reader = inspection.Context.PeekXml(document);
        for (var element = reader.ReadRoot(); element is not null; element = reader.ReadNext(static _ => true))
        {
            foreach (var (name, value) in element.Attributes)
            {
                if (name.LocalName is "id" or "fid" or "gid")
                    ids.Add(value);
            }
        }
        return ids;
    }
}
