using System.Text.RegularExpressions;
using Geomark.Kml.Validation;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Repairs the faults of a KML document that have one safe repair.</summary>
public static partial class KmlFixer
{
    private static readonly Vocabulary Kml = KmlVocabulary.Instance;
    private static readonly Rule OldNamespace = new("fix/namespace", Severity.Info, Effect.Repaired);
    private static readonly Rule Order = new("fix/order", Severity.Info, Effect.Repaired);
    private static readonly Rule TupleSpacing = new("fix/tuple-spacing", Severity.Info, Effect.Repaired);
    private static readonly Rule OpenRing = new("fix/ring-closed", Severity.Info, Effect.Repaired);
    private static readonly Rule Spelling = new("fix/enumeration", Severity.Info, Effect.Repaired);

    /// <summary>
    /// Moves older namespaces to the OGC's, puts the children of KML 2.2 in order, takes spaces out of tuples, closes rings, and
    /// corrects the letter case of enumerations and booleans. Nothing else is touched.
    /// </summary>
    /// <returns>Every change, at its place in the file as it was loaded.</returns>
    public static IReadOnlyList<Finding> Fix(this KmlFile file)
    {
        ArgumentNullException.ThrowIfNull(file);
        var changes = new List<Finding>();
        FixNamespace(file.Tree.Root, changes);
        Fix(file.Tree.Root, file.Tree.Root.Kind()!, KmlGrammar.Of(file.Version), changes);
        return [.. changes.OrderBy(change => change.Location.Line).ThenBy(change => change.Location.Column)];
    }

    // What has no namespace is KML only if the root has none; otherwise it is markup, such as that of a description.
    private static void FixNamespace(Element root, List<Finding> changes)
    {
        var isBare = root.Name.Namespace is "";
        bool IsOld(string space) => space != KmlVersions.Namespace && Kml.Default.Includes(space) && (isBare || space is not "");
        foreach (var element in root.Descendants().Prepend(root))
        {
            var declarations = element.Attributes.ToArray().Where(attribute => attribute.Name.IsNamespaceDeclaration && IsOld(attribute.Value)).ToList();
            if (element == root && isBare && root.Attribute("xmlns", XmlName.XmlnsNamespace) is null)
                declarations.Add(new(XmlName.Declaring(""), ""));
            foreach (var (name, space) in declarations)
            {
                element.SetAttribute(name, KmlVersions.Namespace);
                changes.Add(OldNamespace.At(element.Location, $"{(space is "" ? "The missing namespace" : Quote.Of(space))} became {KmlVersions.Namespace}."));
            }
            if (IsOld(element.Name.Namespace))
                element.Name = new XmlName(element.Name.LocalName, KmlVersions.Namespace, element.Name.Prefix);
        }
    }

    private static void Fix(Element element, ElementDescriptor descriptor, KmlGrammar grammar, List<Finding> changes)
    {
        if (descriptor == KmlVocabulary.Coordinates)
            FixCoordinates(element, changes);
        foreach (var member in descriptor.Members.Where(member => member.Kind == MemberKind.Attribute))
        {
            if (element.Attribute(member.Names[0]) is { } value && Respelled(value, member) is { } word)
            {
                element.SetAttribute(new XmlName(member.Names[0]), word);
                changes.Add(Spelling.At(element.Location, $"The {member.Names[0]} {Quote.Of(value)} became {Quote.Of(word)}."));
            }
        }
        foreach (var child in element.Elements)
        {
            if (child.Kind() is { } kind)
            {
                Fix(child, kind, grammar, changes);
            }
            else if (descriptor.MemberOf(child) is { } member && child.FirstElement is null && Respelled(child.Text, member) is { } word)
            {
                changes.Add(Spelling.At(child.Location, $"{child} {Quote.Of(child.Text)} became {Quote.Of(word)}."));
                child.Text = word;
            }
        }
        if (grammar.ModelOf(descriptor) is { IsOrdered: true } model)
            FixOrder(element, model, grammar, changes);
    }

    private static void FixOrder(Element element, ContentModel model, KmlGrammar grammar, List<Finding> changes)
    {
        int? PlaceOf(Element child) => grammar.Owns(child.Name) && model.Slots[child.Name.In(Kml).Index] is { } slot ? slot.Order
            : model.Wildcard == Wildcard.Other && !child.IsKml() ? int.MaxValue - 1
            : null;

        if (SchemaOrder.Sort(element, PlaceOf))
            changes.Add(Order.At(element.Location, $"The children of {element} were put in the schema's order."));
    }

    /// <summary>The right spelling of an enumeration or boolean that differs only in case or white space; null if there is nothing to repair.</summary>
    private static string? Respelled(string text, MemberDescriptor member)
    {
        if (member is not IValueMember { SimpleType: var type })
            return null;
        var isBoolean = type.ValueType == typeof(bool);
        if (!isBoolean && type.Words.Count == 0)
            return null;
        var (given, isList) = (ExactType.Words(text), type.Accepts(""));
        var meant = Array.ConvertAll(given, word => (isBoolean ? ["true", "false"] : type.Words).FirstOrDefault(each => each.Equals(word, StringComparison.OrdinalIgnoreCase)));
        if (meant.Contains(null) || (!isList && meant.Length != 1))
            return null;
        // White space is a fault only around the word of an enumeration.
        return (isList || isBoolean ? meant.SequenceEqual(given) : meant[0] == text) ? null : string.Join(' ', meant);
    }

    private static void FixCoordinates(Element coordinates, List<Finding> changes)
    {
        if (coordinates.FirstElement is not null)
            return;
        var tuples = new Tuples().Read(coordinates);
        // Only what then is tuples beyond doubt is repaired: "1,2, 3,4" may be one tuple or two.
        if (tuples.Malformed is not null && SpacedComma().Replace(coordinates.Text, ",") is var tight
            && new Tuples().Read(new Element(coordinates.Name) { Text = tight }) is { Malformed: null } mended)
        {
            (coordinates.Text, tuples) = (tight, mended);
            changes.Add(TupleSpacing.At(coordinates.Location, "White space was taken out of the tuples."));
        }
        if ((coordinates.Parent as Element)?.Kind() != KmlVocabulary.LinearRing || tuples is not { Malformed: null, IsClosed: false, Count: >= 3 })
            return;
        var text = coordinates.Text;
        var end = text.AsSpan().TrimEnd(ExactType.Space).Length;
        var words = ExactType.Words(text);
        // The new tuple is set off as the last one is, so that it has a line of its own if that has.
        var beforeLast = text.AsSpan(0, end - words[^1].Length);
        coordinates.Text = $"{text[..end]}{beforeLast[beforeLast.TrimEnd(ExactType.Space).Length..]}{words[0]}{text[end..]}";
        changes.Add(OpenRing.At(coordinates.Location, $"The ring was closed with its first tuple, {Quote.Of(words[0])}."));
    }

    [GeneratedRegex(@"(?<![ \t\r\n])[ \t\r\n]+,[ \t\r\n]*|,[ \t\r\n]+")]
    private static partial Regex SpacedComma();
}
