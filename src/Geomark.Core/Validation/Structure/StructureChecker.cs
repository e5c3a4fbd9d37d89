using System.IO.Hashing;
using System.Runtime.InteropServices;
using Geomark.Xml;

namespace Geomark.Validation;

/// <summary>Elements that a grammar does not declare, but that another schema may.</summary>
internal interface IForeignContent
{
    /// <summary>The extension point of <paramref name="owner"/> that the element's own schema puts it in; null if there is none.</summary>
    Slot? SlotOf(ContentModel owner, Element element);

    /// <summary>Checks an element, and all in it, against its own schema.</summary>
    void Check(Element element);
}

/// <summary>
/// Checks one document against a grammar: names, order, counts, types and ids. It goes on after a fault. A large element is
/// given in pieces, with <see cref="Enter"/> and <see cref="Leave"/> around its children.
/// </summary>
internal sealed class StructureChecker(Grammar grammar, Action<Element, string> report, IForeignContent? foreign = null)
{
    private static readonly Slot AfterMembers = new(int.MaxValue, 0, IsRepeated: true);

    private readonly List<Progress> _open = [];
    private readonly Dictionary<ElementDescriptor, ContentModel> _models = [];

    // A hash takes the place of each id, so that millions of them need little memory.
    private readonly Dictionary<ulong, int> _idLines = [];

    /// <summary>Checks a start tag.</summary>
    public void Enter(Element element)
    {
        var model = PlaceInOpen(element)?.Content is { } descriptor ? ModelOf(descriptor) : null;
        if (model is not null)
            CheckAttributes(element, model);
        _open.Add(new Progress(model));
    }

    /// <summary>Checks a whole element: the root, or a child of the one that was entered last.</summary>
    public void Check(Element element) => Check(element, PlaceInOpen(element), isInForeign: false);

    /// <summary>Checks what is only known at the end tag.</summary>
    public void Leave(Element element)
    {
        var progress = _open[^1];
        _open.RemoveAt(_open.Count - 1);
        if (progress.Model is not null)
            Finish(element, progress);
    }

    private static bool IsXsiHint(XmlName name) => name.Namespace == XmlName.XsiNamespace && name.LocalName is "schemaLocation" or "noNamespaceSchemaLocation" or "type";

    private static bool IsOther(XmlName name, Element owner) => name.Namespace.Length > 0 && name.Namespace != owner.Name.Namespace;

    private ContentModel ModelOf(ElementDescriptor descriptor) => CollectionsMarshal.GetValueRefOrAddDefault(_models, descriptor, out _) ??= grammar.ModelOf(descriptor);

    private Slot? PlaceInOpen(Element element)
    {
        if (_open.Count > 0)
            return _open[^1].Model is null ? grammar.Global(element.Name) : Place(element, (Element)element.Parent!, ref CollectionsMarshal.AsSpan(_open)[^1]);
        var root = grammar.Global(element.Name);
        if (root is null)
            report(element, $"The schema has no element {element} in {(element.Name.Namespace is "" ? "no namespace" : Quote.Of(element.Name.Namespace))}. Check the root's name and its xmlns.");
        return root;
    }

    /// <summary>Checks that a child may stand where it does, and gives what it is.</summary>
    private Slot? Place(Element child, Element parent, ref Progress progress)
    {
        var model = progress.Model!;
        var slot = grammar.Owns(child.Name) ? model.Slots[child.Name.In(grammar.Vocabulary).Index] : null;
        var isSurplus = slot is { IsRepeated: false } && (progress.Seen & slot.Bit) != 0;
        var place = slot;
        if (slot is null || isSurplus)
        {
            slot ??= grammar.Global(child.Name);
            var isOpen = model.Wildcard == Wildcard.Any || (model.Wildcard == Wildcard.Other && IsOther(child.Name, parent));
            place = isOpen ? AfterMembers : isSurplus ? null : foreign?.SlotOf(model, child);
        }
        if (place is null)
        {
            report(child, isSurplus ? $"{parent} has {child} or its alternative already, and may have only one. Remove one of them."
                : $"{child} is not allowed in {parent}. {grammar.Remedy(model, child)}");
            return slot;
        }
        if (model.IsOrdered && place.Order < progress.Order)
            report(child, $"{child} must come before <{progress.Previous}> in {parent}. Move it up.");
        (progress.Order, progress.Previous) = (place.Order, child.Name);
        progress.SeenTwice |= progress.Seen & place.Bit;
        progress.Seen |= place.Bit;
        return slot;
    }

    private void Check(Element element, Slot? slot, bool isInForeign)
    {
        if (slot is null)
        {
            if (!isInForeign)
                foreign?.Check(element);
            // What is declared is checked even inside what is not (XML Schema Part 1, 3.10.1: lax).
            foreach (var child in element.Elements)
                Check(child, grammar.Global(child.Name), isInForeign: true);
        }
        else if (slot.Content is null)
        {
            CheckAttributes(element, null);
            CheckValue(element, slot.Value!, slot.HasDefault);
        }
        else
        {
            CheckContent(element, ModelOf(slot.Content));
        }
    }

    private void CheckContent(Element element, ContentModel model)
    {
        if (model.IsOpaque)
        {
            foreign?.Check(element);
            return;
        }
        CheckAttributes(element, model);
        if (model.Text is not null && !model.HasChildren)
        {
            CheckValue(element, model.Text, hasDefault: element.Attribute("nil", XmlName.XsiNamespace)?.Trim() is "true" or "1");
            return;
        }
        var progress = new Progress(model);
        foreach (var child in element.Elements)
            Check(child, Place(child, element, ref progress), isInForeign: false);
        Finish(element, progress);
    }

    private void Finish(Element element, in Progress progress)
    {
        var model = progress.Model!;
        foreach (var (bit, name) in model.Required)
        {
            if ((progress.Seen & bit) == 0)
                report(element, $"{element} lacks {name}. Add it.");
            else if ((model.RequiredTwice & bit & ~progress.SeenTwice) != 0)
                report(element, $"{element} has only one {name}, but needs at least two. Add another.");
        }
        if (model.Text is not null || element.Text is not { Length: > 0 } text)
            return;
        if (ExactType.Trim(text) is { IsEmpty: false } stray)
            report(element, $"{element} may hold no text, but has {Quote.Of(stray)}. Remove it, or put it in the element that it belongs to.");
        else if (model is { HasChildren: false, Wildcard: Wildcard.None })
            report(element, $"{element} must be empty, even of white space. Close it with />.");
    }

    private void CheckValue(Element element, ExactType type, bool hasDefault)
    {
        if (element.FirstElement is { } child)
        {
            report(child, $"{element} may hold only text, but has {child}. Wrap markup in <![CDATA[ ]]>, or escape it.");
        }
        else if (!ReferenceEquals(type, ExactType.String) && element.Text is var text && !(hasDefault && text.Length == 0) && !type.Accepts(text))
        {
            report(element, $"{element} is {(text.Length == 0 ? "empty" : Quote.Of(text))}, but should be {type.Expected}.");
        }
    }

    private void CheckAttributes(Element element, ContentModel? model)
    {
        foreach (var (name, value) in element.Attributes)
        {
            if (name.IsNamespaceDeclaration || IsXsiHint(name))
                continue;
            if (UseOf(name, model) is not { } use)
            {
                if (model is not { AllowsForeignAttributes: true } || !IsOther(name, element) || name.Is("nil", XmlName.XsiNamespace))
                    report(element, $"The attribute {name} is not allowed on {element}. {grammar.Remedy(model, name)}");
            }
            else if (!use.Type.Accepts(value))
            {
                report(element, $"The {name} of {element} is {Quote.Of(value)}, but should be {use.Type.Expected}.");
            }
            else if (use.IsId && XxHash3.HashToUInt64(MemoryMarshal.AsBytes(ExactType.Trim(value))) is var hash && !_idLines.TryAdd(hash, element.Line))
            {
                report(element, $"The id {Quote.Of(value)} is used on line {_idLines[hash]} already. Give each element an id of its own.");
            }
        }
        foreach (var use in model?.Attributes ?? [])
        {
            if (use.IsRequired && !Has(element, use))
                report(element, $"{element} lacks the attribute {use.LocalName}. Add it.");
        }
    }

    private bool Has(Element element, AttributeUse use)
    {
        foreach (var attribute in element.Attributes)
        {
            if (Matches(use, attribute.Name))
                return true;
        }
        return false;
    }

    private AttributeUse? UseOf(XmlName name, ContentModel? model)
    {
        foreach (var use in model?.Attributes ?? [])
        {
            if (Matches(use, name))
                return use;
        }
        return null;
    }

    private bool Matches(AttributeUse use, XmlName name) =>
        use.LocalName == name.LocalName && (use.Family is null ? name.Namespace.Length == 0 : name.In(grammar.Vocabulary).Family == use.Family && grammar.Owns(name));

    /// <summary>How far the children of one element have come. The model is null for an element that is not declared.</summary>
    private struct Progress(ContentModel? model)
    {
        public readonly ContentModel? Model = model;
        public UInt128 Seen;
        public UInt128 SeenTwice;
        public int Order;
        public XmlName? Previous;
    }
}
