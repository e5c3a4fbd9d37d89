using System.Text.Json;
using Geomark.Gml;
using Geomark.Kml;
using Geomark.Resources;
using Geomark.Text;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Annotations;

/// <summary>The rules of each encoding.</summary>
internal static class EncodingChecks
{
    private static readonly string[] AnchorProperties = ["annotatedFeature", "location", "poi", "icon", "locationSym"];
    private static readonly string[] ConnectorProperties = ["connectorType", "connectorSym"];
    private static readonly string[] LabelProperties = ["text", "image", "recommendedPos", "textSym", "imageSym"];

    /// <summary>Reports the faults, and says whether the annotations can be read all the same.</summary>
    public static bool Run(AnnotationStore store, Resource document, ValidationRun run)
    {
        var (rule, faults) = store switch
        {
            Jp2Store image => (AnnotationSuite.Gml, image.Gml.Nodes.SelectMany(InGml)),
            GmlStore gml => (AnnotationSuite.Gml, gml.Nodes.SelectMany(InGml)),
            AtomStore atom => (AnnotationSuite.Context, InAtom(atom)),
            OwcJsonStore json => (AnnotationSuite.Context, InJson(json)),
            KmlStore kml => (AnnotationSuite.Kml, kml.Nodes.SelectMany(InKml)),
            _ => (AnnotationSuite.Web, ((WebStore)store).Faults()),
        };
        var found = faults.ToList();
        found.ForEach(fault => run.Report(rule, fault.Where, fault.Fault));
        foreach (var stray in (store as CoverageStore ?? (store as Jp2Store)?.Gml)?.Nodes.Where(node => !IsInCoverage(node)) ?? [])
            run.Report(AnnotationSuite.GmlJp2, stray.Location, $"{stray} does not stand in a <gmljp2:annotation> of a coverage. Move it there.");
        if (store is WebStore or OwcJsonStore)
            CheckStrictJson(document, run);
        return store is not WebStore || found.Count == 0;
    }

    // The OGC's own examples leave out the time zone.
    private static bool IsTime(string? text) => ContextEntry.IsTimestamp(text) || ContextEntry.IsTimestamp(text + "Z");

    private static bool IsInCoverage(Element element) => element.Parent is Element parent && (parent.Name.Is("annotation", element.Document!.Root.Name.Namespace) || IsInCoverage(parent));

    private static void CheckStrictJson(Resource document, ValidationRun run)
    {
        using var decoder = new TextDecoder(document, new FindingLog());
        var (text, block) = (new System.Text.StringBuilder(), new char[1 << 14]);
        for (int count; (count = decoder.Read(block)) > 0;)
            text.Append(block, 0, count);
        try
        {
            JsonDocument.Parse(text.ToString(), new() { MaxDepth = 2100 }).Dispose();
        }
        catch (JsonException fault)
        {
            run.Report(AnnotationSuite.Readable, new(document.Name, (int)(fault.LineNumber ?? 0) + 1, (int)(fault.BytePositionInLine ?? 0) + 1), "JSON allows no comment, and no comma before a closing bracket. Remove it.");
        }
    }

    private static IEnumerable<(Location Where, string Fault)> InGml(Element annotation)
    {
        var isStructured = annotation.Name.LocalName == "StructuredAnnotation" || annotation.Elements.Any(child => GmlAnnotationReader.IsOurs(child) && child.Name.LocalName == "anchor");
        var isOurs = GmlAnnotationReader.IsOurs(annotation);
        var own = annotation.Elements.Where(child => isOurs ? !child.Name.IsGml() : GmlAnnotationReader.IsOurs(child));
        var faults = isStructured
            ? Sequence(annotation, own, ["anchor", "connector", "label"], isOurs ? ["anchor", "connector", "label"] : ["anchor"])
                .Concat(Part(annotation, "Anchor", AnchorProperties)).Concat(Part(annotation, "Connector", ConnectorProperties)).Concat(Part(annotation, "Label", LabelProperties))
            // An application schema may put them in any order.
            : Sequence(annotation, own, [.. AnchorProperties, .. ConnectorProperties, .. LabelProperties], ["location"], isOrdered: isOurs);
        return faults.Concat(GmlAnnotationReader.PropertiesOf(annotation).Select(property => (Where: property.Location, Fault: FaultIn(property)!)).Where(each => each.Fault is not null));
    }

    private static IEnumerable<(Location Where, string Fault)> Part(Element annotation, string name, string[] properties) =>
        annotation.Child(name.ToLowerInvariant()) is not { } holder ? []
            : Sequence(holder, holder.Elements, [name], [name]).Concat(holder.Child(name) is { } part ? Sequence(part, part.Elements, properties, name == "Anchor" ? ["location"] : []) : []);

    private static string? FaultIn(Element property) => (property.Name.LocalName, property.Elements.ToList()) switch
    {
        ("location", [{ Name.LocalName: "Ellipse" } ellipse]) => ellipse.Elements.Select(child => child.Name.LocalName).SequenceEqual(["pos", "semiMajorAxis", "semiMinorAxis", "orientation"])
            ? null : $"{ellipse} must have gml:pos, semiMajorAxis, semiMinorAxis and orientation, in that order. Correct it.",
        ("location", not [{ Name.LocalName: "Point" or "LineString" or "Arc" or "Polygon" }]) => $"{property} must hold one Point, LineString, Arc, Ellipse or Polygon. Correct it.",
        ("poi", not [{ Name.LocalName: "Point" }]) => $"{property} must hold one gml:Point. Correct it.",
        ("recommendedPos", var children) when !children.Exists(child => child.Name.LocalName is "pos" or "coordinates") => $"{property} is a point itself, so it must hold a gml:pos. Correct it.",
        ("text" or "connectorType" or "annotatedFeature", [_, ..]) => $"{property} may hold no elements. Remove or escape them.",
        _ => null,
    };

    private static IEnumerable<(Location Where, string Fault)> Sequence(Element owner, IEnumerable<Element> children, string[] allowed, string[] required, bool isOrdered = true)
    {
        var (last, seen) = (0, new HashSet<string>());
        foreach (var child in children)
        {
            var place = GmlAnnotationReader.IsOurs(child) ? Array.IndexOf(allowed, child.Name.LocalName) : -1;
            if (place < 0)
                yield return (child.Location, $"{child} is not allowed in {owner}. Use {string.Join(", ", allowed)}, and gml:metaDataProperty for anything else.");
            else if (!seen.Add(child.Name.LocalName))
                yield return (child.Location, $"{child} stands twice in {owner}. Keep one.");
            else if (isOrdered && place < last)
                yield return (child.Location, $"{child} is out of order in {owner}. Put it before {allowed[last]}.");
            last = Math.Max(last, place);
        }
        foreach (var name in required.Where(name => !seen.Contains(name)))
            yield return (owner.Location, $"{owner} lacks <ann:{name}>. Add it.");
    }

    private static IEnumerable<(Location Where, string Fault)> InAtom(AtomStore store)
    {
        var root = store.Tree.Root;
        foreach (var owner in store.Entries.Prepend(root).Distinct())
        {
            foreach (var name in ((string[])["id", "title", "updated"]).Where(name => owner.Children(name).Count(child => child.Name.Namespace == AtomStore.Namespace) != 1))
                yield return (owner.Location, $"{owner} must have exactly one <{name}>. Correct it.");
            if (owner.Child("updated") is { } updated && !IsTime(updated.Text.Trim()))
                yield return (updated.Location, $"{Quote.Of(updated.Text)} is not a time as Atom has it. Write one such as 2014-05-22T12:00:00Z.");
            if (owner.Name.LocalName == "entry" && owner.Child("author") is null && root.Child("author") is null)
                yield return (owner.Location, "Neither this entry nor its feed has an <author>. Add one.");
        }
        if (root.Name.LocalName == "feed" && !AtomStore.LinksOf(root, "profile").Any(link => link.Attribute("href")!.Contains("/spec/owc", StringComparison.Ordinal))
            && !root.Children("category").Any(category => category.Attribute("term")?.Contains("/spec/owc", StringComparison.Ordinal) == true))
        {
            yield return (root.Location, $"The feed does not say that it is an OWS Context. Add <link rel=\"profile\" href=\"{AtomStore.Profile}\"/>.");
        }
        foreach (var entry in store.Nodes)
        {
            if (entry.Child("content") is null)
                yield return (entry.Location, "The annotation has no <content> for its text. Add one.");
            foreach (var link in AtomStore.LinksOf(entry, "enclosure").Take(1).Where(link => link.Attribute("type")?.StartsWith("image/", StringComparison.Ordinal) != true))
                yield return (link.Location, "The enclosure of an annotation is its image, so its type must be one such as image/png. Correct it.");
            foreach (var category in entry.Children("category").Where(category => category.Attribute("scheme") == ContextEntry.Scheme && category.Attribute("term") != "annotation"))
                yield return (category.Location, "The term of this category must be 'annotation'. Correct it.");
        }
    }

    private static IEnumerable<(Location Where, string Fault)> InJson(OwcJsonStore store)
    {
        var root = store.File.Root;
        // Plain features are GeoJSON and no more.
        if (store.Nodes.Any() && store.Nodes.All(OwcJsonStore.IsPlain))
            yield break;
        foreach (var owner in root.Member("features").Items.Prepend(root))
        {
            var (properties, where) = (owner.Member("properties"), store.File.LocationOf(owner.Map));
            if ((owner.Member("id").Text ?? properties.Member("id").Text) is null)
                yield return (where, "This lacks an \"id\". Give it an IRI.");
            if (properties.Member("title").AsString is null)
                yield return (where, "This lacks a \"title\" among its properties. Add one.");
            if (!IsTime(properties.Member("updated").AsString))
                yield return (where, "This lacks a time such as 2014-05-22T12:00:00Z in the property \"updated\". Add one.");
        }
        if (!OwcJsonStore.LinksOf(root.Member("properties"), "profile").Any())
            yield return (store.File.LocationOf(root.Map), $"The collection does not say that it is an OWS Context. Add a link to the profile {OwcJsonStore.Profile}.");
    }

    private static IEnumerable<(Location Where, string Fault)> InKml(Folder folder)
    {
        foreach (var placemark in folder.Features.OfType<Placemark>())
        {
            var role = KmlTemplate.RoleOf(placemark.StyleUrl);
            if (placemark is { Geometry: Kml.Point, Name.Length: > 0 } && role != "label")
                yield return (placemark.Element.Location, "Viewers show the name of this point as a second label. Remove the name.");
            if (role == "label" && placemark.Geometry is not (null or Kml.Point))
                yield return (placemark.Element.Location, "The label of an annotation must be a <Point>. Correct it.");
        }
        foreach (var extra in KmlTemplate.PartsOf(folder, "label").Skip(1).Concat(KmlTemplate.PartsOf(folder, "anchor").Skip(2)))
            yield return (extra.Element.Location, "A folder is one annotation, with one label, one location and one point of interest. Give this placemark a folder of its own.");
    }
}
