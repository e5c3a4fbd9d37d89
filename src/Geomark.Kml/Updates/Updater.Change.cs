using Geomark.Xml;

namespace Geomark.Kml;

// Change: what it states replaces what was there, at any depth, and all else stays (KML 2.3, 13.8).
internal sealed partial class Updater
{
    /// <summary>What tells one member of a list from the others; null for a list that is only replaced as a whole.</summary>
    private static string? KeyOf(Element element) => Kml.View(element) switch
    {
        Data or SimpleData or SimpleArrayData or ViewerOption => element.Attribute("name") ?? "",
        SchemaData data => data.SchemaUrl?.Trim() ?? "",
        Pair pair => pair.KeyOrDefault.ToString(),
        ItemIcon icon => icon.State.ToString(),
        Alias alias => alias.SourceHref?.Trim() ?? "",
        AbstractStyleSelector when element.Parent is Element parent && Kml.View(parent) is not Document => "",
        AbstractStyleSelector or Schema => IdIndex.IdOf(element) ?? "",
        _ => null,
    };

    // A search for each key would take the square of the number of fields.
    private static Dictionary<(MemberDescriptor?, string), Element> KeyedChildren(ElementView owner)
    {
        var keyed = new Dictionary<(MemberDescriptor?, string), Element>();
        foreach (var child in owner.Element.Elements)
        {
            if (KeyOf(child) is { } key)
                keyed.TryAdd((owner.Descriptor.MemberOf(child), key), child);
        }
        return keyed;
    }

    private static bool HasMembers(ElementView view) => view.Descriptor.Members.Any(member => member.Kind == MemberKind.Child);

    private void Change(ElementView source, ElementView target)
    {
        foreach (var (name, value) in source.Element.Attributes)
        {
            if (!name.IsNamespaceDeclaration && !name.Is("id", "") && !name.Is("targetId", ""))
                _edits.SetAttribute(target.Element, name, value);
        }
        if (source is IHasAltitudeMode modes)
            DropOtherAltitudeMode(modes, target);

        var lists = new OrderedDictionary<string, List<Element>>();
        Dictionary<(MemberDescriptor?, string), Element>? keyed = null;
        foreach (var child in source.Element.Elements)
        {
            var (view, member) = (Kml.View(child), target.Descriptor.MemberOf(child));
            if (view is AbstractObject { TargetId: not null } inner)
                Change(inner, TargetOf(inner));
            else if (view is AbstractFeature)
                throw UpdateRules.Content.Refuse(child.Location, $"<Change> cannot add {child}. Use <Create>, or give it a targetId. {Unchanged}");
            else if (member is { IsRepeated: false })
                Set(child, member.Find(target.Element), target);
            else if (view is AbstractStyleSelector or Schema && IdIndex.IdOf(child) is { } id)
                Set(child, file.Ids.Find(IdIndex.KindOf(child), id) is { } same && same.Parent == target.Element ? same : null, target);
            else if (member is not null && KeyOf(child) is { } key)
                (keyed ??= KeyedChildren(target))[(member, key)] = Set(child, keyed.GetValueOrDefault((member, key)) is { IsAttached: true } old ? old : null, target);
            else if (member is null && child.Name.In(Kml).Family == Kml.Default)
                RefuseUnlessForeign(child, "Put it in the object that it belongs to, such as a <Point> with a targetId");
            else if (!lists.TryAdd(ListOf(child, target), [child]))
                lists[ListOf(child, target)].Add(child);
        }
        foreach (var (list, items) in lists)
            Replace([.. target.Element.Elements.Where(child => ListOf(child, target) == list)], items, target);
    }

    private static string ListOf(Element child, ElementView owner) => owner.Descriptor.MemberOf(child)?.Property ?? $"{{{child.Name.Namespace}}}{child.Name.LocalName}";

    /// <summary>Changes or replaces a child, or adds it, and gives the element that then stands for it.</summary>
    private Element Set(Element source, Element? old, ElementView owner)
    {
        ElementView? ViewOf(Element child) => owner.Descriptor.MemberOf(child) is { Group: null } and IViewMember local ? local.Type.View(child) : Kml.View(child);

        var isSameObject = old is not null && (IdIndex.IdOf(source) is not { } id || id == IdIndex.IdOf(old));
        if (isSameObject && ViewOf(source) is { } from && ViewOf(old!) is { } to && from.Descriptor == to.Descriptor && from is not Metadata && (HasMembers(from) || from is Vec2))
        {
            Change(from, to);
            return old!;
        }
        return Replace(old is null ? [] : [old], [source], owner)[0];
    }

    private List<Element> Replace(List<Element> old, List<Element> sources, ElementView owner)
    {
        if (old.Count == 0)
            return sources.ConvertAll(source => Add(source, owner));

        // The old ones go first, since the new may have their ids; an empty element keeps their place meanwhile.
        var place = new Element(old[0].Name);
        _edits.Insert(owner.Element, place, old[0]);
        old.ForEach(_edits.Remove);
        var added = sources.ConvertAll(source => Insert(source, owner.Element, place));
        _edits.Remove(place);
        return added;
    }

    // The sea-floor mode overrules the plain one, and KML 2.2 allows only one of them.
    private void DropOtherAltitudeMode(IHasAltitudeMode source, ElementView target)
    {
        var other = (source.AltitudeMode, source.SeaFloorAltitudeMode) switch
        {
            (not null, null) => nameof(source.SeaFloorAltitudeMode),
            (null, not null) when file.Version == KmlVersion.Kml22 => nameof(source.AltitudeMode),
            _ => null,
        };
        if (other is not null && target.Descriptor[other].Find(target.Element) is { } old)
            _edits.Remove(old);
    }
}
