using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Kml.Validation;

/// <summary>The test cases on the document, and on what all features have.</summary>
internal static class DocumentCases
{
    /// <summary>It decides whether the others run, so <see cref="DocumentValidator"/> applies it.</summary>
    public static readonly TestCase Root = new(new(1, "7.1.2"), new(101, "7.1"), "Root element", $"The root is kml in the namespace {KmlVersions.Namespace}. If it is not, no other case runs.");

    /// <summary>All but its assertions are checked from the descriptors.</summary>
    public static readonly TestCase Schema = new TestCase(new(2, "Annex A"), new(102, "Annex A"), "Schema validity", "The file is well-formed XML, and valid against the KML schema.")
        .On<AbstractObject>(Assertions.Check).On<AbstractField>(Assertions.Check);

    public static readonly TestCase[] All =
    [
        Root,
        Schema,
        new TestCase(new(4, "15.2.2"), new(104, "15.2"), "TimeSpan", "It has begin or end. With both, begin is earlier.").On<KmlTimeSpan>(CheckTimeSpan),
        new TestCase(new(5, "15.3.2"), new(105, "15.3"), "TimeStamp", "It has a when.", "It has a when that is a year, month, date or time.").On<TimeStamp>(CheckTimeStamp),
        new TestCase(new(21, "8.1.3.1.1"), new(121, "8.1"), "Empty object", "Outside an Update, an object has content or an id.").OutsideUpdate<AbstractObject>(CheckObject),
        new TestCase(new(24, "9.1.3.8.1"), new(124, "9.1"), "phoneNumber", "It is a tel URI of RFC 3966.").On<AbstractFeature>(CheckPhoneNumber),
        new TestCase(new(30, "9.1.3.4.2"), new(130, "9.1"), "atom:author", "Its uri is an IRI reference, and its email an address.").On<AtomAuthor>(CheckAuthor),
        new TestCase(new(31, "9.1.3.5.1"), new(232, "9.1"), "atom:link", "Its rel is related.").On<AtomLink>(CheckAtomLink),
        new TestCase(new(45, "7.1.2"), new(204, "7.1"), "kml content", "The root holds a feature or a NetworkLinkControl.").On<KmlRoot>(CheckRootContent),
        new TestCase(new(60, "9.10.2"), new(219, "9.13"), "Folder", "Outside an Update, it is not empty.").OutsideUpdate<Folder>((folder, at) => at.RequireContent(folder)),
        new TestCase(new(67, "9.11.2"), new(226, "9.14"), "Placemark", "Outside an Update, it has a geometry.").OutsideUpdate<Placemark>(CheckPlacemark),
        new TestCase(new(72, "Annex A"), new(304, "9.2"), "Metadata", "The deprecated Metadata is not used.").On<Metadata>((metadata, at) => Deprecated(metadata.Element, "ExtendedData", at)),
        new TestCase(new(76, "Annex A"), new(308, "9.1"), "Snippet", "The deprecated Snippet is not used.")
            .On<Snippet>((snippet, at) => Deprecated(snippet.Element.Name.LocalName == "Snippet" ? snippet.Element : null, "snippet", at)),
    ];

    public static string? RootFault(Element root) =>
        root.Name.LocalName != "kml" ? $"The root is {root}. Put the content inside <kml xmlns=\"{KmlVersions.Namespace}\">."
        : root.Name.Namespace != KmlVersions.Namespace
            ? $"{root} is in {(root.Name.Namespace is "" ? "no namespace" : $"the namespace {Quote.Of(root.Name.Namespace)}")}. Use xmlns=\"{KmlVersions.Namespace}\"; 'geomark kml fix' does that for older KML."
        : null;

    public static void Deprecated(Element? element, string successor, Inspection at)
    {
        if (element is not null)
            at.Fail(element, $"{element} is deprecated here. Use <{successor}>.");
    }

    private static void CheckTimeSpan(KmlTimeSpan span, Inspection at)
    {
        at.RequireAny(span, "begin", "end");
        if (span.Child("begin") is null || span.Child("end") is null)
            return;
        if (span is not { Begin: { } begin, End: { } end })
            at.NotRun(span.Element, "begin or end is not read as a time");
        else if (begin.FirstTick >= end.FirstTick)
            at.Fail(span, $"The span begins at {begin} and ends at {end}. Make begin earlier than end, or use a <TimeStamp> for one moment.");
    }

    private static void CheckTimeStamp(TimeStamp stamp, Inspection at)
    {
        at.RequireAll(stamp, "when");
        if (at.Is23 && stamp.Child("when") is { } when && !ExactType.AnyDate.Accepts(when.Text))
            at.Fail(when, $"{when} is {Quote.Of(when.Text)}, but should be {ExactType.AnyDate.Expected}.");
    }

    private static void CheckObject(AbstractObject view, Inspection at)
    {
        if (view.Element.FirstElement is null && view.Id is null)
            at.Fail(view, $"{view.Element} is empty and has no id, so no update can fill it. Fill it, give it an id, or remove it.");
    }

    private static void CheckPhoneNumber(AbstractFeature feature, Inspection at)
    {
        if (feature.Child("phoneNumber") is { } number && !AddressSyntax.IsTelephone(number.Text.Trim()))
            at.Fail(number, $"{Quote.Of(number.Text)} is not a tel URI. Write it with its country code and without spaces, as in tel:+1-201-555-0123.");
    }

    private static void CheckAuthor(AtomAuthor author, Inspection at)
    {
        foreach (var part in author.Element.Elements)
        {
            if (KmlVocabulary.AtomAuthor_Uri.Matches(part) && !AddressSyntax.IsIriReference(part.Text.Trim()))
                at.Fail(part, $"{Quote.Of(part.Text)} is not an IRI reference. Write an address, with %20 for a space.");
            else if (KmlVocabulary.AtomAuthor_Email.Matches(part) && !AddressSyntax.IsEmail(part.Text.Trim()))
                at.Fail(part, $"{Quote.Of(part.Text)} is not an email address. Write only the address, as in name@example.org.");
        }
    }

    private static void CheckAtomLink(AtomLink link, Inspection at)
    {
        if (link.Rel != "related")
            at.Fail(link, $"{link.Element} has {(link.Rel is null ? "no rel, which means alternate" : $"the rel {Quote.Of(link.Rel)}")}. Write rel=\"related\".");
    }

    private static void CheckRootContent(KmlRoot root, Inspection at)
    {
        if (root is { Feature: null, NetworkLinkControl: null })
            at.Fail(root, $"{root.Element} holds nothing to show. Add a feature or a <NetworkLinkControl>.");
    }

    private static void CheckPlacemark(Placemark placemark, Inspection at)
    {
        if (KmlVocabulary.Placemark_Geometry.Find(placemark.Element) is null)
            at.Fail(placemark, $"{placemark.Element} has no geometry. Add one, such as a <Point>.");
    }
}
