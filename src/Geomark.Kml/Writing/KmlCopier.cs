using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Copies KML or KMZ node for node, a feature at a time, changing at most its version.</summary>
internal sealed class KmlCopier(ReadContext context, Resource input, KmlVersion? version)
{
    private readonly TreeWriter _tree = new();
    private readonly VersionConverter? _converter = version is { } target ? new VersionConverter(target, context.Findings) : null;
    private Element? _relativeLink;
    private long _features;

    /// <summary>Gives how many placemarks and overlays there are.</summary>
    public long CopyTo(Stream target, bool asKmz)
    {
        var archive = context.Access.AsArchive(input);
        var main = KmlReader.MainDocument(context, input, archive);
        var others = archive is null ? [] : (asKmz ? archive.AllEntries : archive.Entries).Where(entry => entry != main && entry.EntryPath.Length > 0)
            .Select(entry => asKmz && version is not null && KmzArchive.IsKml(entry) && archive.Find(entry.EntryPath) == entry ? Converted(entry) : entry);
        KmzWriter.WriteDocument(target, asKmz, archive is null ? KmzWriter.MainPath : main.EntryPath, others, context.Findings, stream => CopyDocument(main, stream));
        if (asKmz && archive is null && _relativeLink is { } link)
            context.Findings.Add(KmlRules.NotPacked.At(link.Location, $"The KMZ holds only the KML, not {Quote.Of(link.Text.Trim())} or other files that it names. Use kml pack to gather them."));
        return _features;
    }

    private static bool IsContainer(Element element) => element.Name.In(KmlVocabulary.Instance).Descriptor is { } type && (type == KmlVocabulary.KmlRoot || type.Is(KmlVocabulary.AbstractContainer));

    private Resource Converted(Resource entry)
    {
        if (ContentSniffer.SyntaxOf(entry) != Syntax.Xml || !KmlReader.IsKml(context.PeekRoot(entry)))
            return entry;
        return new Resource(entry.Name, entry.Address, () =>
        {
            var copy = SpillFile.Create();
            new KmlCopier(context, entry, version).CopyDocument(entry, copy);
            copy.Position = 0;
            return copy;
        })
        { EntryPath = entry.EntryPath };
    }

    private void CopyDocument(Resource document, Stream target)
    {
        if (version == KmlVersion.Kml22 && !ContainersAreInOrder(document))
        {
            var whole = DocumentNode.Load(document, context.Limits, context.Findings);
            Note(whole.Root);
            _converter!.Convert(DeclaringGx(whole.Root));
            whole.Save(target, context.Options.Cancellation);
            return;
        }
        using var reader = new ElementReader(document, context.Limits, context.Findings, lossless: true);
        var root = DeclaringGx(reader.ReadRoot());
        if (reader.Document.HasDeclaration)
            _tree.WriteDeclaration();
        _tree.WriteOutside(reader.Document);
        Copy(root, reader, target);
        reader.ReadToEnd();
        _tree.WriteOutside(reader.Document);
        _tree.EndDocument();
        target.Write(_tree.Drain().Span);
    }

    private Element DeclaringGx(Element root)
    {
        if (version == KmlVersion.Kml22 && KmlVersions.Of(root) == KmlVersion.Kml23 && root.NamespaceOf("gx") is null)
            root.SetAttribute(XmlName.Declaring("gx"), KmlVersions.GxNamespace);
        return root;
    }

    private void Copy(Element element, ElementReader reader, Stream target)
    {
        if (!IsContainer(element) || reader.IsSelfClosed)
        {
            reader.ReadContent(element);
            Note(element);
            _converter?.Convert(element);
            _tree.WriteOnOneLine(element);
        }
        else
        {
            _converter?.ConvertTag(element);
            _tree.Start(element, isIndented: false);
            while (reader.ReadNode(element) is { } node)
            {
                if (node is Element child)
                    Copy(child, reader, target);
                else
                    _tree.WriteOnOneLine(node);
            }
            _tree.End();
        }
        if (_tree.IsFull)
            target.Write(_tree.Drain().Span);
    }

    private void Note(Element element)
    {
        var type = element.Name.In(KmlVocabulary.Instance).Descriptor;
        _features += type == KmlVocabulary.Placemark || type?.Is(KmlVocabulary.AbstractOverlay) is true ? 1 : 0;
        if (_relativeLink is null && element.Name.LocalName == "href" && element.Text.Trim() is { Length: > 0 } href && !LinkResolver.IsAbsolute(href))
            _relativeLink = element;
        foreach (var child in element.Elements)
            Note(child);
    }

    // KML 2.2 wants a container's name and styles before its features. Sorting those that are not takes the whole document.
    private bool ContainersAreInOrder(Resource document)
    {
        var open = new Stack<(ElementDescriptor Type, int Order)>();
        foreach (var (step, element, _) in KmlScanner.Scan(() => context.PeekXml(document)))
        {
            if (step == Step.Leave)
            {
                open.Pop();
                continue;
            }
            if (open.TryPeek(out var parent) && parent.Type.MemberOf(element) is { } member)
            {
                if (member.Order < open.Pop().Order)
                    return false;
                open.Push(parent with { Order = member.Order });
            }
            if (step == Step.Enter)
                open.Push((element.Name.In(KmlVocabulary.Instance).Descriptor!, -1));
        }
        return true;
    }
}
