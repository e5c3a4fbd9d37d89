using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Applies updates to a file, all or nothing (KML 2.3, 13.5 to 13.8).</summary>
internal sealed partial class Updater(KmlFile file)
{
    private const string Unchanged = "Nothing was updated.";

    private static readonly Vocabulary Kml = KmlVocabulary.Instance;

    private readonly TreeEdits _edits = new();
    private readonly Dictionary<(Element Owner, MemberDescriptor Member), Element> _lastAdded = [];
    private bool _isOtherVersion;

    public void Apply(params Update[] updates)
    {
        try
        {
            foreach (var child in updates.SelectMany(update => update.Element.Elements).Where(child => !KmlVocabulary.Update_TargetHref.Matches(child)))
            {
                _isOtherVersion = child.Document is { } document && KmlVersions.Of(document.Root) != file.Version;
                if (Kml.View(child) is AbstractUpdateOption operation)
                    Apply(operation);
                else
                    RefuseUnlessForeign(child, "Use <Create>, <Change> or <Delete>");
            }
        }
        catch
        {
            _edits.Undo();
            throw;
        }
    }

    private static Element? NextElement(Element element)
    {
        var node = element.Parent!.After(element);
        while (node is not (null or Element))
            node = element.Parent.After(node);
        return (Element?)node;
    }

    private void Apply(AbstractUpdateOption operation)
    {
        foreach (var child in operation.Element.Elements)
        {
            if (operation.Descriptor.MemberOf(child) is null)
            {
                RefuseUnlessForeign(child, operation switch
                {
                    Geomark.Kml.Create => "Put it in a <Document>, <Folder>, <MultiGeometry> or <MultiTrack> whose targetId says where it goes",
                    Geomark.Kml.Delete => "Only features and geometries can be deleted",
                    _ => "Put it in the object that it belongs to, and give that a targetId",
                });
                continue;
            }
            var source = (AbstractObject)Kml.View(child)!;
            if (operation is Create)
                Create(source, TargetOf(source));
            else if (operation is Change)
                Change(source, TargetOf(source));
            else
                Delete(source, TargetOf(source));
        }
    }

    private void RefuseUnlessForeign(Element element, string remedy)
    {
        if (element.Name.In(Kml).Family is not null)
            throw UpdateRules.Content.Refuse(element.Location, $"{element} cannot stand in {element.Parent}. {remedy}. {Unchanged}");
        file.Findings.Add(UpdateRules.Ignored.At(element.Location, $"{element} in {element.Parent} is not KML, and is not applied."));
    }

    private ElementView TargetOf(AbstractObject source)
    {
        var (element, kind) = (source.Element, IdIndex.KindOf(source.Element));
        if (source.TargetId?.Trim() is not { Length: > 0 } id)
            throw UpdateRules.Target.Refuse(element.Location, $"{element} in {element.Parent} does not say what it applies to. Give it a targetId, and no id. {Unchanged}");
        if (file.Ids.Find(kind, id) is not { } found || Kml.View(found) is not { } target)
            throw UpdateRules.Target.Refuse(element.Location, $"No {element} has the id {Quote.Of(id)} at this point of the update. Correct the targetId. {Unchanged}");
        if (target.Descriptor != source.Descriptor && (source, target) is not (AbstractContainer, AbstractContainer))
            throw UpdateRules.Target.Refuse(element.Location, $"The id {Quote.Of(id)} is that of a {found}, not of a {element}. Correct the element or its targetId. {Unchanged}");
        if (file.Ids.IsRepeated(kind, id))
            file.Findings.Add(UpdateRules.Assumed.At(element.Location, $"Several elements have the id {Quote.Of(id)}; the last is updated. Give each its own."));
        if (source.Id is { } own && own.Trim() != id)
            file.Findings.Add(UpdateRules.Ignored.At(element.Location, $"The id of {element} is not applied: an update cannot change one. Leave it out."));
        return target;
    }

    private void Create(AbstractObject source, ElementView target)
    {
        foreach (var child in source.Element.Elements)
        {
            if (Kml.View(child) is AbstractObject { TargetId: not null } inner and (AbstractContainer or MultiGeometry or MultiTrack))
                Create(inner, TargetOf(inner));
            else if (target.Descriptor.MemberOf(child) is { IsRepeated: true } || IdIndex.KindOf(child) == IdKind.Style)
                Add(child, target);
            else if (source.Descriptor.MemberOf(child) is { IsRepeated: false })
                file.Findings.Add(UpdateRules.Ignored.At(child.Location, $"{child} is not applied: <Create> only adds members to {target.Element}. Set it with <Change>."));
            else
                RefuseUnlessForeign(child, $"The {target.Element} that it is meant for cannot hold it");
        }
    }

    private void Delete(AbstractObject source, ElementView target)
    {
        if (target.Element.Parent is DocumentNode)
            throw UpdateRules.Target.Refuse(source.Element.Location, $"{target.Element} is the root of the file, which cannot be deleted. Put it inside <kml>. {Unchanged}");
        // A polygon's boundary is nothing without its ring.
        _edits.Remove(target.Parent is Boundary boundary ? boundary.Element : target.Element);
    }

    /// <summary>Puts a copy of <paramref name="source"/> in its place in schema order.</summary>
    private Element Add(Element source, ElementView owner)
    {
        var member = IdIndex.KindOf(source) == IdKind.Style && owner is AbstractFeature ? KmlVocabulary.AbstractFeature_StyleSelectors : owner.Descriptor.MemberOf(source);
        if (member is null)
            return Insert(source, owner.Element, before: null);

        // Finding the place of a style passes all of a document's features, so it is done once.
        var key = (owner.Element, member);
        var before = _lastAdded.TryGetValue(key, out var last) && last.IsAttached ? NextElement(last) : member.FirstLater(owner);
        return _lastAdded[key] = Insert(source, owner.Element, before);
    }

    private Element Insert(Element source, Element parent, Element? before)
    {
        var copy = source.Clone();
        copy.Parent = parent;
        if (_isOtherVersion)
            new VersionConverter(file.Version, file.Findings).Convert(copy);
        foreach (var (original, each) in source.Descendants().Prepend(source).Zip(copy.Descendants().Prepend(copy)))
        {
            Kml.Adopt(each, file.Tree.Root.Name);
            if (IdIndex.IdOf(original) is { } id && file.Ids.Find(IdIndex.KindOf(original), id) is { } taken)
                throw UpdateRules.Content.Refuse(original.Location, $"The id {Quote.Of(id)} is taken by a {taken}. Choose another, or delete that one first. {Unchanged}");
        }
        _edits.Insert(parent, copy, before);
        return copy;
    }
}
